#include "problems/updates/recorder.h"

#include "common/deadline.h"
#include "common/grow.h"

fid_status recorder_open(recorder *tape, stream *made, const oracle *truth, fid_error *error) {
  *made = (stream){0};
  *tape = (recorder){.made = made, .model = truth->problem->model};
  if (tape->model == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "%s has no updates", truth->problem->name);
  return tape->model->open(truth, &tape->state, error);
}

fid_status recorder_add(recorder *tape, const problem_op *op, const uint64_t *args,
                        fid_error *error) {
  FID_TRY(deadline_check(error));
  stream *made = tape->made;
  stream_step *step = APPEND(made->steps, made->count);
  if (step == NULL)
    return out_of_memory(error);
  while (step->op < made->op_count && made->ops[step->op] != op)
    step->op++;
  if (step->op == made->op_count)
    made->ops[made->op_count++] = op;
  memcpy(step->args, args, op->arity * sizeof *args);
  return tape->model->apply(tape->state, op, args, &step->expected, error);
}

fid_status recorder_close(recorder *tape, fid_status status) {
  if (status == FID_OK)
    tape->made->final_n = tape->model->size(tape->state);
  if (tape->state != NULL)
    tape->model->close(tape->state);
  return status;
}

void stream_free(stream *made) {
  free(made->steps);
  *made = (stream){0};
}
