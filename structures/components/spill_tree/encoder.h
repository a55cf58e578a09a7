/* The bottom-up encoder of a spill-over tree. Include this after descent.h has been bound to the
 * same name and model, and after defining the following; it undefines them again.
 *
 *   FID_SPILL_NAME, FID_SPILL_MODEL   as for descent.h
 *   FID_SPILL_SOURCE     the type that holds the entries, S
 *   FID_SPILL_PREFIX     uint64_t (const S *, uint64_t index)
 *   FID_SPILL_LEAF_CODE  uint64_t (const T *, const S *, const fid_spill_node *leaf)
 *   FID_SPILL_LEAST      uint64_t (const T *, const fid_spill_node *, uint64_t left_label)
 *
 * PREFIX is the sum of the entries before `index`, plus any constant. It is asked only at the
 * boundaries of leaves. LEAF_CODE numbers the entries [first, first + length). LEAST inverts the
 * split: the first point that gives `left_label`. It is optional; without it the encoder bisects,
 * which costs some 60 splits a node.
 *
 * Every node's split is decoded again as it is written, so a model with too little room gives
 * FID_FAILED and never a wrong answer. */
#include <inttypes.h>

#include "structures/components/spill_tree/spill_tree.h"

#define FID_SPILL_FN(name) FID_JOIN(FID_SPILL_NAME, _##name)

#ifndef FID_SPILL_LEAST
static inline uint64_t FID_SPILL_FN(bisect)(const FID_SPILL_MODEL *model,
                                            const fid_spill_node *node, uint64_t left_label) {
  const unsigned unused = fid_spill_foreign_bits(node->shape.bits);
  uint64_t low = 0, high = ((node->shape.spills << FID_SPILL_WINDOW) - 1) >> unused;
  while (low < high) {
    const uint64_t middle = low + (high - low) / 2;
    if (FID_SPILL_FN(left_label_at)(model, node, middle << unused) < left_label)
      low = middle + 1;
    else
      high = middle;
  }
  return low << unused;
}
#define FID_SPILL_LEAST FID_SPILL_FN(bisect)
#endif

typedef struct {
  const FID_SPILL_MODEL *model;
  const FID_SPILL_SOURCE *source;
  uint64_t *words;
  fid_error *error;
} FID_SPILL_FN(encoder);

FID_INLINE fid_status FID_SPILL_FN(no_room)(const fid_spill_node *node, fid_error *error) {
  return FID_FAIL(error, FID_FAILED,
                  "the split model has no room for a node of length %" PRIu64 " and label %" PRIu64,
                  node->length, node->label);
}

static fid_status FID_SPILL_FN(encode_inner)(const FID_SPILL_FN(encoder) * encoder,
                                             const fid_spill_node *node, uint64_t *point);

/* Writes the subtree and gives its point. Here `before` is PREFIX at `first`. */
FID_INLINE fid_status FID_SPILL_FN(encode_node)(const FID_SPILL_FN(encoder) * encoder,
                                                fid_spill_node node, uint64_t *point) {
  if (!FID_SPILL_FN(is_leaf)(encoder->model, &node)) {
    /* A copy by field, so that a leaf stays in registers and no wide load waits on narrow stores.
     */
    const fid_spill_node inner = {{node.shape.spills, node.shape.bits},
                                  0,
                                  node.end,
                                  node.length,
                                  node.label,
                                  node.first,
                                  node.before};
    return FID_SPILL_FN(encode_inner)(encoder, &inner, point);
  }
  const uint64_t code = FID_SPILL_LEAF_CODE(encoder->model, encoder->source, &node);
  if (!fid_spill_write_leaf(encoder->words, &node, code))
    return FID_SPILL_FN(no_room)(&node, encoder->error);
  *point = fid_spill_leaf_point(&node, code);
  return FID_OK;
}

static fid_status FID_SPILL_FN(encode_inner)(const FID_SPILL_FN(encoder) * encoder,
                                             const fid_spill_node *node, uint64_t *point) {
  const FID_SPILL_MODEL *model = encoder->model;
  const uint64_t middle = node->first + fid_spill_left_length(node->length);
  const uint64_t left_label = FID_SPILL_PREFIX(encoder->source, middle) - node->before;
  const fid_spill_fork fork = FID_SPILL_FN(children)(model, node, left_label);
  if (fork.left.bits + fork.right.bits > node->shape.bits || fork.left.spills == 0 ||
      fork.right.spills == 0)
    return FID_SPILL_FN(no_room)(node, encoder->error);

  const uint64_t least = FID_SPILL_LEAST(model, node, left_label);
  uint64_t left = 0, right = 0;
  FID_TRY(FID_SPILL_FN(encode_node)(encoder, fid_spill_child(node, &fork, false), &left));
  FID_TRY(FID_SPILL_FN(encode_node)(encoder, fid_spill_child(node, &fork, true), &right));
  if (!fid_spill_write_node(encoder->words, node, &fork, left, right, least, point))
    return FID_SPILL_FN(no_room)(node, encoder->error);
  const fid_spill_node written = {
      node->shape, *point >> FID_SPILL_WINDOW, node->end, node->length, node->label, node->first,
      node->before};
  if (FID_SPILL_FN(left_label_at)(model, &written, *point) != left_label)
    return FID_SPILL_FN(no_room)(node, encoder->error);
  return FID_OK;
}

/* Encodes the source's entries [0, length), for length >= 1, into the bits from `start` on, which
 * must be zero; the root's shape says how many. The caller keeps the label and `*spill`. */
static inline fid_status FID_SPILL_FN(encode)(const FID_SPILL_MODEL *model,
                                              const FID_SPILL_SOURCE *source, uint64_t length,
                                              uint64_t *words, uint64_t start, uint64_t *spill,
                                              fid_error *error) {
  FID_SPILL_FN(encoder) encoder = {.model = model, .source = source, .error = error};
  encoder.words = words;
  const uint64_t before = FID_SPILL_PREFIX(source, 0);
  const uint64_t label = FID_SPILL_PREFIX(source, length) - before;
  fid_spill_node root = FID_SPILL_FN(root)(model, start, 0, length, label);
  root.before = before;
  uint64_t point = 0;
  FID_TRY(FID_SPILL_FN(encode_node)(&encoder, root, &point));
  *spill = point >> FID_SPILL_WINDOW;
  return FID_OK;
}

#undef FID_SPILL_FN
#undef FID_SPILL_NAME
#undef FID_SPILL_MODEL
#undef FID_SPILL_SOURCE
#undef FID_SPILL_PREFIX
#undef FID_SPILL_LEAF_CODE
#undef FID_SPILL_LEAST
