#include "structures/sets/succincter/quad.h"

/* One bit is left for the growth from rounding every interval up to whole units. */
enum { UNIT_COUNT_BITS = 64 - FID_QUAD_SPLIT_BITS - 1 };

/* The four labels are the digits of a split, in base leaf_width + 1, the first one lowest. */
typedef struct split {
  uint64_t label, packed, codes;
} split;

static split split_at(const fid_quad_coder *coder, uint64_t digits) {
  split found = {.codes = 1};
  for (unsigned i = 0; i < FID_QUAD_LEAVES; i++, digits /= coder->leaf_width + 1) {
    const uint64_t ones = digits % (coder->leaf_width + 1);
    found.label += ones;
    found.packed |= ones << i * FID_QUAD_LABEL_BITS;
    found.codes *= coder->leaf_counts[ones];
  }
  found.packed = fid_low_bits(found.packed, FID_QUAD_SPLIT_BITS);
  return found;
}

static bool has_row(const fid_quad_coder *coder, const bool *occurs, uint64_t label) {
  const uint64_t complement = FID_QUAD_LEAVES * coder->leaf_width - label;
  return label <= complement && (occurs[label] || occurs[complement]);
}

/* Sets each row's place and unit, and returns the number of entries. */
static uint32_t lay_out_rows(const fid_quad_coder *coder, fid_quad_row *rows, const bool *occurs,
                             uint64_t split_count) {
  uint64_t codes[2 * FID_QUAD_MAX_LEAF_WIDTH + 1] = {0};
  uint32_t counts[2 * FID_QUAD_MAX_LEAF_WIDTH + 1] = {0}, total = 0;
  for (uint64_t digits = 0; digits < split_count; digits++) {
    const split next = split_at(coder, digits);
    if (next.label > 2 * coder->leaf_width)
      continue;
    codes[next.label] += next.codes;
    counts[next.label] += has_row(coder, occurs, next.label);
  }
  for (uint64_t label = 0; label <= 2 * coder->leaf_width; label++) {
    rows[label].first = total;
    rows[label].unit_log = fid_bit_width(codes[label] >> UNIT_COUNT_BITS);
    total += counts[label];
  }
  return total;
}

fid_status fid_quad_coder_init(fid_quad_coder *coder, fid_quad_encoder *encoder,
                               fid_builder *builder, const fid_leaf_encoder *leaves,
                               unsigned leaf_width, const bool *occurs) {
  const uint64_t base = leaf_width + 1, split_count = base * base * base * base;
  uint32_t *leaf_counts = fid_alloc(builder, base, sizeof *leaf_counts, FID_TABLE, "split tables");
  fid_quad_row *rows = fid_alloc(builder, 2 * base - 1, sizeof *rows, FID_TABLE, "split tables");
  *encoder = (fid_quad_encoder){
      .leaves = leaves,
      .starts = fid_alloc(builder, split_count, sizeof(uint64_t), FID_SCRATCH, "four-way starts")};
  if (leaf_counts == NULL || rows == NULL || encoder->starts == NULL)
    return FID_NO_MEMORY;
  for (unsigned ones = 0; ones <= leaf_width; ones++)
    leaf_counts[ones] = (uint32_t)fid_leaf_count(leaves, leaf_width, ones);
  *coder = (fid_quad_coder){.leaf_width = leaf_width, .leaf_counts = leaf_counts, .rows = rows};

  uint64_t *entries = fid_alloc(builder, lay_out_rows(coder, rows, occurs, split_count),
                                sizeof *entries, FID_TABLE, "split tables");
  if (entries == NULL)
    return FID_NO_MEMORY;
  coder->entries = entries;
  for (uint64_t digits = 0; digits < split_count; digits++) {
    const split next = split_at(coder, digits);
    if (next.label > 2 * leaf_width)
      continue;
    fid_quad_row *row = &rows[next.label];
    const uint64_t start = encoder->starts[digits] = encoder->counts[next.label];
    encoder->counts[next.label] += (((next.codes - 1) >> row->unit_log) + 1) << row->unit_log;
    if (has_row(coder, occurs, next.label))
      entries[row->first + row->count++] =
          start >> row->unit_log << FID_QUAD_SPLIT_BITS | next.packed;
  }
  return FID_OK;
}

uint64_t fid_quad_encode(const fid_quad_coder *coder, const fid_quad_encoder *encoder,
                         uint64_t word) {
  const unsigned width = coder->leaf_width, ones = fid_popcount(word);
  const uint64_t stored = fid_quad_stored_label(coder, ones) == ones ? word : ~word;
  uint64_t digits = 0, combined = 0;
  for (unsigned i = FID_QUAD_LEAVES; i-- > 0;) {
    const uint64_t leaf = fid_low_bits(stored >> i * width, width);
    digits = digits * (width + 1) + fid_popcount(leaf);
    combined =
        combined * coder->leaf_counts[fid_popcount(leaf)] + fid_leaf_encode(encoder->leaves, leaf);
  }
  return encoder->starts[digits] + combined;
}
