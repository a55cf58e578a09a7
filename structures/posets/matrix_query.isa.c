#include "structures/posets/matrix.h"

/* Half of all pairs are in the wrong order, so that case reads bit 0 instead of branching. */
FID_INLINE fid_answer look_up(const fid_poset_matrix *matrix, const uint64_t *args, bool if_equal) {
  if (FID_UNLIKELY(fid_max(args[0], args[1]) >= matrix->vertices))
    return fid_some(0);
  const uint64_t x = fid_packed_get(&matrix->elements, args[0]);
  const uint64_t y = fid_packed_get(&matrix->elements, args[1]);
  const bool related = fid_bit_get(matrix->triangle, fid_choose(x < y, fid_pairs(y) + x, 0));
  return fid_some(((x < y) & related) | (if_equal & (x == y)));
}

FID_INLINE fid_answer is_below(const fid_poset_matrix *matrix, const uint64_t *args) {
  return look_up(matrix, args, false);
}

FID_INLINE fid_answer reaches(const fid_poset_matrix *matrix, const uint64_t *args) {
  return look_up(matrix, args, true);
}

FID_DEFINE_LOOPS(is_below, fid_poset_matrix, 2)
FID_DEFINE_LOOPS(reaches, fid_poset_matrix, 2)

const fid_kernel FID_ISA_NAME(fid_poset_matrix_kernels)[] = {
    FID_KERNEL("precedes", is_below, NULL), FID_KERNEL("reaches", reaches, NULL), FID_KERNEL_END};

const fid_kernel FID_ISA_NAME(fid_poset_matrix_reduction_kernels)[] = {
    FID_KERNEL("cover", is_below, NULL), FID_KERNEL_END};
