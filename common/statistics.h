/* Summaries of a few noisy measurements. */
#ifndef COMMON_STATISTICS_H
#define COMMON_STATISTICS_H

#include <stddef.h>

/* Leaves the values sorted. NaN if there are none. */
double median_of(double *values, size_t count);

#endif
