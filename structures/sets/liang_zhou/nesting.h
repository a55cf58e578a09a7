/* Section 4: a long maximal interval as a basic structure of its own, within its b * L bits.
 *
 * The nested structure stores the interval's low parts as a set, and so needs fewer bits than they
 * do. Each interval gives some of those up to a list at the start of its block's low parts, which
 * says where the nested intervals are. A query that lands in one never opens the block's own tree,
 * and a select does not even read the block's endpoints.
 *
 *   flags      | 0 | 1 | ...                                         one for each block
 *   low parts  | list | plain | nested | plain | nested | ...        if the block's flag is set
 *   list       | count | begins | ends | mid-high parts |
 *   nested     | endpoints | top | lows | regions | unused |         as in blocks.h
 *
 * `top` is the first level of a van Emde Boas tree: how many endpoints lie below each multiple of a
 * power of two. There are about as many of those as endpoints, and bisection does the rest. */
#ifndef FID_LZ_NESTING_H
#define FID_LZ_NESTING_H

#include "structures/sets/liang_zhou/blocks.h"

enum {
  /* The paper's t' = O(1) is one level of four children: a block's tree is a single leaf of leaf.h,
   * and needs no table. */
  FID_LZ_NESTED_BLOCK_BITS = FID_LZ_LEAF_LEVEL,
  FID_LZ_NESTED_H = 3,
  /* A long interval has bits to spare, and spends some on a flatter line for its regions. All its
   * gaps together then move a region by less than 2^this bits, so a region can be fetched before
   * its endpoints are known. */
  FID_LZ_NESTED_DRIFT_BITS = 9
};

typedef struct fid_lz_nesting {
  uint64_t threshold; /* L_thrd: longer maximal intervals are nested; UINT64_MAX if none is */
  uint64_t *flags;    /* NULL if none is */
  unsigned mid_high_width;
} fid_lz_nesting;

/* ---- The list ---- */

FID_INLINE bool fid_lz_has_nested(const fid_lz_nesting *nesting, uint64_t block) {
  return nesting->flags != NULL && fid_bit_get(nesting->flags, block);
}

typedef struct fid_lz_list {
  uint64_t count;
  fid_lz_column begins, ends, mid_highs;
} fid_lz_list;

/* What an interval gives up: its three fields, and room for the count. */
FID_INLINE uint64_t fid_lz_list_entry_bits(const fid_lz_nesting *nesting, unsigned block_bits) {
  return 3 * block_bits + nesting->mid_high_width;
}

FID_INLINE uint64_t fid_lz_list_start(const fid_lz_blocks *blocks, uint64_t block) {
  return fid_lz_column_bit(&blocks->lows, fid_lz_low_index(blocks, block, 0));
}

FID_INLINE fid_lz_list fid_lz_list_layout(const fid_lz_blocks *blocks,
                                          const fid_lz_nesting *nesting, uint64_t block,
                                          uint64_t count) {
  fid_lz_list list = {.count = count,
                      .begins = {blocks->lows.words,
                                 fid_lz_list_start(blocks, block) + blocks->block_bits,
                                 blocks->block_bits}};
  list.ends = fid_lz_column_after(&list.begins, count, blocks->block_bits);
  list.mid_highs = fid_lz_column_after(&list.ends, count, nesting->mid_high_width);
  return list;
}

FID_INLINE fid_lz_list fid_lz_open_list(const fid_lz_blocks *blocks, const fid_lz_nesting *nesting,
                                        uint64_t block) {
  return fid_lz_list_layout(
      blocks, nesting, block,
      fid_bits_get_short(blocks->lows.words, fid_lz_list_start(blocks, block), blocks->block_bits));
}

/* Whether the list has one interval, of all the block's keys but its endpoint. */
FID_INLINE bool fid_lz_fills_block(const fid_lz_blocks *blocks, uint64_t block) {
  const unsigned width = blocks->block_bits;
  return fid_bits_get_short(blocks->lows.words, fid_lz_list_start(blocks, block), 3 * width) ==
         (fid_low_mask(width) << 2 * width | 1);
}

