/* The set problem itself: its bound, its oracle, its queries, and known answers from every
 * structure. */
#include <gmp.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "common/number.h"
#include "harness/adapters.h"
#include "problems/set/set.h"
#include "tests/support/check.h"

static void expect_bound(fid_u128 universe, uint64_t n) {
  mpz_t top, exact;
  mpz_init_set_str(top, fid_decimal(universe).text, 10);
  mpz_init(exact);
  mpz_bin_ui(exact, top, (unsigned long)(n < universe - n ? n : universe - n));
  long exponent;
  const double mantissa = mpz_get_d_2exp(&exponent, exact);
  const double error = log2_binomial(universe, n) - ((double)exponent + log2(mantissa));
  mpz_clears(top, exact, NULL);
  if (!(fabs(error) < 1e-6))
    fail_because("log2 C(%s, %" PRIu64 ") is off by %g", fid_decimal(universe).text, n, error);
}

TEST(the_bound_matches_exact_binomials) {
  for (uint64_t universe = 1; universe <= 140; universe++)
    for (uint64_t n = 0; n <= universe; n++)
      expect_bound(universe, n);
  static const uint64_t sizes[] = {0, 1, 2, 63, 64, 1000, 65537};
  for (unsigned bits = 17; bits <= 64; bits += bits < 62 ? 9 : 1)
    for (size_t i = 0; i < FID_COUNT_OF(sizes); i++) {
      const fid_u128 universe = (fid_u128)1 << bits;
      expect_bound(universe, sizes[i]);
      expect_bound(universe - 1, sizes[i]);
      expect_bound(universe, (uint64_t)(universe - 1 - sizes[i]));
    }
  expect_bound(FID_TWO_TO_64, 300000);
  expect_bound(1000000000000, 300000);
  expect_bound(1 << 22, 1 << 21);
}

/* By looking at each value of a universe of at most 16. */
static fid_answer by_scanning(const char *op, unsigned members, uint64_t universe,
                              const uint64_t *args) {
  const unsigned counted = strchr(op, '0') != NULL ? ~members : members;
  uint64_t below = 0, inside = 0;
  fid_answer selected = fid_none(), pred = fid_none(), succ = fid_none();
  for (uint64_t value = 0, seen = 0; value < universe; value++) {
    if (!(counted >> value & 1))
      continue;
    below += value < args[0];
    inside += value >= args[0] && value <= args[1];
    selected = seen++ == args[0] ? fid_some(value) : selected;
    pred = value <= args[0] ? fid_some(value) : pred;
    succ = value >= args[0] && !succ.found ? fid_some(value) : succ;
  }
  const char *const names[] = {"rank", "select", "pred",  "succ",
                               "skip", "member", "count", "empty"};
  const fid_answer answers[] = {fid_some(below),
                                selected,
                                pred,
                                succ,
                                succ,
                                fid_some(args[0] < universe && (members >> args[0] & 1)),
                                fid_some(inside),
                                fid_some(inside == 0)};
  size_t index = 0;
  while (index + 1 < FID_COUNT_OF(names) && strncmp(op, names[index], strlen(names[index])) != 0)
    index++;
  return answers[index];
}

static void check_oracle_on(unsigned members, uint64_t universe) {
  uint64_t keys[16], n = 0;
  for (uint64_t value = 0; value < universe; value++)
    if (members >> value & 1)
      keys[n++] = value;
  const fid_input input = set_input(keys, n, universe - 1);
  fid_error error;
  const oracle truth = {.problem = problem_find("set", &error), .input = &input};
  for (const problem_op *op = truth.problem->ops; op->name != NULL; op++)
    for (uint64_t pair = 0; op->answer != NULL && pair < 100; pair++) {
      const uint64_t args[] = {pair % 10, pair / 10};
      const fid_answer got = op->answer(&truth, args),
                       expected = by_scanning(op->name, members, universe, args);
      assert_memory_equal(&got, &expected, sizeof got);
    }
}

