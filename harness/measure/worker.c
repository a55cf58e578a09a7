#include "harness/measure/worker.h"

#include <unistd.h>

#include "common/grow.h"
#include "common/io/files.h"
#include "harness/measure/audit.h"
#include "harness/measure/clock.h"
#include "harness/measure/heap.h"
#include "harness/measure/machine_limit.h"

/* Only verified queries are timed. A slow structure gets through fewer of them in these times. */
static const double VERIFY_SECONDS = 1.0, PROBE_SECONDS = 0.25;
enum { MOST_PROBED_QUERIES = 1 << 14, LARGEST_STEP = 1 << 14 };

/* What is known about one operation of the structure. */
typedef struct op_state {
  size_t verified;
  double seconds_per_query;
  probe_summary probes;
} op_state;

typedef struct worker {
  const worker_task *task;
  int channel;
  fid_structure *structure;
  double build_seconds;
  op_state *ops;
  range_list mappings_before, memory;
  double limit_ns[MODE_COUNT];
  int cycle_counter;
} worker;

static size_t index_of(const worker *self, const problem_op *op) {
  return (size_t)(op - self->task->truth->problem->ops);
}

static bool is_reference(const worker *self) {
  return self->task->build->spec.adapter->flags & FID_REFERENCE;
}

/* `op` may be NULL for any. */
static bool is_pending(const worker *self, const problem_op *op, mode how) {
  const planned_build *build = self->task->build;
  for (const planned_case *row = build->cases; row < build->cases + build->case_count; row++)
    if (!row->done && row->mode == how && (op == NULL || row->op == op))
      return true;
  return false;
}

static workload draws_of(const worker *self, const problem_op *op) {
  return workload_slice(&self->task->queries[index_of(self, op)].draws, 0,
                        self->task->build->effort.queries);
}

static fid_status verify_draws(const worker *self, const problem_op *op, op_state *state,
                               fid_error *error) {
  const workload draws = draws_of(self, op);
  const double start = cpu_seconds();
  double elapsed = 0;
  for (size_t step = 16; state->verified < draws.count && elapsed < VERIFY_SECONDS;
       step = fid_min(state->verified, LARGEST_STEP)) {
    const workload next = workload_slice(&draws, state->verified, step);
    FID_TRY(verify_workload(self->structure, &next, VERIFY_ANSWERS, error));
    state->verified += next.count;
    elapsed = cpu_seconds() - start;
    state->seconds_per_query = elapsed / (double)state->verified;
  }
  const workload verified = workload_slice(&draws, 0, state->verified);
  return is_pending(self, op, MODE_BATCH)
             ? verify_workload(self->structure, &verified, VERIFY_BATCH, error)
             : FID_OK;
}

/* Means are over the drawn queries. Maxima cover the boundary queries too. */
static fid_status count_probes(const worker *self, const problem_op *op, op_state *state,
                               fid_error *error) {
  const workload all = draws_of(self, op), draws = workload_slice(&all, 0, MOST_PROBED_QUERIES);
  probe_summary at_edges = {0};
  FID_TRY(verify_probed(self->structure, &self->task->queries[index_of(self, op)].edges, &at_edges,
                        error));
  state->probes.most = at_edges.most;
  for (const double start = cpu_seconds();
       state->probes.queries < draws.count && cpu_seconds() - start < PROBE_SECONDS;) {
    const workload next = workload_slice(&draws, state->probes.queries, 16);
    FID_TRY(verify_probed(self->structure, &next, &state->probes, error));
  }
  return FID_OK;
}

static fid_status verify_op(const worker *self, const problem_op *op, fid_error *error) {
  op_state *state = &self->ops[index_of(self, op)];
  if (is_reference(self)) {
    state->verified = draws_of(self, op).count;
    return FID_OK;
  }
  FID_TRY(verify_workload(self->structure, &self->task->queries[index_of(self, op)].edges,
                          VERIFY_ALL_PATHS, error));
  FID_TRY(verify_draws(self, op, state, error));
  const fid_status status =
      self->task->build->effort.probes ? count_probes(self, op, state, error) : FID_OK;
  return status == FID_UNSUPPORTED ? FID_OK : status;
}

