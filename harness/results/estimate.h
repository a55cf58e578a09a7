/* From a case's samples to the figures in its row. docs/measuring.md says what they cover. */
#ifndef HARNESS_RESULTS_ESTIMATE_H
#define HARNESS_RESULTS_ESTIMATE_H

#include "common/statistics.h"
#include "harness/measure/timing/timing.h"

/* One case's samples, round after round. */
typedef struct timed_samples {
  const timing_sample *samples;
  size_t rounds, per_round;
} timed_samples;

/* Samples taken in a row share their circumstances, so a round counts as one value: their median.
 */
double round_ns(timed_samples of, size_t round);

/* For one query. */
typedef struct time_estimate {
  interval ns;
  double ns_spread, cycles, per_second;
  bool cycles_counted; /* by the hardware, rather than from time */
  uint64_t distinct;   /* queries that were timed */
} time_estimate;

/* There must be at least one round. */
time_estimate estimate_time(timed_samples own);

/* The baseline's time over one's own, from the rounds that both took part in. */
interval estimate_speedup(timed_samples own, timed_samples baseline);

#endif
