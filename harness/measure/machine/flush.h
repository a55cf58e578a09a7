/* Evicts a structure from every cache, line by line. Cache sizes are not trusted: virtual machines
 * misreport them. */
#ifndef HARNESS_MEASURE_MACHINE_FLUSH_H
#define HARNESS_MEASURE_MACHINE_FLUSH_H

#include "harness/measure/machine/ranges.h"

/* False on processors for which no flush instruction is built in. */
bool can_flush(void);
void flush_ranges(const range_list *list);

#endif
