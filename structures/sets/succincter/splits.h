/* Succincter's split model: exact rows or computed splits, for trees whose labels count ones.
 *
 * A node of shape (K, M) gives each left label as many spill values as hold the codes of the two
 * children, at 2^M codes a value. So the spill alone names the left label, and a row of 16-bit
 * starts is all that a (length, label) needs. Labels that need only a small fraction of a value
 * form a tail, where all take the same fraction and none is stored.
 *
 *   spill   0                                K/2                                 K
 *           | tail |  |   |    |      |       :       |      |    |   |  | tail |
 *   row     0      <-- starts, from the centre outwards
 *
 * A complete node is symmetric, so its row covers one half, and serves the complementary label
 * too. It reaches about 1.2 * sqrt(length) labels, and the first 32 are compared at once. Rows
 * exist only for the labels that occur. The nodes on the right edge of an incomplete tree, at most
 * one a level, have rows of their own that cover both sides.
 *
 * A level's rows grow with its length. From the first level at which they would pass a budget,
 * complete nodes have computed splits (bell.h) and keep only their shape and a scale. */
#ifndef FID_SUCCINCTER_SPLITS_H
#define FID_SUCCINCTER_SPLITS_H

#include "structures/sets/succincter/bell.h"

enum {
  FID_SPLIT_MAX_LEVEL = 15, /* a level is log2 of a length, rounded up */
  FID_SPLIT_MIN_PRECISION = 8,
  FID_SPLIT_REACH_BITS = 9,
  FID_SPLIT_LANES = 32
};

typedef struct fid_split_node {
  uint16_t spills, bits;
  /* Where it starts, then FID_SPLIT_REACH_BITS for the number of labels it lists. A computed split
   * lists none, and has its scale in place of a start. */
  uint32_t row;
} fid_split_node;

typedef struct fid_split_edge {
  fid_split_node node;
  uint32_t high_tail; /* its least label. The row starts with it, and goes down. */
} fid_split_edge;

typedef struct fid_split_model {
  uint64_t piece_length;       /* no node of this length or less has a row */
  const int32_t *level_starts; /* where label 0 of each level is, or would be, in `nodes` */
  const fid_split_node
      *nodes; /* complete nodes, from the least label that occurs to the greatest */
  const fid_split_edge *edges; /* by level */
  const uint16_t *rows;
  fid_quantile bell;
  unsigned computed_level; /* the first that has computed splits; above all, if none has */
} fid_split_model;

/* What the tables have to cover. */
typedef struct fid_split_demand {
  unsigned precision;              /* r */
  unsigned piece_level, top_level; /* of the complete nodes; top_level may be the smaller */
  const bool *occurs;              /* by fid_split_slot */
  const uint64_t *piece_counts;    /* the codes of a complete piece, by label */
  uint64_t edge_length;            /* of the last tree if it is shorter than the others, or 0 */
  const uint64_t *edge_labels;     /* by level */
  const uint64_t *short_counts;    /* the codes of the last piece if it is short, by label */
  uint64_t positions;              /* in all trees */
  uint64_t row_budget;             /* in bits; UINT64_MAX for exact rows at every level */
} fid_split_demand;

/* Numbers the (level, label) pairs of complete nodes. */
static inline uint64_t fid_split_slot(unsigned level, uint64_t label) {
  return (UINT64_C(1) << level) + level + label;
}

fid_status fid_split_model_init(fid_split_model *model, fid_builder *builder,
                                const fid_split_demand *demand);

FID_INLINE fid_spill_shape fid_split_shape_of(const fid_split_node *entry) {
  return (fid_spill_shape){entry->spills, entry->bits};
}

FID_INLINE const uint16_t *fid_split_row(const fid_split_model *model,
                                         const fid_split_node *entry) {
  return model->rows + (entry->row >> FID_SPLIT_REACH_BITS);
}

