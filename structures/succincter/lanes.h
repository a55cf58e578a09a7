/* A group of walks stored by field, and the step that takes them all one level down. With AVX-512
 * it takes eight at a time; a walk that needs more than the common case is redone by itself. */
#ifndef FID_SUCCINCTER_LANES_H
#define FID_SUCCINCTER_LANES_H

#include "structures/succincter/walk.h"

enum { FID_WALK_GROUP = 64, FID_WALK_LANES = 8 };

typedef struct fid_walk_group {
  _Alignas(64) fid_split_node entry[FID_WALK_GROUP];
  uint64_t spill[FID_WALK_GROUP], end[FID_WALK_GROUP], label[FID_WALK_GROUP];
  uint64_t rest[FID_WALK_GROUP], passed[FID_WALK_GROUP];
} fid_walk_group;

FID_INLINE fid_walk fid_group_get(const fid_walk_group *group, size_t k) {
  return (fid_walk){group->entry[k], group->spill[k], group->end[k],
                    group->label[k], group->rest[k],  group->passed[k]};
}

FID_INLINE void fid_group_put(fid_walk_group *group, size_t k, const fid_walk *walk) {
  group->entry[k] = walk->entry;
  group->spill[k] = walk->spill;
  group->end[k] = walk->end;
  group->label[k] = walk->label;
  group->rest[k] = walk->rest;
  group->passed[k] = walk->passed;
}

#if FID_HAS_AVX512

_Static_assert(sizeof(fid_split_node) == 8 && offsetof(fid_split_node, bits) == 2 &&
                   offsetof(fid_split_node, row) == 4,
               "a lane holds a whole entry");

/* With this many own bits or fewer, w is below 2^52 and divides exactly in floating point. */
enum { FID_LANE_OWN_BITS = 36 };

typedef uint64_t fid_lanes __attribute__((vector_size(64), may_alias));

FID_INLINE fid_lanes fid_lanes_at(const void *values) {
  return *(const fid_lanes *)values;
}

FID_INLINE fid_lanes fid_lanes_choose(__mmask8 condition, fid_lanes when_true,
                                      fid_lanes when_false) {
  return (fid_lanes)_mm512_mask_blend_epi64(condition, (__m512i)when_false, (__m512i)when_true);
}

FID_INLINE __mmask8 fid_lanes_below(fid_lanes a, fid_lanes b) {
  return _mm512_cmplt_epu64_mask((__m512i)a, (__m512i)b);
}

FID_INLINE fid_lanes fid_lanes_gather(const void *base, fid_lanes byte_offsets) {
  return (fid_lanes)_mm512_i64gather_epi64((__m512i)byte_offsets, base, 1);
}

FID_INLINE fid_lanes fid_lanes_items(fid_goal goal, fid_lanes positions, fid_lanes ones) {
  if (goal == FID_GOAL_POSITIONS)
    return positions;
  if (goal == FID_GOAL_ONES)
    return ones;
  return positions - ones;
}

/* Whole numbers below 2^52. */
FID_INLINE __m512d fid_lanes_quotient(__m512d dividend, __m512d divisor) {
  return _mm512_roundscale_pd(_mm512_div_pd(dividend, divisor), _MM_FROUND_TO_ZERO);
}

/* combined / skipped % spills */
FID_INLINE fid_lanes fid_lanes_child_spill(fid_lanes combined, fid_lanes skipped,
                                           fid_lanes spills) {
  const __m512d modulus = _mm512_cvtepu64_pd((__m512i)spills);
  const __m512d quotient = fid_lanes_quotient(_mm512_cvtepu64_pd((__m512i)combined),
                                              _mm512_cvtepu64_pd((__m512i)skipped));
  return (fid_lanes)_mm512_cvttpd_epu64(
      _mm512_fnmadd_pd(fid_lanes_quotient(quotient, modulus), modulus, quotient));
}

