/* fidbench pick. Times are given, or have no say in the outcome. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "harness/results/ranking.h"
#include "tests/support/shell.h"

static void expect_best(budget limits, const char *spec, bool fits) {
  static const char text[] =
      "build_id,structure,spec,n,total_bits,redundancy_per_key,status,ns_per_query,cycles_per_"
      "query\n"
      "1,a,large,10,640,54,ok,5,15\n1,a,large,10,640,54,ok,1,3\n"
      "2,b,middle,10,110,1,ok,30,90\n2,b,middle,10,110,1,ok,10,30\n"
      "3,b,small,10,101,0.1,ok,200,600\n3,b,small,10,101,0.1,ok,150,450\n"
      "4,c,rank-only,10,100,0,ok,1,3\n4,c,rank-only,10,100,0,unsupported,,\n";
  table rows;
  fid_error error;
  ranking order = {0};
  write_text("rows.csv", text);
  rows = read_table("rows.csv");
  expect_ok(ranking_make(&order, &rows, 2, &limits, &error), &error);
  assert_int_equal(order.count, 3);
  assert_string_equal(order.entries[0].spec, spec);
  assert_int_equal(order.entries[0].fits, fits);
  free(order.entries);
  table_free(&rows);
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
  write_text("rows.csv", "build_id,structure,spec,n,total_bits,status,ns_per_query,ns_low,ns_high,"
                         "cycles_per_query\n1,a,quick,10,200,ok,20,18,22,60\n"
                         "2,b,near,10,300,ok,21,19,23,63\n3,c,slow,10,100,ok,40,36,44,120\n");
  table rows = read_table("rows.csv");
  fid_error error;
  ranking order = {0};
  expect_ok(ranking_make(&order, &rows, 1, &limits, &error), &error);
  assert_string_equal(order.entries[0].spec, first);
  char *text;
  size_t size;
  FILE *out = open_memstream(&text, &size);
  ranking_print(&order, out);
  fclose(out);
  expect_contains(text, remark);
  free(text);
  free(order.entries);
  table_free(&rows);
}

TEST(close_calls_are_said_to_be_close) {
  const double any = HUGE_VAL;
  expect_shown((budget){64, any, any, any}, "quick", "21 ±2  tied with the first\n");
  expect_shown((budget){64, any, any, any}, "quick", "40 ±4\n");
  expect_shown((budget){any, any, 42, any}, "quick", "40 ±4  too close to the budget to call\n");
  expect_shown((budget){any, any, 45, any}, "slow", "40 ±4\n");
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

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(budgets_decide_the_ranking),
      SHELL_TEST(close_calls_are_said_to_be_close),
      SHELL_TEST(pick_names_a_setting_that_fits),
      SHELL_TEST(strided_keys_get_partitioned),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
