#include "harness/measure/checking/shrink.h"

#include <math.h>

#include "common/grow.h"
#include "harness/measure/machine/clock.h"

static const double MOST_SECONDS = 5;

typedef struct shrinker {
  trial attempt;
  shrunk_set *best;
  uint64_t *spare;
  double deadline;
} shrinker;

/* Makes the first `n` spare keys the best so far, if they fail in the same way. */
static fid_status try_spare(shrinker *self, uint64_t n, uint64_t max_value, bool *taken,
                            fid_error *error) {
  const fid_input input = {.n = n, .max_value = max_value, .values = self->spare, .value_count = n};
  trial attempt = self->attempt;
  attempt.input = &input;
  trial_result result;
  const fid_status status = trial_run(&attempt, &result, error);
  *taken = result.fault_count > 0 && strcmp(result.faults->status, self->best->fault.status) == 0;
  if (*taken) {
    uint64_t *freed = self->best->keys;
    *self->best = (shrunk_set){self->spare, input, *result.faults};
    self->spare = freed;
  }
  free(result.faults);
  return status;
}

static fid_status drop_runs(shrinker *self, uint64_t length, fid_error *error) {
  const fid_input *best = &self->best->input;
  for (uint64_t first = 0; first < best->n && wall_seconds() < self->deadline;) {
    const uint64_t end = fid_min(first + length, best->n);
    memcpy(self->spare, best->values, first * sizeof *self->spare);
    memcpy(self->spare + first, best->values + end, (best->n - end) * sizeof *self->spare);
    bool taken;
    FID_TRY(try_spare(self, best->n - (end - first), best->max_value, &taken, error));
    first = taken ? first : end;
  }
  return FID_OK;
}

static fid_status shrink(shrinker *self, fid_error *error) {
  const fid_input *best = &self->best->input;
  for (uint64_t length = best->n; length > 0; length /= 2)
    FID_TRY(drop_runs(self, length, error));
  const uint64_t last = best->n > 0 ? best->values[best->n - 1] : 0;
  memcpy(self->spare, best->values, best->n * sizeof *self->spare);
  bool taken;
  return last < best->max_value ? try_spare(self, best->n, last, &taken, error) : FID_OK;
}

fid_status shrink_set(const trial *job, const fid_input *input, const trial_fault *fault,
                      shrunk_set *out, fid_error *error) {
  *out = (shrunk_set){calloc(input->n + 1, sizeof *out->keys), *input, *fault};
  shrinker self = {*job, out, calloc(input->n + 1, sizeof *self.spare),
                   wall_seconds() + MOST_SECONDS};
  self.attempt.silent = true;
  self.attempt.time_limit = fmin(job->time_limit, MOST_SECONDS);
  fid_status status = out->keys != NULL && self.spare != NULL ? FID_OK : out_of_memory(error);
  if (status == FID_OK && input->n > 0)
    out->input.values = memcpy(out->keys, input->values, input->n * sizeof *out->keys);
  else
    out->input.values = out->keys;
  if (status == FID_OK)
    status = shrink(&self, error);
  free(self.spare);
  return status;
}
