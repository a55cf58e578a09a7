/* The builds on one input, from best to worst under a budget. */
#ifndef HARNESS_RESULTS_RANKING_H
#define HARNESS_RESULTS_RANKING_H

#include "common/io/table.h"

/* Infinite where there is no limit. Space is in bits a key; time limits apply to each operation. */
typedef struct budget {
  double bits, redundancy, ns, cycles;
} budget;

/* The texts point into the table. */
typedef struct ranked {
  const char *structure, *spec;
  double bits, redundancy;
  double mean_ns, worst_ns, worst_cycles; /* over the operations */
  bool fits;
  double cost; /* what is minimised; for one that does not fit, how far over it is */
} ranked;

typedef struct ranking {
  ranked *entries; /* from malloc */
  size_t count;
} ranking;

/* Ranks the builds that have `op_count` good rows: the fastest first under a space budget, and the
 * smallest first under a time budget alone. Those over budget come last. Replaces `order`. */
fid_status ranking_make(ranking *order, const table *results, size_t op_count, const budget *limits,
                        fid_error *error);

/* The first, and the builds that no other beats in both space and time. */
void ranking_print(const ranking *order, FILE *out);

#endif
