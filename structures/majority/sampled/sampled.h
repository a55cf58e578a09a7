/* Range majority by sampling, with the threshold given at query time: Theorem 3.2.1 of Nicholson's
 * thesis (2013).
 *
 * A query with threshold β reads k/β symbols of its range at random. Those that it meets at least
 * k/10 times are the candidates, 10/β at most, and each is counted by two ranks (occurrences.h).
 *
 *   string       | a c a d a c ...       fixed-width fields, for sampling
 *   occurrences  | a: 0 2 4 ... | c: 1 5 ...
 *
 * Every symbol reported is a majority. By Chernoff's bound, each majority is missed with a
 * probability of at most exp(-0.405 k). Nothing stored depends on α.
 *
 * Space: O(n log σ) bits. With k = Θ(log log σ), a query takes O((log log σ) / β) time. */
#ifndef FID_RANGE_MAJORITY_SAMPLED_H
#define FID_RANGE_MAJORITY_SAMPLED_H

#include "structures/majority/text/occurrences.h"

typedef struct fid_sampled_majority {
  fid_majority_text text;
  uint64_t samples; /* k */
  uint64_t seed;
  fid_occurrences occurrences;
} fid_sampled_majority;

FID_DECLARE_KERNELS(fid_sampled_majority_kernels)

#endif
