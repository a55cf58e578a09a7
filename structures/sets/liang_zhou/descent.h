/* One step down a complete tree of the computed gap model, tuned for latency. It decodes what
 * fid_lz_gap_tree_fork and fid_spill_enter do, but takes each K from the size table together with
 * its reciprocal, so that the three divisions of a level are multiplications. */
#ifndef FID_LZ_DESCENT_H
#define FID_LZ_DESCENT_H

#include "structures/sets/liang_zhou/mid_part.h"

/* A search by position is one by sum in which every entry counts one more than it is stored as. */
typedef enum fid_lz_search { FID_LZ_BY_INDEX, FID_LZ_BY_SUM, FID_LZ_BY_POSITION } fid_lz_search;

FID_INLINE uint64_t fid_lz_entry_weight(fid_lz_search search) {
  return search == FID_LZ_BY_POSITION;
}

/* An inner node that has memory, on the way to a target. */
typedef struct fid_lz_cursor {
  uint64_t spill, end, bits;
  uint64_t reciprocal; /* of K */
  uint64_t scale;      /* x: the label plus half the length */
  uint64_t passed;     /* to its left: the scales if by index, otherwise the entries */
  uint64_t target;     /* the index; or the sum, less all that is to its left */
} fid_lz_cursor;

/* Exact for dividends below 2^62. */
FID_INLINE uint64_t fid_lz_divide(uint64_t dividend, uint64_t reciprocal) {
  return fid_mul_high(dividend, reciprocal) >> FID_LZ_RECIPROCAL_SHIFT;
}

FID_INLINE fid_lz_capacity fid_lz_capacity_at(const fid_lz_gap_model *model,
                                              const fid_lz_level *level, uint64_t scale) {
  const int64_t factor = 2 * (int64_t)level->half_length - 1;
  return fid_lz_capacity_of(&model->curves,
                            level->constant + factor * fid_lz_log(model->logarithm, scale));
}

/* For a complete tree above the leaves. False if its root has no memory. */
FID_INLINE bool fid_lz_cursor_open(const fid_lz_gap_model *model, const fid_lz_tree *tree,
                                   const fid_lz_level *level, uint64_t target,
                                   fid_lz_cursor *cursor) {
  const uint64_t end = tree->top - FID_LZ_SPILL_BITS, scale = tree->label + level->half_length;
  const fid_lz_capacity capacity = fid_lz_capacity_at(model, level, scale);
  *cursor = (fid_lz_cursor){.spill = fid_bits_get_short(tree->words, end, FID_LZ_SPILL_BITS),
                            .end = end,
                            .bits = (uint64_t)capacity.bits,
                            .reciprocal = model->curves.reciprocals[capacity.fraction],
                            .scale = scale,
                            .target = target};
  return capacity.bits > 0;
}

/* The first half of a step: the child to go to. */
typedef struct fid_lz_turn {
  uint64_t point;
  uint64_t right; /* all ones, or 0 */
  uint64_t scale; /* the child's */
} fid_lz_turn;

/* Complementing the spread swaps the children. */
FID_INLINE fid_lz_turn fid_lz_cursor_turn(const uint64_t *words, const fid_lz_cursor *cursor,
                                          fid_lz_search search, const fid_lz_level *level) {
  FID_TRACE("lz fast step");
  const fid_spill_node node = {
      .shape.bits = cursor->bits, .spill = cursor->spill, .end = cursor->end};
  const uint64_t point = fid_spill_point(words, &node);
  const uint64_t spread = fid_quantile_spread(&level->quantile, cursor->scale,
                                              fid_lz_divide(point, cursor->reciprocal));
  const uint64_t room = cursor->target - level->half_length * fid_lz_entry_weight(search);
  const uint64_t twice_room = 2 * room + level->half_length - cursor->scale;
  const uint64_t right = search == FID_LZ_BY_INDEX
                             ? -(uint64_t)((cursor->target & level->half_length) != 0)
                             : (uint64_t)((int64_t)(spread - twice_room - 1) >> 63);
  return (fid_lz_turn){point, right, (cursor->scale + 1 + (spread ^ right)) >> 1};
}

