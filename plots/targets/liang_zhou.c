/* Targets for Liang and Zhou's structures. */
#include <math.h>

#include "plots/results/sweep.h"
#include "plots/targets/readers.h"

#define FULL .structure = "liang-zhou"
#define SUMS .structure = "liang-zhou-sums"

static bool is_shallow(const result *row) {
  return row->t <= 14;
}

static reading read_least_to_depth_14(selection rows, const target *goal) {
  return read_redundancy_per_key(select_if(rows, is_shallow), goal);
}

static reading read_at_depth_12(selection rows, const target *goal) {
  selection plain = {.memory = rows.memory};
  EACH (row, rows)
    if ((*row)->t == 12 && same(spec_without(rows.memory, (*row)->spec, "t"), (*row)->structure))
      PUSH(rows.memory, plain, *row);
  return read_redundancy_per_key(plain, goal);
}

static reading read_least_fall(selection rows, const target *goal) {
  const curve sizes = curve_of(furthest_along(select_matching(rows, goal->ours), &ALONG_T),
                               &ALONG_T, &(measure){redundancy_of, AS_IS, NULL});
  double least = (double)NAN, levels = 0;
  for (size_t i = 1; i < sizes.count; i++) {
    const sample from = sizes.items[i - 1], to = sizes.items[i];
    if (from.x >= 4 && to.x <= 10) {
      least = fmin(least, pow(from.y / to.y, 1 / (to.x - from.x)));
      levels += to.x - from.x;
    }
  }
  return reading_of(levels == 10 - 4 ? least : (double)NAN);
}

#define POWER_OF_TWO .generator = "uniform", .n = 0x1p24, .universe = 0x1p48
#define DECIMAL .generator = "uniform", .n = 2e7, .universe = 1e15

static const target TARGETS[] = {
    {"liang-zhou-least",
     "Least redundancy in bits a key with t ≤ 14, at n = 2²⁴, U = 2⁴⁸",
     {POWER_OF_TWO},
     read_least_to_depth_14,
     .sense = AT_MOST,
     .limit = 0.03,
     .ours = {FULL}},
    {"liang-zhou-least-decimal",
     "Least redundancy in bits a key with t ≤ 14, at n = 2·10⁷, U = 10¹⁵",
     {DECIMAL},
     read_least_to_depth_14,
     .sense = AT_MOST,
     .limit = 0.03,
     .ours = {FULL}},
    {"liang-zhou-fall",
     "Smallest fall in redundancy a level, from t = 4 to 10, at n = 2²⁴",
     {POWER_OF_TWO},
     read_least_fall,
     .sense = AT_LEAST,
     .limit = 1.7,
     .ours = {FULL}},
    {"liang-zhou-fall-decimal",
     "Smallest fall in redundancy a level, from t = 4 to 10, at n = 2·10⁷",
     {DECIMAL},
     read_least_fall,
     .sense = AT_LEAST,
     .limit = 1.7,
     .ours = {FULL}},
    {"liang-zhou-speed",
     "Within 0.08 bits a key: time over sdsl-sd's, the greater of rank and select, at n = 2²⁴",
     {POWER_OF_TWO},
     read_slow_down,
     .sense = AT_MOST,
     .limit = 5,
     .ours = {FULL},
     .theirs = {.spec = "sdsl-sd"},
     .ops = "rank select",
     .budget = 0.08},
    {"liang-zhou-generators",
     "Redundancy in bits a key on every generator, at t = 12, n = 2²⁴",
     {.n = 0x1p24},
     read_at_depth_12,
     .sense = AT_MOST,
     .limit = 0.1,
     .ours = {FULL}},
    {"liang-zhou-sums",
     "Partial sums: bits an entry above nℓ, at n = 2²⁴, ℓ = 32",
     {.n = 0x1p24, .universe = 0x1p32},
     read_redundancy_per_key,
     .sense = AT_MOST,
     .limit = 0.1,
     .ours = {SUMS}},
    {"liang-zhou-build",
     "Build time in ns a key on uniform keys at n = 2²⁴, for the slowest setting",
     {POWER_OF_TWO},
     read_build_per_key,
     .sense = AT_MOST,
     .limit = 100,
     .ours = {FULL}},
    {0}};

FID_TARGETS(liang_zhou) = {"liang-zhou", TARGETS};
