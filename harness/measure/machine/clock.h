/* Time and core cycles. */
#ifndef HARNESS_MEASURE_MACHINE_CLOCK_H
#define HARNESS_MEASURE_MACHINE_CLOCK_H

#include "fidbench/adapter.h"

/* Monotonic wall time, and the processor time of this thread, in seconds. */
double wall_seconds(void);
double cpu_seconds(void);

/* The core's present frequency, from the time that a chain of dependent additions takes. */
double measure_cycles_per_ns(void);

/* A performance counter for this thread in user mode, as a descriptor; -1 if there is none. The
 * arguments are perf_event_open's. */
int counter_open(uint32_t type, uint64_t event);

/* Passes a counter on, or closes it and gives -1 if it stays at zero while code runs. */
int counter_if_counting(int counter);
int counter_open_cycles(void);

/* A chip with several kinds of core has a monitoring unit for each, listed in the folder `devices`.
 * Returns the type number of this processor's, or 0 if there is no choice. */
uint64_t counter_unit_of(const char *devices, unsigned processor);

/* False if the count is not to be trusted, because the counter was shared with other users. */
bool counter_read(int counter, uint64_t *count);

#endif
