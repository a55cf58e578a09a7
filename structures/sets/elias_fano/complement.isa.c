/* The set whose non-keys are stored: each operation on keys is its counterpart on non-keys. */
#include "structures/sets/elias_fano/adapter.h"

FID_OUTLINE uint64_t complement_rank(const fid_ef_set *set, uint64_t x) {
  return x - fid_ef_rank(&set->stored, x);
}

FID_INLINE uint64_t complement_select(const fid_ef_set *set, uint64_t i) {
  return fid_ef_select0(&set->stored, i);
}

FID_OUTLINE uint64_t complement_select0(const fid_ef_set *set, uint64_t i) {
  return fid_ef_select(&set->stored, i);
}

#define FID_SET_NAME FID_ISA_NAME(fid_ef_complement_kernels)
#define FID_SET_TYPE fid_ef_set
#define FID_SET_RANK complement_rank
#define FID_SET_SELECT complement_select
#define FID_SET_SELECT0 complement_select0
#include "fidbench/set_kernels.h"
