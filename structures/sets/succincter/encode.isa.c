#include "structures/sets/succincter/encode.h"

/* ---- The inverse of the split: the first point of a left label ---- */

FID_INLINE uint64_t value_point(uint64_t spill) {
  return spill << FID_SPILL_WINDOW;
}

FID_INLINE uint64_t tail_point(const fid_spill_node *node, uint64_t steps) {
  return steps << (FID_SPILL_WINDOW - fid_split_tail_log(node->length));
}

FID_INLINE uint64_t least_edge_point(const fid_split_model *model, const fid_spill_node *node,
                                     uint64_t left_label) {
  const fid_split_edge *edge = &model->edges[fid_ceil_log2(node->length)];
  const uint16_t *row = fid_split_row(model, &edge->node);
  if (left_label >= edge->high_tail)
    return value_point(row[0]) + tail_point(node, left_label - edge->high_tail);
  if (edge->high_tail - left_label < fid_split_reach(&edge->node))
    return value_point(row[edge->high_tail - left_label]);
  const uint64_t right_length = node->length - fid_spill_left_length(node->length);
  return tail_point(node, left_label - fid_split_least_label(right_length, node->label));
}

/* A label of the upper half starts where its mirror image ends, measured from the other end. */
FID_INLINE uint64_t least_complete_point(const fid_split_model *model, const fid_split_node *entry,
                                         const fid_spill_node *node, uint64_t left_label) {
  if (fid_split_is_computed(entry))
    return entry->spills *
           fid_quantile_least_share(&model->bell, fid_split_scale(entry), node->label, left_label);
  const uint64_t centre = node->label / 2, end = value_point(node->shape.spills);
  const bool upper = left_label > centre;
  const uint64_t lower_label = fid_choose(upper, node->label - left_label + 1, left_label);
  const uint64_t distance = centre - fid_min(lower_label, centre);
  const uint64_t point =
      FID_LIKELY(distance < fid_split_reach(entry))
          ? value_point(fid_split_row(model, entry)[distance])
          : tail_point(node, lower_label - fid_split_least_label(node->length / 2, node->label));
  return fid_choose(lower_label > centre, end / 2, fid_choose(upper, end - point, point));
}

FID_INLINE uint64_t least_point(const fid_split_model *model, const fid_spill_node *node,
                                uint64_t left_label) {
  return FID_UNLIKELY(fid_split_is_edge(model, node->length))
             ? least_edge_point(model, node, left_label)
             : least_complete_point(model, fid_split_complete(model, node->length, node->label),
                                    node, left_label);
}

/* ---- Any block, by the general encoder ---- */

FID_INLINE uint64_t piece_code(const fid_split_model *model, const fid_block_source *source,
                               const fid_spill_node *piece) {
  const uint64_t word =
      fid_low_bits(source->words[piece->first / 64] >> piece->first % 64, (unsigned)piece->length);
  if (piece->length < model->piece_length)
    return fid_leaf_encode(&source->short_piece, word);
  return source->set->four_way ? fid_quad_encode(&source->set->quads, &source->quads, word)
                               : fid_leaf_encode(&source->leaves, word);
}

#define FID_SPILL_NAME fid_count_tree
#define FID_SPILL_MODEL fid_split_model
#define FID_SPILL_SOURCE fid_block_source
#define FID_SPILL_PREFIX fid_source_ones_before
#define FID_SPILL_LEAF_CODE piece_code
#define FID_SPILL_LEAST least_point
#include "structures/components/spill_tree/encoder.h"

/* ---- A complete block ----
 *
 * The same bits and the same checks, a level at a time: the nodes of a level do not wait for each
 * other, and all have the same length. */

FID_INLINE fid_spill_node node_of(const fid_draft_node *draft, uint64_t length) {
  return (fid_spill_node){.shape = fid_split_shape_of(&draft->entry),
                          .end = draft->end,
                          .length = length,
                          .label = draft->label};
}

