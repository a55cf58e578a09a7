/* Builds the quantile tables, and charges every approximation to the constant of a node's size, so
 * that each pair of children has room in its parent. docs/papers/liang-zhou.md has the derivation.
 */
#include "structures/sets/liang_zhou/curves.h"

#include <math.h>

/* Bits a node, for the rounding errors of the floating-point arithmetic here and of a spread. */
#define MARGIN 1e-6

enum {
  MIN_PIECE_BITS = 2,
  MAX_PIECE_BITS = 11,
  /* While pieces * scale stays below 2^36, the least likely label has points for any K1 * K2. */
  LOG_PIECES_TIMES_SCALE = FID_SPILL_WINDOW - FID_LZ_PRECISION - 2
};

static int clamp(int value, int least, int most) {
  return value < least ? least : value > most ? most : value;
}

/* ---- Sizes ---- */

static fid_status init_spills(fid_lz_curves *curves, fid_builder *builder, bool with_reciprocals) {
  const unsigned count = 1U << curves->resolution;
  uint16_t *spills = fid_alloc(builder, count, sizeof *spills, FID_TABLE, "size tables");
  uint64_t *reciprocals =
      with_reciprocals ? fid_alloc(builder, count, sizeof *reciprocals, FID_TABLE, "size tables")
                       : NULL;
  if (spills == NULL || (with_reciprocals && reciprocals == NULL))
    return FID_NO_MEMORY;
  const fid_u128 one = (fid_u128)1 << (64 + FID_LZ_RECIPROCAL_SHIFT);
  for (unsigned i = 0; i < count; i++) {
    spills[i] = (uint16_t)ceil(exp2(FID_LZ_PRECISION + (double)i / count));
    if (with_reciprocals)
      reciprocals[i] = (uint64_t)((one - 1) / spills[i] + 1);
  }
  curves->spills = spills;
  curves->reciprocals = reciprocals;
  return FID_OK;
}

/* How many bits a child's shape may hold beyond its size. */
static double rounding(const fid_lz_curves *curves, uint64_t length) {
  const double whole_spills = log2(1 + exp2(-FID_LZ_PRECISION));
  return whole_spills + (length > FID_LZ_LEAF_LENGTH ? exp2(-(double)curves->resolution) : 0);
}

static int64_t stored_constant(const fid_lz_curves *curves, double constant) {
  const int64_t round_up = (INT64_C(1) << (FID_LZ_SIZE_POINT - curves->resolution)) - 1;
  return (int64_t)ceil(ldexp(constant, FID_LZ_SIZE_POINT)) + round_up;
}

/* ---- Quantile tables ---- */

/* About the square root of the level's nodes, where the table costs what its coarseness does. */
static unsigned choose_piece_bits(const fid_lz_law *law, uint64_t entries, unsigned level) {
  const double scale = law->largest_scale(law->model, exp2(level));
  const int most = LOG_PIECES_TIMES_SCALE - 1 - (int)lround(log2(scale));
  const int best = ((int)fid_bit_width(entries) - (int)level - 3) / 2;
  return (unsigned)clamp(best, MIN_PIECE_BITS, clamp(most, MIN_PIECE_BITS, MAX_PIECE_BITS));
}

/* ---- Constants ---- */

typedef struct constants {
  const fid_lz_curves *curves;
  const fid_lz_law *law;
  double complete[FID_LZ_MAX_LEVEL + 1];
} constants;

/* A label's interval may lose a unit of share at each end, out of at least `least_share`. */
static double whole_shares(double least_share) {
  return -log2(1 - 2 / ldexp(least_share, FID_SPILL_WINDOW));
}

static double joined(const constants *known, uint64_t left_length, uint64_t right_length) {
  return known->law->step(known->law->model, left_length, right_length) +
         rounding(known->curves, left_length) + rounding(known->curves, right_length) + MARGIN;
}

static double constant_of(const constants *known, uint64_t length) {
  if (!fid_lz_is_ragged(length))
    return known->complete[fid_floor_log2(length)];
  const uint64_t left = fid_spill_left_length(length);
  const double least_share = 0.5 / known->law->largest_scale(known->law->model, (double)length);
  return constant_of(known, left) + constant_of(known, length - left) +
         joined(known, left, length - left) + whole_shares(least_share);
}

