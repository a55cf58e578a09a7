/* Keeps stored results resumable when a structure or a generator gains a parameter.
 *
 * The ids of builds and sweeps are fingerprints of every parameter's value. One that was added
 * after the first release is therefore left out while it has its default. */
#ifndef HARNESS_PLAN_RELEASED_H
#define HARNESS_PLAN_RELEASED_H

#include "structures/core/params.h"

/* Whether that release had the owner, and it lacked the parameter. An owner is a structure's name,
 * or a generator's problem/name. */
bool parameter_is_added(const char *owner, const char *name);

/* fid_format_params, less the added parameters that have their defaults. */
fid_param_text identifying_params(const char *owner, const fid_param *params,
                                  const fid_value *values);

#endif
