#include "harness/measure/timing/streams.h"

#include <math.h>

#include "common/grow.h"
#include "harness/measure/machine/clock.h"
#include "harness/measure/machine/heap.h"
#include "structures/core/structure.h"

/* A slow structure is timed on the steps that it takes in this time, unless a sample is longer. */
static const double PASS_SECONDS = 1.0;

enum {
  HEAP_CHECKS = 64,
  HEAP_SLACK_PER_BLOCK = 8192 /* for malloc's headers and its rounding to pages */
};

/* Leaves no structure on failure. */
static fid_status begin(const stream_subject *subject, replay *run, fid_error *error) {
  const planned_build *build = subject->build;
  const fid_options options = {.isa = build->isa, .memory_limit = build->effort.memory_limit};
  fid_structure *structure;
  FID_TRY(fid_build_checked(&build->spec, subject->input, &options, &structure, error));
  structure->cell_bits = build->effort.cell_bits;
  const fid_status status = replay_open(run, structure, subject->steps, error);
  if (status != FID_OK)
    fid_free(structure);
  return status;
}

/* ---- Size. The builder knows its own peak. Memory taken behind its back is sampled. ---- */

typedef struct size_watch {
  fid_arena *arena;
  bool sees_heap;
  int64_t declared;       /* bytes outside the builder after the build */
  int64_t outside_before; /* the process's, then */
  int64_t growth, most_growth;
} size_watch;

static int64_t outside_builder(const size_watch *watch) {
  return watch->sees_heap ? heap_in_use() - (int64_t)watch->arena->live_bytes : 0;
}

static size_watch watch_size(fid_structure *structure) {
  size_watch watch = {.arena = &structure->arena, .sees_heap = heap_obstacle() == NULL};
  watch.arena->peak_bytes = watch.arena->live_bytes;
  watch.declared = (int64_t)(fid_total_bits(structure) / 8 - watch.arena->live_bytes);
  watch.outside_before = outside_builder(&watch);
  return watch;
}

static void note_size(size_watch *watch) {
  const int64_t growth = outside_builder(watch) - watch->outside_before;
  const int64_t slack = HEAP_SLACK_PER_BLOCK * (int64_t)(watch->arena->block_count + 1);
  watch->growth = llabs(growth) <= slack      ? 0
                  : growth < -watch->declared ? -watch->declared
                                              : growth;
  watch->most_growth = watch->growth > watch->most_growth ? watch->growth : watch->most_growth;
}

static void report_size(const size_watch *watch, stream_report *report) {
  report->final_bits = 8 * (watch->arena->live_bytes + (uint64_t)(watch->declared + watch->growth));
  report->peak_bits =
      8 * (watch->arena->peak_bytes + (uint64_t)(watch->declared + watch->most_growth));
}

/* ---- Passes ---- */

/* Lowers each of `seconds`, which may be NULL, to its step's time. That is the thread's own time,
 * so another process's turn on the core does not count. */
static fid_status check_pass(const stream_subject *subject, uint64_t count, float *seconds,
                             stream_report *sizes, fid_error *error) {
  replay run;
  FID_TRY(begin(subject, &run, error));
  size_watch watch = watch_size(run.structure);
  fid_status status = FID_OK;
  for (uint64_t i = 0; status == FID_OK && i < count; i++) {
    const double start = seconds != NULL ? cpu_seconds() : 0;
    status = replay_step(&run, i, error);
    if (seconds != NULL)
      seconds[i] = fminf(seconds[i], (float)(cpu_seconds() - start));
    if (sizes != NULL && (count - 1 - i) % fid_ceil_div(count, HEAP_CHECKS) == 0)
      note_size(&watch);
  }
  if (sizes != NULL)
    report_size(&watch, sizes);
  fid_free(run.structure);
  return status;
}

/* A timed step counts with the lesser of two times, since an interrupt seldom hits it twice. */
static fid_status clock_steps(const stream_subject *subject, float *seconds, stream_report *report,
                              fid_error *error) {
  for (uint64_t i = 0; i < report->steps; i++)
    seconds[i] = INFINITY;
  FID_TRY(check_pass(subject, report->steps, seconds, report, error));
  double left = fmax(PASS_SECONDS, effort_sample_seconds(&subject->build->effort));
  while (report->timed_steps < report->steps && left > 0)
    left -= (double)seconds[report->timed_steps++];
  FID_TRY(check_pass(subject, report->timed_steps, seconds, NULL, error));
  for (uint64_t i = 0; i < report->steps; i++)
    report->slowest_ns = fmax(report->slowest_ns, 1e9 * (double)seconds[i]);
  return FID_OK;
}

fid_status stream_verify(const stream_subject *subject, bool timed, stream_report *report,
                         fid_error *error) {
  *report = (stream_report){.steps = subject->steps->count, .final_n = subject->steps->final_n};
  if (!timed)
    return check_pass(subject, report->steps, NULL, report, error);
  float *seconds = calloc(report->steps, sizeof *seconds);
  const fid_status status =
      seconds != NULL ? clock_steps(subject, seconds, report, error) : out_of_memory(error);
  free(seconds);
  return status;
}

/* Every update is counted, since a rare one may do most of the reading. A slow structure's queries
 * are not. */
fid_status stream_count_probes(const stream_subject *subject, stream_report *report,
                               fid_error *error) {
  replay run;
  replay_probes probes = {.period = 1, .most_query_words = 1 << 22};
  FID_TRY(begin(subject, &run, error));
  const fid_status status = run.structure->probed_kernels != NULL
                                ? replay_check(run.structure, subject->steps, &probes, error)
                                : FID_OK;
  report->queries = probes.queries;
  report->updates = probes.updates;
  fid_free(run.structure);
  return status;
}

fid_status stream_sample(const stream_subject *subject, uint64_t count, timing_sample *sample,
                         fid_error *error) {
  replay run;
  FID_TRY(begin(subject, &run, error));
  uint64_t cycles[2] = {0, 0};
  bool counted = subject->cycle_counter >= 0 && counter_read(subject->cycle_counter, &cycles[0]);
  const double wall_start = wall_seconds(), start = cpu_seconds();
  fid_status status = FID_OK;
  for (uint64_t i = 0; status == FID_OK && i < count; i++)
    status = replay_step(&run, i, error);
  const double seconds = cpu_seconds() - start, wall = wall_seconds() - wall_start;
  counted = counted && counter_read(subject->cycle_counter, &cycles[1]);
  *sample = (timing_sample){.ns = 1e9 * seconds / (double)count,
                            .cycles = counted ? (double)(cycles[1] - cycles[0]) / (double)count
                                              : (double)NAN,
                            .per_second = (double)count / wall,
                            .cycles_per_ns = measure_cycles_per_ns(),
                            .queries = count,
                            .distinct = count};
  fid_free(run.structure);
  return status;
}
