/* The kernel table for one t. Part of coarse_query.isa.c, which defines T before each inclusion. */
#define OWN(name) FID_JOIN(name##_, T)

FID_INLINE uint64_t OWN(rank)(const fid_coarse_set *set, uint64_t x) {
  return fid_coarse_rank(set, T, x);
}

FID_INLINE uint64_t OWN(select)(const fid_coarse_set *set, uint64_t i) {
  return fid_coarse_select(set, T, FID_ONES, i);
}

FID_INLINE uint64_t OWN(select0)(const fid_coarse_set *set, uint64_t i) {
  return fid_coarse_select(set, T, FID_ZEROS, i);
}

/* The first key from x on; or the last before x, if `back` is 1. */
FID_OUTLINE fid_answer OWN(distant)(const fid_coarse_set *set, uint64_t x, uint64_t back) {
  const uint64_t i = OWN(rank)(set, x) - back;
  return i < set->shape.n ? fid_some(OWN(select)(set, i)) : fid_none();
}

FID_INLINE fid_answer OWN(pred)(const fid_coarse_set *set, uint64_t x) {
  uint64_t key;
  return fid_last_before(set->words, FID_ONES, x + 1, &key) ? fid_some(key)
                                                            : OWN(distant)(set, x, 1);
}

FID_INLINE fid_answer OWN(succ)(const fid_coarse_set *set, uint64_t x) {
  uint64_t key;
  return fid_one_from(set->words, x, &key) ? fid_some(key) : OWN(distant)(set, x, 0);
}

FID_INLINE size_t OWN(decode)(const fid_coarse_set *set, uint64_t i, size_t count, uint64_t *keys) {
  const uint64_t first = OWN(select)(set, i);
  return fid_decode_ones(set->words, first, first, count, keys);
}

#define DEFINE_SCAN(decode) FID_DEFINE_SCAN(decode, fid_coarse_set)
#define SCAN_KERNEL(decode) FID_SCAN_KERNEL(decode)
DEFINE_SCAN(OWN(decode))

#define RANK_STAGE(set, stage, x, state, out) ((void)(state), rank_stage(set, T, stage, x, out))
#define SELECT_STAGE(set, ...) select_stage(set, T, FID_ONES, __VA_ARGS__)
#define SELECT0_STAGE(set, ...) select_stage(set, T, FID_ZEROS, __VA_ARGS__)
FID_DEFINE_PIPELINE(OWN(rank_batch), fid_coarse_set, char, 2, RANK_STAGE)
FID_DEFINE_PIPELINE(OWN(select_batch), fid_coarse_set, fid_coarse_place, 3, SELECT_STAGE)
FID_DEFINE_PIPELINE(OWN(select0_batch), fid_coarse_set, fid_coarse_place, 3, SELECT0_STAGE)

#define FID_SET_RANK_BATCH OWN(rank_batch)
#define FID_SET_SELECT_BATCH OWN(select_batch)
#define FID_SET_SELECT0_BATCH OWN(select0_batch)
#define FID_SET_NAME FID_JOIN(OWN(fid_coarse_kernels), FID_JOIN(_, FID_VARIANT))
#define FID_SET_TYPE fid_coarse_set
#define FID_SET_RANK OWN(rank)
#define FID_SET_SELECT OWN(select)
#define FID_SET_SELECT0 OWN(select0)
#define FID_SET_PRED OWN(pred)
#define FID_SET_SUCC OWN(succ)
#define FID_SET_MEMBER coarse_member
#define FID_SET_EXTRA SCAN_KERNEL(OWN(decode))
#include "fidbench/set_kernels.h"

FID_DEFINE_SET_CALLS(OWN(fid_coarse_kernels), fid_coarse_set)

#undef T
