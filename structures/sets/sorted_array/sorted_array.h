/* The keys as they are, searched by branchless binary search.
 *
 *   keys   | x0 | x1 | ... | x(n-1) |      64 bits each
 *
 * Space 64n bits. Select reads one word; the other operations read about log2 n. */
#ifndef FID_SORTED_ARRAY_H
#define FID_SORTED_ARRAY_H

#include "structures/components/bits/search.h"

typedef struct fid_sorted_array {
  fid_set_shape shape;
  const uint64_t *keys;
} fid_sorted_array;

FID_DECLARE_KERNELS(fid_sorted_array_kernels)

#endif
