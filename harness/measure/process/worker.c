#include "harness/measure/process/worker.h"

#include <math.h>
#include <unistd.h>

#include "common/grow.h"
#include "harness/measure/checking/audit.h"
#include "harness/measure/counting/probes.h"
#include "harness/measure/machine/clock.h"
#include "harness/measure/machine/pages.h"
#include "harness/measure/process/isolate.h"
#include "harness/measure/timing/machine_limit.h"

/* Only verified queries are timed. A slow structure gets through fewer of them in these times. */
static const double VERIFY_SECONDS = 1.0;
enum { LARGEST_STEP = 1 << 14 };

typedef struct case_state {
  const query_set *queries; /* NULL until it has been verified */
  workload verified;
  double seconds_per_query;
  miss_count misses;
  uint64_t timed_steps; /* of a stream */
  timer *clock;
} case_state;

typedef struct worker {
  const worker_task *task;
  const planned_build *build;
  int channel;
  fid_structure *structure;
  double build_seconds;
  size_audit audit;
  case_state *cases;    /* as the build's are indexed */
  probe_report *probes; /* likewise */
  range_list memory;
  page_choice pages;
  double limit_ns[MODE_COUNT];
  int cycle_counter;
} worker;

static bool is_reference(const worker *self) {
  return self->build->spec.adapter->flags & FID_REFERENCE;
}

/* ---- Verifying ---- */

static fid_status verify_draws(const worker *self, const workload *draws, case_state *state,
                               fid_error *error) {
  const double start = cpu_seconds();
  double elapsed = 0;
  size_t verified = 0;
  for (size_t step = 16; verified < draws->count && elapsed < VERIFY_SECONDS;
       step = fid_min(verified, LARGEST_STEP)) {
    const workload next = workload_slice(draws, verified, step);
    FID_TRY(verify_workload(self->structure, &next, VERIFY_ANSWERS, error));
    verified += next.count;
    elapsed = cpu_seconds() - start;
    state->seconds_per_query = elapsed / (double)verified;
  }
  state->verified = workload_slice(draws, 0, verified);
  return FID_OK;
}

static fid_status verify_queries(const worker *self, case_state *state, fid_error *error) {
  const workload draws = workload_slice(&state->queries->draws, 0, self->build->effort.queries);
  if (is_reference(self)) {
    state->verified = draws;
    return FID_OK;
  }
  FID_TRY(verify_workload(self->structure, &state->queries->edges, VERIFY_ALL_PATHS, error));
  return verify_draws(self, &draws, state, error);
}

/* A failure here is the whole build's. Cases that share their queries share the work. */
static fid_status verify_case(const worker *self, size_t index, fid_error *error) {
  const planned_case *row = &self->build->cases[index];
  if (op_bind(row->op, self->structure).kernel == NULL)
    return FID_OK;
  case_state *state = &self->cases[index];
  state->queries = prepared_queries(self->task->input, self->build, row);
  const case_state *first = self->cases;
  while (first->queries != state->queries)
    first++;
  if (first == state)
    FID_TRY(verify_queries(self, state, error));
  else
    *state = *first;
  return row->mode == MODE_BATCH && !is_reference(self)
             ? verify_workload(self->structure, &state->verified, VERIFY_BATCH, error)
             : FID_OK;
}

/* Needs the input. The answers that it amends are this process's own copy. */
static fid_status count_misses(const worker *self, size_t index, fid_error *error) {
  const planned_case *cases = self->build->cases;
  const prepared_input *input = self->task->input;
  const query_set *set = prepared_queries(input, self->build, &cases[index]);
  for (size_t earlier = 0; earlier < index; earlier++)
    if (case_is_wanted(&cases[earlier]) &&
        prepared_queries(input, self->build, &cases[earlier]) == set)
      return FID_OK;
  workload edges = set->edges, draws = workload_slice(&set->draws, 0, self->build->effort.queries);
  FID_TRY(permit_misses(self->structure, &input->truth, &edges, &(miss_count){0}, error));
  return permit_misses(self->structure, &input->truth, &draws, &self->cases[index].misses, error);
}

static fid_status build_structure(worker *self, fid_error *error) {
  const planned_build *build = self->build;
  const fid_input *input = prepared_form(self->task->input, build);
  const fid_options options = {.isa = build->isa, .memory_limit = build->effort.memory_limit};
  range_list before = {0};
  pages_before_build(self->pages);
  fid_status status = ranges_of_mappings(&before, false, error);
  if (status == FID_OK)
    status = audited_build(&build->spec, input, &options, &self->structure, &self->build_seconds,
                           &self->audit, error);
  pages_after_build(self->pages);
  if (status == FID_OK)
    status = ranges_of_structure(&self->memory, self->structure, &before, error);
  free(before.ranges);
  return status;
}

