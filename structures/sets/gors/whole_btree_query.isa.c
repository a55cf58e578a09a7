#include "structures/sets/gors/whole_btree.h"

FID_OUTLINE uint64_t tree_rank(const fid_string_btree_set *set, uint64_t x) {
  return fid_whole_btree_rank(&set->tree, fid_read_array, set->keys, x);
}

FID_INLINE uint64_t tree_select(const fid_string_btree_set *set, uint64_t i) {
  return set->keys[i];
}

#define FID_SET_NAME FID_ISA_NAME(fid_string_btree_kernels)
#define FID_SET_TYPE fid_string_btree_set
#define FID_SET_RANK tree_rank
#define FID_SET_SELECT tree_select
#include "fidbench/set_kernels.h"
