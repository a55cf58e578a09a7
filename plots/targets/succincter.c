/* Targets for Succincter, against sdsl-lite's RRR. */
#include <math.h>

#include "analysis/rows/fit.h"
#include "analysis/rows/sweep.h"
#include "plots/targets/readers.h"

#define OURS .structure = "succincter"
#define AT(size) .generator = "uniform", .universe = size
#define RRR(block) .structure = "sdsl-rrr", .parameter = "block=" #block

static reading read_halving(selection rows, const target *goal) {
  const selection swept = furthest_along(select_matching(rows, goal->ours), &ALONG_T);
  const fit line =
      fit_curve(curve_of(swept, &ALONG_T, &(measure){redundancy_without_tables_of, AS_IS, NULL}),
                EXPONENTIAL);
  return reading_of(line.valid ? exp(-line.slope) : (double)NAN);
}

/* With tables, over every step from t = 3 to 11. */
static reading read_least_fall(selection rows, const target *goal) {
  const curve sizes = curve_of(furthest_along(select_matching(rows, goal->ours), &ALONG_T),
                               &ALONG_T, &(measure){redundancy_of, AS_IS, NULL});
  double least = (double)NAN;
  unsigned steps = 0;
  for (size_t i = 1; i < sizes.count; i++) {
    const sample from = sizes.items[i - 1], to = sizes.items[i];
    if (from.x >= 3 && to.x <= 11 && to.x == from.x + 1) {
      least = fmin(least, from.y / to.y);
      steps++;
    }
  }
  return reading_of(steps == 11 - 3 ? least : (double)NAN);
}

static reading read_speed_up_within_a_hundredth(selection rows, const target *goal) {
  target bounded = *goal;
  bounded.budget = 0.01 * rows.items[0]->universe / rows.items[0]->n;
  return read_speed_up(rows, &bounded);
}

static reading read_speed_up_while_smaller(selection rows, const target *goal) {
  target bounded = *goal;
  bounded.budget =
      mean_of(select_matching(rows, goal->theirs), &(measure){redundancy_of, PER_KEY, NULL});
  return read_speed_up(rows, &bounded);
}

static reading read_build_per_position(selection rows, const target *goal) {
  reading slowest = read_build_per_key(rows, goal);
  slowest.value *= rows.items[0]->n / rows.items[0]->universe;
  return slowest;
}

static double build_peak_of(const result *row) {
  return row->build_peak_bits;
}

static reading read_build_memory(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){build_peak_of, PER_POSITION, NULL}));
}

#define BEATS_RRR(block)                                                                           \
  {                                                                                                \
    "succincter-rrr-" #block,                                                                      \
        "At U = 2²⁸, smaller than sdsl-rrr:block=" #block                                          \
        ": speed-up, the lesser of rank and select",                                               \
        {AT(0x1p28)}, read_speed_up_while_smaller, .sense = AT_LEAST, .limit = 1, .ours = {OURS},  \
                                                   .theirs = {RRR(block)}, .ops = "rank select"    \
  }

static const target TARGETS[] = {
    {"succincter-halving",
     "Fitted fall in redundancy per level without tables, at U = 2²⁸; about 2 is the aim",
     {AT(0x1p28)},
     read_halving,
     .sense = AT_LEAST,
     .limit = 1.8,
     .ours = {OURS}},
    {"succincter-fall",
     "Smallest fall in redundancy per level with tables, from t = 3 to 11, at U = 2²⁸",
     {AT(0x1p28)},
     read_least_fall,
     .sense = AT_LEAST,
     .limit = 1,
     .ours = {OURS, .parameter = "split=computed"}},
    {"succincter-floor",
     "Redundancy in bits per position with tables, at t = 11, U = 2²⁸",
     {AT(0x1p28)},
     read_redundancy_per_position,
     .sense = AT_MOST,
     .limit = 0.002,
     .ours = {OURS, .parameter = "t=11"}},
    {"succincter-space",
     "Least redundancy in bits per position, at U = 2³⁰",
     {AT(0x1p30)},
     read_redundancy_per_position,
     .sense = AT_MOST,
     .limit = 0.01,
     .ours = {OURS}},
    {"succincter-rank",
     "At U = 2³⁰, within 0.01 bits per position: speed-up of rank over sdsl-rrr:block=255",
     {AT(0x1p30)},
     read_speed_up_within_a_hundredth,
     .sense = AT_LEAST,
     .limit = 2,
     .ours = {OURS},
     .theirs = {RRR(255)},
     .ops = "rank"},
    BEATS_RRR(63),
    BEATS_RRR(127),
    BEATS_RRR(255),
    {"succincter-build",
     "Build time in ns per position, at U = 2³⁰, for the slowest setting",
     {AT(0x1p30)},
     read_build_per_position,
     .sense = AT_MOST,
     .limit = 3,
     .ours = {OURS}},
    {"succincter-build-memory",
     "Peak memory of the build over the plain bit vector's, at U = 2³⁰",
     {AT(0x1p30)},
     read_build_memory,
     .sense = AT_MOST,
     .limit = 2,
     .ours = {OURS}},
    {0}};

FID_TARGETS(succincter) = {"succincter", TARGETS};
