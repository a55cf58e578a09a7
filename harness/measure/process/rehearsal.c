#include "harness/measure/process/rehearsal.h"

#include <math.h>

#include "harness/measure/process/isolate.h"
#include "harness/measure/status.h"

/* A generator's time is linear in the memory that it fills, so a long limit cannot be reached. */
static const double SLOWEST_BYTES_PER_SECOND = 2e7;
/* A structure that is still building after this long is taken to have accepted the input. */
static const double SECONDS_TO_REFUSE = 2;

typedef struct outcome {
  fid_status status;
  fid_error note;
} outcome;

/* Sets end->status if the child gave no outcome. */
static fid_status await_outcome(const isolated_job *job, outcome *result, isolated_end *end,
                                fid_error *error) {
  isolated child;
  *end = (isolated_end){.status = NULL};
  FID_TRY(isolated_start(&child, job, error));
  isolated_receive(&child, result, sizeof *result, end);
  isolated_stop(&child);
  return FID_OK;
}

static void generate(void *input, int channel) {
  outcome result = {FID_OK, {""}};
  result.status = input_load(input, &result.note);
  channel_send(channel, &result, sizeof result);
}

fid_status rehearse_generator(input_source *input, double time_limit, refusal *found,
                              fid_error *error) {
  found->status = NULL;
  if (input->file != NULL || time_limit * SLOWEST_BYTES_PER_SECOND > (double)input->memory_limit)
    return FID_OK;
  outcome result;
  isolated_end end;
  const isolated_job job = {generate, input, time_limit, INT64_MAX};
  FID_TRY(await_outcome(&job, &result, &end, error));
  if ((found->status = end.status) != NULL)
    fid_set_error(&found->note, "generating the input: %s", end.note);
  return FID_OK;
}

typedef struct build_task {
  const planned_build *build;
  const fid_input *input;
} build_task;

static void build_once(void *context, int channel) {
  const build_task *task = context;
  const planned_build *build = task->build;
  const fid_options options = {.isa = build->isa, .memory_limit = build->effort.memory_limit};
  fid_structure *structure;
  outcome result = {FID_OK, {""}};
  result.status = fid_build(&build->spec, task->input, &options, &structure, &result.note);
  channel_send(channel, &result, sizeof result);
}

fid_status rehearse_build(const planned_build *build, const fid_input *input, refusal *found,
                          fid_error *error) {
  outcome result;
  isolated_end end;
  const isolated_job job = {build_once, &(build_task){build, input},
                            fmin(build->effort.time_limit, SECONDS_TO_REFUSE),
                            build->effort.memory_limit};
  FID_TRY(await_outcome(&job, &result, &end, error));
  const bool refused = end.status == NULL && result.status != FID_OK &&
                       !status_is_failure(status_name(result.status));
  *found = refused ? (refusal){status_name(result.status), result.note} : (refusal){.status = NULL};
  return FID_OK;
}
