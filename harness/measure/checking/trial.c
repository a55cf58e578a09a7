#include "harness/measure/checking/trial.h"

#include <fcntl.h>
#include <unistd.h>

#include "common/grow.h"
#include "common/suggest.h"
#include "harness/measure/checking/audit.h"
#include "harness/measure/process/isolate.h"
#include "harness/measure/status.h"
#include "structures/core/set_form.h"

enum {
  TINY = 16,
  SMALLEST_AUDITED = 1000,
  MOST_TINY_FAULTS = 3,
  MOST_VALUES_OF_SMALL_INPUT = 1 << 17,
  MOST_BYTES_OF_OTHER_FORM = 1 << 20
};

/* Each input that is tried gets a STARTED and then a FINISHED. */
typedef struct trial_message {
  enum { STARTED, FINISHED, ALL_DONE } kind;
  size_t index;
  bool tiny, small;
  fid_status status;
  uint64_t queries;
  size_audit audit;
  fid_error note;
} trial_message;

/* A child starts from its parent's copy. */
typedef struct progress_so_far {
  const trial *job;
  int channel;
  size_t next, seen; /* the first input that is still to be tried, and those visited so far */
  size_t tiny_faults;
} progress_so_far;

fid_status trial_visit(const trial *job, input_visitor *visit, void *context, fid_error *error) {
  if (job->input != NULL)
    return visit(job->input, NULL, context, error);
  FID_TRY(job->problem->small_inputs(visit, context, error));
  return visit_generated_inputs(job->problem, job->plan.seed, visit, context, error);
}

static bool is_fault(const trial_message *message) {
  if (message->status == FID_NO_MEMORY)
    return message->small;
  return status_is_failure(status_name(message->status));
}

/* ---- In the child ---- */

/* A structure that takes both keys and words is also built from the one that the set is not held
 * as, if that is small. */
static fid_status check_other_form(const fid_spec *spec, const fid_input *input,
                                   const verify_plan *checks, trial_message *message) {
  const uint32_t both = FID_TAKES_WORDS | FID_TAKES_KEYS;
  const bool is_words = fid_set_words(input) != NULL;
  fid_converted other;
  fid_error too_large;
  if ((spec->adapter->flags & both) != both || strcmp(spec->adapter->problem, "set") != 0 ||
      (is_words ? fid_as_keys : fid_as_words)(input, MOST_BYTES_OF_OTHER_FORM, &other,
                                              &too_large) != FID_OK)
    return FID_OK;
  const fid_status status =
      verify_structure(spec, &other.input, checks, &message->queries, &message->note);
  if (status != FID_OK)
    fid_add_context(&message->note, "built from %s", is_words ? "keys" : "words");
  free(other.block);
  return status;
}

static fid_status check_input(const trial *job, const fid_input *input, trial_message *message) {
  verify_plan checks = job->plan;
  if (message->tiny)
    checks.draws = 0; /* its boundary queries are all its queries */
  FID_TRY(verify_structure(&job->build->spec, input, &checks, &message->queries, &message->note));
  FID_TRY(check_other_form(&job->build->spec, input, &checks, message));
  if (job->input == NULL && input->n < SMALLEST_AUDITED)
    return FID_OK;
  fid_structure *structure;
  double seconds;
  FID_TRY(audited_build(&job->build->spec, input, &checks.options, &structure, &seconds,
                        &message->audit, &message->note));
  fid_free(structure);
  return FID_OK;
}

static fid_status try_input(const fid_input *input, const char *name, void *context,
                            fid_error *error) {
  (void)name;
  (void)error;
  progress_so_far *state = context;
  trial_message message = {.kind = STARTED,
                           .index = state->seen++,
                           .tiny = input->n <= TINY && input->max_value < TINY,
                           .small =
                               fid_max(input->n, input->value_count) <= MOST_VALUES_OF_SMALL_INPUT};
  if (message.index < state->next || (message.tiny && state->tiny_faults >= MOST_TINY_FAULTS))
    return FID_OK;
  channel_send(state->channel, &message, sizeof message);
  message.kind = FINISHED;
  message.status = check_input(state->job, input, &message);
  state->tiny_faults += message.tiny && is_fault(&message);
  channel_send(state->channel, &message, sizeof message);
  return FID_OK;
}

