/* Rank and select within one block (Problem 2): the high part, then the mid part, then the low. */
#ifndef FID_LZ_BLOCK_QUERY_H
#define FID_LZ_BLOCK_QUERY_H

#include "structures/sets/liang_zhou/blocks.h"

/* ---- The high and mid parts ---- */

FID_OUTLINE uint64_t fid_lz_sum_with_high(const fid_lz_blocks *blocks, const fid_lz_block *block,
                                          uint64_t within) {
  const fid_lz_high_part high = fid_lz_open_high(blocks, block);
  const fid_lz_tree tree = fid_lz_block_tree(blocks, block, fid_lz_high_sum(&high, high.count));
  const uint64_t entries = fid_lz_column_count_below(&high.indexes, 0, high.count, within + 1);
  return (fid_lz_high_sum(&high, entries) << blocks->mid_width) +
         fid_lz_mid_sum(&blocks->model, &tree, within);
}

/* The sum of the block's gaps up to and including `within`. */
FID_INLINE uint64_t fid_lz_block_sum(const fid_lz_blocks *blocks, const fid_lz_block *block,
                                     uint64_t within) {
  if (FID_UNLIKELY(fid_lz_block_flags(blocks, block) & FID_LZ_HAS_HIGH))
    return fid_lz_sum_with_high(blocks, block, within);
  const fid_lz_tree tree = fid_lz_block_tree(blocks, block, 0);
  return fid_lz_mid_sum(&blocks->model, &tree, within);
}

/* The mid part does not see the high gaps on either side of `sum`, so they clamp its answer. */
FID_OUTLINE fid_lz_interval fid_lz_interval_with_high(const fid_lz_blocks *blocks,
                                                      const fid_lz_block *block, uint64_t sum) {
  const fid_lz_high_part high = fid_lz_open_high(blocks, block);
  const fid_lz_tree tree = fid_lz_block_tree(blocks, block, fid_lz_high_sum(&high, high.count));
  const uint64_t entries = fid_lz_column_count_below(&high.sums, 0, high.count, sum + 1);
  const uint64_t least = entries > 0 ? fid_lz_column_get(&high.indexes, entries - 1) : 0;
  const uint64_t most =
      entries < high.count ? fid_lz_column_get(&high.indexes, entries) : UINT64_MAX;
  const fid_lz_interval mid = fid_lz_mid_interval(
      &blocks->model, &tree, sum - (fid_lz_high_sum(&high, entries) << blocks->mid_width));
  return (fid_lz_interval){fid_min(fid_max(mid.begin, least), most), fid_min(mid.end, most)};
}

/* An interval of the tree, without the endpoint and the zeros after it. */
FID_INLINE fid_lz_interval fid_lz_before_endpoint(const fid_lz_block *block,
                                                  fid_lz_interval interval) {
  return (fid_lz_interval){fid_min(interval.begin, block->count - 1),
                           fid_min(interval.end, block->count - 1)};
}

/* The maximal interval of the block's gaps for `sum`. */
FID_INLINE fid_lz_interval fid_lz_block_interval(const fid_lz_blocks *blocks,
                                                 const fid_lz_block *block, uint64_t sum) {
  if (FID_UNLIKELY(fid_lz_block_flags(blocks, block) & FID_LZ_HAS_HIGH))
    return fid_lz_before_endpoint(block, fid_lz_interval_with_high(blocks, block, sum));
  const fid_lz_tree tree = fid_lz_block_tree(blocks, block, 0);
  return fid_lz_before_endpoint(block, fid_lz_mid_interval(&blocks->model, &tree, sum));
}

/* ---- The low part, as a plain array ---- */

/* How many low parts of the interval are below that of x. */
FID_INLINE uint64_t fid_lz_plain_rank(const fid_lz_blocks *blocks, const fid_lz_block *block,
                                      fid_lz_interval interval, uint64_t x) {
  return fid_lz_column_count_below(
      &blocks->lows, fid_lz_low_index(blocks, block->index, interval.begin),
      interval.end - interval.begin, fid_low_bits(x, blocks->lows.width));
}

FID_INLINE uint64_t fid_lz_plain_low(const fid_lz_blocks *blocks, const fid_lz_block *block,
                                     uint64_t within) {
  return fid_lz_column_get(&blocks->lows, fid_lz_low_index(blocks, block->index, within));
}

FID_INLINE uint64_t fid_lz_join_key(const fid_lz_blocks *blocks, const fid_lz_block *block,
                                    uint64_t sum, uint64_t low) {
  return (block->base + sum) << blocks->lows.width | low;
}

/* What the block's gaps add up to at the mid-high part of x. */
FID_INLINE uint64_t fid_lz_sum_at(const fid_lz_blocks *blocks, const fid_lz_block *block,
                                  uint64_t x) {
  return (x >> blocks->lows.width) - block->base;
}

/* ---- The low part, with nested intervals ---- */

FID_INLINE fid_lz_blocks fid_lz_open_nested(const fid_lz_blocks *blocks,
                                            const fid_lz_nesting *nesting,
                                            const fid_lz_block *block, fid_lz_interval interval) {
  FID_TRACE("lz nested interval");
  return fid_lz_nested_blocks(nesting, &blocks->lows,
                              fid_lz_low_index(blocks, block->index, interval.begin),
                              interval.end - interval.begin);
}

/* fid_lz_plain_rank for any interval. */
FID_OUTLINE uint64_t fid_lz_low_rank(const fid_lz_blocks *blocks, const fid_lz_nesting *nesting,
                                     const fid_lz_block *block, fid_lz_interval interval,
                                     uint64_t x) {
  if (interval.end - interval.begin <= nesting->threshold) {
    FID_TRACE("lz low search");
    return fid_lz_plain_rank(blocks, block, interval, x);
  }
  const fid_lz_blocks nested = fid_lz_open_nested(blocks, nesting, block, interval);
  const uint64_t low = fid_low_bits(x, blocks->lows.width);
  const uint64_t block_count = fid_lz_block_count(nested.count, nested.block_bits);
  const uint64_t index = fid_lz_column_count_below(&nested.endpoints, 0, block_count, low);
  if (index == block_count)
    return nested.count;
  const fid_lz_block inner = fid_lz_open_block(&nested, index);
  const fid_lz_interval found =
      fid_lz_block_interval(&nested, &inner, fid_lz_sum_at(&nested, &inner, low));
  return (index << nested.block_bits) + found.begin +
         fid_lz_plain_rank(&nested, &inner, found, low);
}

/* The low part of key `within`, whose gaps add up to `sum`, in a block with nested intervals. */
FID_OUTLINE uint64_t fid_lz_low_select(const fid_lz_blocks *blocks, const fid_lz_nesting *nesting,
                                       const fid_lz_block *block, uint64_t within, uint64_t sum) {
  const fid_lz_interval interval = fid_lz_block_interval(blocks, block, sum);
  if (interval.end - interval.begin <= nesting->threshold)
    return fid_lz_plain_low(blocks, block, within);
  const fid_lz_blocks nested = fid_lz_open_nested(blocks, nesting, block, interval);
  const uint64_t rank = within - interval.begin,
                 inner_within = fid_low_bits(rank, nested.block_bits);
  const fid_lz_block inner = fid_lz_open_block(&nested, rank >> nested.block_bits);
  if (inner_within == inner.count - 1)
    return inner.endpoint;
  const uint64_t low = fid_lz_plain_low(&nested, &inner, inner_within);
  return fid_lz_join_key(&nested, &inner, fid_lz_block_sum(&nested, &inner, inner_within), low);
}

#endif
