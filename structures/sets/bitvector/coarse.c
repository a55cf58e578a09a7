#include "structures/sets/bitvector/coarse.h"

/* Samples are on average between half of this and this many totals apart. */
enum { SAMPLE_SPAN = 6 };

static fid_status count_blocks(fid_coarse_set *set, fid_builder *builder, unsigned t,
                               uint64_t total_count) {
  const uint64_t blocks_per_total = FID_BITVECTOR_TOTAL_BITS >> t;
  const uint64_t lines_per_block = (UINT64_C(1) << t) / FID_LINE_BITS;
  const uint64_t counter_count = total_count * blocks_per_total + 1;
  uint16_t *counters = fid_alloc(builder, counter_count, sizeof *counters, FID_INDEX, "rank index");
  uint64_t *totals =
      fid_alloc(builder, total_count + FID_COARSE_WINDOW, sizeof *totals, FID_INDEX, "rank index");
  if (counters == NULL || totals == NULL)
    return FID_NO_MEMORY;
  uint64_t ones = 0;
  for (uint64_t block = 0; block < counter_count; block++) {
    if (block % blocks_per_total == 0)
      totals[block / blocks_per_total] = ones;
    counters[block] = (uint16_t)ones;
    for (uint64_t k = 0; k < lines_per_block && block <= set->shape.max_key >> t; k++)
      ones += fid_line_popcount(set->words + (block * lines_per_block + k) * FID_LINE_WORDS, 0);
  }
  for (uint64_t k = 1; k < FID_COARSE_WINDOW; k++)
    totals[total_count + k] = ones;
  set->counters = counters;
  set->totals = totals;
  return FID_OK;
}

static fid_status sample_totals(const fid_coarse_set *set, fid_builder *builder, uint64_t flip,
                                uint64_t total_count, fid_coarse_samples *samples) {
  const uint64_t count = flip ? set->shape.max_key + 1 - set->shape.n : set->shape.n;
  if (count == 0)
    return FID_OK;
  samples->shift = fid_floor_log2(count * SAMPLE_SPAN / total_count | 1);
  const uint64_t sample_count = ((count - 1) >> samples->shift) + 1;
  FID_TRY(fid_packed_init(&samples->totals, builder, sample_count + 1,
                          fid_bit_width(total_count - 1), FID_INDEX,
                          flip ? "select0 index" : "select index"));
  for (uint64_t sample = 0, total = 0; sample < sample_count; sample++) {
    while (fid_coarse_total(set, flip, total + 1) <= sample << samples->shift)
      total++;
    fid_packed_put(&samples->totals, sample, total);
  }
  fid_packed_put(&samples->totals, sample_count, total_count - 1);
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
  for (uint64_t i = 0; i < input->n; i++)
    fid_bit_set(words, input->values[i]);
  *set = (fid_coarse_set){.shape = fid_shape_of(input), .words = words};
  const uint64_t total_count = input->max_value / FID_BITVECTOR_TOTAL_BITS + 1;
  FID_TRY(count_blocks(set, builder, t, total_count));
  FID_TRY(sample_totals(set, builder, FID_ONES, total_count, &set->one_samples));
  return sample_totals(set, builder, FID_ZEROS, total_count, &set->zero_samples);
}
