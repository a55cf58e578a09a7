/* The baseline for posets: a triangular bit matrix over a linear extension.
 *
 *   elements  | the element of each vertex |              n log n bits
 *   triangle  | (0,1) | (0,2) (1,2) | (0,3) ... |         one bit for each pair of elements
 *
 * Space n^2 / 2 bits, twice the minimum. A query reads two elements and one bit. */
#ifndef FID_POSET_MATRIX_H
#define FID_POSET_MATRIX_H

#include "structures/posets/relation.h"

typedef struct fid_poset_matrix {
  uint64_t vertices;
  fid_packed elements;
  const uint64_t *triangle;
} fid_poset_matrix;

FID_DECLARE_KERNELS(fid_poset_matrix_kernels)
FID_DECLARE_KERNELS(fid_poset_matrix_reduction_kernels)

fid_status fid_poset_matrix_init(fid_poset_matrix *matrix, fid_builder *builder,
                                 const fid_input *graph, fid_relation_kind kind);

#endif