/* Gives the children of the `count` nodes at one depth their labels, shapes and places. */
FID_INLINE void place_children(const fid_block_source *source, uint64_t count, unsigned level) {
  const fid_split_node *entries = source->set->splits.nodes;
  const int64_t first_entry = source->set->splits.level_starts[level];
  const uint64_t pieces = UINT64_C(1) << (level - source->piece_level);
  const uint16_t *prefix = source->prefix;
  for (uint64_t i = count; i < 2 * count; i++, prefix += 2 * pieces) {
    const fid_draft_node *parent = &source->draft[i];
    fid_draft_node *left = &source->draft[2 * i], *right = left + 1;
    left->label = (uint64_t)prefix[pieces] - prefix[0];
    right->label = parent->label - left->label;
    left->entry = entries[first_entry + (int64_t)left->label];
    right->entry = entries[first_entry + (int64_t)right->label];
    right->end = parent->end - parent->entry.bits + right->entry.bits;
    left->end = right->end + left->entry.bits;
  }
}

FID_INLINE fid_status write_pieces(const fid_block_source *source, uint64_t count,
                                   uint64_t *payload, fid_error *error) {
  const fid_split_model *model = &source->set->splits;
  for (uint64_t i = 0; i < count; i++) {
    fid_draft_node *draft = &source->draft[count + i];
    fid_spill_node piece = node_of(draft, model->piece_length);
    piece.first = i * piece.length;
    const uint64_t code = piece_code(model, source, &piece);
    if (!fid_spill_write_leaf(payload, &piece, code))
      return fid_count_tree_no_room(&piece, error);
    draft->point = fid_spill_leaf_point(&piece, code);
  }
  return FID_OK;
}

FID_INLINE fid_status write_level(const fid_block_source *source, uint64_t count, uint64_t length,
                                  uint64_t *payload, fid_error *error) {
  const fid_split_model model = source->set->splits;
  for (uint64_t i = count; i < 2 * count; i++) {
    fid_draft_node *draft = &source->draft[i];
    const fid_draft_node *left = &source->draft[2 * i], *right = left + 1;
    fid_spill_node node = node_of(draft, length);
    const fid_spill_fork fork = {.left = fid_split_shape_of(&left->entry),
                                 .right = fid_split_shape_of(&right->entry),
                                 .own_bits = draft->end - left->end};
    if (left->end > draft->end ||
        !fid_spill_write_node(payload, &node, &fork, left->point, right->point,
                              least_complete_point(&model, &draft->entry, &node, left->label),
                              &draft->point))
      return fid_count_tree_no_room(&node, error);
    node.spill = draft->point >> FID_SPILL_WINDOW;
    if (fid_split_complete_left(&model, &node, draft->point) != left->label)
      return fid_count_tree_no_room(&node, error);
  }
  return FID_OK;
}

static fid_status encode_complete(const fid_block_source *source, uint64_t *payload, uint64_t start,
                                  uint64_t *spill, fid_error *error) {
  const unsigned top = source->set->block_level;
  fid_draft_node *root = &source->draft[1];
  root->label = fid_source_ones_before(source, UINT64_C(1) << top);
  root->entry = *fid_split_at_level(&source->set->splits, top, root->label);
  root->end = start + root->entry.bits;
  uint64_t count = 1;
  for (unsigned level = top; level-- > source->piece_level; count *= 2)
    place_children(source, count, level);
  FID_TRY(write_pieces(source, count, payload, error));
  for (unsigned level = source->piece_level + 1; level <= top; level++)
    FID_TRY(write_level(source, count /= 2, UINT64_C(1) << level, payload, error));
  *spill = root->point >> FID_SPILL_WINDOW;
  return FID_OK;
}

fid_status FID_ISA_NAME(fid_succincter_encode_block)(const fid_block_source *source,
                                                     uint64_t length, uint64_t *payload,
                                                     uint64_t *start, fid_error *error) {
  const fid_split_model *splits = &source->set->splits;
  const fid_spill_shape shape =
      fid_split_shape(splits, length, fid_source_ones_before(source, length));
  uint64_t spill = 0;
  FID_TRY(length >> source->set->block_level != 0
              ? encode_complete(source, payload, *start, &spill, error)
              : fid_count_tree_encode(splits, source, length, payload, *start, &spill, error));
  fid_bits_put(payload, *start + shape.bits, spill);
  *start += fid_block_bits(shape);
  return FID_OK;
}
