/* Writes what was learnt of one build into the results folder. */
#ifndef HARNESS_RESULTS_RECORDING_H
#define HARNESS_RESULTS_RECORDING_H

#include "harness/measure/process/entrant.h"
#include "harness/results/store.h"

/* Writes the rows of `entrants[index]` that are not done, after their parts and samples, and marks
 * them done. The entrants are as the input's builds are indexed, and baselines are among them. */
fid_status record_entrant(const store *folder, planned_input *input, const entrant *entrants,
                          size_t index, fid_error *error);

#endif
