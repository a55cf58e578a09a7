/* Checks one structure against the oracle in a process of its own, without timing. */
#ifndef HARNESS_MEASURE_CHECKING_TRIAL_H
#define HARNESS_MEASURE_CHECKING_TRIAL_H

#include "harness/plan/plan.h"
#include "problems/verify.h"

typedef struct trial {
  const planned_build *build;
  const problem *problem;
  const fid_input *input; /* NULL for the problem's built-in inputs */
  verify_plan plan;
  double time_limit;
  bool silent; /* the structure's own output is discarded */
} trial;

/* What became of one input. */
typedef struct trial_fault {
  size_t index;       /* among the inputs */
  const char *status; /* as in results.csv */
  fid_error note;
} trial_fault;

typedef struct trial_result {
  uint64_t passed, refused, untried, queries;
  trial_fault *faults; /* from malloc */
  size_t fault_count;
  trial_fault refusal; /* the latest input that the structure could not hold, if any */
  char remark[200];    /* the size audit's latest note */
} trial_result;

/* Calls `visit` with each of the trial's inputs. */
fid_status trial_visit(const trial *job, input_visitor *visit, void *context, fid_error *error);

/* Carries on after a fault, in a new process if need be. The exceptions are a timeout, which ends
 * the trial, and the tiny exhaustive inputs, the rest of which are passed over once a few have
 * failed. Running out of memory is a fault on a small input, and otherwise a refusal. */
fid_status trial_run(const trial *job, trial_result *result, fid_error *error);

#endif
