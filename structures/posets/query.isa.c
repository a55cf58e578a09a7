#include "structures/posets/locate.h"

FID_INLINE fid_answer precedes(const fid_poset *poset, const uint64_t *args) {
  return fid_some(fid_poset_below(poset, args, FID_CLOSURE, false));
}

FID_INLINE fid_answer reaches(const fid_poset *poset, const uint64_t *args) {
  return fid_some(fid_poset_below(poset, args, FID_CLOSURE, true));
}

/* Theorem 2.4.4: a transitive relation is a quasi-order, but for which vertices it relates to
 * themselves. */
FID_INLINE fid_answer related(const fid_poset *poset, const uint64_t *args) {
  if (args[0] != args[1] || args[0] >= poset->vertices)
    return reaches(poset, args);
  FID_TRACE("poset reflexive bit");
  return fid_some(poset->reflexive != NULL && fid_bit_get(poset->reflexive, args[0]));
}

FID_INLINE fid_answer cover(const fid_poset *poset, const uint64_t *args) {
  return fid_some(fid_poset_below(poset, args, FID_REDUCTION, false));
}

FID_DEFINE_LOOPS(precedes, fid_poset, 2)
FID_DEFINE_LOOPS(reaches, fid_poset, 2)
FID_DEFINE_LOOPS(related, fid_poset, 2)
FID_DEFINE_LOOPS(cover, fid_poset, 2)

const fid_kernel FID_ISA_NAME(fid_poset_kernels)[] = {
    FID_KERNEL("precedes", precedes, NULL), FID_KERNEL("reaches", reaches, NULL),
    FID_KERNEL("related", related, NULL), FID_KERNEL_END};

const fid_kernel FID_ISA_NAME(fid_poset_reduction_kernels)[] = {FID_KERNEL("cover", cover, NULL),
                                                                FID_KERNEL_END};
