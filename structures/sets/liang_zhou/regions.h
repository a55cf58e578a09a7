/* Where each block's bits are, without a pointer.
 *
 * A tree's size is a concave function of its label, so it lies below a straight line. Give block k
 * the bits that the line allows for its label, and the place of its region follows from k and from
 * the sum of all earlier labels, which the block's endpoint already gives:
 *
 *   start(k) = per_block * k + floor(per_unit * sum)
 *
 * The line touches the curve at the mean label. A block of uniform keys leaves 0.72 bit unused. The
 * last block, which may be ragged, takes just the bits that it needs and does not move the line. */
#ifndef FID_LZ_REGIONS_H
#define FID_LZ_REGIONS_H

#include "structures/sets/liang_zhou/anchored.h"
#include "structures/sets/liang_zhou/curves.h"

enum { FID_LZ_SLOPE_POINT = 62 };

typedef struct fid_lz_regions {
  uint64_t *words;
  uint64_t origin;      /* the bit at which region 0 starts */
  uint64_t last, limit; /* the last block, and where its region ends */
  uint64_t per_block;
  uint64_t per_unit; /* in units of 2^-62 bit */
} fid_lz_regions;

/* A spill-over tree. Its root's spill lies just below `top`, and its memory below that. */
typedef struct fid_lz_tree {
  uint64_t *words;
  uint64_t top;
  uint64_t length, label;
} fid_lz_tree;

/* `sum` is over the labels of the blocks before this one. */
FID_INLINE uint64_t fid_lz_region_start(const fid_lz_regions *regions, uint64_t block,
                                        uint64_t sum) {
  return regions->origin + regions->per_block * block +
         fid_mul_high(sum << (64 - FID_LZ_SLOPE_POINT), regions->per_unit);
}

/* `sum` includes this block's label. */
FID_INLINE uint64_t fid_lz_region_end(const fid_lz_regions *regions, uint64_t block, uint64_t sum) {
  return FID_LIKELY(block < regions->last) ? fid_lz_region_start(regions, block + 1, sum)
                                           : regions->limit;
}

/* A tree over `count` entries ends in up to three zeros, which fill its last leaf. */
FID_INLINE uint64_t fid_lz_tree_length(uint64_t count) {
  return (count + FID_LZ_LEAF_LENGTH - 1) / FID_LZ_LEAF_LENGTH * FID_LZ_LEAF_LENGTH;
}

FID_INLINE fid_spill_node fid_lz_root(const fid_lz_tree *tree, fid_spill_shape shape) {
  const uint64_t end = tree->top - FID_LZ_SPILL_BITS;
  return fid_spill_root(shape, end - shape.bits,
                        fid_bits_get_short(tree->words, end, FID_LZ_SPILL_BITS), tree->length,
                        tree->label);
}

/* Prefetches the bits around `position`, which may be anywhere: a prefetch never faults. */
FID_INLINE void fid_lz_prefetch_bit(const uint64_t *words, uint64_t position) {
  const uintptr_t address = (uintptr_t)words + position / 8;
  fid_prefetch((const void *)address); /* NOLINT(performance-no-int-to-ptr) */
}

/* Prefetches the nodes on the way to entry `index` of a tree of about `bits` bits and 2^level
 * entries, supposing that each entry has the same part of them. */
FID_INLINE void fid_lz_prefetch_path(const fid_lz_tree *tree, uint64_t bits, unsigned level,
                                     uint64_t index) {
  enum { NEAR_LEVEL = 6, MARGIN = 256 };
  fid_lz_prefetch_bit(tree->words, tree->top - 1);
  fid_lz_prefetch_bit(tree->words, tree->top - MARGIN);
  for (unsigned below = level; below-- > NEAR_LEVEL;) {
    const uint64_t end = tree->top - ((index >> below << below) * bits >> level);
    fid_lz_prefetch_bit(tree->words, end + MARGIN / 2);
    fid_lz_prefetch_bit(tree->words, end - MARGIN);
  }
  const uint64_t near = tree->top - (index * bits >> level);
  fid_lz_prefetch_bit(tree->words, near + MARGIN);
  fid_lz_prefetch_bit(tree->words, near - MARGIN);
}

/* Where regions hold nothing but trees: that of a block of `count` entries, given the prefix sums
 * of the labels on either side of it. */
FID_INLINE fid_lz_tree fid_lz_tree_between(const fid_lz_regions *regions, fid_lz_step sums,
                                           uint64_t count) {
  return (fid_lz_tree){regions->words, fid_lz_region_end(regions, sums.index, sums.through),
                       fid_lz_tree_length(count), sums.through - sums.before};
}

/* The same for the block that holds entry `index` of `count`, with the way to it prefetched. */
FID_INLINE fid_lz_tree fid_lz_tree_holding(const fid_lz_regions *regions, fid_lz_step sums,
                                           unsigned block_bits, uint64_t count, uint64_t index) {
  const uint64_t first = sums.index << block_bits;
  const fid_lz_tree tree =
      fid_lz_tree_between(regions, sums, fid_min(count - first, UINT64_C(1) << block_bits));
  const uint64_t start = fid_lz_region_start(regions, sums.index, sums.before);
  fid_lz_prefetch_path(&tree, tree.top - start, block_bits, index - first);
  return tree;
}

/* ---- Building ---- */

FID_INLINE uint64_t fid_lz_block_count(uint64_t count, unsigned block_bits) {
  return fid_ceil_div(count, UINT64_C(1) << block_bits);
}

/* Finds the lowest line of a given slope that leaves every block but the last its bits. */
typedef struct fid_lz_region_plan {
  fid_lz_regions line;
  uint64_t blocks, sum;
  uint64_t last_sum, last_bits; /* the sum before the last block, and its bits */
} fid_lz_region_plan;

/* The slope of the size of a tree of `length` gaps, where they have the given mean. */
uint64_t fid_lz_gap_slope(uint64_t length, double mean_gap);

/* Adds the next block. The plan starts as zeros, but for `line.per_unit`. */
void fid_lz_plan_block(fid_lz_region_plan *plan, uint64_t label, uint64_t bits);

fid_status fid_lz_regions_init(fid_lz_regions *regions, fid_builder *builder,
                               const fid_lz_region_plan *plan, const char *part);

/* The trees over `count` >= 1 entries in blocks of 2^block_bits. */
fid_lz_extent fid_lz_extent_of(uint64_t count, unsigned block_bits);

#endif