TEST(the_oracle_agrees_with_a_scan) {
  for (uint64_t universe = 1; universe <= 7; universe++)
    for (unsigned members = 0; members < 1U << universe; members++)
      check_oracle_on(members, universe);
}

/* The share of rank queries that land between two keys less than `gap` apart. */
static double share_near_keys(const char *generator_name, uint64_t gap) {
  dataset data = generate("set", generator_name, 20000, UINT64_C(1) << 50, 1);
  fid_error error;
  oracle truth;
  workload load;
  expect_ok(oracle_open(&truth, problem_find("set", &error), &data.input, &error), &error);
  expect_ok(workload_draw(&load, &truth, problem_find_op(truth.problem, "rank", &error), 10000, 1,
                          &error),
            &error);
  double near = 0;
  for (size_t i = 0; i < load.count; i++) {
    const uint64_t rank = load.expected[i].value;
    near += rank > 0 && rank < data.input.n &&
            data.input.values[rank] - data.input.values[rank - 1] < gap;
  }
  workload_free(&load);
  oracle_close(&truth);
  dataset_free(&data);
  return near / 10000;
}

TEST(half_the_queries_on_skewed_keys_fall_near_them) {
  assert_true(fabs(share_near_keys("clustered", UINT64_C(1) << 30) - 0.5) < 0.03);
  assert_true(fabs(share_near_keys("runs", UINT64_C(1) << 30) - 0.5) < 0.05);
  assert_true(share_near_keys("uniform", UINT64_C(1) << 30) < 0.002);
}

#define NONE                                                                                       \
  { 0, 0 }
#define IS(value)                                                                                  \
  { value, 1 }

typedef struct known {
  uint64_t keys[2], n, max_key;
  const char *op;
  uint64_t arg;
  fid_answer answer;
} known;

static const known known_answers[] = {
    {{0}, 0, 9, "rank", 10, IS(0)},
    {{0}, 0, 9, "pred", 9, NONE},
    {{0}, 0, 9, "select", 0, NONE},
    {{0}, 0, 9, "select0", 9, IS(9)},
    {{3}, 1, 99, "rank", 99, IS(1)},
    {{3}, 1, 99, "select0", 98, IS(99)},
    {{0, 2}, 2, 2, "select0", 0, IS(1)},
    {{0, 2}, 2, 2, "select0", 1, NONE},
    {{0, 2}, 2, 100002, "select0", 100001, NONE},
    {{1, 9}, 2, 9, "rank", 9, IS(1)},
    {{1, 9}, 2, 9, "rank", 10, IS(2)},
    {{65537}, 1, 131071, "rank", 2, IS(0)},
    {{65537}, 1, 131071, "pred", 2, NONE},
    {{65537}, 1, 131071, "succ", 2, IS(65537)},
    {{3, 5}, 2, 7, "select", 2, NONE},
    {{1}, 1, 1048575, "rank", 0, IS(0)},
    {{1}, 1, 1048575, "rank", 70000, IS(1)},
    {{5, UINT64_MAX}, 2, UINT64_MAX, "pred", UINT64_MAX, IS(UINT64_MAX)},
    {{5, UINT64_MAX}, 2, UINT64_MAX, "rank", UINT64_MAX, IS(1)},
    {{5, UINT64_MAX}, 2, UINT64_MAX, "select", 1, IS(UINT64_MAX)},
};

/* False if the structure does not take the input or does not have the operation. */
static bool check_known(const char *name, const fid_input *input, const char *op, uint64_t arg,
                        fid_answer expected) {
  fid_error error;
  if (try_build(name, input, &error) == FID_NOT_APPLICABLE)
    return false;
  fid_structure *set = build(name, input);
  const fid_kernel *kernel = fid_find_kernel(set, op);
  fid_answer single = expected, batched = expected;
  if (kernel != NULL) {
    memset(&batched, 0xff, sizeof batched);
    single = fid_query(set, kernel, &arg);
    fid_query_batch(set, kernel, &arg, 1, &batched);
  }
  if (memcmp(&single, &expected, sizeof single) != 0 ||
      memcmp(&batched, &expected, sizeof single) != 0)
    fail_because("%s is wrong on %s %" PRIu64, name, op, arg);
  fid_free(set);
  return kernel != NULL;
}