static fid_status build_and_verify(worker *self, fid_error *error) {
  const planned_build *build = self->build;
  self->cases = calloc(build->case_count, sizeof *self->cases);
  self->probes = calloc(build->case_count, sizeof *self->probes);
  if (self->cases == NULL || self->probes == NULL)
    return out_of_memory(error);
  FID_TRY(build_structure(self, error));
  bool builds_again = false;
  for (size_t i = 0; i < self->build->case_count; i++) {
    const planned_case *row = &self->build->cases[i];
    if (case_is_wanted(row) && row->op != &stream_op)
      FID_TRY(count_misses(self, i, error));
    builds_again |= case_is_wanted(row) && row->op == &stream_op;
  }
  const bool probes = build->effort.probes && !self->task->only_times && !is_reference(self);
  if (probes && build->probed_copy != NULL)
    FID_TRY(probes_count_in_copy(build, self->task->input, self->probes, error));
  if (!builds_again) {
    const prepared_input *input = self->task->input;
    erase_input(input->truth.problem->name, input->truth.input);
    erase_input(input->truth.problem->name, &input->other_form.input);
  }
  for (size_t i = 0; i < self->build->case_count; i++)
    if (case_is_wanted(&self->build->cases[i]))
      FID_TRY(verify_case(self, i, error));
  if (!probes || build->probed_copy != NULL)
    return FID_OK;
  return probes_count(self->structure, &self->memory, build, self->task->input, self->probes,
                      error);
}

/* ---- Reporting ---- */

static void send_message(const worker *self, const worker_message *message) {
  channel_send(self->channel, message, sizeof *message);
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
                                      .audit = self->audit,
                                      .seconds = self->build_seconds}};
  memcpy(message.build.params, fid_effective_spec(structure)->params, sizeof message.build.params);
  for (fid_role role = 0; role < FID_ROLE_COUNT; role++)
    message.build.role_bits[role] = fid_role_bits(structure, role);
  send_message(self, &message);
}

/* If the array does not fit beside the structure, the limit's columns stay empty. */
static void measure_limits(worker *self) {
  bool wanted[MODE_COUNT] = {0}, any = false;
  for (size_t i = 0; i < self->build->case_count; i++) {
    const planned_case *row = &self->build->cases[i];
    if (!row->done && row->timed && row->threads == 1)
      any = wanted[row->mode] = true;
  }
  fid_error error;
  if (any && time_random_read(fid_total_bits(self->structure) / 8, wanted, &self->build->effort,
                              self->limit_ns, &error) != FID_OK)
    fprintf(stderr, "fidbench: warning: no machine limit for this build: %s\n", error.message);
}

/* ---- Timing. A failure here is one case's. ---- */

static stream_subject stream_of(const worker *self, const planned_case *row) {
  const prepared_input *input = self->task->input;
  return (stream_subject){self->build, input->truth.input,
                          &prepared_queries(input, self->build, row)->steps, self->cycle_counter};
}

/* The sample is of the drawn queries, since how many were verified depends on the clock. */
static void count_costs(const worker *self, const case_state *state, timing_subject subject,
                        case_report *report) {
  const effort *work = &self->build->effort;
  if (work->counters && subject.threads == 1)
    events_count(&subject, &report->events);
  if (!work->instructions)
    return;
  subject.load = workload_slice(&state->queries->draws, 0, work->queries);
  const int counter = instruction_counter_open();
  fid_error why;
  if (instructions_count(&subject, counter, &report->instructions, &why) != FID_OK)
    notice_add(report->uncounted, "no instruction counts: %s", why.message);
  if (counter >= 0)
    close(counter);
}

static fid_status prepare_stream(const worker *self, size_t index, case_report *report,
                                 fid_error *error) {
  const planned_case *row = &self->build->cases[index];
  const stream_subject subject = stream_of(self, row);
  if (row->mode != MODE_THROUGHPUT || row->threads != 1)
    return FID_FAIL(error, FID_UNSUPPORTED, "a stream runs in throughput mode, on one thread");
  if (self->build->effort.pages != PAGES_SYSTEM)
    return FID_FAIL(error, FID_UNSUPPORTED, "a stream takes the pages that the system gives it");
  FID_TRY(replay_open(&(replay){0}, self->structure, subject.steps, error));
  FID_TRY(stream_verify(&subject, row->timed, &report->stream, error));
  if (self->build->effort.probes && !self->task->only_times)
    FID_TRY(stream_count_probes(&subject, &report->stream, error));
  report->probes = report->stream.queries;
  if (self->build->effort.probes && report->probes.queries + report->stream.updates.queries == 0)
    notice_add(report->uncounted, "no probe counts for a plug-in's stream");
  if (self->build->effort.instructions || self->build->effort.counters)
    notice_add(report->uncounted, "no instruction or event counts for a stream");
  report->verified = report->stream.steps;
  self->cases[index].timed_steps = report->stream.timed_steps;
  return FID_OK;
}

