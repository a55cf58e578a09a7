/* Searches and select within one block (Problem 2): the high part, then the mid part, then the low.
 */
#ifndef FID_LZ_BLOCK_QUERY_H
#define FID_LZ_BLOCK_QUERY_H

#include "structures/sets/liang_zhou/nesting.h"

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
  if (FID_UNLIKELY(fid_lz_has_high(blocks, block)))
    return fid_lz_sum_with_high(blocks, block, within);
  const fid_lz_tree tree = fid_lz_block_tree(blocks, block, 0);
  return fid_lz_mid_sum(&blocks->model, &tree, within);
}

/* The mid part does not see the high gaps on either side of `sum`, so they clamp its answer. */
FID_OUTLINE fid_lz_place fid_lz_place_with_high(const fid_lz_blocks *blocks,
                                                const fid_lz_block *block, uint64_t sum) {
  const fid_lz_high_part high = fid_lz_open_high(blocks, block);
  const fid_lz_tree tree = fid_lz_block_tree(blocks, block, fid_lz_high_sum(&high, high.count));
  const uint64_t entries = fid_lz_column_count_below(&high.sums, 0, high.count, sum + 1);
  const uint64_t least = entries > 0 ? fid_lz_column_get(&high.indexes, entries - 1) : 0;
  const uint64_t most =
      entries < high.count ? fid_lz_column_get(&high.indexes, entries) : UINT64_MAX;
  const uint64_t passed = fid_lz_high_sum(&high, entries) << blocks->mid_width;
  const fid_lz_place mid = fid_lz_mid_place(&blocks->model, &tree, sum - passed);
  const bool sees_below = least < mid.begin && mid.begin <= most && mid.below != FID_LZ_UNSEEN;
  return (fid_lz_place){.begin = fid_min(fid_max(mid.begin, least), most),
                        .end = fid_min(mid.end, most),
                        .below = sees_below ? mid.below + passed : FID_LZ_UNSEEN,
                        .above = mid.end < most ? mid.above + passed
                                                : fid_lz_column_get(&high.sums, entries)};
}

/* The place of `sum` among the block's gaps, without the endpoint and the zeros after it. */
FID_INLINE fid_lz_place fid_lz_block_place(const fid_lz_blocks *blocks, const fid_lz_block *block,
                                           uint64_t sum) {
  const fid_lz_tree tree = fid_lz_block_tree(blocks, block, 0);
  fid_lz_place place = FID_UNLIKELY(fid_lz_has_high(blocks, block))
                           ? fid_lz_place_with_high(blocks, block, sum)
                           : fid_lz_mid_place(&blocks->model, &tree, sum);
  place.end = fid_min(place.end, block->count - 1);
  return place;
}

/* ---- The low part, as a plain array ---- */

/* Where a value falls among a block's keys. */
typedef struct fid_lz_hit {
  uint64_t within;       /* the keys below it */
  uint64_t below, above; /* the sums of gaps through the keys on either side, or FID_LZ_UNSEEN */
} fid_lz_hit;

