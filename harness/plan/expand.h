/* From settings to a plan: the product of a sweep's lists. */
#ifndef HARNESS_PLAN_EXPAND_H
#define HARNESS_PLAN_EXPAND_H

#include "harness/cli/config.h"
#include "harness/plan/plan.h"

/* The settings that apply to the whole run: the flags over the config's defaults. */
fid_status run_settings(settings *global, const layer *flags, const config *file, fid_error *error);

/* Adds each chosen section of the config; or, if it has none, one sweep from its defaults and the
 * flags. Input files are read, so that a bad one is found before anything runs. With `every_op`, a
 * sweep that names no operation gets all that each structure has. The plan points into the config.
 */
fid_status plan_expand(plan *sweep, const layer *flags, const config *file, bool every_op,
                       fid_error *error);

#endif
