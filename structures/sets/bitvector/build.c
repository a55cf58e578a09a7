#include "structures/sets/bitvector/bitvector.h"

#include <inttypes.h>

#include "fidbench/words.h"
#include "structures/sets/bitvector/adapter.h"

/* Samples are on average between half of this and this many bits apart. At most 2^14 ones then
 * lie between two, which with half a window on either side keeps differences below 2^15. */
enum { SAMPLE_SPAN = 24576 };

/* One more than the bits fill, so that the length itself has a rank. */
static uint64_t line_count(uint64_t length) {
  return length / FID_LINE_BITS + 1;
}

/* The last word lets packed.h read at any position. */
static uint64_t word_count(uint64_t length) {
  return line_count(length) * FID_LINE_WORDS + 1;
}

static fid_status count_lines(fid_bitvector *vector, fid_builder *builder, bool for_select) {
  const uint64_t lines = line_count(vector->length);
  const uint64_t padded = lines + (for_select ? FID_BITVECTOR_WINDOW : 0);
  const uint64_t lines_a_total = FID_BITVECTOR_TOTAL_BITS / FID_LINE_BITS;
  uint16_t *counters = fid_alloc(builder, padded, sizeof *counters, FID_INDEX, "rank index");
  uint64_t *totals = fid_alloc(builder, fid_ceil_div(lines, lines_a_total), sizeof *totals,
                               FID_INDEX, "rank index");
  if (counters == NULL || totals == NULL)
    return FID_NO_MEMORY;
  uint64_t ones = 0;
  for (uint64_t line = 0; line < lines; line++) {
    if (line % lines_a_total == 0)
      totals[line / lines_a_total] = ones;
    counters[line] = (uint16_t)ones;
    ones += fid_line_popcount(vector->words + line * FID_LINE_WORDS, FID_ONES);
  }
  for (uint64_t line = lines; line < padded; line++)
    counters[line] = (uint16_t)ones;
  vector->ones = ones;
  vector->counters = counters;
  vector->totals = totals;
  return FID_OK;
}

static fid_status sample_lines(const fid_bitvector *vector, fid_builder *builder, uint64_t flip,
                               fid_bitvector_samples *samples) {
  const uint64_t lines = line_count(vector->length);
  const uint64_t count = flip ? vector->length - vector->ones : vector->ones;
  if (count == 0)
    return FID_OK;
  samples->shift = fid_floor_log2((uint64_t)((fid_u128)count * SAMPLE_SPAN / vector->length) | 1);
  const uint64_t sample_count = ((count - 1) >> samples->shift) + 1;
  FID_TRY(fid_packed_init(&samples->lines, builder, sample_count + 1, fid_bit_width(lines - 1),
                          FID_INDEX, flip ? "select0 index" : "select index"));
  uint64_t sample = 0, through = 0;
  for (uint64_t line = 0; sample < sample_count; line++) {
    const uint64_t ones = (uint16_t)(vector->counters[line + 1] - vector->counters[line]);
    through += flip ? FID_LINE_BITS - ones : ones;
    for (; sample < sample_count && sample << samples->shift < through; sample++)
      fid_packed_put(&samples->lines, sample, line);
  }
  fid_packed_put(&samples->lines, sample_count, lines - 1);
  return FID_OK;
}

static fid_status index_words(fid_bitvector *vector, fid_builder *builder, const uint64_t *words,
                              uint64_t length, unsigned selects) {
  *vector = (fid_bitvector){.length = length, .words = words};
  FID_TRY(count_lines(vector, builder, selects != 0));
  if (selects & FID_BITVECTOR_SELECT1)
    FID_TRY(sample_lines(vector, builder, FID_ONES, &vector->one_samples));
  if (selects & FID_BITVECTOR_SELECT0)
    FID_TRY(sample_lines(vector, builder, FID_ZEROS, &vector->zero_samples));
  return FID_OK;
}

fid_status fid_bitvector_init(fid_bitvector *vector, fid_builder *builder,
                              const uint64_t *positions, uint64_t count, uint64_t length,
                              unsigned selects) {
  uint64_t *words = fid_alloc(builder, word_count(length), sizeof *words, FID_DATA, "bits");
  if (words == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < count; i++) {
    if (positions[i] >= length)
      return FID_FAIL(builder->error, FID_BAD_INPUT,
                      "position %" PRIu64 " is outside a bit vector of length %" PRIu64,
                      positions[i], length);
    fid_bit_set(words, positions[i]);
  }
  return index_words(vector, builder, words, length, selects);
}

fid_status fid_bitvector_set_init(fid_bitvector_set *set, fid_builder *builder,
                                  const fid_input *input) {
  const uint64_t length = input->max_value + 1;
  uint64_t *words = fid_alloc(builder, word_count(length), sizeof *words, FID_DATA, "bits");
  if (words == NULL)
    return FID_NO_MEMORY;
  fid_write_words(input, words);
  set->shape = fid_shape_of(input);
  return index_words(&set->bits, builder, words, length,
                     FID_BITVECTOR_SELECT1 | FID_BITVECTOR_SELECT0);
}

fid_status fid_bitvector_adopt(fid_bitvector *vector, fid_builder *builder, uint64_t *words,
                               uint64_t length, unsigned selects) {
  const uint64_t *padded = fid_resize(builder, words, word_count(length), sizeof *words);
  return padded != NULL ? index_words(vector, builder, padded, length, selects) : FID_NO_MEMORY;
}
