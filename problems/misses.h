/* Checking a structure whose lists may be incomplete. See <fidbench/monte_carlo.h>. */
#ifndef PROBLEMS_MISSES_H
#define PROBLEMS_MISSES_H

#include "fidbench/fidbench.h"
#include "problems/workload.h"

/* Over distinct queries, since a repeated one repeats its misses. */
typedef struct miss_count {
  bool counted; /* the structure is a Monte Carlo one */
  double bound;
  uint64_t items, missed; /* of the right lists */
  double squares;         /* the sum of those lists' squared lengths */
} miss_count;

/* Does nothing for an exact structure. Otherwise adds to `count`, and replaces each expected answer
 * by the structure's own, so that every other path can be checked against that. FID_WRONG for a
 * false or repeated item, or for far more misses than the bound allows. */
fid_status permit_misses(const fid_structure *structure, const oracle *truth, workload *load,
                         miss_count *count, fid_error *error);

#endif
