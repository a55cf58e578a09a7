/* Binary search in the sorted keys: Table 1's row with no index.
 *
 *   keys   | x0 | x1 | ... | x(n-1) |      w bits each
 *
 * A query reads ceil(log n) + 1 keys, and has no branch that depends on them. By default each
 * step prefetches both keys that the next might read, until so few are left that it fetches them
 * all. */
#ifndef FID_WIDE_SORTED_ARRAY_H
#define FID_WIDE_SORTED_ARRAY_H

#include "structures/wide_sets/search.h"

typedef struct fid_wide_array {
  fid_wide_keys keys;
  bool prefetch;
} fid_wide_array;

FID_DECLARE_KERNELS(fid_wide_array_kernels)

#endif
