/* Cuts a set on which a structure fails down to a few keys. */
#ifndef HARNESS_MEASURE_CHECKING_SHRINK_H
#define HARNESS_MEASURE_CHECKING_SHRINK_H

#include "harness/measure/checking/trial.h"

typedef struct shrunk_set {
  uint64_t *keys; /* from malloc, even on failure */
  fid_input input;
  trial_fault fault; /* on that input */
} shrunk_set;

/* Drops halves of the keys, then quarters and so on, and then lowers U, as long as the structure
 * still fails with the same status. It gives up after a few seconds. */
fid_status shrink_set(const trial *job, const fid_input *input, const trial_fault *fault,
                      shrunk_set *out, fid_error *error);

#endif
