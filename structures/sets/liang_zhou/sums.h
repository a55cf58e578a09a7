/* Liang and Zhou's partial sums (Theorem 4): n entries of l bits, with sum and access.
 *
 * Each prefix sum is cut into l - h low bits, stored plainly, and the rest. The rest rises by at
 * most 2^h from one sum to the next, so there is no high part, and these steps go into spill-over
 * trees under the model of entry_model.h.
 *
 *   lows        | 0 | low | low | ...             l - h bits of each prefix sum
 *   block sums  | 0 | sum | sum | ...             the rest of every 2^t-th; see anchored.h
 *   regions     | tree | tree | ...               all of one size, but for the last
 *
 * Space: n * l + O(n (log n / 2^t + 1 / 2^h)) bits, plus the slack and tables of the split model.
 * Either query descends t - 2 levels once, and makes two binary searches of h steps in its leaf. */
#ifndef FID_LZ_SUMS_H
#define FID_LZ_SUMS_H

#include "structures/sets/liang_zhou/entry_model.h"
#include "structures/sets/liang_zhou/regions.h"

/* Unless U is a power of two, steps reach up to 2^(h+1). */
enum { FID_LZ_SUMS_MAX_H = 9 };

_Static_assert(2 << FID_LZ_SUMS_MAX_H <= FID_LZ_MAX_ENTRY, "the model holds every step");

typedef struct fid_lz_sums {
  uint64_t n;
  unsigned block_bits; /* t */
  fid_packed lows;
  fid_lz_anchored block_sums;
  fid_lz_regions regions;
  fid_lz_entry_model model;
} fid_lz_sums;

FID_DECLARE_KERNELS(fid_lz_sums_kernels)

/* l: floor(log2 U), but less than 64. */
unsigned fid_lz_entry_bits(const fid_input *input);

/* t, unless the leaves' tables would then cost more than a larger h saves. */
unsigned fid_lz_sums_default_h(uint64_t n, unsigned t);

/* `sums` is zeroed, and h is at most l. */
fid_status fid_lz_sums_init(fid_lz_sums *sums, fid_builder *builder, const fid_input *input,
                            unsigned t, unsigned h);

#endif
