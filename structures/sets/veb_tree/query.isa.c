#include "structures/sets/veb_tree/veb_set.h"

FID_OUTLINE uint64_t tree_rank(const fid_veb_set *set, uint64_t x) {
  return fid_veb_rank(&set->tree, x);
}

FID_INLINE uint64_t tree_select(const fid_veb_set *set, uint64_t i) {
  return set->keys[i];
}

#define FID_SET_NAME FID_ISA_NAME(fid_veb_set_kernels)
#define FID_SET_TYPE fid_veb_set
#define FID_SET_RANK tree_rank
#define FID_SET_SELECT tree_select
#include "fidbench/set_kernels.h"
