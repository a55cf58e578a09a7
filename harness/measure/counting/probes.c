#include "harness/measure/counting/probes.h"

#include "common/grow.h"
#include "harness/adapters.h"
#include "harness/measure/counting/erasure.h"
#include "harness/measure/process/isolate.h"
#include "structures/core/structure.h"

/* Sorting and placing a distinct word costs about as much as eight loads. The limit comes to about
 * a quarter of a second. */
enum { FEWEST_QUERIES = 16, MOST_QUERIES = 1 << 14, LOADS_PER_WORD = 8, MOST_LOADS = 1 << 24 };

static bool can_double(const probe_summary *counts) {
  return 2 * (counts->total.loads + LOADS_PER_WORD * counts->total.words) <= MOST_LOADS;
}

/* Our own query code is all instrumented, by construction. */
static fid_status count_queries(erasure *check, const workload *load, probe_summary *counts,
                                fid_error *error) {
  const fid_adapter *adapter = check->structure->spec.adapter;
  return (adapter->flags & FID_BASELINE) || adapter_origin(adapter) != NULL
             ? erasure_record(check, load, counts, error)
             : verify_probed(check->structure, load, counts, error);
}

static fid_status count_set(erasure *check, const query_set *set, uint64_t asked,
                            probe_summary *counts, fid_error *error) {
  if (check->structure->probed_kernels == NULL)
    return FID_FAIL(error, FID_UNSUPPORTED, "give --plugin the source file");
  const workload draws = workload_slice(&set->draws, 0, fid_min(asked, MOST_QUERIES));
  probe_summary at_edges = {0};
  FID_TRY(count_queries(check, &set->edges, &at_edges, error));
  counts->most = at_edges.most;
  while (counts->queries < draws.count && can_double(counts)) {
    const workload next =
        workload_slice(&draws, counts->queries, fid_max(counts->queries, FEWEST_QUERIES));
    FID_TRY(count_queries(check, &next, counts, error));
  }
  return erasure_check(check, error);
}

static void give_up(probe_report *report, const char *why) {
  *report = (probe_report){0};
  snprintf(report->missing, sizeof report->missing, "no probe counts: %.100s", why);
}

/* NULL for a case that gets no counts. */
static const query_set *queries_of(const planned_build *build, const prepared_input *input,
                                   size_t index) {
  const planned_case *row = &build->cases[index];
  return case_is_wanted(row) && row->op != &stream_op ? prepared_queries(input, build, row) : NULL;
}

fid_status probes_count(const fid_structure *structure, const range_list *memory,
                        const planned_build *build, const prepared_input *input,
                        probe_report *reports, fid_error *error) {
  for (size_t i = 0; i < build->case_count; i++) {
    const query_set *set = queries_of(build, input, i);
    if (set == NULL || fid_find_kernel(structure, set->op->name) == NULL)
      continue;
    size_t first = 0;
    while (queries_of(build, input, first) != set)
      first++;
    if (first < i) {
      reports[i] = reports[first];
      continue;
    }
    erasure check = {.structure = structure, .memory = memory};
    const fid_status status =
        count_set(&check, set, build->effort.queries, &reports[i].counts, error);
    erasure_free(&check);
    if (status == FID_UNSUPPORTED)
      give_up(&reports[i], error->message);
    else
      FID_TRY(status);
  }
  return FID_OK;
}

/* ---- A plug-in's instrumented copy ---- */

typedef struct copy_job {
  const planned_build *build;
  const prepared_input *input;
  probe_report *reports;
} copy_job;

/* For a child process, so nothing is freed. As a baseline's, its reads may fall anywhere. */
static fid_status build_and_count(const copy_job *job, fid_error *error) {
  const planned_build *build = job->build;
  static fid_adapter adapter;
  adapter = *build->probed_copy;
  adapter.flags |= FID_BASELINE;
  fid_spec spec = build->spec;
  spec.adapter = &adapter;
  const fid_options options = {.isa = build->isa, .memory_limit = build->effort.memory_limit};
  static range_list before, memory;
  fid_structure *structure;
  FID_TRY(ranges_of_mappings(&before, false, error));
  FID_TRY(fid_build_checked(&spec, prepared_form(job->input, build), &options, &structure, error));
  FID_TRY(ranges_of_structure(&memory, structure, &before, error));
  structure->probed_kernels = structure->arena.builder.kernels->by_isa[FID_PORTABLE];
  return probes_count(structure, &memory, build, job->input, job->reports, error);
}

static void give_up_all(const copy_job *job, const char *why) {
  char text[128];
  snprintf(text, sizeof text, "in the instrumented copy, %.80s", why);
  for (size_t i = 0; i < job->build->case_count; i++)
    give_up(&job->reports[i], text);
}

static void work(void *context, int channel) {
  const copy_job *job = context;
  fid_error error;
  if (build_and_count(job, &error) != FID_OK)
    give_up_all(job, error.message);
  channel_send(channel, job->reports, job->build->case_count * sizeof *job->reports);
}

fid_status probes_count_in_copy(const planned_build *build, const prepared_input *input,
                                probe_report *reports, fid_error *error) {
  copy_job copy = {build, input, reports};
  const isolated_job job = {work, &copy, build->effort.time_limit / 2, build->effort.memory_limit};
  isolated child;
  isolated_end end;
  FID_TRY(isolated_start(&child, &job, error));
  if (!isolated_receive(&child, reports, build->case_count * sizeof *reports, &end))
    give_up_all(&copy, end.note);
  isolated_stop(&child);
  return FID_OK;
}
