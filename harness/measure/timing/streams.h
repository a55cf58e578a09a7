/* Measuring a stream of updates and queries. It changes the structure, so every pass through it
 * starts from a build of its own. */
#ifndef HARNESS_MEASURE_TIMING_STREAMS_H
#define HARNESS_MEASURE_TIMING_STREAMS_H

#include "harness/measure/timing/timing.h"
#include "problems/updates/replay.h"

typedef struct stream_subject {
  const planned_build *build;
  const fid_input *input;
  const stream *steps;
  int cycle_counter; /* from counter_open, or -1 */
} stream_subject;

typedef struct stream_report {
  uint64_t steps; /* 0 if the case is not a stream */
  uint64_t final_n, final_bits, peak_bits;
  uint64_t timed_steps; /* from the start: all, unless the structure is slow */
  double slowest_ns;    /* 0 if nothing is timed */
  probe_summary queries, updates;
} stream_report;

/* Checks every answer, and watches the size. If the case is `timed`, also finds the slowest step.
 */
fid_status stream_verify(const stream_subject *subject, bool timed, stream_report *report,
                         fid_error *error);

/* Adds the reads to the report, if the structure is instrumented. */
fid_status stream_count_probes(const stream_subject *subject, stream_report *report,
                               fid_error *error);

/* The mean time of the first `count` steps, whose answers are checked again. */
fid_status stream_sample(const stream_subject *subject, uint64_t count, timing_sample *sample,
                         fid_error *error);

#endif