FID_INLINE void fid_lz_cursor_pass(fid_lz_cursor *cursor, fid_lz_search search,
                                   const fid_lz_level *level, fid_lz_turn turn) {
  const uint64_t sibling = cursor->scale - turn.scale;
  cursor->passed += (search == FID_LZ_BY_INDEX ? sibling : level->half_length) & turn.right;
  if (search != FID_LZ_BY_INDEX)
    cursor->target -=
        (sibling - level->half_length / 2 + level->half_length * fid_lz_entry_weight(search)) &
        turn.right;
  cursor->scale = turn.scale;
}

/* The second half, where the children are inner nodes. False, and the cursor is unchanged, if
 * either has no memory. */
FID_INLINE bool fid_lz_cursor_enter(const fid_lz_gap_model *model, fid_lz_cursor *cursor,
                                    fid_lz_search search, const fid_lz_level *level,
                                    fid_lz_turn turn) {
  const fid_lz_curves *curves = &model->curves;
  const fid_lz_capacity sibling = fid_lz_capacity_at(model, level - 1, cursor->scale - turn.scale);
  const fid_lz_capacity child = fid_lz_capacity_at(model, level - 1, turn.scale);
  if (FID_UNLIKELY(sibling.bits <= 0 || child.bits <= 0))
    return false;
  const uint64_t own_bits = cursor->bits - (uint64_t)(child.bits + sibling.bits);
  const uint64_t combined = turn.point >> fid_spill_foreign_bits(own_bits);
  const uint64_t rest =
      (fid_lz_divide(combined, curves->reciprocals[sibling.fraction]) & ~turn.right) |
      (combined & turn.right);
  cursor->reciprocal = curves->reciprocals[child.fraction];
  cursor->spill = rest - fid_lz_divide(rest, cursor->reciprocal) * curves->spills[child.fraction];
  cursor->end -= own_bits + ((uint64_t)sibling.bits & turn.right);
  cursor->bits = (uint64_t)child.bits;
  fid_lz_cursor_pass(cursor, search, level, turn);
  return true;
}

/* The cursor as a node of the tree, but for its K. `target` is the one that it was opened with. */
FID_INLINE fid_spill_node fid_lz_cursor_node(const fid_lz_cursor *cursor, fid_lz_search search,
                                             uint64_t length, uint64_t target) {
  const uint64_t first = search == FID_LZ_BY_INDEX ? target & -length : cursor->passed;
  return (fid_spill_node){.shape.bits = cursor->bits,
                          .spill = cursor->spill,
                          .end = cursor->end,
                          .length = length,
                          .label = cursor->scale - length / 2,
                          .first = first,
                          .before =
                              search == FID_LZ_BY_INDEX
                                  ? cursor->passed - first / 2
                                  : target - cursor->target - first * fid_lz_entry_weight(search)};
}

/* The second half where the children are leaves, whose K are not from the table. */
FID_INLINE fid_spill_node fid_lz_cursor_enter_leaf(const fid_lz_cursor *cursor,
                                                   fid_lz_search search, fid_lz_turn turn,
                                                   uint64_t target) {
  enum { HALF_LEAF = FID_LZ_LEAF_LENGTH / 2 };
  const fid_lz_level level = {.half_length = FID_LZ_LEAF_LENGTH};
  const fid_spill_shape sibling = fid_lz_gap_leaf_shape(cursor->scale - turn.scale - HALF_LEAF);
  const fid_spill_shape child = fid_lz_gap_leaf_shape(turn.scale - HALF_LEAF);
  const uint64_t own_bits = cursor->bits - child.bits - sibling.bits;
  const uint64_t combined = turn.point >> fid_spill_foreign_bits(own_bits);
  fid_lz_cursor leaf = *cursor;
  leaf.spill = combined / (((sibling.spills - 1) & ~turn.right) + 1) % child.spills;
  leaf.end -= own_bits + (sibling.bits & turn.right);
  leaf.bits = child.bits;
  fid_lz_cursor_pass(&leaf, search, &level, turn);
  return fid_lz_cursor_node(&leaf, search, FID_LZ_LEAF_LENGTH, target);
}

/* Whether a cursor can start at the tree's root, given that it has memory. */
FID_INLINE bool fid_lz_suits_cursor(const fid_lz_model *model, const fid_lz_tree *tree) {
  return model->computed != NULL && !fid_lz_is_ragged(tree->length) &&
         tree->length > FID_LZ_LEAF_LENGTH;
}

#endif
