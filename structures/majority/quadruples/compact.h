/* Range majority in entropy-bounded space: Theorem 3.7.2 of Nicholson's thesis (2013).
 *
 * The candidate lists of quadruples.h are kept without their wavelet trees. Each candidate is
 * counted by two rank queries on the string itself (see occurrences.h).
 *
 *   level k      lists | a c | c a d | ...       only where 2^k >= 2/α; shorter ranges are scanned
 *   occurrences  | a: 0 3 4 7 ... | c: 2 5 ...
 *
 * A candidate of level k stands for more than α 2^k symbols, so the levels shrink geometrically.
 *
 * Space: O(n (H0 + 1) + σ log n) bits. A query takes O((log log σ) / α) time. */
#ifndef FID_RANGE_MAJORITY_COMPACT_H
#define FID_RANGE_MAJORITY_COMPACT_H

#include "structures/majority/quadruples/quadruples.h"
#include "structures/majority/text/occurrences.h"

typedef struct fid_compact_majority {
  fid_majority_text text;
  unsigned lowest_level;
  const fid_candidate_lists *levels; /* from the lowest up */
  fid_occurrences occurrences;
} fid_compact_majority;

/* lowest_level <= FID_TALLY_MAX_LOG. The space bound needs 2^lowest_level >= 1/α. */
fid_status fid_compact_majority_init(fid_compact_majority *majority, fid_builder *builder,
                                     const fid_input *input, fid_line_kind line,
                                     unsigned lowest_level);

FID_DECLARE_KERNELS(fid_compact_majority_kernels)

#endif