/* The low parts from key `within` of a block on. `later` nested intervals have not ended by then,
 * and their entries have pushed the key along. */
FID_INLINE fid_lz_column fid_lz_lows_among_nested(const fid_lz_blocks *blocks,
                                                  const fid_lz_nesting *nesting, uint64_t block,
                                                  uint64_t within, uint64_t later) {
  fid_lz_column lows = fid_lz_lows_from(blocks, block, within);
  lows.start += later * fid_lz_list_entry_bits(nesting, blocks->block_bits);
  return lows;
}

/* ---- One nested structure ---- */

typedef struct fid_lz_nested {
  fid_lz_blocks blocks;
  fid_lz_column endpoints, top;
  unsigned top_bits; /* `top` has 2^top_bits + 1 fields */
} fid_lz_nested;

/* The structure that replaces the first `count` low parts. Its layout follows from b and the count
 * alone, and it ends at `blocks.regions.limit`.
 *
 * With x its label plus 2, a leaf and its flag take less than 3 log2 x - 0.58 bits, or 12. A line
 * of slope 2^-f, rounded down, stays above that from an intercept of 3f + 3, for f >= 3. */
FID_INLINE fid_lz_nested fid_lz_nested_layout(const fid_lz_column *lows, uint64_t count) {
  const unsigned upper = (unsigned)fid_min(fid_floor_log2(count) + FID_LZ_NESTED_H, lows->width);
  const unsigned flatness = (unsigned)fid_max(upper, FID_LZ_NESTED_DRIFT_BITS + FID_LZ_NESTED_H) -
                            FID_LZ_NESTED_DRIFT_BITS;
  const uint64_t block_count = fid_lz_block_count(count, FID_LZ_NESTED_BLOCK_BITS);
  const unsigned top_bits = fid_floor_log2(block_count);
  const fid_lz_column top = fid_lz_column_after(lows, block_count, top_bits + 1);
  fid_lz_blocks blocks = {
      .count = count,
      .block_bits = FID_LZ_NESTED_BLOCK_BITS,
      .mid_width = flatness + FID_LZ_MID_HEADROOM,
      .lows = fid_lz_column_after(&top, (UINT64_C(1) << top_bits) + 1, lows->width - upper)};
  blocks.regions = (fid_lz_regions){.words = lows->words,
                                    .origin = fid_lz_column_bit(&blocks.lows, count - block_count),
                                    .last = block_count - 1,
                                    .per_block = 3 * flatness + 3,
                                    .per_unit = UINT64_C(1) << (FID_LZ_SLOPE_POINT - flatness)};
  blocks.regions.limit = fid_lz_region_start(&blocks.regions, block_count, fid_low_mask(upper));
  return (fid_lz_nested){blocks, *lows, top, top_bits};
}

/* Prefetches all that a select reads. */
FID_INLINE void fid_lz_prefetch_nested(const fid_lz_nested *nested, uint64_t rank) {
  const fid_lz_blocks *blocks = &nested->blocks;
  const uint64_t index = rank >> blocks->block_bits, *words = blocks->lows.words;
  const uint64_t region = fid_lz_region_start(&blocks->regions, index + 1, 0);
  fid_lz_prefetch_bit(words, fid_lz_column_bit(&nested->endpoints, index));
  fid_lz_prefetch_bit(words, fid_lz_column_bit(&blocks->lows, rank - index));
  fid_lz_prefetch_bit(words, region);
  fid_lz_prefetch_bit(words, region + (1 << FID_LZ_NESTED_DRIFT_BITS));
}

/* ---- Building ---- */

/* The threshold is UINT64_MAX before. */
fid_status fid_lz_nesting_init(fid_lz_nesting *nesting, fid_builder *builder,
                               const fid_lz_cutter *cutter, uint64_t max_key);

/* Writes a block's low parts, and its flag if any interval is nested. */
fid_status fid_lz_write_low_part(const fid_lz_blocks *blocks, const fid_lz_nesting *nesting,
                                 const fid_lz_cutter *cutter, uint64_t index, fid_error *error);

#endif