TEST(every_structure_gives_the_known_answers) {
  static uint64_t every_key[65536];
  for (size_t i = 0; i < FID_COUNT_OF(every_key); i++)
    every_key[i] = i;
  const fid_input full = set_input(every_key, 65536, 65535);
  size_t checked = 0;
  const fid_adapter *adapter;
  for (size_t i = 0; (adapter = fid_adapter_at(i)) != NULL; i++) {
    if (strcmp(adapter->problem, "set") != 0 || (adapter->flags & FID_REFERENCE))
      continue;
    for (const known *row = known_answers; row < known_answers + FID_COUNT_OF(known_answers);
         row++) {
      const fid_input input = set_input(row->keys, row->n, row->max_key);
      checked += check_known(adapter->name, &input, row->op, row->arg, row->answer);
    }
    checked += check_known(adapter->name, &full, "rank", 65536, fid_some(65536));
    checked += check_known(adapter->name, &full, "select0", 0, fid_none());
  }
  assert_true(checked >= 6 * FID_COUNT_OF(known_answers));
}

TEST(the_library_refuses_keys_that_are_not_a_set) {
  fid_structure *set;
  fid_error error;
  expect_error(fid_build_set("elias-fano", (const uint64_t[]){5, 2}, 2, 7, &set, &error),
               FID_BAD_INPUT, &error, "key 2 at index 1 is out of order");
  expect_error(fid_build_set("elias-fano", (const uint64_t[]){7, 7, 9}, 3, 9, &set, &error),
               FID_BAD_INPUT, &error, "a duplicate");
  expect_error(fid_build_set("elias-fano", (const uint64_t[]){8}, 1, 7, &set, &error),
               FID_BAD_INPUT, &error, "outside the universe");
  expect_error(fid_build_set("elias-fano", NULL, 1, 7, &set, &error), FID_BAD_INPUT, &error,
               "no values");
  assert_null(set);
}

TEST(gap_entropy_and_runs_tell_skewed_keys_from_uniform_ones) {
  /* Gaps 1, 1, 3 and 4: their lengths have 1.5 bits of entropy each, and 3 bits follow. */
  const uint64_t keys[] = {5, 6, 7, 10, 14};
  const double bits[] = {0, 0, 0, 0, 3 * log2(3) - 2 + 1, 9};
  const uint64_t runs[] = {0, 1, 1, 1, 2, 3};
  for (uint64_t n = 0; n <= FID_COUNT_OF(keys); n++) {
    const fid_input input = set_input(keys, n, 99);
    assert_true(fabs(set_gap_entropy_bits(&input) - bits[n]) < 1e-9);
    assert_int_equal(set_run_count(&input), runs[n]);
  }
  dataset data = generate("set", "uniform", 100000, UINT64_MAX, 1);
  const double bound = log2_binomial(fid_universe(&data.input), data.input.n);
  assert_true(fabs(set_gap_entropy_bits(&data.input) - bound) < 0.1 * 100000);
  dataset_free(&data);
}

int main(void) {
  fid_error error;
  if (adapters_add_baselines(&error) != FID_OK)
    return 1;
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_bound_matches_exact_binomials),
      cmocka_unit_test(gap_entropy_and_runs_tell_skewed_keys_from_uniform_ones),
      cmocka_unit_test(the_oracle_agrees_with_a_scan),
      cmocka_unit_test(half_the_queries_on_skewed_keys_fall_near_them),
      cmocka_unit_test(every_structure_gives_the_known_answers),
      cmocka_unit_test(the_library_refuses_keys_that_are_not_a_set),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
