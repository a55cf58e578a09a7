/* Whether times changed between two runs, or only the machine did. docs/measuring.md gives the
 * rules and their reasons. */
#ifndef ANALYSIS_COMPARE_TIMES_H
#define ANALYSIS_COMPARE_TIMES_H

#include "analysis/compare/match.h"
#include "analysis/rows/samples.h"

typedef struct time_change {
  pair rows;
  sample_list before, after;         /* one for each round; empty unless both have enough */
  double measured;                   /* after over before */
  double change;                     /* the same, after the machine's part has been taken out */
  double noise;                      /* relative */
  const char *against;               /* the rows that showed the machine's part, or NULL */
  int direction;                     /* above 0 for slower, below 0 for faster */
  double drift;                      /* the machine's part, as a ratio */
  double fast_measured, fast_change; /* as logarithms, in the fastest rounds only; or NaN */
  bool trusted;                      /* `against` is a baseline */
} time_change;

typedef LIST(time_change) change_list;

/* Both rows are ok and timed, on one machine. */
bool times_compare(pair rows);

/* One for each pair whose times compare, in order. `tolerance` is a fraction. */
change_list judge_times(pool *memory, pair_list pairs, const sample_table samples[2],
                        double tolerance);

/* The change that several rows show together. */
typedef struct pooled_change {
  const time_change *first;
  size_t count;
  bool one_operation;
  double change, noise;
  int direction;
  bool doubtful; /* the machine moved the same way, and by enough to be the cause */
} pooled_change;

typedef LIST(pooled_change) pooled_list;

/* The settings, or failing that their operations, that changed though none of their rows did. */
pooled_list pool_times(pool *memory, change_list changes, double tolerance);

#endif
