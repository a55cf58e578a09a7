/* Summaries of a few noisy measurements. */
#ifndef COMMON_STATISTICS_H
#define COMMON_STATISTICS_H

#include <stddef.h>

/* Leaves the values sorted. NaN if there are none. */
double median_of(double *values, size_t count);

/* An estimate and its 95% confidence interval. The ends are NaN where there is no interval. */
typedef struct interval {
  double centre, low, high;
} interval;

enum { FEWEST_FOR_INTERVAL = 6 };

/* The median, between two of the values themselves: the innermost pair that brackets the true
 * median with a probability of 95% or more, whatever the distribution, if the values are
 * independent. Leaves the values sorted. */
interval median_interval(double *values, size_t count);

/* How far a structure's time strays between runs, as a logarithm, for reasons that are the same in
 * every round of one run: where its code and its virtual addresses fell, and what the neighbours
 * were doing. This is an allowance from experience; tests/repeatability/run checks it on a machine.
 */
#define RUN_NOISE 0.06

/* Adds RUN_NOISE in quadrature to each side, once for each of the times that the estimate is a
 * product or ratio of. */
interval interval_widened(interval estimate, unsigned times);

/* The ratio of two positive, independent estimates. Their relative errors add in quadrature, each
 * side apart. */
interval interval_ratio(interval above, interval below);

/* 1 if the whole interval is above `value`, -1 if it is below, and 0 if it holds it. Without an
 * interval, the centre decides. */
int interval_side(interval estimate, double value);

interval interval_scaled(interval estimate, double factor);

#endif
