/* The distribution of the ones among the first `draws` bits of a random string with `ones` ones.
 *
 * Each outcome's weight follows from its neighbour's by their exact ratio, rounded down, from the
 * mode outwards until it reaches 0. That takes O(sqrt(draws)) steps, in integers alone. */
#ifndef FID_CELL_HYPERGEOMETRIC_H
#define FID_CELL_HYPERGEOMETRIC_H

#include "fidbench/adapter.h"

typedef struct fid_hypergeometric {
  uint64_t ones, zeros, draws, mode;
  fid_u128 peak, below_mode, total; /* weights */
} fid_hypergeometric;

/* Weights over `total` are then within 2^-accuracy of the probabilities, for accuracy <= 90. The
 * string is shorter than 2^62, and the lesser of `ones` and `draws` is at most 2^28. */
fid_hypergeometric fid_hypergeometric_of(uint64_t ones, uint64_t zeros, uint64_t draws,
                                         unsigned accuracy);

/* The weight of the outcomes with fewer than `count` ones. */
fid_u128 fid_hypergeometric_below(const fid_hypergeometric *law, uint64_t count);

#endif
