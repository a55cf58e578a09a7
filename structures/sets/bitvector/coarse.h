/* Plain bits with a smaller and slower index than bitvector.h has: one counter for each block of
 * 2^t bits, for t from 10 to 12.
 *
 *   words     | block 0 | block 1 | ...                       2 to 8 lines each
 *   counters  |   c0    |   c1    | ...                       the ones before, modulo 2^16
 *   totals    |    2^16 bits      | ...                       the ones before, 64 bits each
 *   samples   | the line of every 2^k-th one | ...            one array for ones, one for zeros
 *
 * Rank counts from the nearer end of its block, so it reads half of the block. Select interpolates
 * between two samples, compares the 8 counters around that guess, and guesses the half of the block
 * too. A total confirms what the counters say, so the samples can be very sparse.
 *
 * Space: 16 / 2^t + 0.098% for rank, and about 0.01% for both selects. Rank takes constant time.
 * Select does too where the ones are evenly spread; elsewhere it takes the logarithm of the number
 * of blocks between two samples. */
#ifndef FID_BITVECTOR_COARSE_H
#define FID_BITVECTOR_COARSE_H

#include "structures/sets/bitvector/bitvector.h"

enum {
  FID_BITVECTOR_DEFAULT_T = 9, /* bitvector.h */
  FID_BITVECTOR_MAX_T = 12,
  FID_COARSE_WINDOW = 8 /* counters that select compares at once */
};

typedef struct fid_coarse_set {
  fid_set_shape shape;
  const uint64_t *words;
  const uint16_t *counters; /* padded with a window */
  const uint64_t *totals;
  fid_bitvector_samples one_samples, zero_samples;
} fid_coarse_set;

/* U < 2^64. Also chooses the kernels, since each t has its own. */
fid_status fid_coarse_init(fid_coarse_set *set, fid_builder *builder, const fid_input *input,
                           unsigned t);

FID_DECLARE_KERNELS(fid_coarse_kernels_10)
FID_DECLARE_KERNELS(fid_coarse_kernels_11)
FID_DECLARE_KERNELS(fid_coarse_kernels_12)

FID_INLINE uint64_t fid_coarse_lines(unsigned t) {
  return (UINT64_C(1) << t) / FID_LINE_BITS;
}

/* The ones, or zeros, before a block, which may be the one after the last. */
FID_INLINE uint64_t fid_coarse_before(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                      uint64_t block) {
  const uint64_t total = set->totals[block / (FID_BITVECTOR_TOTAL_BITS >> t)];
  const uint64_t ones = total + (uint16_t)(set->counters[block] - total);
  return flip ? (block << t) - ones : ones;
}

#endif
