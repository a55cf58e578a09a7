/* The α-majorities of a range in O(1/α) time: Theorems 3.5.1, 3.6.1, 3.7.1 and 3.8.1 of Nicholson's
 * thesis (2013).
 *
 * A range belongs to one quadruple, whose short list of candidates includes its majorities (see
 * quadruples.h). To count the candidates, each level keeps its quadruples' text with every symbol
 * replaced by its place in the list, in a wavelet tree over O(1/α) labels (see wavelet.h).
 *
 *   level k   lists    | a c | c a d | ...                 one for each quadruple
 *             labels   | 1 0 2 1 1 2 0 1 | 2 1 0 3 ...     at most 2n, as a wavelet tree
 *
 * Ranges below a constant length are scanned, and have no level.
 *
 * Space: O(n log n (min(log 1/α, H0) + 1)) bits. A query with any β >= α takes O(1/β) time, plus
 * two predecessor searches if the input is points. */
#ifndef FID_RANGE_MAJORITY_H
#define FID_RANGE_MAJORITY_H

#include "structures/majority/quadruples/quadruples.h"
#include "structures/majority/quadruples/wavelet.h"

typedef struct fid_majority_level {
  fid_wavelet labels;
  fid_candidate_lists lists;
} fid_majority_level;

typedef struct fid_majority {
  fid_majority_text text;
  unsigned lowest_level;
  const fid_majority_level *levels; /* from the lowest up */
} fid_majority;

/* lowest_level <= FID_TALLY_MAX_LOG. */
fid_status fid_majority_init(fid_majority *majority, fid_builder *builder, const fid_input *input,
                             fid_line_kind line, unsigned lowest_level, fid_wavelet_shape shape);

FID_DECLARE_KERNELS(fid_majority_kernels)

#endif
