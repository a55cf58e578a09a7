/* The oracle, the queries and the measures of a set are the same whichever form it has. */
#include <stdlib.h>

#include "problems/set/set.h"
#include "structures/core/set_form.h"
#include "tests/support/check.h"

static void expect_same_loads(workload loads[2]) {
  assert_int_equal(loads[0].count, loads[1].count);
  const size_t count = loads[0].count;
  assert_memory_equal(loads[0].args, loads[1].args, count * loads[0].op->arity * sizeof(uint64_t));
  assert_memory_equal(loads[0].expected, loads[1].expected, count * sizeof(fid_answer));
  workload_free(&loads[0]);
  workload_free(&loads[1]);
}

static void expect_same_queries(oracle truths[2], const problem_op *op, size_t draws) {
  fid_error error;
  workload loads[2];
  for (size_t form = 0; form < 2; form++)
    expect_ok(workload_edges(&loads[form], &truths[form], op, &error), &error);
  expect_same_loads(loads);
  for (draw_aim aim = AIM_MIXED; aim <= AIM_KEYS; aim++) {
    for (size_t form = 0; form < 2; form++) {
      truths[form].aim = aim;
      expect_ok(workload_draw(&loads[form], &truths[form], op, draws, 1, &error), &error);
    }
    expect_same_loads(loads);
  }
}

static void expect_same_measures(const fid_input *keys, const fid_input *words) {
  assert_true(set_gap_entropy_bits(words) == set_gap_entropy_bits(keys));
  assert_int_equal(set_run_count(words), set_run_count(keys));
  assert_int_equal(set_is_skewed(words), set_is_skewed(keys));
}

static fid_status compare_forms(const fid_input *keys, const char *name, void *context,
                                fid_error *error) {
  (void)name;
  fid_converted words;
  if (fid_as_words(keys, 1 << 20, &words, error) != FID_OK)
    return FID_OK;
  expect_same_measures(keys, &words.input);
  const problem *kind = problem_find("set", error);
  oracle truths[2];
  expect_ok(oracle_open(&truths[0], kind, keys, error), error);
  expect_ok(oracle_open(&truths[1], kind, &words.input, error), error);
  for (const problem_op *op = kind->ops; op->name != NULL; op++)
    expect_same_queries(truths, op, keys->max_value < 16 ? 2 : 200);
  oracle_close(&truths[0]);
  oracle_close(&truths[1]);
  free(words.block);
  ++*(size_t *)context;
  return FID_OK;
}

TEST(small_and_generated_sets_get_the_same_queries_and_answers) {
  fid_error error;
  size_t small = 0, generated = 0;
  expect_ok(set_small_inputs(compare_forms, &small, &error), &error);
  expect_ok(
      visit_generated_inputs(problem_find("set", &error), 1, compare_forms, &generated, &error),
      &error);
  assert_true(small > 2046 && generated > 30);
}

/* Runs of about 2 put a set on the border of being skewed, where one bucket decides. */
TEST(measures_agree_at_every_bucket_width) {
  size_t skewed = 0, sets = 0;
  for (uint64_t width = 2; width <= 70; width++)
    for (uint64_t seed = 0; seed < 40; seed++, sets++) {
      dataset keys = generate("set", "runs:length=2", 40, 40 * width - 1 - seed % 3, seed);
      fid_converted words;
      fid_error error;
      expect_ok(fid_as_words(&keys.input, UINT64_MAX, &words, &error), &error);
      expect_same_measures(&keys.input, &words.input);
      skewed += set_is_skewed(&words.input);
      free(words.block);
      dataset_free(&keys);
    }
  assert_in_range(skewed, sets / 4, sets - sets / 20);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(small_and_generated_sets_get_the_same_queries_and_answers),
      cmocka_unit_test(measures_agree_at_every_bucket_width),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
