/* Succincter in the cell-probe model: a bit vector cut into blocks of w * B^t bits, each a B-ary
 * spill-over tree whose leaves have w bits.
 *
 *   directory   the ones before each block and where its tree starts, as in `succincter`
 *   payload     | tree | tree | ...                   the last one may be incomplete
 *
 * Space log2 C(U, n) + O(U / B^t) bits, with no tables. A query reads O(t) cells. */
#ifndef FID_SUCCINCTER_CELLS_H
#define FID_SUCCINCTER_CELLS_H

#include "structures/cell_probe/tree/tree.h"
#include "structures/components/block_code/directory.h"

typedef struct fid_cell_vector {
  fid_set_shape shape;
  fid_cell_tree tree;
  fid_block_directory directory;
  const uint64_t *payload;
} fid_cell_vector;

FID_DECLARE_KERNELS(fid_cell_vector_kernels)

fid_status fid_cell_vector_init(fid_cell_vector *set, fid_builder *builder, const fid_input *input,
                                const fid_cell_tree *tree);

/* Of the block that starts at position `first`. */
FID_INLINE uint64_t fid_cell_vector_block_length(const fid_cell_vector *set, uint64_t first) {
  return fid_min(set->shape.max_key - first,
                 fid_cell_full_length(&set->tree, set->tree.height) - 1) +
         1;
}

#endif