FID_INLINE uint64_t fid_split_reach(const fid_split_node *entry) {
  return fid_low_bits(entry->row, FID_SPLIT_REACH_BITS);
}

FID_INLINE bool fid_split_is_computed(const fid_split_node *entry) {
  return fid_split_reach(entry) == 0;
}

FID_INLINE uint64_t fid_split_scale(const fid_split_node *entry) {
  return entry->row >> FID_SPLIT_REACH_BITS;
}

/* The least label of a left child. */
FID_INLINE uint64_t fid_split_least_label(uint64_t right_length, uint64_t label) {
  return label - fid_min(label, right_length);
}

/* The place of the first start that is at most `spill`, or `reach` in the tail. A row ends with 0,
 * and FID_SPLIT_LANES entries can be read from any of its places. */
FID_INLINE uint64_t fid_split_search(const uint16_t *row, uint64_t reach, uint64_t spill) {
#if FID_HAS_AVX512
  (void)reach;
  const __m512i spills = _mm512_set1_epi16((short)spill);
  for (uint64_t place = 0;; place += FID_SPLIT_LANES) {
    const uint32_t found = _mm512_cmpge_epu16_mask(spills, _mm512_loadu_si512(row + place));
    if (FID_LIKELY(found != 0))
      return place + _tzcnt_u32(found);
  }
#elif FID_HAS_AVX2
  (void)reach;
  const __m256i spills = _mm256_set1_epi16((short)spill);
  for (uint64_t place = 0;; place += FID_SPLIT_LANES) {
    const __m256i *starts = (const __m256i *)(row + place);
    const __m256i near = _mm256_max_epu16(spills, _mm256_loadu_si256(starts));
    const __m256i far = _mm256_max_epu16(spills, _mm256_loadu_si256(starts + 1));
    const uint64_t found = (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi16(near, spills)) |
                           (uint64_t)_mm256_movemask_epi8(_mm256_cmpeq_epi16(far, spills)) << 32;
    if (FID_LIKELY(found != 0))
      return place + _tzcnt_u64(found) / 2;
  }
#else
  uint64_t place = 0;
  for (; reach > 1; reach -= reach / 2)
    place += fid_choose(row[place + reach / 2 - 1] > spill, reach / 2, 0);
  return place + (row[place] > spill);
#endif
}

/* 2^this labels of a tail share one spill value: about 4 * sqrt(length), which balances the values
 * that a tail takes against those that rounding wastes in a longer row. */
FID_INLINE unsigned fid_split_tail_log(uint64_t length) {
  return fid_ceil_log2(length) / 2 + 2;
}

/* How far into its tail a point is, in labels. */
FID_INLINE uint64_t fid_split_tail_steps(const fid_spill_node *node, uint64_t point) {
  FID_TRACE("succincter tail");
  return point >> (FID_SPILL_WINDOW - fid_split_tail_log(node->length));
}

/* ---- Complete nodes ---- */

FID_INLINE const fid_split_node *fid_split_at_level(const fid_split_model *model, unsigned level,
                                                    uint64_t label) {
  return &model->nodes[model->level_starts[level] + (int64_t)label];
}

FID_INLINE const fid_split_node *fid_split_complete(const fid_split_model *model, uint64_t length,
                                                    uint64_t label) {
  return fid_split_at_level(model, fid_lowest_one(length), label);
}

/* A left label, as a half of the node's spill values and a distance from the centre. */
typedef struct fid_split_fold {
  uint64_t upper;    /* all ones or zero */
  uint64_t distance; /* the row's reach stands for the whole tail */
} fid_split_fold;

FID_INLINE fid_split_fold fid_split_fold_of(const fid_split_model *model,
                                            const fid_split_node *entry, uint64_t spill) {
  const uint64_t mirrored = entry->spills - 1U - spill;
  return (fid_split_fold){-(uint64_t)(mirrored < spill),
                          fid_split_search(fid_split_row(model, entry), fid_split_reach(entry),
                                           fid_min(spill, mirrored))};
}

