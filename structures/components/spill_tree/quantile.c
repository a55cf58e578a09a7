#include "structures/components/spill_tree/quantile.h"

#include <math.h>

#define KNOT_ONE (UINT32_C(1) << FID_QUANTILE_KNOT_POINT)
#define HALF_SHARE (UINT64_C(1) << FID_QUANTILE_HALF_BITS)

enum { MASS_BISECTIONS = 16 };

/* ---- Fitting ---- */

/* Makes each piece as wide as it can be if the density at its inner knot, where that is highest,
 * is to give it at most `mass`. True if the pieces reach 1. */
static bool lay_knots(const fid_density *density, double mass, uint32_t *knots, uint64_t pieces) {
  for (uint64_t i = 0; i < pieces; i++) {
    const double height = density->at(density->model, density->length, (double)knots[i] / KNOT_ONE);
    const double room = KNOT_ONE - knots[i], scaled_mass = mass * KNOT_ONE;
    knots[i + 1] =
        knots[i] + (uint32_t)(scaled_mass >= room * height ? room : scaled_mass / height);
  }
  return knots[pieces] == KNOT_ONE;
}

double fid_quantile_fit(fid_quantile *quantile, uint32_t *knots, unsigned piece_bits,
                        const fid_density *density) {
  const uint64_t pieces = UINT64_C(1) << piece_bits;
  double enough = 0.5 / (double)pieces / sqrt(density->length);
  while (!lay_knots(density, enough, knots, pieces))
    enough *= 2;
  double too_little = enough / 2;
  for (unsigned round = 0; round < MASS_BISECTIONS; round++) {
    const double mass = (too_little + enough) / 2;
    *(lay_knots(density, mass, knots, pieces) ? &enough : &too_little) = mass;
  }
  lay_knots(density, enough, knots, pieces);
  *quantile = (fid_quantile){knots, piece_bits, 64 - piece_bits};
  return 2 * (double)pieces * enough;
}

/* ---- Inverting ---- */

static uint64_t shifted_quotient_up(uint64_t value, unsigned shift, uint64_t divisor) {
  return (uint64_t)((((fid_u128)value << shift) + divisor - 1) / divisor);
}

/* The least distance from the middle whose spread is at least `spread`, or 2^47. */
static uint64_t least_distance(const fid_quantile *quantile, uint64_t scale, uint64_t spread) {
  if (spread == 0 || spread >= scale)
    return spread == 0 ? 0 : HALF_SHARE;
  const uint32_t *knots = quantile->knots;
  const uint64_t target = spread << FID_QUANTILE_KNOT_POINT;
  uint64_t piece = 0;
  for (uint64_t step = UINT64_C(1) << quantile->piece_bits >> 1; step > 0; step /= 2)
    piece += fid_choose(knots[piece + step] * scale < target, step, 0);
  const unsigned within_bits = FID_QUANTILE_HALF_BITS - quantile->piece_bits;
  const uint64_t scaled = shifted_quotient_up(
      target - knots[piece] * scale, FID_QUANTILE_KNOT_POINT, knots[piece + 1] - knots[piece]);
  return (piece << within_bits) +
         shifted_quotient_up(scaled, within_bits, scale << FID_QUANTILE_KNOT_POINT);
}

uint64_t fid_quantile_least_share(const fid_quantile *quantile, uint64_t scale, uint64_t label,
                                  uint64_t left_label) {
  const bool upper = 2 * left_label > label;
  const uint64_t spread = (2 * left_label - label - 1) * fid_choose(upper, 1, UINT64_MAX);
  const uint64_t distance = least_distance(quantile, scale, spread);
  return HALF_SHARE + fid_choose(upper, distance, -distance);
}
