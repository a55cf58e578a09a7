#include "structures/sets/rrr/rrr.h"

FID_INLINE uint64_t rank_of(const fid_rrr *rrr, uint64_t x) {
  return fid_rrr_rank(rrr, x).rank;
}

FID_OUTLINE uint64_t select_one(const fid_rrr *rrr, uint64_t i) {
  return fid_rrr_select(rrr, true, i);
}

FID_OUTLINE uint64_t select_zero(const fid_rrr *rrr, uint64_t i) {
  return fid_rrr_select(rrr, false, i);
}

#define FID_SET_NAME FID_ISA_NAME(fid_rrr_kernels)
#define FID_SET_TYPE fid_rrr
#define FID_SET_RANK rank_of
#define FID_SET_MEMBER fid_rrr_get
#define FID_SET_SELECT select_one
#define FID_SET_SELECT0 select_zero
#include "fidbench/set_kernels.h"
