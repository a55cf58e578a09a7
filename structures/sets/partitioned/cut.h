/* Chooses where to cut the keys into parts, in one pass.
 *
 * The cheapest way to store the first j keys is the least, over every start i, of the cheapest way
 * to store the first i and the cost of one part from i to j. Trying every i would take quadratic
 * time. But splitting a part hardly ever makes its code longer, so a start that has fallen a whole
 * part's fixed cost behind the best can be forgotten: a new part would do as well. Among the rest,
 * which are many where the keys are alike, a few are kept.
 *
 * A learned part costs the sum of its gaps' codes, so for that code one start is enough. */
#ifndef FID_PARTITIONED_CUT_H
#define FID_PARTITIONED_CUT_H

#include "structures/sets/partitioned/codes.h"
#include "structures/sets/partitioned/learned/bins.h"

/* The code of learned parts. They share one stride, which divides every gap of the set. */
typedef struct fid_gap_model {
  fid_bins bins;
  uint64_t stride;
} fid_gap_model;

/* The arrays are scratch blocks. */
typedef struct fid_cuts {
  uint64_t *starts; /* the first rank of each part, and then n */
  bool *learned;    /* for each part */
  uint64_t count;   /* of parts */
  uint64_t bits;    /* of their codes and factors, before padding; an estimate if any is learned */
} fid_cuts;

/* For n > 0 increasing keys. Seeks the least sum of `bits` and of `part_cost` for each part. No
 * part is learned if `model` is NULL. */
fid_status fid_cut_keys(fid_cuts *cuts, fid_builder *builder, const uint64_t *keys, uint64_t n,
                        fid_part_choices choices, uint64_t part_cost, const fid_gap_model *model);

#endif
