/* A build under observation: timed, and with its size checked. */
#ifndef HARNESS_MEASURE_CHECKING_AUDIT_H
#define HARNESS_MEASURE_CHECKING_AUDIT_H

#include "harness/measure/machine/heap.h"

/* fid_build_checked, then heap_check where that can work. On FID_WRONG there is no structure. */
fid_status audited_build(const fid_spec *spec, const fid_input *input, const fid_options *options,
                         fid_structure **structure, double *seconds, size_audit *audit,
                         fid_error *error);

/* Zeroes this process's copy of an input's arrays, so that a structure which points into them,
 * instead of counting its own copy, gives wrong answers. For child processes. */
void erase_input(const char *problem_name, const fid_input *input);
void erase_words(const uint64_t *words, uint64_t count);

#endif
