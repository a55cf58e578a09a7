/* The (k, k) bit selector of Cohen, Fiat, Hershcovitch and Kaplan, Section 5.
 *
 * Given a sequence I of at most k bit indices, in any order and with repeats, it computes x[I] for
 * any word x. A word is `side` blocks of `side` bits, and k = side: 8 for a machine word, and 4 for
 * the paper's 16-bit example. Index 0 is the most significant bit, and "left" is towards it.
 *
 *   phase 0  clear the other bits                 4  gather the blocks' first bits
 *         1  pack each block to its left          5  leave room after the repeated ones
 *         2  sort the blocks, fullest first       6  fill that room with copies
 *         3  give each bit a block of its own     7  put the bits in I's order
 *
 * D(I) is four words. A selection is O(log w) shifts, subtractions and Boolean operations, the same
 * ones for every I and x: it has no multiplication and no branch. */
#ifndef FID_GAMMA_SELECTOR_H
#define FID_GAMMA_SELECTOR_H

#include "structures/sets/gamma/benes.h"

enum {
  FID_SELECTOR_SIDE = 8,         /* for w = 64 */
  FID_SELECTOR_NETWORK_BITS = 40 /* five stages of eight */
};

typedef struct fid_selector {
  uint64_t mask;    /* M */
  uint64_t sorting; /* phase 2's network, by rows */
  uint64_t spacing; /* phase 5's network; above it phase 6's masks M_i, `side` bits each */
  uint64_t placing; /* phase 7's network; above it phase 3's sums A_i, log `side` bits each */
} fid_selector;

/* count <= side, and each index is below side * side. */
fid_selector fid_selector_make(const uint8_t *indices, unsigned count, unsigned side);

/* The bit at `column`, from the left, of every block. */
FID_INLINE uint64_t fid_block_column(unsigned side, unsigned column) {
  return fid_block_ends(side) << (side - 1 - column);
}

/* Phase 1. From the right, the bits after each unselected position move one place over it. */
FID_INLINE uint64_t fid_selector_pack_blocks(const fid_selector *selector, uint64_t x,
                                             unsigned side) {
  for (unsigned after = 1; after < side; after++) {
    const uint64_t holes = ~selector->mask & fid_block_ends(side) << after; /* L_i */
    const uint64_t moving = holes - (holes >> after);                       /* S_i */
    x = (x & moving) << 1 | (x & ~moving);
  }
  return x;
}

/* Phase 2. */
FID_INLINE uint64_t fid_selector_sort_blocks(const fid_selector *selector, uint64_t x,
                                             unsigned side) {
  return fid_benes_permute_blocks(x, selector->sorting, side);
}

/* Phase 3. A column's bits lie in consecutive blocks from the first, so one shift takes them all to
 * the heads of the blocks that the earlier columns left free. */
FID_INLINE uint64_t fid_selector_disperse(const fid_selector *selector, uint64_t x, unsigned side) {
  const unsigned log_side = fid_floor_log2(side);
  uint64_t sums = selector->placing >> FID_SELECTOR_NETWORK_BITS;
  uint64_t heads = x & fid_block_column(side, 0);
  for (unsigned column = 1; column < side; column++, sums >>= log_side) {
    const uint64_t blocks_taken = fid_low_bits(sums, log_side);
    heads |= (x & fid_block_column(side, column)) << column >> (blocks_taken << log_side);
  }
  return heads;
}

/* Phase 4. Each step folds the right half of the heads' blocks into the left half, until all heads
 * are in the first block, which is returned as a number of `side` bits. */
FID_INLINE uint64_t fid_selector_pack_heads(uint64_t x, unsigned side) {
  for (unsigned blocks = side / 2; blocks > 0; blocks /= 2)
    x |= x << blocks * (side - 1);
  return fid_low_bits(x >> (side * (side - 1)), side);
}

/* Phase 5. */
FID_INLINE uint64_t fid_selector_space(const fid_selector *selector, uint64_t x, unsigned side) {
  return fid_benes_permute_bits(x, selector->spacing, side);
}

/* Phase 6. */
FID_INLINE uint64_t fid_selector_duplicate(const fid_selector *selector, uint64_t x,
                                           unsigned side) {
  uint64_t masks = selector->spacing >> FID_SELECTOR_NETWORK_BITS;
  FID_TRACE(masks != 0 ? "selector.repeats" : "selector.distinct");
  for (unsigned distance = side / 2; distance > 0; distance /= 2, masks >>= side)
    x |= (x & masks) >> distance;
  return x;
}

/* Phase 7. */
FID_INLINE uint64_t fid_selector_place(const fid_selector *selector, uint64_t x, unsigned side) {
  return fid_benes_permute_bits(x, selector->placing, side);
}

/* x[I] as a number of `side` bits: I's first index gives the leftmost, and zeros follow its last.
 */
FID_INLINE uint64_t fid_selector_select(const fid_selector *selector, uint64_t x, unsigned side) {
  x &= selector->mask;
  x = fid_selector_pack_blocks(selector, x, side);
  x = fid_selector_sort_blocks(selector, x, side);
  x = fid_selector_disperse(selector, x, side);
  x = fid_selector_pack_heads(x, side);
  x = fid_selector_space(selector, x, side);
  x = fid_selector_duplicate(selector, x, side);
  return fid_selector_place(selector, x, side);
}

#endif
