/* Liang and Zhou's basic structure (Theorem 7) in the cell-probe model. A block has (w/8) * B^t
 * keys, and the last is its endpoint. A key is cut into a low part of b = log(U/n) - h bits, with
 * h = t log B, and a mid-high part. The gaps between those are cut into a mid and a high part.
 *
 *   endpoints   a predecessor structure, which finds a block and gives the sum of its gaps
 *   lows        | low | low | ...                     of every key but the endpoints
 *   starts      where each block's tree begins
 *   trees       | tree | tree | ...                   of the mid parts, with w/8 in a leaf
 *   high part   the gaps that have one, by rank and by mid-high part; absent if there are none
 *
 * Space log2 C(U, n) + O(n / B^t) bits, with no tables. Select reads O(t) cells besides the
 * predecessor searches, and rank also bisects the low parts of the keys that share a mid-high part.
 */
#ifndef FID_LIANG_ZHOU_CELLS_H
#define FID_LIANG_ZHOU_CELLS_H

#include "structures/cell_probe/tree/tree.h"
#include "structures/sets/liang_zhou/anchored.h"

/* Each sequence has a 0, and then a value for each high gap or each block. */
typedef struct fid_cell_high_part {
  fid_lz_searchable ranks;  /* of the key after the gap */
  fid_lz_searchable values; /* that key's mid-high part */
  fid_lz_anchored sums;     /* of the high parts so far */
  fid_lz_anchored counts;   /* by block: the high gaps so far */
} fid_cell_high_part;

typedef struct fid_cell_set {
  fid_set_shape shape;
  fid_cell_tree tree;
  uint64_t block_length;
  uint32_t mid_width; /* 2h */
  uint32_t least_gap; /* 1 if b = 0, since keys differ; gaps are stored without it */
  fid_lz_searchable endpoints;
  fid_lz_anchored starts;
  fid_packed lows; /* its width is b */
  const uint64_t *trees;
  const fid_cell_high_part *high; /* or NULL */
} fid_cell_set;

FID_DECLARE_KERNELS(fid_cell_set_kernels)

fid_status fid_cell_set_init(fid_cell_set *set, fid_builder *builder, const fid_input *input,
                             const fid_cell_tree *tree);

/* The sum of the stored gaps up to this key. */
FID_INLINE uint64_t fid_cell_gaps_through(const fid_cell_set *set, uint64_t key, uint64_t rank) {
  return (key >> set->lows.width) - set->least_gap * rank;
}

/* For a key that is no endpoint. */
FID_INLINE uint64_t fid_cell_low_index(const fid_cell_set *set, uint64_t rank) {
  return rank - rank / set->block_length;
}

#endif
