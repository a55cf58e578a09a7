/* Making a stream: each step is applied to the problem's model, which gives its answer. */
#ifndef PROBLEMS_UPDATES_RECORDER_H
#define PROBLEMS_UPDATES_RECORDER_H

#include "problems/updates/stream.h"

typedef struct recorder {
  stream *made;
  const problem_model *model;
  void *state;
} recorder;

fid_status recorder_open(recorder *tape, stream *made, const oracle *truth, fid_error *error);
fid_status recorder_add(recorder *tape, const problem_op *op, const uint64_t *args,
                        fid_error *error);

/* Also for a recorder that failed to open. Passes `status` on. */
fid_status recorder_close(recorder *tape, fid_status status);

#endif
