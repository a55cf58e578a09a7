/* Entry points for one query on a set, which the typed calls jump to.
 *
 * A kernel's loop can answer a single query, but sets itself up for many first, and those
 * instructions leave room for fewer cache misses to overlap. So the structures that are meant for
 * use add plain functions, after including <fidbench/set_kernels.h>:
 *
 *   FID_DEFINE_SET_CALLS(fid_thing_kernels, fid_thing)
 *
 * and name them in their fid_form. */
#ifndef FID_CORE_SET_CALLS_H
#define FID_CORE_SET_CALLS_H

#include "structures/components/bits/variant.h"

typedef struct fid_set_calls {
  uint64_t (*rank)(const void *self, uint64_t x);
  fid_answer (*select)(const void *self, uint64_t i);
  fid_answer (*pred)(const void *self, uint64_t x);
  fid_answer (*succ)(const void *self, uint64_t x);
  bool (*member)(const void *self, uint64_t x);
} fid_set_calls;

/* `part` takes what the call returns from the answer. */
#define FID_SET_CALL(kernels, type, op, result, part)                                              \
  __attribute__((flatten)) static result FID_JOIN(kernels, _call_##op)(const void *self,           \
                                                                       uint64_t x) {               \
    return FID_JOIN(FID_ISA_NAME(kernels), _##op)((const type *)self, &x) part;                    \
  }

#ifdef FID_PROBES
#define FID_DEFINE_SET_CALLS(kernels, type)
#else
#define FID_DEFINE_SET_CALLS(kernels, type)                                                        \
  FID_SET_CALL(kernels, type, rank, uint64_t, .value)                                              \
  FID_SET_CALL(kernels, type, select, fid_answer, )                                                \
  FID_SET_CALL(kernels, type, pred, fid_answer, )                                                  \
  FID_SET_CALL(kernels, type, succ, fid_answer, )                                                  \
  FID_SET_CALL(kernels, type, member, bool, .value != 0)                                           \
  const fid_set_calls FID_JOIN(kernels, FID_ISA_NAME(_calls))[] = {                                \
      {FID_JOIN(kernels, _call_rank), FID_JOIN(kernels, _call_select),                             \
       FID_JOIN(kernels, _call_pred), FID_JOIN(kernels, _call_succ),                               \
       FID_JOIN(kernels, _call_member)}};
#endif

/* Declares their copies; FID_SET_CALLS gathers them. */
#define FID_DECLARE_SET_CALLS(kernels)                                                             \
  extern const fid_set_calls kernels##_calls_portable[], kernels##_calls_avx2[],                   \
      kernels##_calls_avx512[];
#define FID_SET_CALLS(kernels) FID_ISA_TABLE(kernels##_calls)

#endif
