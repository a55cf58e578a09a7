/* The step of a z-fast trie's binary search over prefix lengths. */
#ifndef FID_BITS_FATTEST_H
#define FID_BITS_FATTEST_H

#include "structures/components/bits/word.h"

/* The number in (low, high] with the most trailing zeros. low < high. */
FID_INLINE unsigned fid_fattest(unsigned low, unsigned high) {
  return high & ~0U << fid_floor_log2(low ^ high);
}

#endif
