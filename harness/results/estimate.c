#include "harness/results/estimate.h"

#include <math.h>
#include <stddef.h>

/* The median of one field over a run of samples. */
static double median_field(const timing_sample *samples, size_t count, size_t offset) {
  double values[MOST_SAMPLES];
  for (size_t i = 0; i < count; i++)
    values[i] = *(const double *)((const char *)&samples[i] + offset);
  return median_of(values, count);
}

#define MEDIAN(samples, count, field) median_field(samples, count, offsetof(timing_sample, field))

double round_ns(timed_samples of, size_t round) {
  return MEDIAN(of.samples + round * of.per_round, of.per_round, ns);
}

time_estimate estimate_time(timed_samples own) {
  const size_t count = own.rounds * own.per_round;
  double rounds[MOST_ROUNDS], fastest = HUGE_VAL, slowest = 0;
  bool counted = true;
  for (size_t round = 0; round < own.rounds; round++)
    rounds[round] = round_ns(own, round);
  for (size_t i = 0; i < count; i++) {
    fastest = fmin(fastest, own.samples[i].ns);
    slowest = fmax(slowest, own.samples[i].ns);
    counted &= !isnan(own.samples[i].cycles);
  }
  const interval ns = interval_widened(median_interval(rounds, own.rounds), 1);
  return (time_estimate){.ns = ns,
                         .ns_spread = (slowest - fastest) / 2,
                         .cycles = counted ? MEDIAN(own.samples, count, cycles)
                                           : ns.centre * MEDIAN(own.samples, count, cycles_per_ns),
                         .per_second = MEDIAN(own.samples, count, per_second),
                         .cycles_counted = counted,
                         .distinct = own.samples[count - 1].distinct};
}

interval estimate_speedup(timed_samples own, timed_samples baseline) {
  double ratios[MOST_ROUNDS];
  size_t count = 0;
  for (size_t round = 0; round < fid_min(own.rounds, baseline.rounds); round++)
    if (round_ns(own, round) > 0)
      ratios[count++] = round_ns(baseline, round) / round_ns(own, round);
  return interval_widened(median_interval(ratios, count), 2);
}
