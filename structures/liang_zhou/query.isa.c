#include "structures/liang_zhou/block_query.h"
#include "structures/liang_zhou/liang_zhou.h"

FID_INLINE void prefetch_towards(const fid_lz_blocks *blocks, const fid_lz_block *block,
                                 uint64_t within) {
  const fid_lz_tree tree = fid_lz_block_tree(blocks, block, 0);
  fid_lz_prefetch_path(&tree, tree.top - block->start, blocks->block_bits, within);
}

FID_INLINE uint64_t rank_given(const fid_lz *set, const fid_lz_block *block,
                               fid_lz_interval interval, uint64_t x) {
  const uint64_t before = (block->index << set->blocks.block_bits) + interval.begin;
  if (FID_LIKELY(interval.begin == interval.end))
    return before;
  return before + fid_lz_low_rank(&set->blocks, &set->nesting, block, interval, x);
}

FID_OUTLINE uint64_t lz_rank(const fid_lz *set, uint64_t x) {
  const fid_lz_blocks *blocks = &set->blocks;
  if (FID_UNLIKELY(set->shape.n == 0))
    return 0;
  const uint64_t index = fid_linear_veb_rank(&set->endpoints, x);
  if (FID_UNLIKELY(index == set->endpoints.count))
    return set->shape.n;
  const fid_lz_block block = fid_lz_open_block(blocks, index);
  const uint64_t sum = fid_lz_sum_at(blocks, &block, x);
  prefetch_towards(blocks, &block, (sum << blocks->block_bits) / (block.total + 1));
  return rank_given(set, &block, fid_lz_block_interval(blocks, &block, sum), x);
}

FID_OUTLINE uint64_t lz_select(const fid_lz *set, uint64_t i) {
  const fid_lz_blocks *blocks = &set->blocks;
  const uint64_t within = fid_low_bits(i, blocks->block_bits);
  const fid_lz_block block = fid_lz_open_block(blocks, i >> blocks->block_bits);
  if (FID_UNLIKELY(within == block.count - 1))
    return block.endpoint;
  uint64_t low = fid_lz_plain_low(blocks, &block, within);
  prefetch_towards(blocks, &block, within);
  const uint64_t sum = fid_lz_block_sum(blocks, &block, within);
  if (FID_UNLIKELY(fid_lz_block_flags(blocks, &block) & FID_LZ_HAS_NESTED))
    low = fid_lz_low_select(blocks, &set->nesting, &block, within, sum);
  return fid_lz_join_key(blocks, &block, sum, low);
}

#define FID_SET_NAME FID_ISA_NAME(fid_lz_kernels)
#define FID_SET_TYPE fid_lz
#define FID_SET_RANK lz_rank
#define FID_SET_SELECT lz_select
#include "fidbench/set_kernels.h"