static fid_status prepare_case(const worker *self, size_t index, case_report *report,
                               fid_error *error) {
  const planned_case *row = &self->build->cases[index];
  case_state *state = &self->cases[index];
  if (row->op == &stream_op)
    return prepare_stream(self, index, report, error);
  const bound_kernel bound = op_bind(row->op, self->structure);
  if (bound.kernel == NULL)
    return FID_FAIL(error, FID_UNSUPPORTED, "no %s operation", row->op->name);
  if (state->verified.count == 0)
    return FID_FAIL(error, FID_NOT_APPLICABLE, "this %s has no %s query to time",
                    row->pattern->kind == PATTERN_FILE ? "log" : "input", row->op->name);
  report->probes = self->probes[index].counts;
  if (self->probes[index].missing[0] != '\0')
    notice_add(report->uncounted, "%s", self->probes[index].missing);
  report->misses = state->misses;
  report->verified = state->verified.count;
  report->limit_ns = row->threads == 1 ? self->limit_ns[row->mode] : 0;
  const timing_subject subject = {.kernel = bound.kernel,
                                  .self = bound.self,
                                  .load = state->verified,
                                  .seconds_per_query = state->seconds_per_query,
                                  .memory = &self->memory,
                                  .cycle_counter = self->cycle_counter,
                                  .unchecked = is_reference(self),
                                  .mode = row->mode,
                                  .threads = row->threads,
                                  .here = self->task->here,
                                  .seconds = effort_sample_seconds(&self->build->effort)};
  if (!self->task->only_times)
    count_costs(self, state, subject, report);
  return row->timed ? timer_open(&state->clock, &subject, error) : FID_OK;
}

static fid_status sample_case(const worker *self, const worker_command *command,
                              timing_sample *sample, fid_error *error) {
  const planned_case *row = &self->build->cases[command->index];
  const case_state *state = &self->cases[command->index];
  if (row->op != &stream_op)
    return timer_sample(state->clock, command->first, sample, error);
  const stream_subject subject = stream_of(self, row);
  return stream_sample(&subject, state->timed_steps, sample, error);
}

/* Huge pages that the allocator asked for, as glibc's hugetlb tunable does, survive the moves. */
static place_report place(worker *self, bool first) {
  const double start = cpu_seconds();
  const bool stays = first && self->pages == PAGES_SYSTEM;
  place_report report = {.moved = stays || pages_move(&self->memory, self->pages)};
  report.huge_share =
      first || self->pages == PAGES_HUGE ? pages_huge_share(&self->memory) : (double)NAN;
  if (stays && report.huge_share > 0.5)
    self->pages = PAGES_HUGE;
  report.seconds = stays ? 0 : cpu_seconds() - start;
  return report;
}

static void obey(worker *self) {
  for (worker_command command; channel_receive(self->channel, &command, sizeof command);) {
    worker_message answer = {.kind = MESSAGE_ANSWER, .index = command.index};
    if (command.kind == COMMAND_PLACE)
      answer.place = place(self, command.first);
    else
      answer.status = sample_case(self, &command, &answer.sample, &answer.note);
    send_message(self, &answer);
  }
}

/* The driver ends the process when it has what it needs, so nothing is freed. */
void worker_run(const worker_task *task, int channel) {
  worker self = {.task = task,
                 .build = task->build,
                 .channel = channel,
                 .pages = task->build->effort.pages,
                 .cycle_counter = counter_open_cycles()};
  fid_error failure = {""};
  const fid_status status = build_and_verify(&self, &failure);
  const uint64_t peak_rss_bytes = process_bytes("VmHWM:");
  if (status == FID_OK && !task->only_times) {
    report_build(&self);
    if (self.build->effort.machine_limit && !is_reference(&self))
      measure_limits(&self);
  }
  for (size_t i = 0; i < self.build->case_count; i++) {
    if (!case_is_wanted(&self.build->cases[i]))
      continue;
    worker_message message = {MESSAGE_CASE, i, status, failure,
                              .row = {.peak_rss_bytes = peak_rss_bytes}};
    if (status == FID_OK)
      message.status = prepare_case(&self, i, &message.row, &message.note);
    send_message(&self, &message);
  }
  send_message(&self, &(const worker_message){.kind = MESSAGE_READY});
  obey(&self);
  _exit(0);
}
