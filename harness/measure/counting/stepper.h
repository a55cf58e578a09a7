/* Counts the instructions of a call without a hardware counter, by the x86 trap flag. */
#ifndef HARNESS_MEASURE_COUNTING_STEPPER_H
#define HARNESS_MEASURE_COUNTING_STEPPER_H

#include "fidbench/adapter.h"

typedef void counted_call(const void *context);

/* The instructions of `call`, plus a constant; or 0 on another kind of processor. After `most` the
 * call finishes uncounted. A string instruction counts once, however often it repeats. */
uint64_t step_through(counted_call *call, const void *context, uint64_t most);

#endif
