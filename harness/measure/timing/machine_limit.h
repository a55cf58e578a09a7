/* The machine's limit for a structure: one random read in an array of the same size. */
#ifndef HARNESS_MEASURE_TIMING_MACHINE_LIMIT_H
#define HARNESS_MEASURE_TIMING_MACHINE_LIMIT_H

#include "harness/plan/plan.h"

/* Times that read, through the loops that structures get, in each mode that is `wanted`. */
fid_status time_random_read(uint64_t bytes, const bool wanted[MODE_COUNT], const effort *work,
                            double ns[MODE_COUNT], fid_error *error);

#endif
