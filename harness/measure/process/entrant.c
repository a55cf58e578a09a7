#include "harness/measure/process/entrant.h"

#include <math.h>

#include "common/grow.h"
#include "harness/measure/status.h"

/* A thread's stack and malloc arena are address space that the structure does not use. */
static const uint64_t ROOM_PER_THREAD = 160 << 20;

static fid_status set_outcome(case_outcome *outcome, const char *status, const char *note,
                              fid_error *error) {
  if (outcome->status != NULL && !status_is_ok(outcome->status))
    return FID_OK;
  outcome->status = status;
  if (status_is_ok(status))
    return FID_OK;
  outcome->note = strndup(note, sizeof(fid_error) - 1);
  return outcome->note != NULL ? FID_OK : out_of_memory(error);
}

static fid_status make_cases(entrant *self, fid_error *error) {
  if (self->cases == NULL)
    self->cases = calloc(self->task.build->case_count, sizeof *self->cases);
  return self->cases != NULL ? FID_OK : out_of_memory(error);
}

fid_status entrant_fail(entrant *self, const char *status, const char *note, fid_error *error) {
  entrant_stop(self);
  FID_TRY(make_cases(self, error));
  for (size_t i = 0; i < self->task.build->case_count; i++)
    if (case_is_wanted(&self->task.build->cases[i]))
      FID_TRY(set_outcome(&self->cases[i], status, note, error));
  return FID_OK;
}

/* If no message comes, the worker is no longer running afterwards. */
static fid_status receive(entrant *self, worker_message *message, fid_error *error) {
  isolated_end end;
  if (!isolated_receive(&self->child, message, sizeof *message, &end))
    return entrant_fail(self, end.status, end.note, error);
  if (message->kind > MESSAGE_ANSWER || message->index >= self->task.build->case_count)
    return entrant_fail(self, "crashed", "its process sent a damaged message", error);
  return FID_OK;
}

static bool is_running(const entrant *self) {
  return self->child.pid > 0;
}

static fid_status take_report(entrant *self, const worker_message *message, fid_error *error) {
  if (message->kind == MESSAGE_PART) {
    part_report *part = APPEND(self->parts, self->part_count);
    if (part == NULL)
      return out_of_memory(error);
    *part = message->part;
  } else if (message->kind == MESSAGE_BUILD) {
    self->built = message->build;
    self->is_built = true;
  } else if (message->kind == MESSAGE_CASE) {
    case_outcome *outcome = &self->cases[message->index];
    if (outcome->status == NULL)
      outcome->report = message->row;
    return set_outcome(outcome, status_name(message->status), message->note.message, error);
  }
  return FID_OK;
}

static void work(void *context, int channel) {
  worker_run(context, channel);
}

fid_status entrant_start(entrant *self, fid_error *error) {
  const planned_build *build = self->task.build;
  FID_TRY(make_cases(self, error));
  const uint64_t threads = fid_min(build_most_threads(build), self->task.here->processor_count);
  self->task.only_times = self->is_built;
  self->is_placed = false;
  const isolated_job job = {work, &self->task, build->effort.time_limit,
                            build->effort.memory_limit + (threads - 1) * ROOM_PER_THREAD};
  FID_TRY(isolated_start(&self->child, &job, error));
  for (worker_message message;;) {
    FID_TRY(receive(self, &message, error));
    if (!is_running(self) || message.kind == MESSAGE_READY)
      return FID_OK;
    FID_TRY(take_report(self, &message, error));
  }
}

static fid_status ask(entrant *self, worker_command command, worker_message *answer,
                      fid_error *error) {
  channel_send(self->child.channel, &command, sizeof command);
  return receive(self, answer, error);
}

fid_status entrant_place(entrant *self, fid_error *error) {
  worker_message answer;
  FID_TRY(ask(self, (worker_command){COMMAND_PLACE, 0, !self->is_placed}, &answer, error));
  if (!is_running(self))
    return FID_OK;
  const double share = answer.place.huge_share;
  self->huge_share = self->placements == 0 ? share : fmin(self->huge_share, share);
  self->placements += answer.place.moved || !self->is_placed;
  self->move_seconds = answer.place.seconds;
  self->is_placed = true;
  return FID_OK;
}

bool entrant_times_case(const entrant *self, size_t index) {
  const planned_case *row = &self->task.build->cases[index];
  return case_is_wanted(row) && row->timed && self->cases != NULL &&
         self->cases[index].status != NULL && status_is_ok(self->cases[index].status);
}

bool entrant_has_rounds_left(const entrant *self) {
  for (size_t i = 0; i < self->task.build->case_count; i++)
    if (entrant_times_case(self, i))
      return self->rounds_done < self->task.build->effort.rounds;
  return false;
}

fid_status entrant_take_turn(entrant *self, size_t index, fid_error *error) {
  case_outcome *outcome = &self->cases[index];
  const uint64_t count = effort_samples_per_round(&self->task.build->effort);
  for (uint64_t i = 0; i < count && entrant_times_case(self, index); i++) {
    worker_message answer;
    FID_TRY(ask(self, (worker_command){COMMAND_SAMPLE, index, i == 0}, &answer, error));
    if (!is_running(self))
      return FID_OK;
    if (answer.status != FID_OK)
      return set_outcome(outcome, status_name(answer.status), answer.note.message, error);
    timing_sample *sample = APPEND(outcome->samples, outcome->sample_count);
    if (sample == NULL)
      return out_of_memory(error);
    *sample = answer.sample;
  }
  return FID_OK;
}

void entrant_stop(entrant *self) {
  isolated_stop(&self->child);
}

void entrant_reset(entrant *self) {
  entrant_stop(self);
  for (size_t i = 0; self->cases != NULL && i < self->task.build->case_count; i++) {
    free(self->cases[i].note);
    free(self->cases[i].samples);
  }
  free(self->cases);
  free(self->parts);
  *self = (entrant){.task = self->task};
}
