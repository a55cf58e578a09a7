#include "structures/components/bits/flat_loops.h"
#include "structures/components/bits/rolling_pipeline.h"
#include "structures/core/set_calls.h"
#include "structures/sets/gap_planes/scan.h"

FID_OUTLINE uint64_t unusual_select(const fid_gap_planes *set, uint64_t i) {
  return gp_select(gp_any_view(set, &set->groups[i / FID_GP_GROUP]), i);
}

FID_INLINE uint64_t planes_select(const fid_gap_planes *set, uint64_t i) {
  const fid_gp_group *group = &set->groups[i / FID_GP_GROUP];
  if (FID_UNLIKELY(!group->usual))
    return unusual_select(set, i);
  return gp_select(gp_usual_view(set, group), i);
}

FID_OUTLINE uint64_t unusual_rank(const fid_gap_planes *set, uint64_t group, uint64_t x) {
  return gp_rank(gp_any_view(set, &set->groups[group]), group, x);
}

FID_INLINE uint64_t planes_rank(const fid_gap_planes *set, uint64_t x) {
  if (FID_UNLIKELY(x <= set->groups[0].first_key))
    return 0;
  const uint64_t group = gp_group_below(set, x);
  if (FID_UNLIKELY(!set->groups[group].usual))
    return unusual_rank(set, group, x);
  gp_prefetch_likely_block(set, &set->groups[group], x);
  return gp_rank(gp_usual_view(set, &set->groups[group]), group, x);
}

/* The other operations share one copy of each. */

FID_OUTLINE uint64_t shared_rank(const fid_gap_planes *set, uint64_t x) {
  return planes_rank(set, x);
}

FID_OUTLINE uint64_t shared_select(const fid_gap_planes *set, uint64_t i) {
  return planes_select(set, i);
}

FID_INLINE uint64_t rank_through(const fid_gap_planes *set, uint64_t x) {
  return x < set->shape.max_key ? shared_rank(set, x + 1) : set->shape.n;
}

/* Pred or succ by a rank and a select, for any x. */
FID_OUTLINE fid_answer neighbour_in_two(const fid_gap_planes *set, gp_side side, uint64_t x) {
  FID_TRACE("gap-planes-two-descents");
  const uint64_t i = side == GP_BELOW ? rank_through(set, x) - 1 : shared_rank(set, x);
  return i < set->shape.n ? fid_some(shared_select(set, i)) : fid_none();
}

/* From here on, x is above the first key, and 0 stands for a successor that does not exist. */

FID_INLINE fid_answer as_answer(gp_side side, uint64_t key) {
  return (fid_answer){key, side == GP_BELOW || key != 0};
}

/* After a candidate on the wrong side, the next key is nearly always the answer. */
FID_OUTLINE uint64_t neighbour_after(const fid_gap_planes *set, gp_side side, uint64_t x,
                                     uint64_t rank) {
  const uint64_t next = side == GP_BELOW ? rank - 1 : rank + 1;
  if (rank != UINT64_MAX && next < set->shape.n) {
    FID_TRACE("gap-planes-next-key");
    const uint64_t key = shared_select(set, next);
    if (gp_is_on_side(side, key, x))
      return key;
  }
  return neighbour_in_two(set, side, x).value;
}

FID_INLINE uint64_t neighbour_at(gp_view view, gp_place place, gp_side side, uint64_t x) {
  const gp_candidate near = gp_neighbour(view, place, side, x);
  if (FID_LIKELY(near.rank != UINT64_MAX && gp_is_on_side(side, near.key, x)))
    return near.key;
  return neighbour_after(view.set, side, x, near.rank);
}

FID_INLINE uint64_t neighbour_in(gp_view view, uint64_t group, gp_side side, uint64_t x) {
  return neighbour_at(view, gp_place_of(view, group, gp_height_for(view, side, x)), side, x);
}

FID_OUTLINE uint64_t unusual_neighbour(const fid_gap_planes *set, uint64_t group, gp_side side,
                                       uint64_t x) {
  return neighbour_in(gp_any_view(set, &set->groups[group]), group, side, x);
}

FID_INLINE fid_answer planes_neighbour(const fid_gap_planes *set, gp_side side, uint64_t x) {
  if (FID_UNLIKELY(x <= set->groups[0].first_key))
    return neighbour_in_two(set, side, x);
  const uint64_t group = gp_group_below(set, x);
  if (FID_UNLIKELY(!set->groups[group].usual))
    return as_answer(side, unusual_neighbour(set, group, side, x));
  gp_prefetch_likely_block(set, &set->groups[group], x);
  return as_answer(side, neighbour_in(gp_usual_view(set, &set->groups[group]), group, side, x));
}

FID_INLINE fid_answer planes_pred(const fid_gap_planes *set, uint64_t x) {
  return planes_neighbour(set, GP_BELOW, x);
}

FID_INLINE fid_answer planes_succ(const fid_gap_planes *set, uint64_t x) {
  return planes_neighbour(set, GP_ABOVE, x);
}

FID_INLINE uint64_t planes_count(const fid_gap_planes *set, uint64_t first, uint64_t last) {
  return rank_through(set, last) - shared_rank(set, first);
}

/* ---- Batches ---- */