static fid_status init_levels(fid_lz_curves *curves, fid_builder *builder, constants *known,
                              const fid_lz_extent *extent) {
  const fid_lz_law *law = known->law;
  const unsigned top = fid_floor_log2(extent->longest);
  fid_lz_level *levels = fid_alloc(builder, top + 1, sizeof *levels, FID_TABLE, "split tables");
  if (levels == NULL)
    return FID_NO_MEMORY;
  uint64_t knot_count = 0;
  for (unsigned level = FID_LZ_LEAF_LEVEL + 1; level <= top; level++) {
    levels[level].half_length = UINT64_C(1) << (level - 1);
    knot_count += (1U << choose_piece_bits(law, extent->entries, level)) + 1;
  }
  uint32_t *knots = fid_alloc(builder, knot_count, sizeof *knots, FID_TABLE, "split tables");
  if (knots == NULL)
    return FID_NO_MEMORY;

  known->complete[FID_LZ_LEAF_LEVEL] = law->leaf_constant;
  for (unsigned level = FID_LZ_LEAF_LEVEL + 1; level <= top; level++) {
    const uint64_t half = levels[level].half_length;
    const unsigned piece_bits = choose_piece_bits(law, extent->entries, level);
    const uint64_t pieces = UINT64_C(1) << piece_bits;
    const double length = exp2(level);
    const double integral = fid_quantile_fit(&levels[level].quantile, knots, piece_bits,
                                             &(fid_density){law->density, law->model, length});
    const double least_share = 1 / ((double)pieces * law->largest_scale(law->model, length));
    known->complete[level] = 2 * known->complete[level - 1] + joined(known, half, half) +
                             log2(integral) + whole_shares(least_share);
    levels[level].constant = stored_constant(curves, known->complete[level]);
    knots += pieces + 1;
  }
  curves->levels = levels;
  return FID_OK;
}

static fid_status init_ragged(fid_lz_curves *curves, fid_builder *builder, const constants *known,
                              const fid_lz_extent *extent) {
  const uint64_t slots = fid_floor_log2(extent->last_length) + 1;
  int64_t *ragged = fid_alloc(builder, slots, sizeof *ragged, FID_TABLE, "split tables");
  if (ragged == NULL)
    return FID_NO_MEMORY;
  for (uint64_t length = extent->last_length; fid_lz_is_ragged(length);
       length -= fid_spill_left_length(length))
    ragged[fid_floor_log2(length)] = stored_constant(curves, constant_of(known, length));
  curves->ragged = ragged;
  return FID_OK;
}

fid_status fid_lz_curves_init(fid_lz_curves *curves, fid_builder *builder, const fid_lz_law *law,
                              const fid_lz_extent *extent) {
  curves->resolution = (unsigned)clamp((int)fid_bit_width(extent->entries) / 2 - 4,
                                       FID_LZ_MIN_RESOLUTION, FID_LZ_MAX_RESOLUTION);
  constants known = {.curves = curves, .law = law};
  FID_TRY(init_spills(curves, builder, law->reciprocals));
  FID_TRY(init_levels(curves, builder, &known, extent));
  return init_ragged(curves, builder, &known, extent);
}

/* ---- Inverting a split ---- */

static uint64_t least_share(const fid_lz_curves *curves, const fid_spill_node *node, uint64_t scale,
                            uint64_t left_label) {
  if (fid_lz_is_ragged(node->length))
    return (uint64_t)((((fid_u128)left_label << FID_SPILL_WINDOW) + node->label) /
                      (node->label + 1));
  const fid_lz_level *level = &curves->levels[fid_floor_log2(node->length)];
  return fid_quantile_least_share(&level->quantile, scale, node->label, left_label);
}

uint64_t fid_lz_least_point(const fid_lz_curves *curves, const fid_spill_node *node, int64_t size,
                            uint64_t scale, uint64_t left_label) {
  const uint64_t share = least_share(curves, node, scale, left_label);
  if (node->shape.bits > 0)
    return share * node->shape.spills;
  const fid_lz_capacity capacity = fid_lz_capacity_of(curves, size);
  const uint64_t spill =
      share * curves->spills[capacity.fraction] >> (FID_SPILL_WINDOW - capacity.bits);
  return spill << FID_SPILL_WINDOW;
}
