/* An input with its oracle and queries, which the driver makes once and every worker inherits. */
#ifndef HARNESS_MEASURE_CHECKING_QUERIES_H
#define HARNESS_MEASURE_CHECKING_QUERIES_H

#include "harness/plan/plan.h"
#include "structures/core/set_form.h"

/* The queries for one operation and workload. */
typedef struct query_set {
  const problem_op *op;
  const query_pattern *pattern;
  size_t asked; /* the draws that were asked for, of which there may be fewer */
  workload edges, draws;
  stream steps; /* instead, for a mix */
} query_set;

typedef struct prepared_input {
  oracle truth;
  fid_converted other_form; /* of a set, if a build needs it and there is room */
  double bound_bits;
  double entropy_bits; /* NaN unless the problem has one */
  uint64_t run_count;  /* if the problem counts them */
  query_set *sets;
  size_t set_count;
} prepared_input;

/* Both need the input loaded. Release `ready`, which starts zeroed, even if they fail. */
fid_status prepare_oracle(prepared_input *ready, const planned_input *input, fid_error *error);
/* For the wanted cases. FID_BAD_INPUT is a fault in a query log. */
fid_status prepare_queries(prepared_input *ready, const planned_input *input, fid_error *error);

/* The input in the form that a build takes. If there was no room for that, the build says so. */
const fid_input *prepared_form(const prepared_input *ready, const planned_build *build);

/* The set for a wanted case. It may have more draws than this build asks for. */
const query_set *prepared_queries(const prepared_input *ready, const planned_build *build,
                                  const planned_case *row);

void prepared_release(prepared_input *ready);

#endif
