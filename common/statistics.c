#include "common/statistics.h"

#include <math.h>
#include <stdlib.h>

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