/* One level down for the walks from `k` on, given their distances. Returns those left alone. */
FID_INLINE __mmask8 fid_lanes_step(const fid_succincter *set, fid_goal goal, fid_walk_group *group,
                                   size_t k, unsigned level, fid_lanes distance) {
  const fid_lanes zero = {0}, half = zero + (UINT64_C(1) << level);
  const fid_lanes entry = fid_lanes_at(group->entry + k), spill = fid_lanes_at(group->spill + k);
  const fid_lanes end = fid_lanes_at(group->end + k), label = fid_lanes_at(group->label + k);
  const fid_lanes rest = fid_lanes_at(group->rest + k), passed = fid_lanes_at(group->passed + k);
  __mmask8 common = fid_lanes_below(distance, entry >> 32 & fid_low_mask(FID_SPLIT_REACH_BITS));

  const fid_lanes lower = (label >> 1) - distance;
  const fid_lanes left_label =
      fid_lanes_choose(fid_lanes_below(spill + spill, entry & UINT16_MAX), lower, label - lower);
  const fid_lanes left_items = fid_lanes_items(goal, half, left_label);
  const __mmask8 left = fid_lanes_below(rest, left_items);
  const fid_lanes child_label = fid_lanes_choose(left, left_label, label - left_label);
  const fid_lanes place = zero + (uint64_t)(int64_t)set->splits.level_starts[level];
  const fid_lanes child = fid_lanes_gather(
      set->splits.nodes, fid_lanes_choose(common, (place + child_label) * 8, zero));
  const fid_lanes sibling = fid_lanes_gather(
      set->splits.nodes, fid_lanes_choose(common, (place + label - child_label) * 8, zero));
  const fid_lanes sibling_bits = sibling >> 16 & UINT16_MAX;
  const fid_lanes own_bits = (entry >> 16 & UINT16_MAX) - (child >> 16 & UINT16_MAX) - sibling_bits;
  common &= fid_lanes_below(own_bits, zero + FID_LANE_OWN_BITS + 1);

  const fid_lanes from = end + (FID_PAYLOAD_MARGIN - FID_SPILL_WINDOW);
  const fid_lanes window =
      fid_lanes_gather(set->payload - FID_PAYLOAD_MARGIN / 64, from >> 3) >> (from & 7) &
      fid_low_mask(FID_SPILL_WINDOW);
  const fid_lanes combined =
      (spill << FID_SPILL_WINDOW | window) >> ((FID_SPILL_WINDOW - own_bits) & 63);
  const fid_lanes child_spill = fid_lanes_child_spill(
      combined, fid_lanes_choose(left, sibling & UINT16_MAX, zero + 1), child & UINT16_MAX);
  const __mmask8 right = common & (__mmask8)~left;
  *(fid_lanes *)(group->entry + k) = fid_lanes_choose(common, child, entry);
  *(fid_lanes *)(group->spill + k) = fid_lanes_choose(common, child_spill, spill);
  *(fid_lanes *)(group->end + k) =
      fid_lanes_choose(common, end - own_bits - fid_lanes_choose(left, zero, sibling_bits), end);
  *(fid_lanes *)(group->label + k) = fid_lanes_choose(common, child_label, label);
  *(fid_lanes *)(group->rest + k) = fid_lanes_choose(right, rest - left_items, rest);
  *(fid_lanes *)(group->passed + k) = fid_lanes_choose(
      right,
      passed + fid_lanes_items(goal == FID_GOAL_POSITIONS ? FID_GOAL_ONES : FID_GOAL_POSITIONS,
                               half, left_label),
      passed);
  return (__mmask8)~common;
}

/* `count` is a multiple of FID_WALK_LANES. */
FID_INLINE void fid_group_step(const fid_succincter *set, fid_goal goal, fid_walk_group *group,
                               size_t count, unsigned level) {
  _Alignas(64) uint64_t distances[FID_WALK_GROUP];
  for (size_t k = 0; k < count; k++)
    distances[k] = fid_split_fold_of(&set->splits, &group->entry[k], group->spill[k]).distance;
  uint64_t rare = 0;
  for (size_t k = 0; k < count; k += FID_WALK_LANES)
    rare |= (uint64_t)fid_lanes_step(set, goal, group, k, level, fid_lanes_at(distances + k)) << k;
  for (; rare != 0; rare &= rare - 1) {
    fid_walk walk = fid_group_get(group, fid_lowest_one(rare));
    fid_walk_general_step(set, goal, &walk, UINT64_C(2) << level);
    fid_group_put(group, fid_lowest_one(rare), &walk);
  }
}

#else

FID_INLINE void fid_group_step(const fid_succincter *set, fid_goal goal, fid_walk_group *group,
                               size_t count, unsigned level) {
  for (size_t k = 0; k < count; k++) {
    fid_walk walk = fid_group_get(group, k);
    fid_walk_step(set, goal, &walk, level);
    fid_group_put(group, k, &walk);
  }
}

#endif
#endif
