#include "structures/components/bits/rank_batches.h"
#include "structures/sets/btree/btree.h"

FID_INLINE uint64_t btree_select(const fid_btree_set *set, uint64_t i) {
  return fid_btree_key(&set->tree, i);
}

#define DEFINE_WIDTH(name, width)                                                                  \
  FID_INLINE uint64_t name##_rank(const fid_btree_set *set, uint64_t x) {                          \
    return fid_btree_rank(&set->tree, width, x);                                                   \
  }                                                                                                \
  FID_OUTLINE void name##_ranks(const fid_btree_set *set, const uint64_t *xs, size_t count,        \
                                uint64_t *restrict ranks) {                                        \
    fid_btree_find_leaves(&set->tree, width, xs, count, ranks);                                    \
    for (size_t i = 0; i < count; i++)                                                             \
      ranks[i] = fid_btree_leaf_rank(&set->tree, width, ranks[i], fid_btree_encode(xs[i]));        \
  }                                                                                                \
  FID_DEFINE_RANK_BATCHES(name, fid_btree_set, name##_ranks, btree_select)

DEFINE_WIDTH(narrow, FID_BTREE_LINE)
DEFINE_WIDTH(wide, 2 * FID_BTREE_LINE)

#define FID_SET_NAME FID_ISA_NAME(fid_btree_narrow_kernels)
#define FID_SET_TYPE fid_btree_set
#define FID_SET_RANK narrow_rank
#define FID_SET_SELECT btree_select
#define FID_SET_RANK_BATCH narrow_rank_batch
#define FID_SET_PRED_BATCH narrow_pred_batch
#define FID_SET_SUCC_BATCH narrow_succ_batch
#define FID_SET_MEMBER_BATCH narrow_member_batch
#include "fidbench/set_kernels.h"

#define FID_SET_NAME FID_ISA_NAME(fid_btree_wide_kernels)
#define FID_SET_TYPE fid_btree_set
#define FID_SET_RANK wide_rank
#define FID_SET_SELECT btree_select
#define FID_SET_RANK_BATCH wide_rank_batch
#define FID_SET_PRED_BATCH wide_pred_batch
#define FID_SET_SUCC_BATCH wide_succ_batch
#define FID_SET_MEMBER_BATCH wide_member_batch
#include "fidbench/set_kernels.h"
