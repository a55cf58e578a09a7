/* One build as the driver sees it: its worker process, and all that the worker has reported. */
#ifndef HARNESS_MEASURE_PROCESS_ENTRANT_H
#define HARNESS_MEASURE_PROCESS_ENTRANT_H

#include "harness/measure/process/isolate.h"
#include "harness/measure/process/worker.h"

typedef struct case_outcome {
  const char *status; /* the status column; NULL until the worker has spoken of the case */
  char *note;
  case_report report;
  timing_sample *samples; /* round after round */
  size_t sample_count;
} case_outcome;

typedef struct entrant {
  worker_task task;
  isolated child;
  bool is_built; /* and was found right */
  build_report built;
  part_report *parts;
  size_t part_count;
  case_outcome *cases; /* as the build's are indexed; NULL if it has not been started */
  uint64_t rounds_done, placements;
  bool is_placed;      /* since its worker started */
  double move_seconds; /* that the latest move took */
  double huge_share;   /* the least of any placement */
} entrant;

/* Whatever the structure does ends up in its cases' outcomes. These return only the driver's own
 * failures. */

/* Starts a worker, and waits until it has built and verified. The task must be set. After
 * entrant_stop, this builds again and keeps the samples so far. */
fid_status entrant_start(entrant *self, fid_error *error);

/* Gives the structure fresh pages. */
fid_status entrant_place(entrant *self, fid_error *error);

/* Warms one case and takes its samples for a round. */
fid_status entrant_take_turn(entrant *self, size_t index, fid_error *error);

/* Gives every wanted case that has not failed yet this outcome, and stops the worker. */
fid_status entrant_fail(entrant *self, const char *status, const char *note, fid_error *error);

/* Whether the case is to be timed and nothing has gone wrong with it. */
bool entrant_times_case(const entrant *self, size_t index);

/* Whether it has such a case, and rounds to go. */
bool entrant_has_rounds_left(const entrant *self);

void entrant_stop(entrant *self);

/* Stops it and forgets all but the task. */
void entrant_reset(entrant *self);

#endif
