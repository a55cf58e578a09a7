/* What `fidbench verify` prints: a verdict on each structure, and under it each input that it fails
 * on, with a command that repeats the failure. */
#ifndef HARNESS_COMMANDS_VERIFY_REPORT_H
#define HARNESS_COMMANDS_VERIFY_REPORT_H

#include "common/io/files.h"
#include "harness/measure/checking/trial.h"

/* Where failing inputs go that are too large for a command line. Start with a zeroed one. */
typedef struct input_keeper {
  path_text folder; /* made when it is first needed */
  size_t count;
} input_keeper;

/* `source` is NULL for the built-in inputs. The line is left open for its reason. */
void print_verdict_start(const planned_build *build, const input_source *source,
                         const char *status);

fid_status print_trial(const trial *job, const input_source *source, const trial_result *result,
                       input_keeper *keeper, fid_error *error);

#endif
