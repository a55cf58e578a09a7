#include "common/statistics.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int ascending(const void *a, const void *b) {
  const double left = *(const double *)a, right = *(const double *)b;
  return (left > right) - (left < right);
}

double median_of(double *values, size_t count) {
  if (count == 0)
    return (double)NAN;
  qsort(values, count, sizeof *values, ascending);
  return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

/* How many values to leave out at each end. The true median lies below the value at sorted position
 * k if at most k values fell below it, which is a binomial tail. */
static size_t values_to_trim(size_t count) {
  double log_term = -(double)count * log(2), tail = exp(log_term);
  for (size_t trimmed = 0;; trimmed++) {
    log_term += log((double)(count - trimmed) / (double)(trimmed + 1));
    tail += exp(log_term);
    if (tail > 0.025)
      return trimmed;
  }
}

interval median_interval(double *values, size_t count) {
  const double median = median_of(values, count);
  if (count < FEWEST_FOR_INTERVAL)
    return (interval){median, (double)NAN, (double)NAN};
  const size_t trimmed = values_to_trim(count);
  return (interval){median, values[trimmed], values[count - 1 - trimmed]};
}

interval interval_widened(interval estimate, unsigned times) {
  const double spread = exp(RUN_NOISE * sqrt(times));
  return interval_ratio(estimate, (interval){1, 1 / spread, spread});
}

interval interval_ratio(interval above, interval below) {
  const double ratio = above.centre / below.centre;
  const double down = hypot(log(above.centre / above.low), log(below.high / below.centre));
  const double up = hypot(log(above.high / above.centre), log(below.centre / below.low));
  return (interval){ratio, ratio / exp(down), ratio * exp(up)};
}

int interval_side(interval estimate, double value) {
  return (fmin(estimate.low, estimate.centre) > value) -
         (fmax(estimate.high, estimate.centre) < value);
}

interval interval_scaled(interval estimate, double factor) {
  return (interval){estimate.centre * factor, estimate.low * factor, estimate.high * factor};
}

static double error_of(interval estimate) {
  return fmax(estimate.high - estimate.centre, estimate.centre - estimate.low);
}

/* As a power of ten. Never more than four significant digits, and at least two. */
static int last_place(interval estimate) {
  const double size = fabs(estimate.centre), error = error_of(estimate);
  if (!(size > 1e-12 && size < 1e15))
    return 0;
  return (int)floor(log10(error > 0 ? fmin(fmax(error, size / 1000), size / 10) : size / 100));
}

interval_text interval_digits(interval estimate, double value) {
  const int place = last_place(estimate);
  const double unit = pow(10, place);
  interval_text out;
  snprintf(out.text, sizeof out.text / 2, "%.*f", place < 0 ? -place : 0,
           round(value / unit) * unit);
  return out;
}

interval_text interval_with_error(interval estimate) {
  interval_text out = interval_digits(estimate, estimate.centre);
  const double error = error_of(estimate), unit = pow(10, last_place(estimate));
  const size_t used = strlen(out.text);
  if (error > 0)
    snprintf(out.text + used, sizeof out.text - used, " ±%.24s",
             interval_digits(estimate, ceil(error / unit - 1e-9) * unit).text);
  return out;
}