static void work(void *context, int channel) {
  progress_so_far *state = context;
  state->channel = channel;
  const int nowhere = state->job->silent ? open("/dev/null", O_WRONLY | O_CLOEXEC) : -1;
  if (nowhere >= 0) {
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
  }
  trial_message last = {.kind = ALL_DONE};
  last.status = trial_visit(state->job, try_input, state, &last.note);
  last.index = state->seen;
  channel_send(channel, &last, sizeof last);
}

/* ---- In the parent ---- */

static trial_fault outcome_of(size_t index, const char *status, const char *note) {
  trial_fault outcome = {.index = index, .status = status};
  fid_set_error(&outcome.note, "%.1000s", note);
  return outcome;
}

static fid_status add_fault(trial_result *result, trial_fault fault, fid_error *error) {
  trial_fault *slot = APPEND(result->faults, result->fault_count);
  if (slot == NULL)
    return out_of_memory(error);
  *slot = fault;
  return FID_OK;
}

static fid_status count_finished(progress_so_far *state, const trial_message *message,
                                 trial_result *result, fid_error *error) {
  const trial_fault outcome =
      outcome_of(message->index, status_name(message->status), message->note.message);
  result->queries += message->queries;
  if (message->audit.note[0] != '\0')
    snprintf(result->remark, sizeof result->remark, "%.199s", message->audit.note);
  if (is_fault(message)) {
    state->tiny_faults += message->tiny;
    return add_fault(result, outcome, error);
  }
  if (message->status != FID_OK)
    result->refusal = outcome;
  ++*(message->status == FID_OK ? &result->passed : &result->refused);
  return FID_OK;
}

/* Listens to one process. A death is put down to the latest input that it started. */
static fid_status follow(progress_so_far *state, isolated *child, trial_result *result, bool *over,
                         fid_error *error) {
  trial_message message, started = {.kind = ALL_DONE, .index = state->next};
  isolated_end end;
  while (isolated_receive(child, &message, sizeof message, &end)) {
    if (message.kind == ALL_DONE) {
      *over = true;
      const uint64_t tried = result->passed + result->refused + result->fault_count;
      result->untried = message.index - fid_min(tried, message.index);
      return message.status == FID_OK ? FID_OK
                                      : FID_FAIL(error, message.status, "%s", message.note.message);
    }
    if (message.kind == STARTED)
      started = message;
    else
      FID_TRY(count_finished(state, &message, result, error));
  }
  *over = started.kind == ALL_DONE || strcmp(end.status, "timeout") == 0;
  state->next = started.index + 1;
  state->tiny_faults += started.tiny;
  const trial_fault outcome = outcome_of(started.index, end.status, end.note);
  if (started.small || status_is_failure(end.status))
    return add_fault(result, outcome, error);
  result->refusal = outcome;
  result->refused++;
  return FID_OK;
}

fid_status trial_run(const trial *job, trial_result *result, fid_error *error) {
  *result = (trial_result){0};
  progress_so_far state = {.job = job};
  /* There is one build for each instruction set at a time. */
  const isolated_job process = {
      work, &state, job->time_limit,
      fid_min(job->build->effort.memory_limit, INT64_MAX / FID_ISA_COUNT) * FID_ISA_COUNT};
  for (bool over = false; !over;) {
    isolated child;
    FID_TRY(isolated_start(&child, &process, error));
    const fid_status status = follow(&state, &child, result, &over, error);
    isolated_stop(&child);
    FID_TRY(status);
  }
  return FID_OK;
}
