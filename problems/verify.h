/* Structures against the oracle. A disagreement is FID_WRONG, with the query and both answers. */
#ifndef PROBLEMS_VERIFY_H
#define PROBLEMS_VERIFY_H

#include "fidbench/fidbench.h"
#include "problems/answers.h"
#include "problems/workload.h"

/* The paths through a kernel. */
enum {
  VERIFY_ANSWERS = 1, /* one at a time; for a list, the items too */
  VERIFY_BATCH = 2,
  VERIFY_TIMED_LOOPS = 4,
  VERIFY_ALL_PATHS = 7
};

fid_status verify_workload(const fid_structure *structure, const workload *load, unsigned paths,
                           fid_error *error);

/* Runs the instrumented kernel and adds to `summary`. Wrong answers and reads outside the counted
 * memory are FID_WRONG. FID_UNSUPPORTED if there is no such kernel. */
fid_status verify_probed(const fid_structure *structure, const workload *load,
                         probe_summary *summary, fid_error *error);

typedef struct verify_plan {
  fid_options options; /* every instruction set up to options.isa is tried */
  size_t draws;        /* random queries for each operation, after its boundary queries */
  uint64_t seed;
  const char *const *ops;                   /* ends with NULL; or NULL for every operation */
  const fid_adapter *copies[FID_ISA_COUNT]; /* replace the spec's adapter, unless NULL */
} verify_plan;

/* Builds for each instruction set and checks each operation on every path, the instrumented one
 * included. A structure with updates then replays a stream of them. Adds the number of distinct
 * queries to *checked. A build's own refusal, such as FID_NOT_APPLICABLE, is passed on. */
fid_status verify_structure(const fid_spec *spec, const fid_input *input, const verify_plan *plan,
                            uint64_t *checked, fid_error *error);

/* Visits each of the problem's generators at each of its check sizes. */
fid_status visit_generated_inputs(const problem *kind, uint64_t seed, input_visitor *visit,
                                  void *context, fid_error *error);

#endif
