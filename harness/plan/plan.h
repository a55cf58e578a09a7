/* A sweep, spelled out: its inputs, the builds on each, and the cases timed on each build. */
#ifndef HARNESS_PLAN_PLAN_H
#define HARNESS_PLAN_PLAN_H

#include "datasets/formats/name_table.h"
#include "fidbench/fidbench.h"
#include "harness/plan/input_source.h"
#include "problems/query_pattern.h"

typedef enum mode { MODE_THROUGHPUT, MODE_LATENCY, MODE_BATCH, MODE_COLD, MODE_COUNT } mode;

/* Indexed by mode, and ends with NULL. */
extern const char *const mode_names[];

typedef enum page_choice { PAGES_SYSTEM, PAGES_SMALL, PAGES_HUGE } page_choice;

/* Indexed by page_choice, and ends with NULL. */
extern const char *const page_names[];

enum {
  DEFAULT_TIME_LIMIT = 600,
  DEFAULT_ROUNDS = 12,
  MOST_ROUNDS = 1000,
  MOST_REPETITIONS = 1000,
  MOST_SAMPLES = MOST_ROUNDS + MOST_REPETITIONS,
  MOST_THREADS = 4096
};

/* How much work goes into one build's measurements. A case is timed for `repetitions` times
 * `min_time` in all, which the rounds share. */
typedef struct effort {
  uint64_t queries, repetitions;
  uint64_t rounds;             /* 0 if nothing is timed */
  double min_time, time_limit; /* seconds */
  uint64_t memory_limit;       /* bytes */
  uint64_t cell_bits;          /* or 0 for each structure's own */
  page_choice pages;
  bool probes, instructions, counters, machine_limit;
} effort;

/* Enough for a case to have at least `repetitions` samples. */
uint64_t effort_samples_per_round(const effort *work);
double effort_sample_seconds(const effort *work);

/* One row of the results. */
typedef struct planned_case {
  const problem_op *op;
  mode mode;
  const query_pattern *pattern; /* one of the plan's */
  uint64_t threads;
  const char *sweep;
  uint64_t baseline; /* the id of the build that its speedup is relative to, or 0 */
  bool timed;
  bool done;        /* it has its row, or belongs to another shard */
  bool is_baseline; /* of a case that is not done */
} planned_case;

/* Whether a worker is to verify it and, if it is `timed`, to time it. */
static inline bool case_is_wanted(const planned_case *row) {
  return !row->done || row->is_baseline;
}

/* Whether they ask the same queries in the same way. */
bool cases_are_alike(const planned_case *a, const planned_case *b);

typedef struct planned_build {
  fid_spec spec;
  const fid_adapter *probed_copy; /* see adapter_probed_copy; NULL unless probes are counted */
  fid_isa isa;
  effort effort;
  uint64_t id;
  uint64_t baseline;   /* for a candidate: the id of the one that its cases are paired with, or 0 */
  bool t_out_of_range; /* swept past what this structure allows */
  planned_case *cases;
  size_t case_count;
} planned_build;

typedef struct planned_input {
  input_source source;
  planned_build *builds;
  size_t build_count;
  name_table build_ids; /* finds a build by its id */
} planned_input;

typedef struct plan {
  planned_input *inputs;
  size_t input_count;
  name_table input_ids; /* finds an input by its id */
  query_pattern **patterns;
  size_t pattern_count;
} plan;

/* Each of these adds its argument unless the plan has its equal, and points to the one in the plan;
 * NULL if memory runs out. plan_add_input takes the source over in every case. */
planned_input *plan_add_input(plan *sweep, input_source *input);
planned_build *plan_add_build(planned_input *input, const planned_build *build);
planned_case *plan_add_case(planned_build *build, const planned_case *row);

/* The same for a workload or a mix as typed. `path` is where its file is, or NULL. */
fid_status plan_add_workload(plan *sweep, const problem *kind, const char *spec, const char *path,
                             const query_pattern **added, fid_error *error);
fid_status plan_add_mix(plan *sweep, const problem *kind, const char *spec, const char *path,
                        const query_pattern **added, fid_error *error);

/* Changes when a case, an input file's or a query log's contents, or a setting that affects a row's
 * figures does. */
uint64_t plan_fingerprint(const plan *sweep);

/* Keeps every `count`-th build, starting with number `index`, counted from 1. */
void plan_keep_shard(plan *sweep, uint64_t index, uint64_t count);

/* The baseline's case that is paired with this one, and its build; NULL if there is none. */
planned_case *input_baseline_case(const planned_input *input, const planned_case *row,
                                  const planned_build **baseline);

/* Sets `is_baseline` in all of an input's cases. */
void input_mark_baselines(planned_input *input);

uint64_t build_most_threads(const planned_build *build);

size_t build_pending_cases(const planned_build *build);
size_t input_pending_cases(const planned_input *input);
size_t plan_pending_cases(const plan *sweep);

void plan_free(plan *sweep);

#endif
