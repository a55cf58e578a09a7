#include "structures/sets/succincter/batch.h"

/* ---- One query ---- */

FID_OUTLINE fid_walk_result ranked_bit(const fid_succincter *set, uint64_t x) {
  return fid_walk_to(set, FID_GOAL_POSITIONS, x);
}

FID_INLINE uint64_t rank_of(const fid_succincter *set, uint64_t x) {
  return ranked_bit(set, x).answer;
}

FID_INLINE bool is_member(const fid_succincter *set, uint64_t x) {
  return ranked_bit(set, x).set;
}

FID_OUTLINE uint64_t select_one(const fid_succincter *set, uint64_t i) {
  return fid_walk_to(set, FID_GOAL_ONES, i).answer;
}

FID_OUTLINE uint64_t select_zero(const fid_succincter *set, uint64_t i) {
  return fid_walk_to(set, FID_GOAL_ZEROS, i).answer;
}

/* ---- One group, with any arguments ---- */

/* Which of the values are below the limit. */
FID_INLINE uint64_t those_below(const uint64_t *values, size_t count, uint64_t limit) {
  uint64_t below = 0;
  for (size_t k = 0; k < count; k++)
    below |= (uint64_t)(values[k] < limit) << k;
  return below;
}

/* Replaces each value with its rank, and returns which were keys. */
FID_OUTLINE uint64_t rank_in_place(const fid_succincter *set, uint64_t *values, size_t count) {
  const uint64_t inside = those_below(values, count, set->shape.max_key + 1);
  for (uint64_t outside = fid_low_bits(~inside, (unsigned)count); outside != 0;
       outside &= outside - 1)
    values[fid_lowest_one(outside)] = set->shape.n;
  return fid_walk_all(set, FID_GOAL_POSITIONS, values, inside);
}

FID_INLINE void select_group_of(const fid_succincter *set, fid_goal goal, const uint64_t *ranks,
                                size_t count, fid_answer *out) {
  uint64_t values[FID_WALK_GROUP];
  memcpy(values, ranks, count * sizeof *values);
  const uint64_t inside =
      those_below(values, count, fid_goal_items(goal, set->shape.max_key + 1, set->shape.n));
  fid_walk_all(set, goal, values, inside);
  for (size_t k = 0; k < count; k++)
    out[k] = inside >> k & 1 ? fid_some(values[k]) : fid_none();
}

FID_OUTLINE void select_group(const fid_succincter *set, const uint64_t *args, size_t count,
                              fid_answer *out) {
  select_group_of(set, FID_GOAL_ONES, args, count, out);
}

FID_OUTLINE void select0_group(const fid_succincter *set, const uint64_t *args, size_t count,
                               fid_answer *out) {
  select_group_of(set, FID_GOAL_ZEROS, args, count, out);
}

FID_INLINE uint64_t rank_into(const fid_succincter *set, const uint64_t *args, size_t count,
                              uint64_t *ranks) {
  memcpy(ranks, args, count * sizeof *ranks);
  return rank_in_place(set, ranks, count);
}

FID_INLINE void rank_group(const fid_succincter *set, const uint64_t *args, size_t count,
                           fid_answer *out) {
  uint64_t ranks[FID_WALK_GROUP];
  rank_into(set, args, count, ranks);
  for (size_t k = 0; k < count; k++)
    out[k] = fid_some(ranks[k]);
}

FID_INLINE void rank0_group(const fid_succincter *set, const uint64_t *args, size_t count,
                            fid_answer *out) {
  rank_group(set, args, count, out);
  for (size_t k = 0; k < count; k++)
    out[k].value = fid_min(args[k], set->shape.max_key + 1) - out[k].value;
}

FID_INLINE void member_group(const fid_succincter *set, const uint64_t *args, size_t count,
                             fid_answer *out) {
  uint64_t ranks[FID_WALK_GROUP];
  const uint64_t keys = rank_into(set, args, count, ranks);
  for (size_t k = 0; k < count; k++)
    out[k] = fid_some(keys >> k & 1);
}

FID_INLINE void succ_group(const fid_succincter *set, const uint64_t *args, size_t count,
                           fid_answer *out) {
  uint64_t ranks[FID_WALK_GROUP];
  rank_into(set, args, count, ranks);
  select_group(set, ranks, count, out);
}

/* Before the first key, the rank wraps round to one that select answers with "none". */
FID_INLINE void pred_group(const fid_succincter *set, const uint64_t *args, size_t count,
                           fid_answer *out) {
  uint64_t ranks[FID_WALK_GROUP];
  const uint64_t keys = rank_into(set, args, count, ranks);
  for (size_t k = 0; k < count; k++)
    ranks[k] += (keys >> k & 1) - 1;
  select_group(set, ranks, count, out);
}

FID_INLINE void count_group(const fid_succincter *set, const uint64_t *args, size_t count,
                            fid_answer *out) {
  uint64_t ranks[FID_WALK_GROUP];
  const uint64_t keys = rank_into(set, args, 2 * count, ranks);
  for (size_t a = 0, b = 1; a < 2 * count; a += 2, b += 2)
    out[a / 2] = fid_some(args[a] <= args[b] ? ranks[b] + (keys >> b & 1) - ranks[a] : 0);
}

#define DEFINE_BATCH(op, arity)                                                                    \
  static void op##_batch(const void *self, const uint64_t *args, size_t count, fid_answer *out) {  \
    const size_t size = FID_WALK_GROUP / (arity);                                                  \
    for (size_t first = 0; first < count; first += size)                                           \
      op##_group(self, args + first * (arity), fid_min(size, count - first), out + first);         \
  }

/* clang-format off */
DEFINE_BATCH(rank, 1)
DEFINE_BATCH(rank0, 1)
DEFINE_BATCH(select, 1)
DEFINE_BATCH(select0, 1)
DEFINE_BATCH(pred, 1)
DEFINE_BATCH(succ, 1)
DEFINE_BATCH(member, 1)
DEFINE_BATCH(count, 2)
/* clang-format on */

#define FID_SET_NAME FID_ISA_NAME(fid_succincter_kernels)
#define FID_SET_TYPE fid_succincter
#define FID_SET_RANK rank_of
#define FID_SET_MEMBER is_member
#define FID_SET_SELECT select_one
#define FID_SET_SELECT0 select_zero
#define FID_SET_RANK_BATCH rank_batch
#define FID_SET_RANK0_BATCH rank0_batch
#define FID_SET_SELECT_BATCH select_batch
#define FID_SET_SELECT0_BATCH select0_batch
#define FID_SET_PRED_BATCH pred_batch
#define FID_SET_SUCC_BATCH succ_batch
#define FID_SET_MEMBER_BATCH member_batch
#define FID_SET_COUNT_BATCH count_batch
#include "fidbench/set_kernels.h"
