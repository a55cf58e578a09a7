/* A non-decreasing sequence 0 = v_0, v_1, ..., v_count that rises about evenly: the blocks'
 * endpoints, or their prefix sums.
 *
 * Every 32nd value, an anchor, is stored whole. The 31 values between two anchors, a group, keep
 * only their distance from the straight line between them, at the width that the group needs.
 *
 *   anchors    | v_0 | v_32 | v_64 | ...              the last group repeats v_count
 *   places     | 0 | w0 | w0 + w1 | ...               the widths of all earlier groups
 *   residuals  | 31 fields of w0 bits | 31 of w1 | ...
 *
 * Where the steps are random, a value takes about 4 bits more than its step's entropy. No value
 * takes more than a word and 3 bits. A search goes to its group through a van Emde Boas tree over
 * the anchors (Lemmas 6 and 9), and then takes at most seven steps. */
#ifndef FID_LZ_ANCHORED_H
#define FID_LZ_ANCHORED_H

#include "structures/components/veb/veb.h"

enum {
  FID_LZ_GROUP_LOG = 5,
  FID_LZ_GROUP = 1 << FID_LZ_GROUP_LOG,
  FID_LZ_RESIDUAL_MARGIN = 64 /* bits before the first field, where v_0's would be */
};

typedef struct fid_lz_anchored {
  uint64_t count;
  const uint64_t *anchors;
  const uint32_t *places;
  const uint64_t *residuals;
} fid_lz_anchored;

typedef struct fid_lz_searchable {
  fid_lz_anchored values;
  fid_veb tree; /* of the anchors after v_0 */
} fid_lz_searchable;

/* `values` has v_0 = 0 and count >= 1 more. */
fid_status fid_lz_anchored_init(fid_lz_anchored *sequence, fid_builder *builder,
                                const uint64_t *values, uint64_t count, fid_role role,
                                const char *part);

/* The values are counted as data, and the tree as an index. */
fid_status fid_lz_searchable_init(fid_lz_searchable *sequence, fid_builder *builder,
                                  const uint64_t *values, uint64_t count, const char *part);

typedef struct fid_lz_group {
  const uint64_t *residuals;
  uint64_t anchor, next, slope;
  uint64_t start; /* where the anchor's field would be */
  unsigned width;
} fid_lz_group;

/* Two neighbours: v_index and the next. */
typedef struct fid_lz_step {
  uint64_t index, before, through;
} fid_lz_step;

FID_INLINE fid_lz_group fid_lz_open_group(const fid_lz_anchored *sequence, uint64_t group) {
  const uint64_t place = sequence->places[group], anchor = sequence->anchors[group];
  const unsigned width = (unsigned)(sequence->places[group + 1] - place);
  const uint64_t next = sequence->anchors[group + 1];
  return (fid_lz_group){sequence->residuals,
                        anchor,
                        next,
                        (next - anchor) / FID_LZ_GROUP,
                        FID_LZ_RESIDUAL_MARGIN + place * (FID_LZ_GROUP - 1) - width,
                        width};
}

FID_INLINE uint64_t fid_lz_group_line(const fid_lz_group *group, uint64_t within) {
  return group->anchor + group->slope * within;
}

/* A field holds its residual plus this, modulo 2^64. */
FID_INLINE uint64_t fid_lz_group_bias(const fid_lz_group *group) {
  return fid_low_mask(group->width) / 2;
}

/* At either anchor, this reads a field that is not the group's. */
FID_INLINE uint64_t fid_lz_group_value(const fid_lz_group *group, uint64_t within) {
  return fid_lz_group_line(group, within) - fid_lz_group_bias(group) +
         fid_bits_get(group->residuals, group->start + within * group->width, group->width);
}

FID_INLINE fid_lz_step fid_lz_group_step(const fid_lz_group *group, uint64_t within) {
  return (fid_lz_step){
      within, fid_choose(within == 0, group->anchor, fid_lz_group_value(group, within)),
      fid_choose(within == FID_LZ_GROUP - 1, group->next, fid_lz_group_value(group, within + 1))};
}

/* index < count. */
FID_INLINE fid_lz_step fid_lz_step_at(const fid_lz_anchored *sequence, uint64_t index) {
  const fid_lz_group group = fid_lz_open_group(sequence, index / FID_LZ_GROUP);
  fid_lz_step step = fid_lz_group_step(&group, index % FID_LZ_GROUP);
  step.index = index;
  return step;
}

/* Whether the step's upper value is the group's first that reaches x. */
FID_INLINE bool fid_lz_step_reaches(fid_lz_step step, uint64_t x) {
  return (x <= step.through) & ((step.before < x) | (step.index == 0));
}

/* After a wrong guess: its neighbour on the side of x, and then bisection. */
FID_INLINE fid_lz_step fid_lz_group_search(const fid_lz_group *group, fid_lz_step guess,
                                           uint64_t x) {
  const fid_lz_step next =
      fid_lz_group_step(group, guess.index - 1 + 2 * (uint64_t)(guess.through < x));
  if (FID_LIKELY(fid_lz_step_reaches(next, x)))
    return next;
  FID_TRACE("lz uneven group");
  uint64_t within = 0;
  for (uint64_t half = FID_LZ_GROUP / 2; half > 0; half /= 2)
    within += fid_choose(fid_lz_group_value(group, within + half) < x, half, 0);
  return fid_lz_group_step(group, within);
}

/* The step to the first value after v_0 that is at least x. False if there is none. */
FID_INLINE bool fid_lz_step_to(const fid_lz_searchable *sequence, uint64_t x, fid_lz_step *step) {
  const uint64_t index = fid_veb_rank(&sequence->tree, x);
  if (FID_UNLIKELY(index == sequence->tree.count))
    return false;
  const fid_lz_group group = fid_lz_open_group(&sequence->values, index);
  *step = fid_lz_group_step(&group, (x - group.anchor) / (group.slope + 1));
  if (FID_UNLIKELY(!fid_lz_step_reaches(*step, x)))
    *step = fid_lz_group_search(&group, *step, x);
  step->index += index * FID_LZ_GROUP;
  return true;
}

#endif
