/* The settings on one input, from best to worst under a budget. */
#ifndef ANALYSIS_TABLES_RANKING_H
#define ANALYSIS_TABLES_RANKING_H

#include "analysis/tables/grid.h"
#include "common/statistics.h"

/* Infinite where there is no limit. Space is in bits a key; time limits apply to each operation. */
typedef struct budget {
  double bits, redundancy, ns, cycles;
} budget;

typedef struct ranked {
  const char *structure, *spec;
  selection rows; /* one for each operation */
  double bits, redundancy;
  interval mean_ns, worst_ns, worst_cycles; /* over the operations */
  bool fits;
  bool too_close; /* a time limit lies within the interval */
  bool tied;      /* where time decides: it cannot be told from the first */
  double cost;    /* what is minimised; for one that does not fit, how far over it is */
} ranked;

typedef LIST(ranked) ranking;

/* Ranks the settings that have `op_count` measured rows: the fastest first under a space budget,
 * and the smallest first under a time budget alone. Those too close to a time limit to call come
 * after those that surely fit, and those over budget last. */
ranking ranking_of(selection measured, size_t op_count, const budget *limits);

/* The first, those tied with it, and the settings that no other beats in both space and time. */
grid ranking_grid(pool *memory, const ranking *order);

#endif
