/* The computed split model for Theorem 4: entries in [0, A] with a given sum.
 *
 * The gap model would waste 0.44 bit on each. Here, with D = 2 * label - length * A, the size is a
 * constant less curvature * D^2 / length: a Gaussian. Under it the difference of the children's
 * labels is Gaussian too, whatever the label, so the scale of the split depends on the length only.
 *
 * A leaf is numbered exactly: by the sum of its first three entries, then of two, then of one. */
#ifndef FID_LZ_ENTRY_MODEL_H
#define FID_LZ_ENTRY_MODEL_H

#include "structures/sets/liang_zhou/leaf.h"

enum { FID_LZ_MAX_ENTRY = 1 << 10, FID_LZ_CURVATURE_POINT = 28 };

typedef struct fid_lz_entry_model {
  fid_lz_curves curves;
  uint64_t most;           /* A */
  uint64_t curvature;      /* in units of 2^-28 bit */
  const uint32_t *pairs;   /* pairs[s]: how many pairs of entries have a sum below s <= 2A + 1 */
  const uint32_t *triples; /* likewise, for s <= 3A + 1 */
} fid_lz_entry_model;

/* 1 <= most <= FID_LZ_MAX_ENTRY. */
fid_status fid_lz_entry_model_init(fid_lz_entry_model *model, fid_builder *builder,
                                   const fid_lz_extent *extent, uint64_t most);

/* ---- Leaves ---- */

/* The least that all entries but the last can add up to, if all add up to `sum`. */
FID_INLINE uint64_t fid_lz_least_before(const fid_lz_entry_model *model, uint64_t sum) {
  return sum - fid_min(sum, model->most);
}

FID_INLINE uint64_t fid_lz_entry_leaf_count(const fid_lz_entry_model *model, uint64_t label) {
  return model->triples[fid_min(label, 3 * model->most) + 1] -
         model->triples[fid_lz_least_before(model, label)];
}

/* `sums` has the prefix sums before the leaf and after each of its entries. */
static inline uint64_t fid_lz_entry_leaf_code(const fid_lz_entry_model *model,
                                              const uint64_t *sums) {
  const uint64_t one = sums[1] - sums[0], two = sums[2] - sums[0], three = sums[3] - sums[0];
  return (model->triples[three] - model->triples[fid_lz_least_before(model, sums[4] - sums[0])]) +
         (model->pairs[two] - model->pairs[fid_lz_least_before(model, three)]) +
         (one - fid_lz_least_before(model, two));
}

/* Takes the sum of `entries` entries out of a code, given the sum of one more. */
FID_INLINE uint64_t fid_lz_take_sum(const fid_lz_entry_model *model, const uint32_t *below,
                                    uint64_t entries, uint64_t next_sum, uint64_t *code) {
  const uint64_t target = *code + below[fid_lz_least_before(model, next_sum)];
  uint64_t sum = fid_min(fid_lz_least_before(model, next_sum), (entries - 1) * model->most);
  for (uint64_t count = model->most + 1; count > 1; count -= count / 2)
    sum = below[sum + count / 2] <= target ? sum + count / 2 : sum;
  *code = target - below[sum];
  return sum;
}

FID_INLINE void fid_lz_entry_leaf_decode(const fid_lz_entry_model *model, const uint64_t *words,
                                         const fid_spill_node *node, fid_lz_leaf *leaf) {
  uint64_t code = fid_spill_leaf_code(words, node);
  const uint64_t three = fid_lz_take_sum(model, model->triples, 3, node->label, &code);
  const uint64_t two = fid_lz_take_sum(model, model->pairs, 2, three, &code);
  const uint64_t one = code + fid_lz_least_before(model, two), before = node->before;
  *leaf = (fid_lz_leaf){node->first,
                        {before, before + one, before + two, before + three, before + node->label}};
}

/* ---- Inner nodes ---- */

/* Just above the largest difference of the children's labels. */
FID_INLINE uint64_t fid_lz_entry_scale(const fid_lz_entry_model *model, uint64_t length) {
  return length / 2 * model->most + 1;
}

/* A ragged node has room for any label. */
FID_INLINE int64_t fid_lz_entry_size(const fid_lz_entry_model *model, uint64_t length,
                                     uint64_t label) {
  const int64_t constant = fid_lz_constant(&model->curves, length);
  if (FID_UNLIKELY(fid_lz_is_ragged(length)))
    return constant;
  const uint64_t deviation = 2 * label - length * model->most;
  const uint64_t fall = deviation * deviation * model->curvature >> fid_floor_log2(length);
  return constant - (int64_t)(fall << (FID_LZ_SIZE_POINT - FID_LZ_CURVATURE_POINT));
}

FID_INLINE fid_spill_shape fid_lz_entry_shape(const fid_lz_entry_model *model, uint64_t length,
                                              uint64_t label) {
  if (length == FID_LZ_LEAF_LENGTH)
    return fid_spill_shape_for(fid_lz_entry_leaf_count(model, label), FID_LZ_PRECISION);
  return fid_lz_shape_of(&model->curves, fid_lz_entry_size(model, length, label));
}

FID_INLINE uint64_t fid_lz_entry_split(const fid_lz_entry_model *model, const fid_spill_node *node,
                                       uint64_t point) {
  return fid_lz_split(&model->curves, node, fid_lz_entry_size(model, node->length, node->label),
                      fid_lz_entry_scale(model, node->length), point);
}

static inline uint64_t fid_lz_entry_least(const fid_lz_entry_model *model,
                                          const fid_spill_node *node, uint64_t left_label) {
  return fid_lz_least_point(&model->curves, node,
                            fid_lz_entry_size(model, node->length, node->label),
                            fid_lz_entry_scale(model, node->length), left_label);
}

#define FID_SPILL_NAME fid_lz_entry_tree
#define FID_SPILL_MODEL fid_lz_entry_model
#define FID_SPILL_LEAF_LENGTH(model) FID_LZ_LEAF_LENGTH
#define FID_SPILL_SHAPE fid_lz_entry_shape
#define FID_SPILL_SPLIT fid_lz_entry_split
#include "structures/components/spill_tree/descent.h"

#endif
