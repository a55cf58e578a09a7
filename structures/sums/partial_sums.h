/* The `partial-sums` problem: n entries from [0, U), in any order, that add up to less than 2^64.
 * The input's `values` are the entries.
 *
 *   sum i      the sum of the first i entries; of all when i >= n
 *   access i   entry i, from 0; none when i >= n
 *
 * And its three plain solutions, where l is the width of an entry:
 *
 *   prefix-array      | 0 | sum | sum | ...           l + log n bits an entry; one read
 *   sampled-sums      | entry | entry | ...           l bits an entry, and every 2^t-th sum;
 *                     | 0 | sum | ...                 adds up to 2^(t-1) entries to the nearer one
 *   elias-fano-sums   the sums as an Elias-Fano sequence: about l + 1 bits an entry; one select */
#ifndef FID_PARTIAL_SUMS_H
#define FID_PARTIAL_SUMS_H

#include "structures/sets/elias_fano/elias_fano.h"

/* FID_BAD_INPUT if an entry is outside the universe, or the total does not fit 64 bits. */
fid_status fid_sums_total(const fid_input *input, uint64_t *total, fid_error *error);

typedef struct fid_prefix_array {
  uint64_t n;
  fid_packed sums;
} fid_prefix_array;

typedef struct fid_sampled_sums {
  uint64_t n;
  unsigned sample_bits; /* t */
  fid_packed entries;
  fid_packed samples; /* the last is the total */
} fid_sampled_sums;

typedef struct fid_ef_sums {
  uint64_t n;
  fid_ef sums; /* n + 1 of them */
} fid_ef_sums;

FID_DECLARE_KERNELS(fid_prefix_array_kernels)
FID_DECLARE_KERNELS(fid_sampled_sums_kernels)
FID_DECLARE_KERNELS(fid_ef_sums_kernels)

#endif
