/* What the computed split models share. They replace the lookup tables of Lemma 5 by two curves.
 *
 * A node's size is a real number of bits, given by a formula in its length and label. Rounded up a
 * little, it is the shape (K, M) of the spill-over tree. A quantile table for each level
 * (spill_tree/quantile.h) turns a node's point into the difference between its children's labels.
 *
 * A node whose length is not a power of two is ragged. It gives every label the same share. */
#ifndef FID_LZ_CURVES_H
#define FID_LZ_CURVES_H

#include "structures/components/spill_tree/quantile.h"

enum {
  FID_LZ_LEAF_LEVEL = 2,
  FID_LZ_LEAF_LENGTH = 1 << FID_LZ_LEAF_LEVEL, /* every length is a multiple of this */
  FID_LZ_MAX_LEVEL = 16,
  FID_LZ_PRECISION = 10, /* r: K is in [2^r, 2^(r+1)] unless M is 0 */
  FID_LZ_SPILL_BITS = FID_LZ_PRECISION + 1,
  FID_LZ_SIZE_POINT = 40,      /* a size is in units of 2^-40 bit */
  FID_LZ_RECIPROCAL_SHIFT = 9, /* a reciprocal is 2^(64+9) / K, rounded up */
  FID_LZ_MIN_RESOLUTION = 5,
  FID_LZ_MAX_RESOLUTION = 8
};

/* The complete nodes of one length. */
typedef struct fid_lz_level {
  int64_t constant; /* the part of the size that does not depend on the label */
  fid_quantile quantile;
  uint64_t half_length;
} fid_lz_level;

typedef struct fid_lz_curves {
  const fid_lz_level *levels;  /* by log2 of the length */
  const int64_t *ragged;       /* the constants of ragged nodes: at most one for each level */
  const uint16_t *spills;      /* K for each fraction of a bit */
  const uint64_t *reciprocals; /* of those; NULL if the model divides */
  unsigned resolution;         /* sizes are rounded up to 2^-resolution bit */
} fid_lz_curves;

FID_INLINE bool fid_lz_is_ragged(uint64_t length) {
  return (length & (length - 1)) != 0;
}

FID_INLINE int64_t fid_lz_constant(const fid_lz_curves *curves, uint64_t length) {
  return fid_lz_is_ragged(length) ? curves->ragged[fid_floor_log2(length)]
                                  : curves->levels[fid_floor_log2(length)].constant;
}

/* ---- Sizes ---- */

/* A size as spills[fraction] * 2^bits codes. Constants include what makes this round up. */
typedef struct fid_lz_capacity {
  int64_t bits; /* negative for fewer than 2^r codes */
  uint64_t fraction;
} fid_lz_capacity;

FID_INLINE fid_lz_capacity fid_lz_capacity_of(const fid_lz_curves *curves, int64_t size) {
  const uint64_t steps = (uint64_t)size >> (FID_LZ_SIZE_POINT - curves->resolution);
  return (fid_lz_capacity){(size >> FID_LZ_SIZE_POINT) - FID_LZ_PRECISION,
                           fid_low_bits(steps, curves->resolution)};
}

FID_INLINE fid_spill_shape fid_lz_shape_of(const fid_lz_curves *curves, int64_t size) {
  const fid_lz_capacity capacity = fid_lz_capacity_of(curves, size);
  const uint64_t spills = curves->spills[capacity.fraction];
  if (FID_UNLIKELY(capacity.bits < 0))
    return (fid_spill_shape){spills >> -capacity.bits, 0};
  return (fid_spill_shape){spills, (uint64_t)capacity.bits};
}

/* The share of a node that has no memory. Its K was rounded down, so each spill stands for the
 * upper end of its cell in the capacity before that rounding: none of those lies beyond 1. */
FID_INLINE uint64_t fid_lz_small_share(const fid_lz_curves *curves, int64_t size, uint64_t spill) {
  FID_TRACE("lz node without memory");
  const fid_lz_capacity capacity = fid_lz_capacity_of(curves, size);
  return (((spill + 1) << (FID_SPILL_WINDOW - capacity.bits)) - 1) /
         curves->spills[capacity.fraction];
}

/* ---- Splits ---- */

/* The left label of an inner node whose size is `size`. */
FID_INLINE uint64_t fid_lz_split(const fid_lz_curves *curves, const fid_spill_node *node,
                                 int64_t size, uint64_t scale, uint64_t point) {
  const uint64_t share = FID_LIKELY(node->shape.bits > 0)
                             ? point / node->shape.spills
                             : fid_lz_small_share(curves, size, point >> FID_SPILL_WINDOW);
  if (FID_UNLIKELY(fid_lz_is_ragged(node->length)))
    return fid_mul_high(share << (64 - FID_SPILL_WINDOW), node->label + 1);
  const fid_lz_level *level = &curves->levels[fid_floor_log2(node->length)];
  return fid_quantile_left_label(&level->quantile, scale, node->label, share);
}

/* ---- Building ---- */

/* The trees that a model has to serve. */
typedef struct fid_lz_extent {
  uint64_t entries;     /* in all trees together; larger tables pay off for more */
  uint64_t longest;     /* a power of two, unless there is only one tree */
  uint64_t last_length; /* any other tree is complete */
} fid_lz_extent;

/* A model's formulas, in real arithmetic. */
typedef struct fid_lz_law {
  const void *model;
  /* The size of a leaf, less the term in its label. No leaf has more codes than that allows. */
  double leaf_constant;
  /* The largest scale that a complete node is split with. */
  double (*largest_scale)(const void *model, double length);
  /* How the two children's capacities, multiplied, fall off as the spread goes from 0 to 1. */
  double (*density)(const void *model, double length, double spread);
  /* What a node's constant adds to its children's. For a complete node, that is if the density
   * had an integral of 1 over [-1, 1]. */
  double (*step)(const void *model, uint64_t left_length, uint64_t right_length);
  bool reciprocals;
} fid_lz_law;

fid_status fid_lz_curves_init(fid_lz_curves *curves, fid_builder *builder, const fid_lz_law *law,
                              const fid_lz_extent *extent);

/* The first point of an inner node, whose size is `size`, that gives `left_label` or more. */
uint64_t fid_lz_least_point(const fid_lz_curves *curves, const fid_spill_node *node, int64_t size,
                            uint64_t scale, uint64_t left_label);

#endif
