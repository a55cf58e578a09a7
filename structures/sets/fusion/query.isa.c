#include "structures/sets/fusion/fusion.h"

FID_OUTLINE uint64_t fusion_rank(const fid_fusion_set *set, uint64_t x) {
  return fid_fusion_rank(&set->tower, set->sketch, x);
}

FID_INLINE uint64_t fusion_select(const fid_fusion_set *set, uint64_t i) {
  return set->tower.keys[i];
}

#define FID_SET_NAME FID_ISA_NAME(fid_fusion_kernels)
#define FID_SET_TYPE fid_fusion_set
#define FID_SET_RANK fusion_rank
#define FID_SET_SELECT fusion_select
#include "fidbench/set_kernels.h"
