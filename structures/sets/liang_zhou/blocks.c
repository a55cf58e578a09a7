/* Writes the region of a block, of the whole set or of a nested interval. */
#include "structures/sets/liang_zhou/blocks.h"

#include <inttypes.h>

fid_lz_block fid_lz_block_of(const fid_lz_blocks *blocks, const fid_lz_cutter *cutter,
                             uint64_t index) {
  const uint64_t before = index > 0 ? cutter->keys[fid_lz_endpoint_rank(cutter, index - 1)] : 0;
  const uint64_t endpoint = cutter->keys[fid_lz_endpoint_rank(cutter, index)];
  return fid_lz_open_block(
      blocks, (fid_lz_step){index, before & cutter->key_mask, endpoint & cutter->key_mask});
}

uint64_t fid_lz_region_bits(const fid_lz_blocks *blocks, const fid_lz_cut *cut) {
  uint64_t bits = FID_LZ_FLAG_BITS + fid_lz_tree_bits(&blocks->model, cut->length, cut->label);
  if (cut->high_count > 0) {
    const uint64_t total = cut->total + blocks->model.least_gap * cut->count;
    const fid_lz_high_part high = fid_lz_high_layout(blocks, 0, total, cut->high_count);
    bits += fid_lz_column_bit(&high.sums, high.count);
  }
  return bits;
}

static void write_high_part(const fid_lz_blocks *blocks, const fid_lz_block *block,
                            const fid_lz_cutter *cutter, const fid_lz_cut *cut) {
  const fid_lz_high_part high =
      fid_lz_high_layout(blocks, block->start, block->total, cut->high_count);
  fid_bit_set(blocks->regions.words, block->end - FID_LZ_FLAG_BITS);
  fid_bits_put(blocks->regions.words, block->start, high.count - 1);
  for (uint64_t i = 0, entry = 0, previous = 0; i < cut->count; i++) {
    const uint64_t sum = fid_lz_mid_high(cutter, cut->first + i) - cut->base;
    const uint64_t high_sum = (sum - cutter->sums[i + 1]) >> cutter->mid_width;
    if (high_sum == previous)
      continue;
    fid_lz_column_put(&high.indexes, entry, i);
    fid_lz_column_put(&high.highs, entry, high_sum);
    fid_lz_column_put(&high.sums, entry++, sum + cutter->least_gap * (i + 1));
    previous = high_sum;
  }
}

fid_status fid_lz_write_region(const fid_lz_blocks *blocks, const fid_lz_cutter *cutter,
                               uint64_t index, fid_error *error) {
  const fid_lz_cut cut = fid_lz_cut_block(cutter, index);
  const fid_lz_block block = fid_lz_block_of(blocks, cutter, index);
  if (fid_lz_region_bits(blocks, &cut) > block.end - block.start)
    return FID_FAIL(error, FID_FAILED, "block %" PRIu64 " does not fit its region", index);
  if (cut.high_count > 0)
    write_high_part(blocks, &block, cutter, &cut);
  const fid_lz_tree tree =
      fid_lz_block_tree(blocks, &block, (cut.total - cut.label) >> cutter->mid_width);
  return fid_lz_write_tree(&blocks->model, &tree, cutter->sums, error);
}
