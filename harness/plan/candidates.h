/* The structures that a sweep names, with --t and --isa multiplied in, its baseline and its effort.
 */
#ifndef HARNESS_PLAN_CANDIDATES_H
#define HARNESS_PLAN_CANDIDATES_H

#include "harness/cli/settings.h"
#include "harness/plan/plan.h"

/* Builds that have no input or cases yet. */
typedef struct candidates {
  planned_build *builds;
  size_t count;
} candidates;

/* If no structure is named, takes all those of --problem; failing that, of `default_problem`, or of
 * every problem if that is NULL. The caller frees `builds`, even if this fails. */
fid_status candidates_from_settings(candidates *found, const settings *from,
                                    const char *default_problem, fid_error *error);

/* Reads auto, portable, avx2 or avx512. If this processor lacks it, builds will be FID_UNSUPPORTED.
 */
fid_status parse_isa(const char *text, fid_isa *isa, fid_error *error);

#endif
