/* One step down a complete tree of the computed gap model, tuned for latency. It decodes what
 * fid_lz_gap_tree_fork and fid_spill_enter do, but takes each K from the size table together with
 * its reciprocal, so that the three divisions of a level are multiplications. */
#ifndef FID_LZ_DESCENT_H
#define FID_LZ_DESCENT_H

#include "structures/liang_zhou/mid_part.h"

typedef enum fid_lz_search { FID_LZ_BY_INDEX, FID_LZ_BY_SUM } fid_lz_search;

/* An inner node that has memory. `target` is relative to it. */
typedef struct fid_lz_cursor {
  uint64_t spill, end, bits, label, reciprocal;
  uint64_t target;
  uint64_t other; /* what lies to its left: the sum if by index, the entries if by sum */
} fid_lz_cursor;

/* Exact for dividends below 2^62. */
FID_INLINE uint64_t fid_lz_divide(uint64_t dividend, uint64_t reciprocal) {
  return fid_mul_high(dividend, reciprocal) >> FID_LZ_RECIPROCAL_SHIFT;
}

FID_INLINE fid_lz_capacity fid_lz_capacity_at(const fid_lz_gap_model *model, unsigned level,
                                              uint64_t label) {
  const uint64_t length = UINT64_C(1) << level;
  return fid_lz_capacity_of(&model->curves,
                            model->curves.levels[level].constant +
                                fid_lz_times_log(model, length - 1, label + length / 2));
}

/* For a complete tree above the leaves. False if its root has no memory. */
FID_INLINE bool fid_lz_cursor_open(const fid_lz_gap_model *model, const fid_lz_tree *tree,
                                   unsigned level, uint64_t target, fid_lz_cursor *cursor) {
  const fid_lz_capacity capacity = fid_lz_capacity_at(model, level, tree->label);
  const uint64_t end = tree->top - FID_LZ_SPILL_BITS;
  *cursor = (fid_lz_cursor){.spill = fid_bits_get_short(tree->words, end, FID_LZ_SPILL_BITS),
                            .end = end,
                            .bits = (uint64_t)capacity.bits,
                            .label = tree->label,
                            .reciprocal = model->curves.reciprocals[capacity.fraction],
                            .target = target};
  return capacity.bits > 0;
}

FID_INLINE uint64_t fid_lz_cursor_point(const uint64_t *words, const fid_lz_cursor *cursor) {
  const fid_spill_node node = {
      .shape.bits = cursor->bits, .spill = cursor->spill, .end = cursor->end};
  return fid_spill_point(words, &node);
}

FID_INLINE uint64_t fid_lz_cursor_split(const fid_lz_gap_model *model, const fid_lz_cursor *cursor,
                                        unsigned level, uint64_t point) {
  FID_TRACE("lz fast step");
  return fid_lz_curve_split(&model->curves, &model->curves.levels[level], cursor->label,
                            fid_lz_gap_scale(UINT64_C(1) << level, cursor->label),
                            fid_lz_divide(point, cursor->reciprocal));
}

/* Moves the label and the target to the child that holds the target. All ones if that is the right.
 */
FID_INLINE uint64_t fid_lz_cursor_turn(fid_lz_cursor *cursor, fid_lz_search search, unsigned level,
                                       uint64_t left_label) {
  const uint64_t half = UINT64_C(1) << (level - 1);
  const uint64_t passed = search == FID_LZ_BY_INDEX ? half : left_label;
  const bool right = passed <= cursor->target;
  const uint64_t mask = -(uint64_t)right;
  cursor->target -= passed & mask;
  cursor->other += (search == FID_LZ_BY_INDEX ? left_label : half) & mask;
  cursor->label = fid_choose(right, cursor->label - left_label, left_label);
  return mask;
}

/* From `level` >= 4 to the level below. False, and the cursor is unchanged, if a child has no
 * memory. */
FID_INLINE bool fid_lz_cursor_step(const fid_lz_gap_model *model, const uint64_t *words,
                                   fid_lz_cursor *cursor, fid_lz_search search, unsigned level) {
  const fid_lz_curves *curves = &model->curves;
  const uint64_t point = fid_lz_cursor_point(words, cursor);
  const uint64_t left_label = fid_lz_cursor_split(model, cursor, level, point);
  const fid_lz_capacity left = fid_lz_capacity_at(model, level - 1, left_label);
  const fid_lz_capacity right = fid_lz_capacity_at(model, level - 1, cursor->label - left_label);
  if (FID_UNLIKELY(left.bits <= 0 || right.bits <= 0))
    return false;
  const uint64_t own_bits = cursor->bits - (uint64_t)(left.bits + right.bits);
  const uint64_t mask = fid_lz_cursor_turn(cursor, search, level, left_label);
  const uint64_t fraction = left.fraction ^ ((left.fraction ^ right.fraction) & mask);
  const uint64_t combined = point >> fid_spill_foreign_bits(own_bits);
  const uint64_t rest =
      (fid_lz_divide(combined, curves->reciprocals[right.fraction]) & ~mask) | (combined & mask);
  cursor->reciprocal = curves->reciprocals[fraction];
  cursor->spill = rest - fid_lz_divide(rest, cursor->reciprocal) * curves->spills[fraction];
  cursor->end -= own_bits + ((uint64_t)left.bits & mask);
  cursor->bits = (uint64_t)(left.bits ^ ((left.bits ^ right.bits) & (int64_t)mask));
  return true;
}

/* The cursor as a node of the tree, but for its K. `target` is the one that it was opened with. */
FID_INLINE fid_spill_node fid_lz_cursor_node(const fid_lz_cursor *cursor, fid_lz_search search,
                                             unsigned level, uint64_t target) {
  const uint64_t passed = target - cursor->target;
  return (fid_spill_node){.shape.bits = cursor->bits,
                          .spill = cursor->spill,
                          .end = cursor->end,
                          .length = UINT64_C(1) << level,
                          .label = cursor->label,
                          .first = search == FID_LZ_BY_INDEX ? passed : cursor->other,
                          .before = search == FID_LZ_BY_INDEX ? cursor->other : passed};
}

/* From the level above the leaves, whose K are not from the table, to the decoded leaf. */
FID_INLINE void fid_lz_cursor_finish(const fid_lz_gap_model *model, const uint64_t *words,
                                     const fid_lz_cursor *cursor, fid_lz_search search,
                                     uint64_t target, fid_lz_leaf *leaf) {
  enum { LEVEL = FID_LZ_LEAF_LEVEL + 1 };
  fid_spill_node node = fid_lz_cursor_node(cursor, search, LEVEL, target);
  const uint64_t point = fid_spill_point(words, &node);
  fid_spill_fork fork =
      fid_lz_gap_tree_children(model, &node, fid_lz_cursor_split(model, cursor, LEVEL, point));
  fork.combined = point >> fid_spill_foreign_bits(fork.own_bits);
  fid_spill_enter(&node, &fork,
                  (search == FID_LZ_BY_INDEX ? fork.left_length : fork.left_label) <=
                      cursor->target);
  fid_lz_gap_leaf_decode(words, &node, leaf);
}

/* Whether a cursor can start at the tree's root, given that it has memory. */
FID_INLINE bool fid_lz_suits_cursor(const fid_lz_model *model, const fid_lz_tree *tree) {
  return model->computed != NULL && !fid_lz_is_ragged(tree->length) &&
         tree->length > FID_LZ_LEAF_LENGTH;
}

#endif
