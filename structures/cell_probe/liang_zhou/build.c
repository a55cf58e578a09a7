#include "structures/cell_probe/liang_zhou/liang_zhou_cells.h"

/* The mid part is at least this much wider than h, so that uniform keys have no high part. */
enum { MID_HEADROOM = 7 };

static uint64_t *alloc_work(fid_builder *builder, uint64_t count) {
  return fid_alloc(builder, count, sizeof(uint64_t), FID_SCRATCH, "work arrays");
}

static uint64_t gap_before(const fid_cell_set *set, const uint64_t *keys, uint64_t rank) {
  return fid_cell_gaps_through(set, keys[rank], rank) -
         (rank > 0 ? fid_cell_gaps_through(set, keys[rank - 1], rank - 1) : 0);
}

static uint64_t block_count(const fid_cell_set *set) {
  return fid_ceil_div(set->shape.n, set->block_length);
}

/* Fills `sums`, which has room for a block. */
static fid_cell_sequence mid_parts(const fid_cell_set *set, const uint64_t *keys, uint64_t block,
                                   uint64_t *sums) {
  const uint64_t first = block * set->block_length;
  fid_cell_sequence mids = {.length = fid_min(set->block_length, set->shape.n - first),
                            .marks = sums};
  for (uint64_t i = 0; i < mids.length; i++)
    sums[i] = mids.label += fid_low_bits(gap_before(set, keys, first + i), set->mid_width);
  return mids;
}

static fid_status store_mid_parts(fid_cell_set *set, fid_builder *builder, const uint64_t *keys) {
  const uint64_t blocks = block_count(set);
  uint64_t *sums = alloc_work(builder, fid_min(set->block_length, set->shape.n));
  uint64_t *starts = sums != NULL ? alloc_work(builder, blocks + 1) : NULL;
  if (starts == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < blocks; i++) {
    const fid_cell_sequence mids = mid_parts(set, keys, i, sums);
    starts[i + 1] = starts[i] + fid_cell_tree_bits(&set->tree, mids.length, mids.label);
  }
  FID_TRY(fid_lz_anchored_init(&set->starts, builder, starts, blocks, FID_INDEX, "tree starts"));
  uint64_t *trees = fid_alloc_bits(builder, starts[blocks], FID_DATA, "mid parts");
  if (trees == NULL)
    return FID_NO_MEMORY;
  set->trees = trees;
  for (uint64_t i = 0; i < blocks; i++) {
    const fid_cell_sequence mids = mid_parts(set, keys, i, sums);
    FID_TRY(fid_cell_write_tree(&set->tree, &mids, trees, starts[i], builder->error));
  }
  return FID_OK;
}

static fid_status store_high_parts(fid_cell_set *set, fid_builder *builder, const uint64_t *keys) {
  uint64_t count = 0;
  for (uint64_t rank = 0; rank < set->shape.n; rank++)
    count += gap_before(set, keys, rank) >> set->mid_width != 0;
  if (count == 0)
    return FID_OK;
  fid_cell_high_part *high = fid_alloc(builder, 1, sizeof *high, FID_HEADER, "header");
  uint64_t *ranks = high != NULL ? alloc_work(builder, 3 * count + block_count(set) + 4) : NULL;
  if (ranks == NULL)
    return FID_NO_MEMORY;
  uint64_t *values = ranks + count + 1, *sums = values + count + 1, *counts = sums + count + 1;
  for (uint64_t rank = 0, found = 0; rank < set->shape.n; rank++) {
    const uint64_t part = gap_before(set, keys, rank) >> set->mid_width;
    if (part != 0) {
      ranks[++found] = rank;
      values[found] = keys[rank] >> set->lows.width;
      sums[found] = sums[found - 1] + part;
    }
    counts[rank / set->block_length + 1] = found;
  }
  set->high = high;
  FID_TRY(fid_lz_searchable_init(&high->ranks, builder, ranks, count, "high parts"));
  FID_TRY(fid_lz_searchable_init(&high->values, builder, values, count, "high parts"));
  FID_TRY(fid_lz_anchored_init(&high->sums, builder, sums, count, FID_DATA, "high parts"));
  return fid_lz_anchored_init(&high->counts, builder, counts, block_count(set), FID_INDEX,
                              "high parts");
}

static fid_status store_lows_and_endpoints(fid_cell_set *set, fid_builder *builder,
                                           const uint64_t *keys, unsigned low_width) {
  const uint64_t n = set->shape.n, blocks = block_count(set);
  FID_TRY(fid_packed_init(&set->lows, builder, n - blocks, low_width, FID_DATA, "low parts"));
  uint64_t *endpoints = alloc_work(builder, blocks + 1);
  if (endpoints == NULL)
    return FID_NO_MEMORY;
  for (uint64_t block = 0; block < blocks; block++) {
    const uint64_t first = block * set->block_length;
    const uint64_t last = fid_min(first + set->block_length, n) - 1;
    for (uint64_t rank = first; rank < last; rank++)
      fid_packed_put(&set->lows, rank - block, fid_low_bits(keys[rank], low_width));
    endpoints[block + 1] = keys[last];
  }
  return fid_lz_searchable_init(&set->endpoints, builder, endpoints, blocks, "endpoints");
}

fid_status fid_cell_set_init(fid_cell_set *set, fid_builder *builder, const fid_input *input,
                             const fid_cell_tree *tree) {
  *set = (fid_cell_set){.shape = fid_shape_of(input),
                        .tree = *tree,
                        .block_length = fid_cell_full_length(tree, tree->height)};
  if (input->n == 0)
    return FID_OK;
  const fid_u128 mean_gap = fid_universe(input) / input->n;
  const unsigned gap_bits = mean_gap >> 64 != 0 ? 63 : fid_floor_log2((uint64_t)mean_gap);
  const unsigned h =
      (unsigned)fid_min(fid_ceil_log2(set->block_length / tree->leaf_length), gap_bits);
  set->mid_width = (uint32_t)fid_min(h + fid_max(h, MID_HEADROOM), FID_CELL_MAX_GAP_BITS);
  set->least_gap = h == gap_bits;
  FID_TRY(store_lows_and_endpoints(set, builder, input->values, gap_bits - h));
  FID_TRY(store_high_parts(set, builder, input->values));
  return store_mid_parts(set, builder, input->values);
}
