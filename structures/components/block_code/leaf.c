#include "structures/components/block_code/leaf.h"

/* A table of width w has 2^(w + 3) bits: 1/128 of 2^(w + 10) positions. */
enum { POSITIONS_PER_TABLE_LOG = 10, LEAST_TABLE_WIDTH = 8 };

static unsigned table_width_for(unsigned width, uint64_t positions) {
  const uint64_t affordable = fid_floor_log2(positions >> POSITIONS_PER_TABLE_LOG | 1);
  return (unsigned)fid_min(fid_max(affordable, LEAST_TABLE_WIDTH),
                           fid_min(width, FID_LEAF_MAX_TABLE_WIDTH));
}

static void fill_binomials(const fid_leaf_encoder *encoder) {
  for (unsigned length = 0; length <= encoder->width; length++) {
    uint64_t *row = encoder->binomials + length * (encoder->width + 1);
    row[0] = 1;
    for (unsigned ones = 1; ones <= length; ones++)
      row[ones] =
          fid_leaf_count(encoder, length - 1, ones - 1) + fid_leaf_count(encoder, length - 1, ones);
  }
}

static void fill_classes(const fid_leaf_encoder *encoder, fid_leaf_class *classes) {
  const unsigned width = encoder->table_width;
  uint64_t first = 0;
  for (unsigned ones = 0; ones <= width; ones++) {
    classes[ones].clear = (uint16_t)fid_leaf_count(encoder, width - 1, ones);
    classes[ones].first = (uint16_t)first;
    classes[width - ones].mirror = (uint16_t)(first + fid_leaf_count(encoder, width, ones) - 1);
    first += classes[ones].clear;
  }
}

static void number_words(const fid_leaf_encoder *encoder, const fid_leaf_class *classes,
                         uint16_t *words) {
  uint16_t next_code[FID_LEAF_MAX_TABLE_WIDTH + 1] = {0};
  for (uint64_t word = 0; word >> encoder->table_width == 0; word++) {
    const unsigned ones = fid_popcount(word);
    const uint16_t code = encoder->codes[word] = next_code[ones]++;
    if (code < classes[ones].clear)
      words[classes[ones].first + code] = (uint16_t)word;
  }
}

fid_status fid_leaf_coder_init(fid_leaf_coder *coder, fid_leaf_encoder *encoder,
                               fid_builder *builder, unsigned width, uint64_t positions) {
  const unsigned table_width = table_width_for(width, positions), stride = width + 1;
  const uint64_t word_count = UINT64_C(1) << table_width, peeled = (width - table_width) * stride;
  uint16_t *words = fid_alloc(builder, word_count / 2, sizeof *words, FID_TABLE, "leaf tables");
  fid_leaf_class *classes =
      fid_alloc(builder, table_width + 1, sizeof *classes, FID_TABLE, "leaf tables");
  uint64_t *binomials = fid_alloc(builder, peeled, sizeof *binomials, FID_TABLE, "leaf tables");
  *encoder = (fid_leaf_encoder){
      .width = width,
      .table_width = table_width,
      .codes = fid_alloc(builder, word_count, sizeof(uint16_t), FID_SCRATCH, "leaf codes"),
      .binomials = fid_alloc(builder, stride * stride, sizeof(uint64_t), FID_SCRATCH, "binomials"),
  };
  if (words == NULL || classes == NULL || binomials == NULL || encoder->codes == NULL ||
      encoder->binomials == NULL)
    return FID_NO_MEMORY;

  fill_binomials(encoder);
  fill_classes(encoder, classes);
  number_words(encoder, classes, words);
  memcpy(binomials, encoder->binomials + table_width * stride, peeled * sizeof *binomials);
  *coder = (fid_leaf_coder){width, table_width, words, classes, binomials};
  return FID_OK;
}
