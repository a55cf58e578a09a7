/* Runs a plan into a results folder. */
#ifndef HARNESS_SWEEP_H
#define HARNESS_SWEEP_H

#include "harness/cli/config.h"
#include "harness/plan/plan.h"
#include "harness/results/store.h"

typedef struct sweep_options {
  char *const *command_line;
  const config *from; /* whose claims the run stores; or NULL */
  const char *directory;
  store_policy policy;
  uint64_t sweep_id; /* of the whole plan, before any sharding */
  shard part;
  uint64_t cpu; /* or ANY_CPU */
  bool quiet;
} sweep_options;

/* Measures the cases that the folder does not have yet. A case that fails becomes a row; only a
 * failure of the harness itself, such as a full disk, is returned. */
fid_status sweep_run(plan *sweep, const sweep_options *options, fid_error *error);

#endif