/* What the first piece of a block's planes and its first line and a half of unary bits occupy. */
FID_INLINE void prefetch_block(const gp_block *block) {
  fid_prefetch_line_at(block->unary, block->start);
  fid_prefetch(block->unary + block->start / 64 + FID_LINE_WORDS + GP_PIECE_WORDS);
  gp_prefetch_planes(block);
}

FID_INLINE void select_stage(const fid_gap_planes *set, unsigned stage, uint64_t i,
                             const void *state __attribute__((unused)), fid_answer *out) {
  if (FID_UNLIKELY(i >= set->shape.n)) {
    *out = fid_none();
  } else if (stage == 0) {
    fid_prefetch(&set->groups[i / FID_GP_GROUP].usual);
    fid_prefetch(&set->ends[i >> set->block_log]);
  } else if (stage == 1) {
    const gp_view view = gp_any_view(set, &set->groups[i / FID_GP_GROUP]);
    const gp_block block = gp_block_at(view, i >> view.t);
    const fid_packed lows = gp_lows(view);
    prefetch_block(&block);
    fid_prefetch_entry(&lows, i % FID_GP_GROUP);
  } else {
    *out = fid_some(planes_select(set, i));
  }
}

typedef struct search_state {
  uint64_t group;
  gp_place place;
  bool tied;
} search_state;

/* Stage 1 finds the block and prefetches it. Stage 2 finds the neighbour; or, for rank, it counts
 * the keys below x's height, and prefetches the low bits if there is a tie. */
FID_INLINE void group_stage(gp_view view, gp_side side, unsigned stage, uint64_t x,
                            search_state *state, fid_answer *out) {
  const uint64_t height = gp_height_for(view, side, x);
  if (stage == 1) {
    state->place = gp_place_of(view, state->group, height);
    if (FID_LIKELY(!state->place.past_group)) {
      const gp_block block = gp_block_at(view, state->place.block);
      prefetch_block(&block);
      if (side != GP_NEITHER)
        gp_prefetch_lows(view, state->place);
    }
  } else if (side != GP_NEITHER) {
    *out = as_answer(side, neighbour_at(view, state->place, side, x));
  } else {
    const gp_count count = gp_count_at(view, state->place, height);
    const fid_packed lows = gp_lows(view);
    state->tied = view.least_gap == 0 && count.tied;
    if (FID_UNLIKELY(state->tied))
      fid_prefetch_line_at(lows.words, count.ones % FID_GP_GROUP * lows.width);
    *out = fid_some(count.ones);
  }
}

FID_OUTLINE void unusual_group_stage(const fid_gap_planes *set, gp_side side, unsigned stage,
                                     uint64_t x, search_state *state, fid_answer *out) {
  group_stage(gp_any_view(set, &set->groups[state->group]), side, stage, x, state, out);
}

/* An argument past U is past every key too, and needs no case of its own. */
FID_INLINE void search_stage(const fid_gap_planes *set, gp_side side, unsigned stage, uint64_t x,
                             search_state *state, fid_answer *out) {
  if (FID_UNLIKELY(x <= set->groups[0].first_key)) {
    if (stage == 0)
      *out = side == GP_NEITHER ? fid_some(0) : neighbour_in_two(set, side, x);
  } else if (stage == 0) {
    state->group = gp_group_below(set, x);
    fid_prefetch(&set->ends[state->group << (FID_GP_GROUP_LOG - set->block_log)]);
  } else if (stage == 3) {
    if (FID_UNLIKELY(state->tied))
      out->value = gp_break_tie(set, out->value, x);
  } else if (FID_LIKELY(set->groups[state->group].usual)) {
    group_stage(gp_usual_view(set, &set->groups[state->group]), side, stage, x, state, out);
  } else {
    unusual_group_stage(set, side, stage, x, state, out);
  }
}

#define DEFINE_SEARCH_BATCH(name, side, stage_count)                                               \
  FID_INLINE void name##_stage(const fid_gap_planes *set, unsigned stage, uint64_t x,              \
                               search_state *state, fid_answer *out) {                             \
    search_stage(set, side, stage, x, state, out);                                                 \
  }                                                                                                \
  FID_DEFINE_ROLLING_PIPELINE(name##_batch, fid_gap_planes, search_state, stage_count, name##_stage)

FID_DEFINE_ROLLING_PIPELINE(select_batch, fid_gap_planes, char, 3, select_stage)
DEFINE_SEARCH_BATCH(rank, GP_NEITHER, 4)
DEFINE_SEARCH_BATCH(pred, GP_BELOW, 3)
DEFINE_SEARCH_BATCH(succ, GP_ABOVE, 3)
FID_DEFINE_SCAN(gp_decode, fid_gap_planes)

#define FID_SET_NAME FID_ISA_NAME(fid_gap_planes_kernels)
#define FID_SET_TYPE fid_gap_planes
#define FID_SET_RANK planes_rank
#define FID_SET_SELECT planes_select
#define FID_SET_PRED planes_pred
#define FID_SET_SUCC planes_succ
#define FID_SET_COUNT planes_count
#define FID_SET_RANK_BATCH rank_batch
#define FID_SET_SELECT_BATCH select_batch
#define FID_SET_PRED_BATCH pred_batch
#define FID_SET_SUCC_BATCH succ_batch
#define FID_SET_EXTRA FID_SCAN_KERNEL(gp_decode)
#include "fidbench/set_kernels.h"

FID_DEFINE_SET_CALLS(fid_gap_planes_kernels, fid_gap_planes)
