/* The kernel table of a partial-sums structure, with its range checks. Include this once for each
 * table, after defining the following; it undefines them again.
 *
 *   FID_SUMS_NAME       the name of the `const fid_kernel[]` to define
 *   FID_SUMS_TYPE       the instance type, T; it has a member `n`
 *   FID_SUMS_SUM        uint64_t (const T *, uint64_t i)     i <= n
 *   FID_SUMS_ACCESS     uint64_t (const T *, uint64_t i)     i < n
 *   FID_SUMS_PREFETCH   (const T *, uint64_t i)              i < n; a batch calls it ahead */
#include "structures/components/bits/packed.h"

#define FID_SUMS_FN(op) FID_JOIN(FID_SUMS_NAME, _##op)
#define FID_SUMS_DEFINE(query, batch)                                                              \
  FID_DEFINE_LOOPS(query, FID_SUMS_TYPE, 1)                                                        \
  static void batch(const void *self, const uint64_t *args, size_t count, fid_answer *out) {       \
    enum { AHEAD = 16 };                                                                           \
    const FID_SUMS_TYPE *sums = self;                                                              \
    for (size_t k = 0; k < count; k++) {                                                           \
      if (k + AHEAD < count && args[k + AHEAD] < sums->n)                                          \
        FID_SUMS_PREFETCH(sums, args[k + AHEAD]);                                                  \
      out[k] = query(sums, args + k);                                                              \
    }                                                                                              \
  }
#define FID_SUMS_ENTRY(name, query, batch) FID_KERNEL(name, query, batch)

static inline fid_answer FID_SUMS_FN(sum)(const FID_SUMS_TYPE *self, const uint64_t *args) {
  return fid_some(FID_SUMS_SUM(self, fid_min(args[0], self->n)));
}

static inline fid_answer FID_SUMS_FN(access)(const FID_SUMS_TYPE *self, const uint64_t *args) {
  return args[0] < self->n ? fid_some(FID_SUMS_ACCESS(self, args[0])) : fid_none();
}

FID_SUMS_DEFINE(FID_SUMS_FN(sum), FID_SUMS_FN(sum_batch))
FID_SUMS_DEFINE(FID_SUMS_FN(access), FID_SUMS_FN(access_batch))

const fid_kernel FID_SUMS_NAME[] = {
    FID_SUMS_ENTRY("sum", FID_SUMS_FN(sum), FID_SUMS_FN(sum_batch)),
    FID_SUMS_ENTRY("access", FID_SUMS_FN(access), FID_SUMS_FN(access_batch)), FID_KERNEL_END};

#undef FID_SUMS_FN
#undef FID_SUMS_DEFINE
#undef FID_SUMS_ENTRY
#undef FID_SUMS_NAME
#undef FID_SUMS_TYPE
#undef FID_SUMS_SUM
#undef FID_SUMS_ACCESS
#undef FID_SUMS_PREFETCH