static fid_status build_and_verify(worker *self, fid_error *error) {
  const planned_build *build = self->task->build;
  const problem_op *ops = self->task->truth->problem->ops;
  size_t op_count = 0;
  while (ops[op_count].name != NULL)
    op_count++;
  if ((self->ops = calloc(op_count + 1, sizeof *self->ops)) == NULL)
    return out_of_memory(error);
  const bool any_cold = is_pending(self, NULL, MODE_COLD);
  if (any_cold)
    FID_TRY(ranges_of_mappings(&self->mappings_before, error));
  const fid_options options = {.isa = build->isa, .memory_limit = build->effort.memory_limit};
  FID_TRY(audited_build(&build->spec, self->task->truth->input, &options, &self->structure,
                        &self->build_seconds, error));
  erase_input(self->task->truth->input);
  if (any_cold)
    FID_TRY(ranges_of_structure(&self->memory, self->structure, &self->mappings_before, error));
  for (const problem_op *op = ops; op->name != NULL; op++) {
    bool wanted = false;
    for (mode how = 0; how < MODE_COUNT; how++)
      wanted |= is_pending(self, op, how);
    if (wanted && fid_find_kernel(self->structure, op->name) != NULL)
      FID_TRY(verify_op(self, op, error));
  }
  return FID_OK;
}

static void send_message(const worker *self, const worker_message *message) {
  file_write_all(self->channel, message, sizeof *message);
}

static void report_build(const worker *self) {
  const fid_structure *structure = self->structure;
  const fid_part *part;
  for (size_t i = 0; (part = fid_part_at(structure, i)) != NULL; i++) {
    worker_message message = {.kind = MESSAGE_PART,
                              .part = {.role = part->role, .bits = part->bits}};
    snprintf(message.part.name, sizeof message.part.name, "%s", part->name);
    send_message(self, &message);
  }
  worker_message message = {.kind = MESSAGE_BUILD,
                            .build = {.total_bits = fid_total_bits(structure),
                                      .peak_bits = holds_foreign_memory(structure)
                                                       ? 0
                                                       : 8 * fid_build_peak_bytes(structure),
                                      .seconds = self->build_seconds}};
  memcpy(message.build.params, fid_effective_spec(structure)->params, sizeof message.build.params);
  for (fid_role role = 0; role < FID_ROLE_COUNT; role++)
    message.build.role_bits[role] = fid_role_bits(structure, role);
  send_message(self, &message);
}

/* If the array does not fit beside the structure, the limit's columns stay empty. */
static void measure_limits(worker *self) {
  bool wanted[MODE_COUNT];
  for (mode how = 0; how < MODE_COUNT; how++)
    wanted[how] = is_pending(self, NULL, how);
  fid_error error;
  if (time_random_read(fid_total_bits(self->structure) / 8, wanted, &self->task->build->effort,
                       self->limit_ns, &error) != FID_OK)
    fprintf(stderr, "fidbench: warning: no machine limit for this build: %s\n", error.message);
}

static fid_status measure_case(const worker *self, const planned_case *row, case_report *report) {
  const op_state *state = &self->ops[index_of(self, row->op)];
  const fid_kernel *kernel = fid_find_kernel(self->structure, row->op->name);
  if (kernel == NULL)
    return FID_FAIL(&report->note, FID_UNSUPPORTED, "no %s operation", row->op->name);
  if (state->verified == 0)
    return FID_FAIL(&report->note, FID_NOT_APPLICABLE, "this input has no %s query to time",
                    row->op->name);
  const workload draws = draws_of(self, row->op);
  const timing_subject subject = {.kernel = kernel,
                                  .self = fid_instance(self->structure),
                                  .load = workload_slice(&draws, 0, state->verified),
                                  .seconds_per_query = state->seconds_per_query,
                                  .memory = &self->memory,
                                  .cycle_counter = self->cycle_counter,
                                  .unchecked = is_reference(self)};
  FID_TRY(
      time_kernel(&subject, row->mode, &self->task->build->effort, &report->time, &report->note));
  report->probes = state->probes;
  report->limit_ns = self->limit_ns[row->mode];
  return FID_OK;
}

void worker_run(const worker_task *task, int channel) {
  worker self = {.task = task, .channel = channel, .cycle_counter = counter_open_cycles()};
  fid_error failure;
  const fid_status status = build_and_verify(&self, &failure);
  const uint64_t peak_rss_bytes = process_bytes("VmHWM");
  if (status == FID_OK)
    report_build(&self);
  if (status == FID_OK && task->build->effort.machine_limit && !is_reference(&self))
    measure_limits(&self);
  for (size_t i = 0; i < task->build->case_count; i++) {
    if (task->build->cases[i].done)
      continue;
    worker_message message = {
        .kind = MESSAGE_CASE,
        .row = {.index = i, .status = status, .peak_rss_bytes = peak_rss_bytes}};
    if (status == FID_OK)
      message.row.status = measure_case(&self, &task->build->cases[i], &message.row);
    else
      message.row.note = failure;
    send_message(&self, &message);
  }
  fid_free(self.structure);
  free(self.ops);
  free(self.mappings_before.ranges);
  free(self.memory.ranges);
}
