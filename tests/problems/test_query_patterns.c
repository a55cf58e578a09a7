/* Each workload has the shape that its name says. */
#include <math.h>
#include <string.h>

#include "common/sort.h"
#include "problems/query_pattern.h"
#include "tests/support/shell.h"

enum { COUNT = 20000 };

typedef struct drawn {
  dataset data;
  oracle truth;
  query_pattern pattern;
  workload load;
} drawn;

/* On 1000 keys that are all below a millionth of U. */
static fid_status draw(drawn *out, const char *spec, const char *op, fid_error *error) {
  const problem *sets = problem_find("set", error);
  *out = (drawn){.data = generate("set", "uniform", 1000, 999999, 1)};
  out->data.input.max_value = 999999999999;
  expect_ok(oracle_open(&out->truth, sets, &out->data.input, error), error);
  FID_TRY(strncmp(spec, "file:", 5) == 0 ? pattern_read(&out->pattern, sets, spec + 5, spec, error)
                                         : pattern_parse(&out->pattern, sets, spec, error));
  return pattern_draw(&out->load, &out->pattern, &out->truth, problem_find_op(sets, op, error),
                      COUNT, 1, error);
}

static void draw_well(drawn *out, const char *spec, const char *op) {
  fid_error error;
  expect_ok(draw(out, spec, op, &error), &error);
  for (size_t i = 0; i < out->load.count; i++)
    assert_int_equal(out->load.expected[i].value,
                     oracle_answer(&out->truth, out->load.op, workload_args(&out->load, i)).value);
}

static void release(drawn *done) {
  workload_free(&done->load);
  pattern_free(&done->pattern);
  oracle_close(&done->truth);
  dataset_free(&done->data);
}

static void expect_among_the_keys(const char *spec, size_t fewest, size_t most,
                                  size_t most_misses) {
  drawn made;
  draw_well(&made, spec, "member");
  size_t near = 0, misses = 0;
  for (size_t i = 0; i < COUNT; i++) {
    near += made.load.args[i] < 2000000;
    misses += made.load.expected[i].value == 0;
  }
  assert_in_range(near, fewest, most);
  assert_in_range(misses, 0, most_misses);
  release(&made);
}

TEST(queries_fall_where_they_are_aimed) {
  expect_among_the_keys("uniform", 0, 2, COUNT);
  expect_among_the_keys("mixed", 0.48 * COUNT, 0.52 * COUNT, COUNT);
  expect_among_the_keys("keys", COUNT, COUNT, 0);
}

TEST(the_default_is_the_problems_own_draw_and_sequential_sorts_it) {
  drawn mixed, sequential;
  workload plain;
  fid_error error;
  draw_well(&mixed, "mixed", "rank");
  draw_well(&sequential, "sequential", "rank");
  expect_ok(workload_draw(&plain, &mixed.truth, mixed.load.op, COUNT, 1, &error), &error);
  assert_memory_equal(plain.args, mixed.load.args, COUNT * sizeof *plain.args);
  sort_values(plain.args, COUNT);
  assert_memory_equal(plain.args, sequential.load.args, COUNT * sizeof *plain.args);
  workload_free(&plain);
  release(&mixed);
  release(&sequential);
}

/* With s = 2, the k-th query has a share of 6 / (pi k)^2. */
TEST(zipf_repeats_queries_by_their_rank) {
  drawn mixed, zipf;
  draw_well(&mixed, "mixed", "count");
  draw_well(&zipf, "zipf:s=2", "count");
  for (size_t k = 1; k <= 4; k++) {
    double repeats = 0;
    for (size_t i = 0; i < COUNT; i++)
      repeats += memcmp(workload_args(&zipf.load, i), workload_args(&mixed.load, k - 1), 16) == 0;
    const double expected = COUNT * 6 / pow(M_PI * (double)k, 2);
    assert_true(fabs(repeats - expected) < 4 * sqrt(expected));
  }
  release(&mixed);
  release(&zipf);
}

TEST(a_log_gives_its_lines_in_order) {
  drawn made;
  write_text("log", "\xef\xbb\xbf# a log\r\nrank 9\r\nselect 1\r\n  2^70\r\n\r\nrank 0x10");
  draw_well(&made, "file:log", "rank");
  assert_int_equal(made.load.count, 3);
  assert_memory_equal(made.load.args, ((uint64_t[]){9, UINT64_MAX, 16}), 3 * sizeof(uint64_t));
  release(&made);
}

static void expect_bad(const char *text, const char *spec, const char *words) {
  drawn made;
  fid_error error;
  write_text("log", text);
  expect_error(draw(&made, spec, "rank", &error), FID_BAD_INPUT, &error, words);
  release(&made);
}

TEST(faults_are_named_with_their_line) {
  expect_bad("rank 1\nrnak 2\n", "file:log", "log, line 2: unknown");
  expect_bad("rank 1\n\n1 2\n", "file:log", "log, line 3: write 'rank x'");
  expect_bad("# nothing\n", "file:log", "has no queries");
  expect_bad("", "zipf:s=99", "99");
  expect_bad("", "keys:s=1", "s");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(queries_fall_where_they_are_aimed),
      cmocka_unit_test(the_default_is_the_problems_own_draw_and_sequential_sorts_it),
      cmocka_unit_test(zipf_repeats_queries_by_their_rank),
      SHELL_TEST(a_log_gives_its_lines_in_order),
      SHELL_TEST(faults_are_named_with_their_line),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
