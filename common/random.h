/* Seeded random numbers that are the same on every machine: SplitMix64, in integers only. */
#ifndef COMMON_RANDOM_H
#define COMMON_RANDOM_H

#include "common/arithmetic.h"

typedef struct rng {
  uint64_t state;
} rng;

/* Streams with different purposes are unrelated, even under one seed. */
static inline rng rng_seeded(uint64_t seed, const char *purpose) {
  rng random = {fid_mix(seed)};
  for (; *purpose != '\0'; purpose++)
    random.state = fid_mix(random.state + (unsigned char)*purpose);
  return random;
}

static inline uint64_t rng_next(rng *random) {
  return fid_mix(random->state += UINT64_C(0x9e3779b97f4a7c15));
}

/* Exactly uniform on [0, bound), by multiplication with rejection. bound > 0. */
static inline uint64_t rng_below(rng *random, uint64_t bound) {
  fid_u128 product = (fid_u128)rng_next(random) * bound;
  if ((uint64_t)product < bound)
    while ((uint64_t)product < -bound % bound)
      product = (fid_u128)rng_next(random) * bound;
  return (uint64_t)(product >> 64);
}

/* Exactly uniform on [first, last]. */
static inline uint64_t rng_between(rng *random, uint64_t first, uint64_t last) {
  return last - first == UINT64_MAX ? rng_next(random)
                                    : first + rng_below(random, last - first + 1);
}

#endif
