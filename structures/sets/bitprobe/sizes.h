/* Arithmetic for laying out tables. Sizes stop at UINT64_MAX, which no build accepts. */
#ifndef FID_BITPROBE_SIZES_H
#define FID_BITPROBE_SIZES_H

#include <math.h>

#include "structures/components/bits/word.h"

static inline uint64_t fid_capped_sum(uint64_t a, uint64_t b) {
  return a > UINT64_MAX - b ? UINT64_MAX : a + b;
}

static inline uint64_t fid_capped_product(uint64_t a, uint64_t b) {
  return fid_mul_high(a, b) != 0 ? UINT64_MAX : a * b;
}

/* Whether `digits` digits of this radix can spell every value up to `last`. */
static inline bool fid_digits_reach(uint64_t radix, uint64_t digits, uint64_t last) {
  for (uint64_t i = fid_min(digits, 64); i > 0; i--)
    last /= radix;
  return last == 0;
}

/* The least such radix: the root of last + 1, rounded up. digits >= 2. */
static inline uint64_t fid_least_radix(uint64_t last, uint64_t digits) {
  uint64_t radix = fid_max(1, (uint64_t)pow((double)last, 1 / (double)digits));
  while (!fid_digits_reach(radix, digits, last))
    radix++;
  return radix;
}

#endif
