/* fidbench pick. Times are given, or have no say in the outcome. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/rows/ties.h"
#include "analysis/tables/ranking.h"
#include "tests/support/pooled.h"
#include "tests/support/shell.h"

typedef struct expectation {
  budget limits;
  size_t op_count;
  const char *first;
  bool fits;
  const char *remark;
} expectation;

static fid_status check_ranking(pool *memory, const void *context, fid_error *error) {
  (void)error;
  const expectation *wanted = context;
  const ranking order =
      ranking_of(load_run(memory, ".").measured, wanted->op_count, &wanted->limits);
  assert_int_equal(order.count, 3);
  assert_string_equal(order.items[0].spec, wanted->first);
  assert_int_equal(order.items[0].fits, wanted->fits);
  const grid listing = ranking_grid(memory, &order);
  expect_contains(grid_plain(&listing), wanted->remark);
  return FID_OK;
}

static void expect_best(budget limits, const char *spec, bool fits) {
  write_text("results.csv",
             "structure,spec,n,total_bits,redundancy_per_key,status,ns_per_query,cycles_per_query\n"
             "a,large,10,640,54,ok,5,15\na,large,10,640,54,ok,1,3\n"
             "b,middle,10,110,1,ok,30,90\nb,middle,10,110,1,ok,10,30\n"
             "b,small,10,101,0.1,ok,200,600\nb,small,10,101,0.1,ok,150,450\n"
             "c,rank-only,10,100,0,ok,1,3\nc,rank-only,10,100,0,unsupported,,\n");
  run_job(check_ranking, &(expectation){limits, 2, spec, fits, spec});
}

TEST(budgets_decide_the_ranking) {
  const double any = HUGE_VAL;
  expect_best((budget){64, any, any, any}, "large", true);
  expect_best((budget){11, any, any, any}, "middle", true);
  expect_best((budget){any, 0.5, any, any}, "small", true);
  expect_best((budget){any, 0.05, any, any}, "small", false);
  expect_best((budget){any, any, 1000, any}, "small", true);
  expect_best((budget){any, any, 25, any}, "large",
              true); /* middle's mean fits, but not its rank */
  expect_best((budget){any, any, any, 90}, "middle", true);
  expect_best((budget){20, any, 28, any}, "middle", false);
}

static void expect_shown(budget limits, const char *first, const char *remark) {
  write_text("results.csv", "structure,spec,n,total_bits,status,ns_per_query,ns_low,ns_high,"
                            "cycles_per_query\na,quick,10,200,ok,20,18,22,60\n"
                            "b,near,10,300,ok,21,19,23,63\nc,slow,10,100,ok,40,36,44,120\n");
  run_job(check_ranking, &(expectation){limits, 1, first, true, remark});
}

/* The intervals of a and b overlap, but that of their ratio is above 1. Those of a and c are apart,
 * but c was timed beside a, and ties with it round by round. */
static fid_status check_ties(pool *memory, const void *context, fid_error *error) {
  (void)context, (void)error;
  const run loaded = load_run(memory, ".");
  const result *const *rows = loaded.measured.items;
  assert_int_equal(time_order(only_row(memory, &rows[1]), only_row(memory, &rows[0])), 1);
  assert_int_equal(time_order(only_row(memory, &rows[0]), only_row(memory, &rows[2])), 0);
  const ranking order = ranking_of(loaded.measured, 1, &(budget){64, HUGE_VAL, HUGE_VAL, HUGE_VAL});
  assert_true(!order.items[1].tied && order.items[2].tied);
  return FID_OK;
}

TEST(pick_and_the_report_agree_on_ties) {
  write_text("results.csv",
             "structure,n,total_bits,op,ns_per_query,ns_low,ns_high,baseline,speedup,"
             "speedup_low,speedup_high\na,10,100,rank,100,90,110\n"
             "b,10,100,rank,118,108,128\nc,10,100,rank,130,120,140,a,0.9,0.7,1.1\n");
  run_job(check_ties, NULL);
  expect_contains(
      expect_status(shell("$RELEASE report . >/dev/null && cat tables/standings.csv"), 0).out,
      ",a,100,c\n");
}

TEST(close_calls_are_said_to_be_close) {
  const double any = HUGE_VAL;
  expect_shown((budget){64, any, any, any}, "quick", "21 ± 2  tied with the first\n");
  expect_shown((budget){64, any, any, any}, "quick", "40 ± 4\n");
  expect_shown((budget){any, any, 42, any}, "quick", "40 ± 4  too close to the budget to call\n");
  expect_shown((budget){any, any, 45, any}, "slow", "40 ± 4\n");
}

#define PICK "pick --keys keys --queries 200 --min-time 0.0001 --repetitions 1 --quiet "

TEST(pick_names_a_setting_that_fits) {
  expect_status(shell("fidbench gen --dataset uniform --n 3000 --universe 2^40 --out keys"), 0);
  expect_status(shell("$RELEASE " PICK
                      "--max-redundancy 3 --out r > picked && head -n 1 picked > spec && "
                      "test $(echo 'select 0' | fidbench query --structure \"$(cat spec)\" --keys "
                      "keys) = $(head -n 1 keys)"),
                0);
  char *spec = strdup(shell("tr -d '\\n' < spec").out);
  table rows = read_table("r/results.csv");
  assert_int_equal(count_rows(&rows, "spec", spec), 2);
  for (size_t row = 0; row < rows.row_count; row++)
    if (strcmp(table_text(&rows, row, "spec"), spec) == 0)
      assert_true(table_number(&rows, row, "redundancy_per_key") <= 3);
  assert_true(count_rows(&rows, "structure", "elias-fano") > 4);
  table_free(&rows);
  free(spec);

  const shell_result none = expect_status(shell("mkdir tmp; TMPDIR=tmp fidbench " PICK
                                                "--max-bits 1 --structure sorted-array,elias-fano"),
                                          3);
  expect_contains(none.err, "the closest is elias-fano");
  expect_status(shell("rmdir tmp"), 0);
  expect_refusal(shell("fidbench " PICK), "give a budget");
  expect_refusal(shell("fidbench " PICK "--max-ns 9 --op rnak"), "did you mean 'rank'");
}

/* Nothing else can divide out the stride, so nothing else fits. */
TEST(strided_keys_get_partitioned) {
  expect_status(shell("fidbench gen --dataset strided --n 5000 --universe 2^32 --out keys && "
                      "$RELEASE " PICK "--max-bits 6 > picked && head -n 1 picked | "
                      "grep ^partitioned"),
                0);
}

/* The bound for these keys is 19 bits each, and cuts alone reach 18. */
TEST(bursts_get_learned_gaps) {
  expect_status(shell("fidbench gen --dataset bursts --n 5000 --universe 2^30 --out keys && "
                      "$RELEASE " PICK "--max-bits 16.5 > picked && head -n 1 picked | "
                      "grep gaps=learned"),
                0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(budgets_decide_the_ranking),       SHELL_TEST(pick_and_the_report_agree_on_ties),
      SHELL_TEST(close_calls_are_said_to_be_close), SHELL_TEST(pick_names_a_setting_that_fits),
      SHELL_TEST(strided_keys_get_partitioned),     SHELL_TEST(bursts_get_learned_gaps),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
