/* Binary search without data-dependent branches. */
#ifndef FID_BITS_SEARCH_H
#define FID_BITS_SEARCH_H

#include "structures/components/bits/packed.h"

/* How many of the `count` sorted values are below x. Reads ceil(log2 count) + 1 of them. */
FID_INLINE uint64_t fid_count_below(const uint64_t *values, uint64_t count, uint64_t x) {
  if (count == 0)
    return 0;
  uint64_t base = 0;
  while (count > 1) {
    const uint64_t half = count / 2;
    base = values[base + half - 1] < x ? base + half : base;
    count -= half;
  }
  return base + (values[base] < x);
}

/* The same over the entries [first, first + count) of a packed array. */
FID_INLINE uint64_t fid_packed_count_below(const fid_packed *array, uint64_t first, uint64_t count,
                                           uint64_t x) {
  if (count == 0)
    return 0;
  uint64_t base = first;
  while (count > 1) {
    const uint64_t half = count / 2;
    base = fid_packed_get(array, base + half - 1) < x ? base + half : base;
    count -= half;
  }
  return base - first + (fid_packed_get(array, base) < x);
}

#endif
