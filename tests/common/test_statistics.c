/* Medians and intervals, on samples drawn from known distributions. */
#include <math.h>

#include "common/statistics.h"
#include "tests/support/check.h"

enum { TRIALS = 4000, MOST = 200 };

static double uniform(rng *random) {
  return 0x1p-53 * ((double)(rng_next(random) >> 11) + 0.5);
}

/* Each has a median of 1. */
static double even_noise(rng *random) {
  return exp(0.05 * sqrt(-2 * log(uniform(random))) * cos(2 * M_PI * uniform(random)));
}

static double rare_stalls(rng *random) {
  return pow(2 * uniform(random), -0.7);
}

static interval draw_interval(double (*noise)(rng *), size_t count, double scale, rng *random) {
  double values[MOST];
  for (size_t i = 0; i < count; i++)
    values[i] = scale * noise(random);
  return median_interval(values, count);
}

TEST(medians_of_odd_even_and_no_values) {
  assert_true(median_of((double[]){9, 1, 4}, 3) == 4);
  assert_true(median_of((double[]){9, 1, 4, 2}, 4) == 3);
  assert_true(isnan(median_of(NULL, 0)));
}

/* The ranks are those of the sign test's tables. */
TEST(intervals_end_at_the_tabulated_ranks) {
  static const size_t ranks[][2] = {{6, 1}, {8, 1}, {9, 2}, {12, 3}, {20, 6}, {100, 40}};
  for (size_t i = 0; i < FID_COUNT_OF(ranks); i++) {
    const size_t count = ranks[i][0];
    double values[MOST];
    for (size_t k = 0; k < count; k++)
      values[k] = (double)(count - k);
    const interval found = median_interval(values, count);
    assert_int_equal(found.low, ranks[i][1]);
    assert_int_equal(found.high, count + 1 - ranks[i][1]);
  }
  assert_true(isnan(median_interval((double[]){1, 2, 3, 4, 5}, 5).low));
}

TEST(intervals_cover_the_true_median_whatever_the_noise) {
  rng random = rng_seeded(1, "coverage");
  static const size_t counts[] = {6, 12, 25, MOST};
  for (size_t i = 0; i < 2 * FID_COUNT_OF(counts); i++) {
    size_t covered = 0;
    for (size_t trial = 0; trial < TRIALS; trial++)
      covered +=
          interval_side(draw_interval(i % 2 ? even_noise : rare_stalls, counts[i / 2], 1, &random),
                        1) == 0;
    assert_in_range(covered, 0.94 * TRIALS, 0.985 * TRIALS);
  }
}

TEST(a_ratio_covers_the_truth_and_tells_a_quarter_apart) {
  rng random = rng_seeded(2, "ratios");
  size_t covered = 0, found = 0;
  for (size_t trial = 0; trial < TRIALS; trial++) {
    const interval slow = draw_interval(even_noise, 12, 50, &random);
    const interval ratio = interval_ratio(slow, draw_interval(even_noise, 12, 40, &random));
    covered += interval_side(ratio, 1.25) == 0;
    found += interval_side(ratio, 1.1) > 0;
  }
  assert_in_range(covered, 0.95 * TRIALS, 0.995 * TRIALS);
  assert_in_range(found, 0.98 * TRIALS, TRIALS);
}

/* Here all the rounds of a run share an error, which no interval from those rounds can see. */
TEST(the_allowance_covers_an_error_that_lasts_a_whole_run) {
  rng random = rng_seeded(3, "runs");
  size_t bare = 0, widened = 0;
  for (size_t trial = 0; trial < TRIALS; trial++) {
    const interval found = draw_interval(even_noise, 12, sqrt(even_noise(&random)), &random);
    bare += interval_side(found, 1) == 0;
    widened += interval_side(interval_widened(found, 1), 1) == 0;
  }
  assert_in_range(bare, 0, 0.85 * TRIALS);
  assert_in_range(widened, 0.93 * TRIALS, 0.99 * TRIALS);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(medians_of_odd_even_and_no_values),
      cmocka_unit_test(intervals_end_at_the_tabulated_ranks),
      cmocka_unit_test(intervals_cover_the_true_median_whatever_the_noise),
      cmocka_unit_test(a_ratio_covers_the_truth_and_tells_a_quarter_apart),
      cmocka_unit_test(the_allowance_covers_an_error_that_lasts_a_whole_run),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
