/* Builds one round of Theorem 4.2: its String B-trees, and the heads that it passes on. */
#include "structures/sets/gors/recursion.h"

typedef struct census {
  uint64_t largest; /* superblock */
  uint64_t fat, heads;
} census;

/* The size of the superblock that starts at rank `first`. */
static uint64_t superblock_size(const fid_gors_round *round, const fid_sequence *values,
                                uint64_t first) {
  const unsigned width = round->values.low.width;
  const uint64_t high = fid_sequence_at(values, first) >> width;
  uint64_t end = first + 1;
  while (end < values->count && fid_sequence_at(values, end) >> width == high)
    end++;
  return end - first;
}

static census take_census(const fid_gors_round *round, const fid_sequence *values) {
  census found = {0};
  for (uint64_t first = 0, size; first < values->count; first += size) {
    size = superblock_size(round, values, first);
    found.largest = fid_max(found.largest, size);
    if (size >= round->block) {
      found.fat++;
      found.heads += fid_ceil_div(size, round->block);
    }
  }
  return found;
}

/* Gives each fat superblock a row: the low bits of its heads. */
static void gather_heads(const fid_gors_round *round, const fid_sequence *values, uint64_t *lows,
                         uint64_t *offsets) {
  const fid_gors_heads *heads = round->heads;
  for (uint64_t first = 0, size, row = 0, count = 0; first < values->count; first += size) {
    size = superblock_size(round, values, first);
    if (size < round->block)
      continue;
    for (uint64_t head = first; head < first + size; head += round->block)
      lows[count++] = fid_superblocks_low(&round->values, head);
    fid_packed_put(&heads->rows, first >> heads->row_shift, row);
    offsets[++row] = count;
  }
}

static fid_status index_heads(fid_gors_round *round, fid_builder *builder,
                              const fid_sequence *values, const fid_gors_plan *plan, census found) {
  fid_gors_heads *heads = fid_alloc(builder, 1, sizeof *heads, FID_HEADER, "header");
  uint64_t *lows = fid_alloc(builder, found.heads, sizeof *lows, FID_SCRATCH, "heads");
  uint64_t *offsets = fid_alloc(builder, found.fat + 1, sizeof *offsets, FID_SCRATCH, "heads");
  if (heads == NULL || lows == NULL || offsets == NULL)
    return FID_NO_MEMORY;
  round->heads = heads;
  heads->row_shift = fid_floor_log2(round->block);
  FID_TRY(fid_packed_init(&heads->rows, builder, values->count >> heads->row_shift,
                          fid_bit_width(found.fat - 1), FID_INDEX, "matrices"));
  gather_heads(round, values, lows, offsets);

  const fid_rows rows = {lows, offsets, found.fat, fid_low_mask(round->values.low.width)};
  fid_gors_plan rest = *plan;
  rest.rounds--;
  FID_TRY(fid_multirank_init(&heads->multirank, builder, &rows, &rest));
  fid_release(builder, offsets);
  fid_release(builder, lows);
  return FID_OK;
}

fid_status fid_gors_round_init(fid_gors_round *round, fid_builder *builder,
                               const fid_sequence *values, const fid_gors_plan *plan) {
  round->block = plan->block;
  round->longest_leaf = fid_min(UINT64_C(1) << plan->leaf_log, plan->block - 1);
  round->heads = NULL;
  const census found = take_census(round, values);
  FID_TRY(fid_string_btree_init(&round->tree, builder, &round->values,
                                fid_min(found.largest, plan->block - 1), plan->leaf_log));
  return found.fat > 0 ? index_heads(round, builder, values, plan, found) : FID_OK;
}

unsigned fid_gors_max_words(const fid_gors_plan *plan) {
  const unsigned row_and_its_start = 2 + 2;
  const unsigned round = FID_SUPERBLOCK_MAX_WORDS + row_and_its_start +
                         fid_sampled_veb_max_words(plan->stride, plan->delta) +
                         fid_string_btree_max_words(plan->block - 1, plan->leaf_log);
  return plan->rounds * round + fid_veb_max_words(fid_veb_max_depth(plan->epsilon));
}
