/* One instruction set's part of kernel_set.inc. Flattening compiles all of sdsl's query code for
 * that instruction set. */
template <class Instance> struct SDSL_KERNELS {
#define SDSL_NATIVE FID_LOOP_ATTRIBUTES __attribute__((flatten)) static inline
  SDSL_NATIVE uint64_t native_rank(const Instance *self, uint64_t x) { return self->rank.rank(x); }
  SDSL_NATIVE bool native_member(const Instance *self, uint64_t x) { return self->vector[x]; }
#define FID_SET_RANK native_rank
#define FID_SET_MEMBER native_member
#if SDSL_HAS_SELECT
  SDSL_NATIVE uint64_t native_select(const Instance *self, uint64_t i) {
    return self->select.select(i + 1);
  }
#define FID_SET_SELECT native_select
#endif
#if SDSL_HAS_SELECT0
  SDSL_NATIVE uint64_t native_select0(const Instance *self, uint64_t i) {
    return self->select0.select(i + 1);
  }
#define FID_SET_SELECT0 native_select0
#endif
#undef SDSL_NATIVE
#define FID_SET_NAME table
#define FID_SET_TYPE Instance
#define FID_SET_STORAGE static constexpr
#include "fidbench/set_kernels.h"
};
#undef SDSL_KERNELS
#undef FID_LOOP_ATTRIBUTES
