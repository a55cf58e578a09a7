/* Times one kernel in one mode. */
#ifndef HARNESS_MEASURE_TIMING_H
#define HARNESS_MEASURE_TIMING_H

#include "harness/measure/flush.h"
#include "harness/plan/plan.h"
#include "problems/workload.h"

typedef struct timing_subject {
  const fid_kernel *kernel;
  const void *self;
  workload load;            /* queries that have been verified; at least one */
  double seconds_per_query; /* roughly, to size the batches */
  const range_list *memory; /* what cold mode flushes */
  int cycle_counter;        /* from counter_open, or -1 */
  bool unchecked;           /* a reference, whose answers mean nothing */
} timing_subject;

/* For one query. */
typedef struct timing {
  double ns, ns_spread, cycles;
  bool cycles_counted; /* by the hardware, rather than from time */
  uint64_t queries;    /* distinct queries that the timed loop went through */
} timing;

/* Answers are checked as they are timed, outside batch mode: a wrong one is FID_WRONG. */
fid_status time_kernel(const timing_subject *subject, mode how, const effort *work, timing *result,
                       fid_error *error);

#endif
