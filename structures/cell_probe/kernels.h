/* A kernel table with rank and select alone. Each derived operation would multiply the time of a
 * query that is slow already, and would count no new cells. */
#ifndef FID_CELL_KERNELS_H
#define FID_CELL_KERNELS_H

#include "structures/components/bits/variant.h"

/* `rank` and `select` get arguments in range, as from <fidbench/set_kernels.h>. */
#define FID_CELL_KERNELS(name, type, rank, select)                                                 \
  FID_INLINE fid_answer any_rank(const type *set, const uint64_t *args) {                          \
    return fid_some(args[0] > set->shape.max_key ? set->shape.n : rank(set, args[0]));             \
  }                                                                                                \
  FID_INLINE fid_answer any_select(const type *set, const uint64_t *args) {                        \
    return args[0] < set->shape.n ? fid_some(select(set, args[0])) : fid_none();                   \
  }                                                                                                \
  FID_DEFINE_LOOPS(any_rank, type, 1)                                                              \
  FID_DEFINE_LOOPS(any_select, type, 1)                                                            \
  const fid_kernel FID_ISA_NAME(name)[] = {FID_KERNEL("rank", any_rank, NULL),                     \
                                           FID_KERNEL("select", any_select, NULL), FID_KERNEL_END}

#endif
