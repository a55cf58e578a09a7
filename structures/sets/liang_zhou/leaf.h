/* A decoded leaf, and the exact numbering of a leaf of four gaps.
 *
 * Four gaps with sum phi are three marks among N = phi + 3 places. Bend the places into a circle.
 * The marks cut it into three arcs; start from the mark after which the arcs are a <= b and a < c.
 * For each a there are N - 3a choices of b, and pairing the longest of these rows with the shortest
 * makes a rectangle:
 *
 *   row 0   | a = 1             | a = A |         A = (N - 1) / 3
 *   row 1   | a = 2       | a = A - 1   |
 *
 * The code is the cell of the rectangle times N, plus the place of the starting mark. Three equal
 * arcs come last. The C(N, 3) codes have no holes, and decoding takes two divisions. */
#ifndef FID_LZ_LEAF_H
#define FID_LZ_LEAF_H

#include "structures/sets/liang_zhou/curves.h"

typedef struct fid_lz_leaf {
  uint64_t first;                        /* the entries to its left in the tree */
  uint64_t sums[FID_LZ_LEAF_LENGTH + 1]; /* sums[j]: of the tree's first `first + j` entries */
} fid_lz_leaf;

/* How many of the leaf's entries leave the prefix sum below `sum`. */
FID_INLINE uint64_t fid_lz_leaf_count_below(const fid_lz_leaf *leaf, uint64_t sum) {
  uint64_t count = 0;
  for (unsigned j = 1; j <= FID_LZ_LEAF_LENGTH; j++)
    count += leaf->sums[j] < sum;
  return count;
}

/* label < 2^21. */
FID_INLINE fid_spill_shape fid_lz_gap_leaf_shape(uint64_t label) {
  return fid_spill_shape_for((label + 1) * (label + 2) * (label + 3) / 6, FID_LZ_PRECISION);
}

FID_INLINE uint64_t fid_lz_row_width(uint64_t places) {
  return 2 * places - 3 * ((places - 1) / 3 + 1);
}

/* `sums` has the prefix sums before the leaf and after each of its gaps. */
static inline uint64_t fid_lz_gap_leaf_code(const uint64_t *sums) {
  const uint64_t places = sums[4] - sums[0] + 3, longest = (places - 1) / 3;
  const uint64_t marks[] = {sums[1] - sums[0], sums[2] - sums[0] + 1, sums[3] - sums[0] + 2};
  const uint64_t first = marks[1] - marks[0], second = marks[2] - marks[1];
  const uint64_t arcs[] = {first, second, places - first - second, first};
  if (first == second && first == arcs[2])
    return places * (places - 3) / 6 * places + marks[0];
  const unsigned start = (unsigned)((second <= arcs[2]) & (second < first)) +
                         2 * (unsigned)((arcs[2] <= first) & (arcs[2] < second));
  const uint64_t a = arcs[start], row = fid_min(a - 1, longest - a);
  const uint64_t skipped = fid_choose(row == a - 1, 0, places - 3 * (row + 1));
  return (row * fid_lz_row_width(places) + skipped + arcs[start + 1] - a) * places + marks[start];
}

FID_INLINE void fid_lz_gap_leaf_decode(const uint64_t *words, const fid_spill_node *node,
                                       fid_lz_leaf *leaf) {
  const uint64_t code = fid_spill_leaf_code(words, node);
  const uint64_t places = node->label + 3, width = fid_lz_row_width(places);
  const uint64_t cell = code / places, mark = code % places;
  const uint64_t row = cell / width, column = cell % width, skipped = places - 3 * (row + 1);
  /* Four zeros make three equal arcs too, but are too common in nested intervals to branch on. */
  const bool zeros = node->label == 0;
  uint64_t a = fid_choose(column < skipped, row + 1, (places - 1) / 3 + zeros - row);
  uint64_t b = a + fid_min(column, column - skipped);
  if (FID_UNLIKELY(6 * cell == places * (places - 3) + zeros))
    a = b = places / 3;
  const uint64_t second = fid_min(mark + a, mark + a - places);
  const uint64_t third = fid_min(mark + a + b, mark + a + b - places);
  const uint64_t least = fid_min(fid_min(mark, second), third);
  const uint64_t most = fid_max(fid_max(mark, second), third);
  const uint64_t middle = mark + second + third - least - most, before = node->before;
  *leaf = (fid_lz_leaf){
      node->first,
      {before, before + least, before + middle - 1, before + most - 2, before + node->label}};
}

#endif
