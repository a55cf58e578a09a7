/* Queries on a set that is one sequence of learned gaps. */
#include "fidbench/scan.h"
#include "structures/components/bits/pipeline.h"
#include "structures/sets/partitioned/learned/scan.h"
#include "structures/sets/partitioned/learned/search.h"
#include "structures/sets/partitioned/operation.h"

FID_INLINE fid_key_range range_of(const fid_gap_set *set) {
  return (fid_key_range){set->shape.n, set->first_key, set->sums.total * set->stride};
}

/* What the sums are asked: an index for select, and otherwise a number of strides. */
FID_INLINE uint64_t wanted_by(const fid_gap_set *set, fid_part_op op, uint64_t x) {
  if (op == FID_PART_SELECT)
    return x;
  const uint64_t distance = fid_target_of(op, x) - set->first_key;
  return FID_LIKELY(set->stride < 2) ? distance : distance / set->stride;
}

FID_INLINE fid_gap_start anchor_for(const fid_gap_set *set, fid_part_op op, uint64_t wanted) {
  return op == FID_PART_SELECT ? fid_start_near_index(&set->sums, wanted)
                               : fid_start_near_sum(&set->sums, wanted);
}

FID_INLINE fid_answer answer_from(const fid_gap_set *set, fid_part_op op, fid_gap_start from,
                                  uint64_t wanted, uint64_t x) {
  if (op == FID_PART_SELECT)
    return fid_some(set->first_key + fid_gap_sum_from(&set->sums, from, wanted) * set->stride);
  const fid_found_gap gap = fid_gap_find_from(&set->sums, from, wanted);
  if (op == FID_PART_RANK)
    return fid_some(gap.index + 1);
  const uint64_t key =
      set->first_key + (op == FID_PART_SUCC ? gap.after : gap.before) * set->stride;
  return fid_some(op == FID_PART_MEMBER ? key == x : key);
}

FID_INLINE fid_answer answer(const fid_gap_set *set, fid_part_op op, uint64_t x) {
  if (!fid_is_inside(range_of(set), op, x))
    return fid_answer_outside(range_of(set), op, x);
  const uint64_t wanted = wanted_by(set, op, x);
  return answer_from(set, op, anchor_for(set, op, wanted), wanted, x);
}

FID_OUTLINE uint64_t gaps_rank(const fid_gap_set *set, uint64_t x) {
  return answer(set, FID_PART_RANK, x).value;
}

FID_OUTLINE uint64_t gaps_select(const fid_gap_set *set, uint64_t i) {
  return answer(set, FID_PART_SELECT, i).value;
}

FID_OUTLINE fid_answer gaps_pred(const fid_gap_set *set, uint64_t x) {
  return answer(set, FID_PART_PRED, x);
}

FID_OUTLINE fid_answer gaps_succ(const fid_gap_set *set, uint64_t x) {
  return answer(set, FID_PART_SUCC, x);
}

/* ---- Batches: find the anchors and prefetch, then decode ---- */

typedef struct started {
  fid_gap_start from;
  uint64_t wanted;
} started;

FID_INLINE void run_stage(const fid_gap_set *set, fid_part_op op, unsigned stage, uint64_t x,
                          started *query, fid_answer *out) {
  if (!fid_is_inside(range_of(set), op, x)) {
    *query = (started){0};
    *out = fid_answer_outside(range_of(set), op, x);
  } else if (stage == 0) {
    query->wanted = wanted_by(set, op, x);
    query->from = anchor_for(set, op, query->wanted);
    fid_gap_prefetch(&set->sums, query->from);
  } else {
    *out = answer_from(set, op, query->from, query->wanted, x);
  }
}

#define DEFINE_BATCH(name, op)                                                                     \
  FID_INLINE void name##_stage(const fid_gap_set *set, unsigned stage, uint64_t x, started *query, \
                               fid_answer *out) {                                                  \
    run_stage(set, op, stage, x, query, out);                                                      \
  }                                                                                                \
  FID_DEFINE_PIPELINE(name, fid_gap_set, started, 2, name##_stage)

DEFINE_BATCH(rank_batch, FID_PART_RANK)
DEFINE_BATCH(select_batch, FID_PART_SELECT)
DEFINE_BATCH(pred_batch, FID_PART_PRED)
DEFINE_BATCH(succ_batch, FID_PART_SUCC)
DEFINE_BATCH(member_batch, FID_PART_MEMBER)

FID_INLINE size_t gaps_decode(const fid_gap_set *set, uint64_t i, size_t count, uint64_t *keys) {
  fid_gap_sums_decode(&set->sums, i, count, set->first_key, set->stride, keys);
  return count;
}

FID_DEFINE_SCAN(gaps_decode, fid_gap_set)

#define FID_SET_RANK_BATCH rank_batch
#define FID_SET_SELECT_BATCH select_batch
#define FID_SET_PRED_BATCH pred_batch
#define FID_SET_SUCC_BATCH succ_batch
#define FID_SET_MEMBER_BATCH member_batch
#define FID_SET_NAME FID_ISA_NAME(fid_gap_set_kernels)
#define FID_SET_TYPE fid_gap_set
#define FID_SET_RANK gaps_rank
#define FID_SET_SELECT gaps_select
#define FID_SET_PRED gaps_pred
#define FID_SET_SUCC gaps_succ
#define FID_SET_EXTRA FID_SCAN_KERNEL(gaps_decode)
#include "fidbench/set_kernels.h"
