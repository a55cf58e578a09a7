#include "structures/succincter/encode.h"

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
FID_INLINE uint64_t least_complete_point(const fid_split_model *model, const fid_spill_node *node,
                                         uint64_t left_label) {
  const fid_split_node *entry = fid_split_complete(model, node->length, node->label);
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
             : least_complete_point(model, node, left_label);
}

/* ---- Blocks ---- */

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
#include "structures/spill_tree/encoder.h"

fid_status FID_ISA_NAME(fid_succincter_encode_block)(const fid_block_source *source,
                                                     uint64_t length, uint64_t *payload,
                                                     uint64_t *start, fid_error *error) {
  const fid_split_model *splits = &source->set->splits;
  const fid_spill_shape shape =
      fid_split_shape(splits, length, fid_source_ones_before(source, length));
  uint64_t spill;
  FID_TRY(fid_count_tree_encode(splits, source, length, payload, *start, &spill, error));
  fid_bits_put(payload, *start + shape.bits, spill);
  *start += fid_block_bits(shape);
  return FID_OK;
}
