/* The builds on one input, from best to worst under a budget. */
#ifndef HARNESS_RESULTS_RANKING_H
#define HARNESS_RESULTS_RANKING_H

#include "common/io/table.h"
#include "common/statistics.h"

/* Infinite where there is no limit. Space is in bits a key; time limits apply to each operation. */
typedef struct budget {
  double bits, redundancy, ns, cycles;
} budget;

/* The texts point into the table. */
typedef struct ranked {
  const char *structure, *spec;
  double bits, redundancy;
  interval mean_ns, worst_ns, worst_cycles; /* over the operations */
  bool fits;
  bool too_close; /* a time limit lies within the interval */
  bool tied;      /* where time decides: it cannot be told from the first */
  double cost;    /* what is minimised; for one that does not fit, how far over it is */
} ranked;

typedef struct ranking {
  ranked *entries; /* from malloc */
  size_t count;
} ranking;

/* Ranks the builds that have `op_count` good rows: the fastest first under a space budget, and the
 * smallest first under a time budget alone. Those too close to a time limit to call come after
 * those that surely fit, and those over budget last. Replaces `order`. */
fid_status ranking_make(ranking *order, const table *results, size_t op_count, const budget *limits,
                        fid_error *error);

/* The first, those tied with it, and the builds that no other beats in both space and time. */
void ranking_print(const ranking *order, FILE *out);

#endif
