#include "structures/sets/bitvector/coarse.h"

#include "fidbench/words.h"

/* Samples are on average between half of this and this many bits apart. */
enum { SAMPLE_SPAN = 3 << 18 };

static uint64_t line_count(const fid_coarse_set *set, unsigned t) {
  return ((set->shape.max_key >> t) + 1) * fid_coarse_lines(t);
}

static fid_status count_blocks(fid_coarse_set *set, fid_builder *builder, unsigned t) {
  const uint64_t per_total = FID_BITVECTOR_TOTAL_BITS >> t, lines = line_count(set, t);
  const uint64_t blocks = lines / fid_coarse_lines(t) + FID_COARSE_WINDOW;
  uint16_t *counters = fid_alloc(builder, blocks, sizeof *counters, FID_INDEX, "rank index");
  uint64_t *totals =
      fid_alloc(builder, fid_ceil_div(blocks, per_total), sizeof *totals, FID_INDEX, "rank index");
  if (counters == NULL || totals == NULL)
    return FID_NO_MEMORY;
  for (uint64_t block = 0, line = 0, ones = 0; block < blocks; block++) {
    if (block % per_total == 0)
      totals[block / per_total] = ones;
    counters[block] = (uint16_t)ones;
    for (; line < fid_min((block + 1) * fid_coarse_lines(t), lines); line++)
      ones += fid_line_popcount(set->words + line * FID_LINE_WORDS, FID_ONES);
  }
  set->counters = counters;
  set->totals = totals;
  return FID_OK;
}

static fid_status sample_lines(const fid_coarse_set *set, fid_builder *builder, unsigned t,
                               uint64_t flip, fid_bitvector_samples *samples) {
  const uint64_t length = set->shape.max_key + 1, last_line = set->shape.max_key / FID_LINE_BITS;
  const uint64_t count = flip ? length - set->shape.n : set->shape.n;
  if (count == 0)
    return FID_OK;
  samples->shift = fid_floor_log2((uint64_t)((fid_u128)count * SAMPLE_SPAN / length) | 1);
  const uint64_t sample_count = ((count - 1) >> samples->shift) + 1;
  const uint64_t furthest = last_line + SAMPLE_SPAN / FID_LINE_BITS;
  FID_TRY(fid_packed_init(&samples->lines, builder, sample_count + 1, fid_bit_width(furthest),
                          FID_INDEX, flip ? "select0 index" : "select index"));
  for (uint64_t sample = 0, block = 0; sample < sample_count; sample++) {
    const uint64_t rank = sample << samples->shift;
    while (fid_coarse_before(set, t, flip, block + 1) <= rank)
      block++;
    const uint64_t rest = rank - fid_coarse_before(set, t, flip, block);
    fid_packed_put(&samples->lines, sample,
                   fid_scan_from(set->words, flip, block << t, rest) / FID_LINE_BITS);
  }
  /* The last stretch is short of ones. It is lengthened in proportion, so that guesses hold there.
   */
  const uint64_t first = fid_packed_get(&samples->lines, sample_count - 1);
  const uint64_t remaining = count - ((sample_count - 1) << samples->shift);
  fid_packed_put(&samples->lines, sample_count,
                 fid_min(first + ((last_line - first) << samples->shift) / remaining, furthest));
  return FID_OK;
}

fid_status fid_coarse_init(fid_coarse_set *set, fid_builder *builder, const fid_input *input,
                           unsigned t) {
  static const fid_kernel_set kernels[] = {FID_KERNEL_SET(fid_coarse_kernels_10),
                                           FID_KERNEL_SET(fid_coarse_kernels_11),
                                           FID_KERNEL_SET(fid_coarse_kernels_12)};
  builder->kernels = &kernels[t - FID_BITVECTOR_DEFAULT_T - 1];
  uint64_t *words = fid_alloc_bits(builder, ((input->max_value >> t) + 1) << t, FID_DATA, "bits");
  if (words == NULL)
    return FID_NO_MEMORY;
  fid_write_words(input, words);
  *set = (fid_coarse_set){.shape = fid_shape_of(input), .words = words};
  FID_TRY(count_blocks(set, builder, t));
  FID_TRY(sample_lines(set, builder, t, FID_ONES, &set->one_samples));
  return sample_lines(set, builder, t, FID_ZEROS, &set->zero_samples);
}
