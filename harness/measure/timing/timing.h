/* Times one kernel in one mode, a sample at a time. */
#ifndef HARNESS_MEASURE_TIMING_TIMING_H
#define HARNESS_MEASURE_TIMING_TIMING_H

#include "harness/measure/machine/machine.h"
#include "harness/measure/machine/ranges.h"
#include "harness/plan/plan.h"

typedef struct timing_subject {
  const fid_kernel *kernel;
  const void *self;
  workload load;            /* queries that have been verified; at least one */
  double seconds_per_query; /* roughly, to size the batches */
  const range_list *memory; /* what is read to warm the caches, and what cold mode flushes */
  int cycle_counter;        /* from counter_open_cycles, or -1 */
  bool unchecked;           /* a reference, whose answers mean nothing */
  mode mode;
  size_t threads;
  const machine *here; /* needed only for more than one thread */
  double seconds;      /* for one sample */
} timing_subject;

typedef struct timing_sample {
  double ns, cycles;    /* per query; cycles are NaN unless the hardware counted them */
  double per_second;    /* queries, by all threads together, on the wall clock; NaN when cold */
  double cycles_per_ns; /* the core's frequency, just afterwards */
  uint64_t queries;     /* that were timed */
  uint64_t distinct;    /* that this and the earlier samples have gone through */
} timing_sample;

typedef struct timer timer;

/* Leaves NULL on failure. */
fid_status timer_open(timer **out, const timing_subject *subject, fid_error *error);

/* With `warm`, the caches and predictors are first filled, untimed. Each sample carries on through
 * the queries where the last stopped. Outside batch mode, a wrong answer is FID_WRONG. */
fid_status timer_sample(timer *self, bool warm, timing_sample *sample, fid_error *error);

/* NULL is ignored. */
void timer_close(timer *self);

#endif