/* The only spill of a label of 0 counts as the lower half, so the sum does not wrap. */
FID_INLINE uint64_t fid_split_unfold(uint64_t label, fid_split_fold fold) {
  return (label + fold.upper) / 2 - (fold.distance ^ fold.upper);
}

FID_INLINE uint64_t fid_split_computed_left(const fid_split_model *model,
                                            const fid_split_node *entry, uint64_t label,
                                            uint64_t point) {
  FID_TRACE("succincter computed split");
  return fid_quantile_left_label(&model->bell, fid_split_scale(entry), label,
                                 point / entry->spills);
}

FID_INLINE uint64_t fid_split_complete_left(const fid_split_model *model,
                                            const fid_spill_node *node, uint64_t point) {
  const fid_split_node *entry = fid_split_complete(model, node->length, node->label);
  if (fid_split_is_computed(entry))
    return fid_split_computed_left(model, entry, node->label, point);
  fid_split_fold fold = fid_split_fold_of(model, entry, node->spill);
  if (FID_UNLIKELY(fold.distance == fid_split_reach(entry))) {
    const uint64_t last_point = (node->shape.spills << FID_SPILL_WINDOW) - 1;
    const uint64_t label = fid_split_least_label(node->length / 2, node->label) +
                           fid_split_tail_steps(node, fold.upper ? last_point - point : point);
    fold.distance = node->label / 2 - fid_min(label, node->label / 2 - fold.distance);
  }
  return fid_split_unfold(node->label, fold);
}

/* ---- Any node ---- */

FID_INLINE bool fid_split_is_edge(const fid_split_model *model, uint64_t length) {
  return length < model->piece_length || (length & (length - 1)) != 0;
}

FID_INLINE const fid_split_node *fid_split_entry(const fid_split_model *model, uint64_t length,
                                                 uint64_t label) {
  return FID_UNLIKELY(fid_split_is_edge(model, length)) ? &model->edges[fid_ceil_log2(length)].node
                                                        : fid_split_complete(model, length, label);
}

FID_INLINE fid_spill_shape fid_split_shape(const fid_split_model *model, uint64_t length,
                                           uint64_t label) {
  return fid_split_shape_of(fid_split_entry(model, length, label));
}

FID_INLINE uint64_t fid_split_edge_left(const fid_split_model *model, const fid_spill_node *node,
                                        uint64_t point) {
  const fid_split_edge *edge = &model->edges[fid_ceil_log2(node->length)];
  const uint16_t *row = fid_split_row(model, &edge->node);
  const uint64_t reach = fid_split_reach(&edge->node);
  const uint64_t place = fid_split_search(row, reach, node->spill);
  if (place == 0)
    return edge->high_tail +
           fid_split_tail_steps(node, point - ((uint64_t)row[0] << FID_SPILL_WINDOW));
  if (place < reach)
    return edge->high_tail - place;
  const uint64_t right_length = node->length - fid_spill_left_length(node->length);
  return fid_split_least_label(right_length, node->label) + fid_split_tail_steps(node, point);
}

FID_INLINE uint64_t fid_split_left(const fid_split_model *model, const fid_spill_node *node,
                                   uint64_t point) {
  return fid_split_is_edge(model, node->length) ? fid_split_edge_left(model, node, point)
                                                : fid_split_complete_left(model, node, point);
}

FID_INLINE uint64_t fid_split_piece_length(const fid_split_model *model) {
  return model->piece_length;
}

#define FID_SPILL_NAME fid_count_tree
#define FID_SPILL_MODEL fid_split_model
#define FID_SPILL_LEAF_LENGTH fid_split_piece_length
#define FID_SPILL_SHAPE fid_split_shape
#define FID_SPILL_SPLIT fid_split_left
#include "structures/components/spill_tree/descent.h"

#endif
