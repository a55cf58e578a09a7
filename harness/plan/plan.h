/* A sweep, spelled out: its inputs, the builds on each, and the cases timed on each build. */
#ifndef HARNESS_PLAN_PLAN_H
#define HARNESS_PLAN_PLAN_H

#include "fidbench/fidbench.h"
#include "harness/plan/input_source.h"

typedef enum mode { MODE_THROUGHPUT, MODE_LATENCY, MODE_BATCH, MODE_COLD, MODE_COUNT } mode;

/* Indexed by mode, and ends with NULL. */
extern const char *const mode_names[];

enum { MOST_REPETITIONS = 1000 };

/* How much work goes into one build's measurements. */
typedef struct effort {
  uint64_t queries, repetitions;
  double min_time, time_limit; /* seconds */
  uint64_t memory_limit;       /* bytes */
  bool probes, machine_limit;
} effort;

/* One row of the results. */
typedef struct planned_case {
  const problem_op *op;
  mode mode;
  const char *sweep;
  bool done;
} planned_case;

typedef struct planned_build {
  fid_spec spec;
  fid_isa isa;
  effort effort;
  uint64_t id;
  bool t_out_of_range; /* swept past what this structure allows */
  planned_case *cases;
  size_t case_count;
} planned_build;

typedef struct planned_input {
  input_source source;
  planned_build *builds;
  size_t build_count;
} planned_input;

typedef struct plan {
  planned_input *inputs;
  size_t input_count;
} plan;

/* Each of these adds its argument unless the plan has its equal, and points to the one in the plan;
 * NULL if memory runs out. plan_add_input takes the source over in every case. */
planned_input *plan_add_input(plan *sweep, input_source *input);
planned_build *plan_add_build(planned_input *input, const planned_build *build);
planned_case *plan_add_case(planned_build *build, const planned_case *row);

/* Changes when a case, an input file's contents or a setting that affects a row's figures does. */
uint64_t plan_fingerprint(const plan *sweep);

/* Keeps every `count`-th build, starting with number `index`, counted from 1. */
void plan_keep_shard(plan *sweep, uint64_t index, uint64_t count);

size_t build_pending_cases(const planned_build *build);
size_t input_pending_cases(const planned_input *input);
size_t plan_pending_cases(const plan *sweep);

void plan_free(plan *sweep);

#endif
