/* The blocks of the basic structure (Section 3), as two bit strings that may start anywhere. The
 * whole set is kept this way, and so is each nested interval of Section 4. Each has the blocks'
 * endpoints in a form of its own.
 *
 * A block has 2^t keys; the last one is its endpoint. A key is cut into a low part and a mid-high
 * part. The gaps between mid-high parts are cut again, into a mid and a high part.
 *
 *   lows       | low | low | ...                        of every key but the endpoints
 *   regions    | high part ... unused ... | mid part | flag  | ...        see regions.h
 *   high part  | count | indexes | sums of high parts | sums of gaps |    if the flag is set
 *
 * The high part lists the gaps that have one. Its first two columns are the paper's predecessor
 * structure over indexes; the last and the first are the one over sums. It needs no room of its
 * own: a region is as long as the block's gaps allow, and the tree holds only their mid parts. */
#ifndef FID_LZ_BLOCKS_H
#define FID_LZ_BLOCKS_H

#include "structures/sets/liang_zhou/mid_part.h"

enum {
  FID_LZ_FLAG_BITS = 1,
  /* The mid part is at least this much wider than h, so that the part of a region that a gap's high
   * part earns is about 90 bits or more: enough for its entry. */
  FID_LZ_MID_HEADROOM = 7
};

/* Fields of equal width, from some bit of a string on. */
typedef struct fid_lz_column {
  uint64_t *words;
  uint64_t start;
  unsigned width;
} fid_lz_column;

typedef struct fid_lz_blocks {
  uint64_t count;      /* keys */
  unsigned block_bits; /* t, as B = 2 */
  unsigned mid_width;  /* 2h */
  fid_lz_column lows;  /* its width is b */
  fid_lz_regions regions;
  fid_lz_model model;
} fid_lz_blocks;

typedef struct fid_lz_block {
  uint64_t index, count;
  uint64_t before, endpoint; /* the endpoint before it, or 0, and its own */
  uint64_t base;             /* the mid-high part of `before`; in block 0, minus the least gap */
  uint64_t total;            /* Delta: the sum of its gaps */
  uint64_t start, end;       /* of its region */
} fid_lz_block;

typedef struct fid_lz_high_part {
  uint64_t count; /* |I| */
  fid_lz_column indexes, highs, sums;
} fid_lz_high_part;

/* ---- Columns ---- */

FID_INLINE uint64_t fid_lz_column_bit(const fid_lz_column *column, uint64_t index) {
  return column->start + index * column->width;
}

FID_INLINE uint64_t fid_lz_column_get(const fid_lz_column *column, uint64_t index) {
  return fid_bits_get(column->words, fid_lz_column_bit(column, index), column->width);
}

FID_INLINE void fid_lz_column_put(const fid_lz_column *column, uint64_t index, uint64_t value) {
  fid_bits_put(column->words, fid_lz_column_bit(column, index), value);
}

/* The column that follows `count` fields of another. */
FID_INLINE fid_lz_column fid_lz_column_after(const fid_lz_column *column, uint64_t count,
                                             unsigned width) {
  return (fid_lz_column){column->words, fid_lz_column_bit(column, count), width};
}

/* How many of the sorted fields [first, first + count) are below x. */
FID_INLINE uint64_t fid_lz_column_count_below(const fid_lz_column *column, uint64_t first,
                                              uint64_t count, uint64_t x) {
  uint64_t below = 0;
  for (count++; count > 1; count -= count / 2)
    below += fid_choose(fid_lz_column_get(column, first + below + count / 2 - 1) < x, count / 2, 0);
  return below;
}

/* ---- One block ---- */

/* From the endpoints on either side. Regions are placed by the gaps as they are stored. */
FID_INLINE fid_lz_block fid_lz_open_block(const fid_lz_blocks *blocks, fid_lz_step endpoints) {
  const uint64_t index = endpoints.index, first = index << blocks->block_bits;
  const uint64_t count = fid_min(blocks->count - first, UINT64_C(1) << blocks->block_bits);
  const uint64_t least = blocks->model.least_gap, last = endpoints.through >> blocks->lows.width;
  const uint64_t base = (endpoints.before >> blocks->lows.width) - (least & (index == 0));
  return (fid_lz_block){
      .index = index,
      .count = count,
      .before = endpoints.before,
      .endpoint = endpoints.through,
      .base = base,
      .total = last - base,
      .start = fid_lz_region_start(&blocks->regions, index, base - least * (first - 1)),
      .end = fid_lz_region_end(&blocks->regions, index, last - least * (first + count - 1)),
  };
}

/* Where the low part of the block's key `within` is. The endpoint has none. */
FID_INLINE uint64_t fid_lz_low_index(const fid_lz_blocks *blocks, uint64_t block, uint64_t within) {
  return (block << blocks->block_bits) - block + within;
}

/* The low parts from that key on. */
FID_INLINE fid_lz_column fid_lz_lows_from(const fid_lz_blocks *blocks, uint64_t block,
                                          uint64_t within) {
  return fid_lz_column_after(&blocks->lows, fid_lz_low_index(blocks, block, within),
                             blocks->lows.width);
}

FID_INLINE bool fid_lz_has_high(const fid_lz_blocks *blocks, const fid_lz_block *block) {
  return fid_bit_get(blocks->regions.words, block->end - FID_LZ_FLAG_BITS);
}

/* `high_total` is the sum of the block's high parts. */
FID_INLINE fid_lz_tree fid_lz_block_tree(const fid_lz_blocks *blocks, const fid_lz_block *block,
                                         uint64_t high_total) {
  return (fid_lz_tree){
      blocks->regions.words, block->end - FID_LZ_FLAG_BITS, fid_lz_tree_length(block->count),
      block->total - blocks->model.least_gap * block->count - (high_total << blocks->mid_width)};
}

/* The columns of `count` >= 1 entries. They follow count - 1, in t bits at the region's start. */
FID_INLINE fid_lz_high_part fid_lz_high_layout(const fid_lz_blocks *blocks, uint64_t start,
                                               uint64_t total, uint64_t count) {
  const unsigned sum_width = fid_bit_width(total);
  fid_lz_high_part high = {
      .count = count,
      .indexes = {blocks->regions.words, start + blocks->block_bits, blocks->block_bits}};
  high.highs = fid_lz_column_after(&high.indexes, count, sum_width - blocks->mid_width);
  high.sums = fid_lz_column_after(&high.highs, count, sum_width);
  return high;
}

FID_INLINE fid_lz_high_part fid_lz_open_high(const fid_lz_blocks *blocks,
                                             const fid_lz_block *block) {
  FID_TRACE("lz high part");
  return fid_lz_high_layout(
      blocks, block->start, block->total,
      fid_bits_get_short(blocks->regions.words, block->start, blocks->block_bits) + 1);
}

/* The sum of the high parts of the first `entries` entries. */
FID_INLINE uint64_t fid_lz_high_sum(const fid_lz_high_part *high, uint64_t entries) {
  return entries > 0 ? fid_lz_column_get(&high->highs, entries - 1) : 0;
}

/* ---- Building ---- */

/* Block `index` of the cutter's keys. */
fid_lz_block fid_lz_block_of(const fid_lz_blocks *blocks, const fid_lz_cutter *cutter,
                             uint64_t index);

uint64_t fid_lz_region_bits(const fid_lz_blocks *blocks, const fid_lz_cut *cut);

/* Writes a block's high and mid parts. */
fid_status fid_lz_write_region(const fid_lz_blocks *blocks, const fid_lz_cutter *cutter,
                               uint64_t index, fid_error *error);

#endif
