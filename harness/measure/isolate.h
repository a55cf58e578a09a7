/* Runs a function in a process of its own, under a time and a memory limit. */
#ifndef HARNESS_MEASURE_ISOLATE_H
#define HARNESS_MEASURE_ISOLATE_H

#include "fidbench/adapter.h"

typedef struct isolated_job {
  /* Runs in the child, with its standard output sent to standard error. It reports by writing
   * messages of `message_size` bytes to `channel`. */
  void (*body)(void *context, int channel);
  /* Runs in the parent when `message` has been filled. A failure stops the child and is passed on.
   */
  fid_status (*on_message)(void *context, fid_error *error);
  void *context;
  void *message;
  size_t message_size;
  double time_limit;     /* seconds */
  uint64_t memory_limit; /* bytes of address space beyond what the child starts with */
} isolated_job;

typedef struct isolated_outcome {
  bool timed_out;
  bool clean;     /* the body returned */
  char note[160]; /* how the process ended */
} isolated_outcome;

fid_status isolate(const isolated_job *job, isolated_outcome *outcome, fid_error *error);

#endif
