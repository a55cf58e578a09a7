/* A group of walks stored by field, and the step that takes them all one level down. With AVX-512
 * it takes eight at a time; a walk that needs more than the common case is redone by itself. */
#ifndef FID_SUCCINCTER_LANES_H
#define FID_SUCCINCTER_LANES_H

#include "structures/components/bits/lanes.h"
#include "structures/sets/succincter/walk.h"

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

typedef fid_lanes fid_stored_lanes __attribute__((may_alias));

FID_INLINE fid_lanes fid_lanes_at(const void *values) {
  return *(const fid_stored_lanes *)values;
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

FID_INLINE fid_lanes fid_lanes_spills(fid_lanes entry) {
  return entry & UINT16_MAX;
}

FID_INLINE fid_lanes fid_lanes_bits(fid_lanes entry) {
  return entry >> 16 & UINT16_MAX;
}

FID_INLINE fid_lanes fid_lanes_reach(fid_lanes entry) {
  return entry >> 32 & fid_low_mask(FID_SPLIT_REACH_BITS);
}

FID_INLINE fid_lanes fid_lanes_entries(const fid_split_model *splits, unsigned level,
                                       fid_lanes label, __mmask8 wanted) {
  const fid_lanes index = label + (uint64_t)(int64_t)splits->level_starts[level];
  return fid_lanes_gather(splits->nodes,
                          fid_lanes_choose(wanted, index * sizeof *splits->nodes, (fid_lanes){0}));
}

FID_INLINE fid_lanes fid_lanes_point(const fid_succincter *set, fid_lanes spill, fid_lanes end) {
  const fid_lanes from = end + (FID_PAYLOAD_MARGIN - FID_SPILL_WINDOW);
  const fid_lanes bytes = fid_lanes_gather(set->payload - FID_PAYLOAD_MARGIN / 64, from >> 3);
  return spill << FID_SPILL_WINDOW | (bytes >> (from & 7) & fid_low_mask(FID_SPILL_WINDOW));
}

/* The left labels of the computed splits from `k` on; UINT64_MAX where doubles cannot be sure. */
FID_INLINE fid_lanes fid_lanes_computed_left(const fid_succincter *set, const fid_walk_group *group,
                                             size_t k) {
  const fid_lanes entry = fid_lanes_at(group->entry + k);
  const fid_lanes point =
      fid_lanes_point(set, fid_lanes_at(group->spill + k), fid_lanes_at(group->end + k));
  __mmask8 sure = UINT8_MAX;
  const __m512i left = fid_quantile_left_labels(
      &set->splits.bell, (__m512i)(entry >> (32 + FID_SPLIT_REACH_BITS)),
      (__m512i)fid_lanes_at(group->label + k),
      _mm512_cvtepu64_pd((__m512i)point) / _mm512_cvtepu64_pd((__m512i)fid_lanes_spills(entry)),
      &sure);
  return fid_lanes_choose(sure, (fid_lanes)left, ~(fid_lanes){0});
}

FID_INLINE void fid_lanes_update(void *values, __mmask8 condition, fid_lanes updated) {
  *(fid_stored_lanes *)values = fid_lanes_choose(condition, updated, fid_lanes_at(values));
}

/* fid_walk_step for the walks from `k` on, given the distance in each row, or the left label of a
 * computed split. Returns those that it left. */
FID_INLINE __mmask8 fid_lanes_step(const fid_succincter *set, fid_goal goal, fid_walk_group *group,
                                   size_t k, unsigned level, fid_lanes found) {
  const fid_lanes zero = {0}, half = zero + (UINT64_C(1) << level);
  const fid_lanes entry = fid_lanes_at(group->entry + k), spill = fid_lanes_at(group->spill + k);
  const fid_lanes end = fid_lanes_at(group->end + k), label = fid_lanes_at(group->label + k);
  const fid_lanes rest = fid_lanes_at(group->rest + k), passed = fid_lanes_at(group->passed + k);
  const __mmask8 has_row = fid_lanes_below(zero, fid_lanes_reach(entry));
  const __mmask8 known =
      fid_lanes_below(found, fid_lanes_choose(has_row, fid_lanes_reach(entry), label + 1));
  const __mmask8 lower = fid_lanes_below(2 * spill, fid_lanes_spills(entry));
  const fid_lanes smaller = (label >> 1) - found;
  const fid_lanes left_label =
      fid_lanes_choose(has_row, fid_lanes_choose(lower, smaller, label - smaller), found);
  const fid_lanes left_items = fid_lanes_items(goal, half, left_label);
  const __mmask8 left = fid_lanes_below(rest, left_items);

  const fid_lanes child_label = fid_lanes_choose(left, left_label, label - left_label);
  const fid_lanes child = fid_lanes_entries(&set->splits, level, child_label, known);
  const fid_lanes sibling = fid_lanes_entries(&set->splits, level, label - child_label, known);
  const fid_lanes own_bits =
      fid_lanes_bits(entry) - fid_lanes_bits(child) - fid_lanes_bits(sibling);
  const fid_lanes child_spill = fid_lanes_child_spill(
      fid_lanes_point(set, spill, end) >> ((FID_SPILL_WINDOW - own_bits) & 63),
      fid_lanes_choose(left, fid_lanes_spills(sibling), zero + 1), fid_lanes_spills(child));

  const __mmask8 done = known & fid_lanes_below(own_bits, zero + FID_LANE_OWN_BITS + 1);
  const __mmask8 right = done & (__mmask8)~left;
  fid_lanes_update(group->entry + k, done, child);
  fid_lanes_update(group->spill + k, done, child_spill);
  fid_lanes_update(group->label + k, done, child_label);
  fid_lanes_update(group->end + k, done,
                   end - own_bits - fid_lanes_choose(left, zero, fid_lanes_bits(sibling)));
  fid_lanes_update(group->rest + k, right, rest - left_items);
  fid_lanes_update(group->passed + k, right,
                   goal == FID_GOAL_POSITIONS ? passed + left_label : passed + half);
  return (__mmask8)~done;
}

/* `count` is a multiple of FID_WALK_LANES. */
FID_INLINE void fid_group_step(const fid_succincter *set, fid_goal goal, fid_walk_group *group,
                               size_t count, unsigned level) {
  const fid_split_model *splits = &set->splits;
  _Alignas(64) uint64_t found[FID_WALK_GROUP];
  if (level + 1 < splits->computed_level) {
    for (size_t k = 0; k < count; k++)
      found[k] = fid_split_fold_of(splits, &group->entry[k], group->spill[k]).distance;
  } else {
    uint64_t rows = 0;
    for (size_t k = 0; k < count; k += FID_WALK_LANES) {
      *(fid_stored_lanes *)(found + k) = fid_lanes_computed_left(set, group, k);
      rows |=
          (uint64_t)fid_lanes_below((fid_lanes){0}, fid_lanes_reach(fid_lanes_at(group->entry + k)))
          << k;
    }
    for (; rows != 0; rows &= rows - 1) {
      const size_t k = fid_lowest_one(rows);
      found[k] = fid_split_fold_of(splits, &group->entry[k], group->spill[k]).distance;
    }
  }
  uint64_t rare = 0;
  for (size_t k = 0; k < count; k += FID_WALK_LANES)
    rare |= (uint64_t)fid_lanes_step(set, goal, group, k, level, fid_lanes_at(found + k)) << k;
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
