/* Plain bits with a smaller and slower index than bitvector.h has: one counter for each block of
 * 2^t bits, for t from 10 to 12.
 *
 *   words     | block 0 | block 1 | ...                       2 to 8 lines each
 *   counters  |   c0    |   c1    | ...                       the ones before, modulo 2^16
 *   totals    |    2^16 bits      | ...                       the ones before, 64 bits each
 *   samples   | the total of every 2^k-th one | ...           one array for ones, one for zeros
 *
 * Rank counts from the nearer end of its block, so it reads at most half of the lines. Select goes
 * from a sample to a total and to a block, guesses the half of the block, and nearly always reads
 * that half alone. The totals thus serve select too, and its samples can be very sparse.
 *
 * Space: 16 / 2^t + 0.098% for rank, and about 0.01% for both selects. Rank takes constant time.
 * Select adds the logarithm of the number of totals between two samples, which is 3 to 6 where the
 * ones are evenly spread. */
#ifndef FID_BITVECTOR_COARSE_H
#define FID_BITVECTOR_COARSE_H

#include "structures/sets/bitvector/bitvector.h"

enum {
  FID_BITVECTOR_DEFAULT_T = 9, /* bitvector.h */
  FID_BITVECTOR_MAX_T = 12,
  FID_COARSE_WINDOW = 8 /* totals that select compares at once */
};

typedef struct fid_coarse_samples {
  fid_packed totals; /* their numbers; ends with the last */
  unsigned shift;    /* log2 of the ones, or zeros, from one sample to the next */
} fid_coarse_samples;

typedef struct fid_coarse_set {
  fid_set_shape shape;
  const uint64_t *words;
  const uint16_t *counters; /* padded to a whole total's, and then one more */
  const uint64_t *totals;   /* padded with a window */
  fid_coarse_samples one_samples, zero_samples;
} fid_coarse_set;

/* U < 2^64. Also chooses the kernels, since each t has its own. */
fid_status fid_coarse_init(fid_coarse_set *set, fid_builder *builder, const fid_input *input,
                           unsigned t);

FID_DECLARE_KERNELS(fid_coarse_kernels_10)
FID_DECLARE_KERNELS(fid_coarse_kernels_11)
FID_DECLARE_KERNELS(fid_coarse_kernels_12)

/* The ones, or zeros, before total number i. */
FID_INLINE uint64_t fid_coarse_total(const fid_coarse_set *set, uint64_t flip, uint64_t i) {
  return flip ? i * FID_BITVECTOR_TOTAL_BITS - set->totals[i] : set->totals[i];
}

#endif
