/* The descents of a spill-over tree, bound to a split model at compile time. Include this once for
 * each model, after defining the following; it undefines them again.
 *
 *   FID_SPILL_NAME         the prefix of the functions to define
 *   FID_SPILL_MODEL        the model's type, T
 *   FID_SPILL_LEAF_LENGTH  uint64_t        (const T *)
 *   FID_SPILL_SHAPE        fid_spill_shape (const T *, uint64_t length, uint64_t label)
 *   FID_SPILL_SPLIT        uint64_t        (const T *, const fid_spill_node *, uint64_t point)
 *
 * SPLIT gives the left child's label from the node's length, label and shape. It must not decrease
 * as the point grows. A label needs max(2^(WINDOW - own bits), 1) * K1 * K2 consecutive points:
 * its share of the node's K * 2^M codes, but never fewer than K1 * K2. In a node of M < WINDOW
 * bits, only the multiples of 2^(WINDOW - M) occur.
 *
 * A descent leaves the node at a leaf, for the model to decode from fid_spill_leaf_code. */
#include "structures/components/spill_tree/spill_tree.h"

#define FID_SPILL_FN(name) FID_JOIN(FID_SPILL_NAME, _##name)

FID_INLINE fid_spill_node FID_SPILL_FN(root)(const FID_SPILL_MODEL *model, uint64_t start,
                                             uint64_t spill, uint64_t length, uint64_t label) {
  return fid_spill_root(FID_SPILL_SHAPE(model, length, label), start, spill, length, label);
}

FID_INLINE bool FID_SPILL_FN(is_leaf)(const FID_SPILL_MODEL *model, const fid_spill_node *node) {
  (void)model;
  return node->length <= FID_SPILL_LEAF_LENGTH(model);
}

/* The children of an inner node whose left label is known. `combined` is left at 0. */
FID_INLINE fid_spill_fork FID_SPILL_FN(children)(const FID_SPILL_MODEL *model,
                                                 const fid_spill_node *node, uint64_t left_label) {
  fid_spill_fork fork = {.left_length = fid_spill_left_length(node->length),
                         .left_label = left_label};
  fork.left = FID_SPILL_SHAPE(model, fork.left_length, left_label);
  fork.right = FID_SPILL_SHAPE(model, node->length - fork.left_length, node->label - left_label);
  fork.own_bits = node->shape.bits - fork.left.bits - fork.right.bits;
  return fork;
}

/* Decodes an inner node. With fid_spill_enter, this is one step of any descent. */
FID_INLINE fid_spill_fork FID_SPILL_FN(fork)(const FID_SPILL_MODEL *model, const uint64_t *words,
                                             const fid_spill_node *node) {
  FID_TRACE("spill-tree node");
  if ((node->length & (node->length - 1)) != 0)
    FID_TRACE("spill-tree incomplete node");
  const uint64_t point = fid_spill_point(words, node);
  fid_spill_fork fork = FID_SPILL_FN(children)(model, node, FID_SPILL_SPLIT(model, node, point));
  fork.combined = point >> fid_spill_foreign_bits(fork.own_bits);
  return fork;
}

FID_INLINE void FID_SPILL_FN(step_to_index)(const FID_SPILL_MODEL *model, const uint64_t *words,
                                            fid_spill_node *node, uint64_t index) {
  const fid_spill_fork fork = FID_SPILL_FN(fork)(model, words, node);
  fid_spill_enter(node, &fork, node->first + fork.left_length <= index);
}

FID_INLINE void FID_SPILL_FN(step_to_sum)(const FID_SPILL_MODEL *model, const uint64_t *words,
                                          fid_spill_node *node, uint64_t sum) {
  const fid_spill_fork fork = FID_SPILL_FN(fork)(model, words, node);
  fid_spill_enter(node, &fork, node->before + fork.left_label <= sum);
}

/* To the leaf that holds entry `index`; the last leaf if there is no such entry. */
FID_INLINE void FID_SPILL_FN(descend_to_index)(const FID_SPILL_MODEL *model, const uint64_t *words,
                                               fid_spill_node *node, uint64_t index) {
  while (!FID_SPILL_FN(is_leaf)(model, node))
    FID_SPILL_FN(step_to_index)(model, words, node, index);
}

/* To the last leaf whose `before` is at most `sum`. It holds the first entry that takes the prefix
 * sum above `sum`, if any does. */
FID_INLINE void FID_SPILL_FN(descend_to_sum)(const FID_SPILL_MODEL *model, const uint64_t *words,
                                             fid_spill_node *node, uint64_t sum) {
  while (!FID_SPILL_FN(is_leaf)(model, node))
    FID_SPILL_FN(step_to_sum)(model, words, node, sum);
}

/* For encoder.h, which needs no more of the model's query side than these. */
FID_INLINE uint64_t FID_SPILL_FN(left_label_at)(const FID_SPILL_MODEL *model,
                                                const fid_spill_node *node, uint64_t point) {
  return FID_SPILL_SPLIT(model, node, point);
}

#undef FID_SPILL_FN
#undef FID_SPILL_NAME
#undef FID_SPILL_MODEL
#undef FID_SPILL_LEAF_LENGTH
#undef FID_SPILL_SHAPE
#undef FID_SPILL_SPLIT
