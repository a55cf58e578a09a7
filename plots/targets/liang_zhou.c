/* Targets for Liang and Zhou's structures. */
#include <math.h>

#include "analysis/rows/sweep.h"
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

/* The greater of the times of pred and succ, over that of rank. */
static reading read_neighbours_over_rank(selection rows, const target *goal) {
  const selection ours = select_matching(rows, goal->ours);
  const double pred = time_of(ours, goal, "pred"), succ = time_of(ours, goal, "succ");
  return reading_of((isnan(pred) || pred > succ ? pred : succ) / time_of(ours, goal, "rank"));
}

static reading read_tax_of_a_run(selection rows, const target *goal) {
  const measure redundancy = {redundancy_of, PER_KEY, NULL};
  const selection ours = select_matching(rows, goal->ours);
  const double even = mean_of(WHERE(ours, .dataset = "uniform"), &redundancy);
  reading worst = reading_of((double)NAN);
  EACH (row, ours) {
    const double tax = measure_row(&redundancy, *row) - even;
    if (!same((*row)->dataset, "uniform") && !isnan(tax) && !(tax <= worst.value))
      worst = (reading){tax, (*row)->dataset};
  }
  return worst;
}

static reading read_at_depth_12_if_dense(selection rows, const target *goal) {
  return rows.items[0]->universe <= 4 * rows.items[0]->n ? read_at_depth_12(rows, goal)
                                                         : reading_of((double)NAN);
}

/* Each setting against theirs at the same t. */
static reading read_worst_slow_down_along_t(selection rows, const target *goal) {
  const group_list settings = group_by(select_matching(rows, goal->ours), BY_SETTING);
  reading worst = reading_of((double)NAN);
  EACH (setting, settings) {
    filter same_depth = goal->theirs;
    same_depth.parameter = pool_format(rows.memory, "t=%g", setting->items[0]->t);
    const double ratio = 1 / speed_up_of(*setting, select_matching(rows, same_depth), goal);
    if (!isnan(ratio) && !(ratio <= worst.value))
      worst = (reading){ratio, setting->items[0]->spec};
  }
  return worst;
}

/* The most words that a query reads at any n, over the most at the least n. */
static reading read_rise_in_words(selection rows, const target *goal) {
  const group_list sizes = group_by(select_matching(rows, goal->ours), BY_SIZE);
  if (sizes.count < 2)
    return reading_of((double)NAN);
  const measure words = {most_words_of, AS_IS, NULL};
  selection least = sizes.items[0];
  EACH (size, sizes)
    least = larger_input(least, *size) ? *size : least;
  return reading_of(most_of(select_matching(rows, goal->ours), &words) / most_of(least, &words));
}

#define FLAT 1.15 /* the greatest rise in words read that counts as none */
#define POWER_OF_TWO .generator = "uniform", .n = 0x1p24, .universe = 0x1p48
#define DECIMAL .generator = "uniform", .n = 2e7, .universe = 1e15

