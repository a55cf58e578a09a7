#include "harness/measure/counting/probes.h"

#include <pthread.h>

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
    fid_structure in_cells = *structure;
    in_cells.cell_bits = build->effort.cell_bits;
    erasure check = {.structure = &in_cells, .memory = memory};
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

/* ---- Other projects' code, in a build of its own ---- */

typedef struct copy_job {
  const planned_build *build;
  const prepared_input *input;
  probe_report *reports;
  fid_adapter adapter;
  fid_structure *structure;
  fid_status status;
  fid_error error;
} copy_job;

/* As a baseline's, its reads may fall anywhere. */
static void *build_copy(void *context) {
  copy_job *job = context;
  job->adapter = *job->build->probed_copy;
  job->adapter.flags |= FID_BASELINE;
  fid_spec spec = job->build->spec;
  spec.adapter = &job->adapter;
  const fid_options options = {.isa = job->build->isa,
                               .memory_limit = job->build->effort.memory_limit};
  job->status = fid_build_checked(&spec, prepared_form(job->input, job->build), &options,
                                  &job->structure, &job->error);
  return NULL;
}

/* An object with an array inside it is more than the sizes and pointers that come free. Returns
 * whether it made the header count. */
static bool charge_large_header(fid_structure *structure) {
  enum { MOST_FREE_BITS = 8 * 1024 };
  if (fid_role_bits(structure, FID_HEADER) <= MOST_FREE_BITS)
    return false;
  const fid_arena *arena = &structure->arena;
  for (fid_block *block = arena->blocks; block < arena->blocks + arena->block_count; block++)
    block->role = block->role == FID_HEADER ? FID_INDEX : block->role;
  return true;
}

/* For a child process, so nothing is freed. A new thread gets a new heap from malloc, so what the
 * build allocates falls on the same lines in every run. */
static fid_status build_and_count(copy_job *job) {
  range_list before = {0}, memory = {0};
  FID_TRY(ranges_of_mappings(&before, false, &job->error));
  pthread_t builder;
  if (pthread_create(&builder, NULL, build_copy, job) != 0 || pthread_join(builder, NULL) != 0)
    return out_of_memory(&job->error);
  FID_TRY(job->status);
  fid_structure *structure = job->structure;
  FID_TRY(ranges_of_structure(&memory, structure, &before, &job->error));
  if (adapter_origin(job->build->probed_copy) != NULL)
    structure->probed_kernels = structure->arena.builder.kernels->by_isa[FID_PORTABLE];
  const bool may_hold_keys = charge_large_header(structure);
  FID_TRY(probes_count(structure, &memory, job->build, job->input, job->reports, &job->error));
  for (size_t i = 0; may_hold_keys && i < job->build->case_count; i++)
    job->reports[i].counts.most.mixed_words = job->reports[i].counts.most.words;
  return FID_OK;
}

static void give_up_all(const copy_job *job, const char *why) {
  char text[128];
  snprintf(text, sizeof text, "in the instrumented copy, %.80s", why);
  for (size_t i = 0; i < job->build->case_count; i++)
    give_up(&job->reports[i], text);
}

static void work(void *context, int channel) {
  copy_job *job = context;
  if (build_and_count(job) != FID_OK)
    give_up_all(job, job->error.message);
  channel_send(channel, job->reports, job->build->case_count * sizeof *job->reports);
}

fid_status probes_count_in_copy(const planned_build *build, const prepared_input *input,
                                probe_report *reports, fid_error *error) {
  copy_job copy = {.build = build, .input = input, .reports = reports};
  const isolated_job job = {work, &copy, build->effort.time_limit / 2, build->effort.memory_limit};
  isolated child;
  isolated_end end;
  FID_TRY(isolated_start(&child, &job, error));
  if (!isolated_receive(&child, reports, build->case_count * sizeof *reports, &end))
    give_up_all(&copy, end.note);
  isolated_stop(&child);
  return FID_OK;
}
