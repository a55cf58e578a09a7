#include "structures/sets/y_fast/y_fast.h"

FID_OUTLINE uint64_t trie_rank(const fid_y_fast_set *set, uint64_t x) {
  return fid_y_fast_rank(&set->trie, x);
}

FID_INLINE uint64_t trie_select(const fid_y_fast_set *set, uint64_t i) {
  return set->trie.keys[i];
}

#define FID_SET_NAME FID_ISA_NAME(fid_y_fast_kernels)
#define FID_SET_TYPE fid_y_fast_set
#define FID_SET_RANK trie_rank
#define FID_SET_SELECT trie_select
#include "fidbench/set_kernels.h"