/* `lows` starts at the place's first key. */
FID_INLINE fid_lz_hit fid_lz_hit_at(fid_lz_place place, fid_lz_column lows, uint64_t sum,
                                    uint64_t low) {
  uint64_t within = place.begin;
  if (lows.width == 0) {
    within = fid_choose(low > 0, place.end, within);
  } else if (FID_UNLIKELY(place.begin < place.end)) {
    FID_TRACE("lz low search");
    within += fid_lz_column_count_below(&lows, 0, place.end - place.begin, low);
  }
  return (fid_lz_hit){within, fid_choose(within > place.begin, sum, place.below),
                      fid_choose(within < place.end, sum, place.above)};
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

/* Key `within`, which is not the endpoint. `lows` starts at it, and `sum` may be FID_LZ_UNSEEN. */
FID_INLINE uint64_t fid_lz_plain_key(const fid_lz_blocks *blocks, const fid_lz_block *block,
                                     fid_lz_column lows, uint64_t within, uint64_t sum) {
  if (sum == FID_LZ_UNSEEN)
    sum = fid_lz_block_sum(blocks, block, within);
  return fid_lz_join_key(blocks, block, sum, fid_lz_column_get(&lows, 0));
}

/* ---- The low part, with nested intervals ---- */

FID_INLINE fid_lz_nested fid_lz_open_nested(fid_lz_column lows, uint64_t count) {
  FID_TRACE("lz nested interval");
  return fid_lz_nested_layout(&lows, count);
}

FID_INLINE fid_lz_block fid_lz_nested_block(const fid_lz_nested *nested, uint64_t index) {
  const uint64_t before =
      FID_LIKELY(index > 0) ? fid_lz_column_get(&nested->endpoints, index - 1) : 0;
  return fid_lz_open_block(
      &nested->blocks, (fid_lz_step){index, before, fid_lz_column_get(&nested->endpoints, index)});
}

/* How many of the interval's low parts are below `low` <= 2^b. */
FID_INLINE uint64_t fid_lz_nested_rank(const fid_lz_nested *nested, uint64_t low) {
  const fid_lz_blocks *blocks = &nested->blocks;
  const uint64_t slot = low >> (nested->endpoints.width - nested->top_bits);
  const uint64_t least = fid_lz_column_get(&nested->top, slot);
  if (least > blocks->regions.last)
    return blocks->count;
  const uint64_t between = fid_lz_column_get(&nested->top, slot + 1) - least;
  const uint64_t index = least + fid_lz_column_count_below(&nested->endpoints, least, between, low);
  if (index > blocks->regions.last)
    return blocks->count;
  const fid_lz_block block = fid_lz_nested_block(nested, index);
  const uint64_t sum = fid_lz_sum_at(blocks, &block, low);
  const fid_lz_place place = fid_lz_block_place(blocks, &block, sum);
  return (index << blocks->block_bits) + fid_lz_hit_at(place,
                                                       fid_lz_lows_from(blocks, index, place.begin),
                                                       sum, fid_low_bits(low, blocks->lows.width))
                                             .within;
}

FID_INLINE uint64_t fid_lz_nested_select(const fid_lz_nested *nested, uint64_t rank) {
  const fid_lz_blocks *blocks = &nested->blocks;
  const uint64_t index = rank >> blocks->block_bits,
                 within = fid_low_bits(rank, blocks->block_bits);
  const fid_lz_column lows = fid_lz_lows_from(blocks, index, within);
  fid_lz_prefetch_nested(nested, rank);
  const fid_lz_block block = fid_lz_nested_block(nested, index);
  /* One key in four is an endpoint, which is too often to branch on. */
  return fid_choose(within == block.count - 1, block.endpoint,
                    fid_lz_plain_key(blocks, &block, lows, within, FID_LZ_UNSEEN));
}

FID_OUTLINE fid_lz_hit fid_lz_search_among_nested(const fid_lz_blocks *blocks,
                                                  const fid_lz_nesting *nesting,
                                                  const fid_lz_block *block, uint64_t sum,
                                                  uint64_t low) {
  const fid_lz_list list = fid_lz_open_list(blocks, nesting, block->index);
  const uint64_t entry =
      fid_lz_column_count_below(&list.mid_highs, 0, list.count, block->base + sum);
  const uint64_t later = list.count - entry;
  if (later == 0 || fid_lz_column_get(&list.mid_highs, entry) != block->base + sum) {
    const fid_lz_place place = fid_lz_block_place(blocks, block, sum);
    return fid_lz_hit_at(
        place, fid_lz_lows_among_nested(blocks, nesting, block->index, place.begin, later), sum,
        low);
  }
  const uint64_t begin = fid_lz_column_get(&list.begins, entry);
  const fid_lz_nested nested =
      fid_lz_open_nested(fid_lz_lows_among_nested(blocks, nesting, block->index, begin, later),
                         fid_lz_column_get(&list.ends, entry) - begin);
  return (fid_lz_hit){begin + fid_lz_nested_rank(&nested, low), FID_LZ_UNSEEN, FID_LZ_UNSEEN};
}

/* What a block's list says of one of its keys. */
typedef struct fid_lz_listing {
  uint64_t key;   /* if it is nested */
  uint32_t later; /* if not: the nested intervals after it */
  bool nested;
} fid_lz_listing;

FID_OUTLINE fid_lz_listing fid_lz_look_up(const fid_lz_blocks *blocks,
                                          const fid_lz_nesting *nesting, uint64_t block,
                                          uint64_t within) {
  /* Where blocks are often filled, the processor predicts this branch, and fetches the nested
   * structure without waiting for the list. */
  fid_lz_list list = fid_lz_list_layout(blocks, nesting, block, 1);
  uint64_t entry = 0, begin = 0, end = fid_low_mask(blocks->block_bits);
  if (!fid_lz_fills_block(blocks, block) || within == end) {
    list = fid_lz_open_list(blocks, nesting, block);
    entry = fid_lz_column_count_below(&list.ends, 0, list.count, within + 1);
    begin = entry < list.count ? fid_lz_column_get(&list.begins, entry) : UINT64_MAX;
    if (within < begin)
      return (fid_lz_listing){.later = (uint32_t)(list.count - entry)};
    end = fid_lz_column_get(&list.ends, entry);
  }
  const uint64_t mid_high = fid_lz_column_get(&list.mid_highs, entry);
  const fid_lz_nested nested = fid_lz_open_nested(
      fid_lz_lows_among_nested(blocks, nesting, block, begin, list.count - entry), end - begin);
  return (fid_lz_listing){.key = mid_high << blocks->lows.width |
                                 fid_lz_nested_select(&nested, within - begin),
                          .nested = true};
}

/* ---- Any block ---- */

/* For the value whose gaps add up to `sum`, and whose low part is `low` <= 2^b. */
FID_INLINE fid_lz_hit fid_lz_block_search(const fid_lz_blocks *blocks,
                                          const fid_lz_nesting *nesting, const fid_lz_block *block,
                                          uint64_t sum, uint64_t low) {
  if (FID_UNLIKELY(fid_lz_has_nested(nesting, block->index)))
    return fid_lz_search_among_nested(blocks, nesting, block, sum, low);
  const fid_lz_place place = fid_lz_block_place(blocks, block, sum);
  return fid_lz_hit_at(place, fid_lz_lows_from(blocks, block->index, place.begin), sum, low);
}

/* fid_lz_plain_key for any block. */
FID_INLINE uint64_t fid_lz_block_key(const fid_lz_blocks *blocks, const fid_lz_nesting *nesting,
                                     const fid_lz_block *block, uint64_t within, uint64_t sum) {
  fid_lz_listing listed = {0};
  if (FID_UNLIKELY(fid_lz_has_nested(nesting, block->index)))
    listed = fid_lz_look_up(blocks, nesting, block->index, within);
  if (listed.nested)
    return listed.key;
  return fid_lz_plain_key(
      blocks, block, fid_lz_lows_among_nested(blocks, nesting, block->index, within, listed.later),
      within, sum);
}

#endif
