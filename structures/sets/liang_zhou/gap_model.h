/* The computed split model for gaps: any non-negative entries with a given sum.
 *
 * With x = label + length / 2, a node of m gaps has at most x^(m-1) / (m-1)! instances, and its
 * children's x add up to its own. Its size is the logarithm of that, plus slack. The left child's
 * part of x then follows Beta(m/2, m/2) whatever the label, so the scale of the split is x.
 *
 * Where x is small, the density changes much across one label, and a node needs more room. The
 * logarithm therefore dips at small x. Children dip further than their parent, which leaves it that
 * room, and large labels pay nothing for it. */
#ifndef FID_LZ_GAP_MODEL_H
#define FID_LZ_GAP_MODEL_H

#include "structures/sets/liang_zhou/leaf.h"

enum {
  FID_LZ_MAX_GAP_BITS = 18,   /* a leaf's code must fit a word */
  FID_LZ_MAX_LABEL_BITS = 32, /* the bits of a gap plus the level of the root */
  /* The logarithm has a line for each value of a number's top 7 bits, and applies it to the top 23.
   */
  FID_LZ_LOG_LINES = 64,
  FID_LZ_LOG_LINE_AT = 64 - 7,
  FID_LZ_LOG_FINE_BITS = 16,
  FID_LZ_DIP_BITS = 12, /* the dip is 0 for numbers of more bits */
  FID_LZ_LOG_POINT = FID_LZ_SIZE_POINT - FID_LZ_LOG_FINE_BITS
};

/* Chords of log2 over [1, 2], in units of 2^-24, with their ends rounded down. The intercepts
 * include an exponent of 63. */
typedef struct fid_lz_logarithm {
  int32_t intercepts[FID_LZ_LOG_LINES];
  uint32_t slopes[FID_LZ_LOG_LINES];
  uint32_t deductions[FID_LZ_MAX_LABEL_BITS]; /* by exponent: what it lacks of 63, and the dip */
} fid_lz_logarithm;

typedef struct fid_lz_gap_model {
  fid_lz_curves curves;
  const fid_lz_logarithm *logarithm;
} fid_lz_gap_model;

/* For gaps of at most `gap_bits` bits. */
fid_status fid_lz_gap_model_init(fid_lz_gap_model *model, fid_builder *builder,
                                 const fid_lz_extent *extent, unsigned gap_bits);

/* log2 x less its dip, as a size: never too high, and at most 4.5e-5 too low. x < 2^32. */
FID_INLINE int64_t fid_lz_log(const fid_lz_logarithm *logarithm, uint64_t x) {
  const uint64_t exponent = fid_floor_log2(x), mantissa = x << (63 - exponent);
  const uint64_t line = (mantissa >> FID_LZ_LOG_LINE_AT) - FID_LZ_LOG_LINES;
  const int64_t intercept = logarithm->intercepts[line] - (int64_t)logarithm->deductions[exponent];
  return intercept * (1 << FID_LZ_LOG_FINE_BITS) +
         (int64_t)(logarithm->slopes[line] *
                   (mantissa >> (FID_LZ_LOG_LINE_AT - FID_LZ_LOG_FINE_BITS)));
}

FID_INLINE uint64_t fid_lz_gap_scale(uint64_t length, uint64_t label) {
  return label + length / 2;
}

/* Of an inner node. */
FID_INLINE int64_t fid_lz_gap_size(const fid_lz_gap_model *model, uint64_t length, uint64_t label) {
  return fid_lz_constant(&model->curves, length) +
         (int64_t)(length - 1) * fid_lz_log(model->logarithm, fid_lz_gap_scale(length, label));
}

FID_INLINE fid_spill_shape fid_lz_gap_shape(const fid_lz_gap_model *model, uint64_t length,
                                            uint64_t label) {
  if (length == FID_LZ_LEAF_LENGTH)
    return fid_lz_gap_leaf_shape(label);
  return fid_lz_shape_of(&model->curves, fid_lz_gap_size(model, length, label));
}

FID_INLINE uint64_t fid_lz_gap_split(const fid_lz_gap_model *model, const fid_spill_node *node,
                                     uint64_t point) {
  return fid_lz_split(&model->curves, node, fid_lz_gap_size(model, node->length, node->label),
                      fid_lz_gap_scale(node->length, node->label), point);
}

static inline uint64_t fid_lz_gap_least(const fid_lz_gap_model *model, const fid_spill_node *node,
                                        uint64_t left_label) {
  return fid_lz_least_point(&model->curves, node, fid_lz_gap_size(model, node->length, node->label),
                            fid_lz_gap_scale(node->length, node->label), left_label);
}

#define FID_SPILL_NAME fid_lz_gap_tree
#define FID_SPILL_MODEL fid_lz_gap_model
#define FID_SPILL_LEAF_LENGTH(model) FID_LZ_LEAF_LENGTH
#define FID_SPILL_SHAPE fid_lz_gap_shape
#define FID_SPILL_SPLIT fid_lz_gap_split
#include "structures/components/spill_tree/descent.h"

#endif
