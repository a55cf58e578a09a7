/* Targets for range majority with updates, in the plane, and by sampling. */
#include <math.h>

#include "plots/targets/readers.h"

#define HALF_UPDATES "mix (insert=1,delete=1,majority=2)"

/* Between the rows that took the same operation and workload. */
static reading read_stream_speed_up(selection rows, const target *goal) {
  return reading_of(time_of(select_matching(rows, goal->theirs), goal, HALF_UPDATES) /
                    time_of(select_matching(rows, goal->ours), goal, HALF_UPDATES));
}

static double peak_per_point(const result *row) {
  return row->queries >= 1e6 ? row->peak_bits / fmax(row->n, row->final_n) : (double)NAN;
}

static double misses_over_bound(const result *row) {
  return row->miss_rate / row->miss_bound;
}

static reading read_peak(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){peak_per_point, AS_IS, NULL}));
}

static reading read_misses(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){misses_over_bound, AS_IS, NULL}));
}

static const target TARGETS[] = {
    {"dynamic-majority-speed",
     "range-majority-dynamic's speed-up over the scan with half updates, at n = 10⁶",
     {.problem = "range-majority", .n = 1e6},
     read_stream_speed_up,
     .sense = AT_LEAST,
     .limit = 50,
     .ours = {.spec = "range-majority-dynamic"},
     .theirs = {.structure = "range-majority-dynamic-scan"}},
    {"dynamic-majority-peak",
     "range-majority-dynamic's peak size over a million updates, in bits per point",
     {.problem = "range-majority"},
     read_peak,
     .sense = AT_MOST,
     .limit = 640,
     .ours = {.spec = "range-majority-dynamic", .op = "mix (insert=1,delete=1)"}},
    {"grid-majority-speed",
     "range-majority-grid's speed-up over the scan in the plane, at n = 10⁶",
     {.generator = "planted-plane", .n = 1e6},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 20,
     .ours = {.structure = "range-majority-grid"},
     .theirs = {.structure = "range-majority-grid-scan"},
     .ops = "majority"},
    {"sampled-majority-misses",
     "range-majority-sampled's rate of misses over its bound, at the worst sample size",
     {.problem = "range-majority"},
     read_misses,
     .sense = AT_MOST,
     .limit = 1,
     .ours = {.structure = "range-majority-sampled"}},
    {0}};

FID_TARGETS(dynamic_majority) = {"dynamic-majority", TARGETS};
