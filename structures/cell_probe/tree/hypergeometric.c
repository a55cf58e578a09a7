#include "structures/cell_probe/tree/hypergeometric.h"

#include <gmp.h>

#include "common/arithmetic.h"

/* After j steps a weight is short by less than j, and the steps end within 13 standard deviations.
 * The errors thus add up to less than 2^this deviations, in units of total / peak. */
enum { GUARD_BITS = 8 };

/* floor(weight * a * b / (c * d)), which is at most `weight`. */
static fid_u128 scaled(fid_u128 weight, uint64_t a, uint64_t b, uint64_t c, uint64_t d) {
  const fid_u128 above = (fid_u128)a * b, below = (fid_u128)c * d;
  if ((weight | above | below) >> 64 == 0)
    return weight * above / below;
  mp_limb_t limbs[4] = {(uint64_t)weight, (uint64_t)(weight >> 64)};
  limbs[2] = mpn_mul_1(limbs, limbs, 2, a);
  limbs[3] = mpn_mul_1(limbs, limbs, 3, b);
  mpn_divrem_1(limbs, 0, limbs, 4, c);
  mpn_divrem_1(limbs, 0, limbs, 4, d);
  return (fid_u128)limbs[1] << 64 | limbs[0];
}

/* The outcomes in [mode, end). Past the last possible one, a factor is 0. */
static fid_u128 sum_upwards(const fid_hypergeometric *law, uint64_t end) {
  fid_u128 sum = 0, weight = law->peak;
  for (uint64_t k = law->mode; k < end && weight > 0; k++) {
    sum += weight;
    weight = scaled(weight, law->ones - k, law->draws - k, k + 1, law->zeros + k + 1 - law->draws);
  }
  return sum;
}

/* The outcomes in [first, mode). */
static fid_u128 sum_downwards(const fid_hypergeometric *law, uint64_t first) {
  fid_u128 sum = 0, weight = law->peak;
  for (uint64_t k = law->mode; k > first && weight > 0; k--) {
    weight = scaled(weight, k, law->zeros + k - law->draws, law->ones - k + 1, law->draws - k + 1);
    sum += weight;
  }
  return sum;
}

fid_hypergeometric fid_hypergeometric_of(uint64_t ones, uint64_t zeros, uint64_t draws,
                                         unsigned accuracy) {
  const unsigned deviation_bits = fid_bit_width(fid_min(ones, draws)) / 2;
  fid_hypergeometric law = {.ones = ones,
                            .zeros = zeros,
                            .draws = draws,
                            .mode =
                                (uint64_t)((fid_u128)(draws + 1) * (ones + 1) / (ones + zeros + 2)),
                            .peak = (fid_u128)1 << (accuracy + deviation_bits + GUARD_BITS)};
  law.below_mode = sum_downwards(&law, 0);
  law.total = law.below_mode + sum_upwards(&law, UINT64_MAX);
  return law;
}

fid_u128 fid_hypergeometric_below(const fid_hypergeometric *law, uint64_t count) {
  return count < law->mode ? law->below_mode - sum_downwards(law, count)
                           : law->below_mode + sum_upwards(law, count);
}
