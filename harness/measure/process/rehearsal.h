/* Work that the driver tries in a child process, which it can stop, before it spends its own time.
 * Both return only the driver's own failures. */
#ifndef HARNESS_MEASURE_PROCESS_REHEARSAL_H
#define HARNESS_MEASURE_PROCESS_REHEARSAL_H

#include "harness/plan/plan.h"

typedef struct refusal {
  const char *status; /* for the status column; NULL if nothing stands in the way */
  fid_error note;
} refusal;

/* Whether generating the input would pass the time limit. */
fid_status rehearse_generator(input_source *input, double time_limit, refusal *found,
                              fid_error *error);

/* Whether the structure refuses the input, as too large or not of its kind. */
fid_status rehearse_build(const planned_build *build, const fid_input *input, refusal *found,
                          fid_error *error);

#endif
