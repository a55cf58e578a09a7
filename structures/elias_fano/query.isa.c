#include "structures/elias_fano/adapter.h"

FID_INLINE uint64_t ef_rank(const fid_ef_set *set, uint64_t x) {
  return fid_ef_rank(&set->keys, x);
}

FID_INLINE uint64_t ef_select(const fid_ef_set *set, uint64_t i) {
  return fid_ef_select(&set->keys, i);
}

FID_INLINE uint64_t ef_select0(const fid_ef_set *set, uint64_t i) {
  return fid_ef_select0(&set->keys, i);
}

FID_INLINE fid_answer ef_pred(const fid_ef_set *set, uint64_t x) {
  return fid_ef_pred(&set->keys, x);
}

FID_INLINE fid_answer ef_succ(const fid_ef_set *set, uint64_t x) {
  return fid_ef_succ(&set->keys, x);
}

#define FID_SET_NAME FID_ISA_NAME(fid_ef_kernels)
#define FID_SET_TYPE fid_ef_set
#define FID_SET_RANK ef_rank
#define FID_SET_SELECT ef_select
#define FID_SET_SELECT0 ef_select0
#define FID_SET_PRED ef_pred
#define FID_SET_SUCC ef_succ
#include "fidbench/set_kernels.h"