static const target TARGETS[] = {
    {"liang-zhou-least",
     "Least redundancy in bits per key with t ≤ 14, at n = 2²⁴, U = 2⁴⁸",
     {POWER_OF_TWO},
     read_least_to_depth_14,
     .sense = AT_MOST,
     .limit = 0.03,
     .ours = {FULL}},
    {"liang-zhou-least-decimal",
     "Least redundancy in bits per key with t ≤ 14, at n = 2·10⁷, U = 10¹⁵",
     {DECIMAL},
     read_least_to_depth_14,
     .sense = AT_MOST,
     .limit = 0.03,
     .ours = {FULL}},
    {"liang-zhou-fall",
     "Smallest fall in redundancy per level, from t = 4 to 10, at n = 2²⁴",
     {POWER_OF_TWO},
     read_least_fall,
     .sense = AT_LEAST,
     .limit = 1.7,
     .ours = {FULL}},
    {"liang-zhou-fall-decimal",
     "Smallest fall in redundancy per level, from t = 4 to 10, at n = 2·10⁷",
     {DECIMAL},
     read_least_fall,
     .sense = AT_LEAST,
     .limit = 1.7,
     .ours = {FULL}},
    {"liang-zhou-speed",
     "Within 0.08 bits per key: time over sdsl-sd's, the greater of rank and select, at n = 2²⁴",
     {POWER_OF_TWO},
     read_slow_down,
     .sense = AT_MOST,
     .limit = 5,
     .ours = {FULL},
     .theirs = {.spec = "sdsl-sd"},
     .ops = "rank select",
     .budget = 0.08},
    {"liang-zhou-depth-9",
     "Redundancy in bits per key at t = 9, n = 2·10⁷, U = 10¹⁵",
     {DECIMAL},
     read_redundancy_per_key,
     .sense = AT_MOST,
     .limit = 0.04,
     .ours = {FULL, .parameter = "t=9"}},
    {"liang-zhou-neighbours",
     "Time of pred or succ, the greater, over that of rank, at t = 9, n = 2·10⁷",
     {DECIMAL},
     read_neighbours_over_rank,
     .sense = AT_MOST,
     .limit = 1.3,
     .ours = {FULL, .parameter = "t=9"}},
    {"liang-zhou-tight-spot",
     "Bits per key that one run of consecutive keys adds, at t = 14, n = 2²²",
     {.generator = "uniform", .n = 0x1p22, .universe = 0x1p46},
     read_tax_of_a_run,
     .sense = AT_MOST,
     .limit = 0.002,
     .across_inputs = true,
     .ours = {FULL, .parameter = "t=14"}},
    {"liang-zhou-dense",
     "Redundancy in bits per key at U/n = 2 and 4, with t = 12",
     {.generator = "uniform", .n = 0x1p22},
     read_at_depth_12_if_dense,
     .sense = AT_MOST,
     .limit = 0.2,
     .ours = {FULL}},
    {"liang-zhou-nested-select",
     "On clustered keys: time of select over the basic structure's, at the worst t",
     {.generator = "clustered", .n = 0x1p24},
     read_worst_slow_down_along_t,
     .sense = AT_MOST,
     .limit = 2,
     .ours = {FULL},
     .theirs = {.structure = "liang-zhou-basic"},
     .ops = "select"},
    {"liang-zhou-high-gaps",
     "Theorem 3 with many high gaps: most words read by a select at any n, over those at the least "
     "n",
     {.generator = "zipf-gaps", .universe = 0x1p56},
     read_rise_in_words,
     .sense = AT_MOST,
     .limit = FLAT,
     .across_inputs = true,
     .ours = {.structure = "liang-zhou-select", .parameter = "dummies=yes"}},
    {"liang-zhou-crowded-gaps",
     "Theorem 3 with few high gaps, crowded in rank: rise with n in the most words read",
     {.generator = "clustered", .universe = 0x1p56},
     read_rise_in_words,
     .sense = AT_MOST,
     .limit = FLAT,
     .across_inputs = true,
     .ours = {.structure = "liang-zhou-select", .parameter = "dummies=yes"}},
    {"liang-zhou-no-dummies",
     "Crowded high gaps without dummy elements, the control: rise with n in the most words read",
     {.generator = "clustered", .universe = 0x1p56},
     read_rise_in_words,
     .sense = AT_LEAST,
     .limit = FLAT,
     .across_inputs = true,
     .ours = {.structure = "liang-zhou-select", .parameter = "dummies=no"}},
    {"liang-zhou-generators",
     "Redundancy in bits per key on every generator, at t = 12, n = 2²⁴",
     {.n = 0x1p24},
     read_at_depth_12,
     .sense = AT_MOST,
     .limit = 0.1,
     .ours = {FULL}},
    {"liang-zhou-sums",
     "Partial sums: bits per entry above nℓ, at n = 2²⁴, ℓ = 32",
     {.n = 0x1p24, .universe = 0x1p32},
     read_redundancy_per_key,
     .sense = AT_MOST,
     .limit = 0.1,
     .ours = {SUMS}},
    {"liang-zhou-build",
     "Build time in ns per key on uniform keys at n = 2²⁴, for the slowest setting",
     {POWER_OF_TWO},
     read_build_per_key,
     .sense = AT_MOST,
     .limit = 100,
     .ours = {FULL}},
    {0}};

FID_TARGETS(liang_zhou) = {"liang-zhou", TARGETS};
