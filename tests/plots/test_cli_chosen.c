/* `fidbench plot --x --y` and `fidbench table`, on rows whose values are known. */
#include <string.h>

#include "tests/support/shell.h"

#define PLOT "fidbench plot r --out figure.gp "
#define DATA " && sed -n '/^name =/,/^if /p' figure.gp | grep -v '^[$]\\|^END\\|^name\\|^if \\|^$'"

static int with_rows(void **state) {
  const int status = shell_enter(state) | shell("mkdir r").status;
  write_text(
      "r/results.csv",
      "structure,spec,params,t,dataset,n,universe,seed,op,status,total_bits,redundancy_per_key,"
      "ns_per_query,ns_low,ns_high,my_column\n"
      "tree,tree:t=4,t=4 leaf=wide,4,uniform,1000,1000000,1,rank,ok,22000,2,50,45,60,7\n"
      "tree,tree:t=4,t=4 leaf=wide,4,uniform,1000,1000000,1,select,ok,22000,2,30,29,31,8\n"
      "tree,tree,t=8 leaf=wide,8,uniform,1000,1000000,1,rank,ok,20500,0.5,100,90,110,9\n"
      "tree,tree,t=8 leaf=wide,8,uniform,1000,1000000,1,select,ok,20500,0.5,70,69,71,10\n"
      "tree,tree,t=8 leaf=wide,8,uniform,1000,1000000,2,rank,ok,20700,0.7,120,110,130,11\n"
      "array,array,,,uniform,1000,1000000,1,rank,ok,60000,40,10,9,11,12\n"
      "array,array,,,uniform,4000,16000000,1,rank,ok,240000,38,14,13,15,13\n"
      "array,array,,,uniform,9000,81000000,1,rank,crashed,,,,,,\n");
  return status;
}

static const char *output_of(const char *command) {
  return expect_status(shell("%s", command), 0).out;
}

TEST(a_size_has_one_curve_for_all_operations_and_seeds_are_averaged) {
  assert_string_equal(output_of(PLOT "--x t --y total_bits/n --where structure=tree" DATA),
                      "# \"\"\n4 22\n8 20.6\n");
  expect_contains(output_of("cat figure.gp"), "\"Size (bits per key)\"");
}

TEST(times_are_split_by_operation_and_have_error_bars) {
  assert_string_equal(output_of(PLOT "--x t --y ns_per_query --where 'structure != array'" DATA),
                      "# \"rank\"\n4 50 4 4 45 60\n8 110 8 8 100 120\n"
                      "# \"select\"\n4 30 4 4 29 31\n8 70 8 8 69 71\n");
  expect_contains(output_of("cat figure.gp"), "with yerrorbars");
}

TEST(error_bars_put_no_singular_transform_into_an_svg) {
  assert_string_equal(output_of("fidbench plot r --x t --y ns_per_query --out a.svg && "
                                "grep -q 'scale(' a.svg && grep -c 'scale(0.00)' a.svg || true"),
                      "0\n");
}

TEST(by_never_averages_different_cases_in_silence) {
  const shell_result result =
      expect_status(shell(PLOT "--x t --y ns_per_query --by structure --where n=1e3" DATA), 0);
  expect_contains(result.err, "also split by op");
  expect_contains(result.out, "# \"tree, select\"");
}

TEST(a_structure_without_the_parameter_is_a_level) {
  expect_contains(output_of(PLOT "--x t --y redundancy_per_key --where 'n<2^10' && cat figure.gp"),
                  "4.000000000e+01 with lines");
}

TEST(a_universe_that_follows_n_does_not_break_the_curve) {
  assert_string_equal(output_of(PLOT "--x n --y my_column --where spec=array" DATA),
                      "# \"\"\n1000 12\n4000 13\n");
}

TEST(a_measured_x_gives_marks_and_a_text_x_gives_categories) {
  expect_contains(output_of(PLOT "--x ns_per_query --y redundancy_per_key --where op=rank "
                                 "--where n=1000" DATA),
                  "# \"tree\"\n50 2 45 60 2 2\n110 0.6 100 120 0.6 0.6\n");
  expect_contains(output_of(PLOT "--x op --y my_column --where t=4 && cat figure.gp"),
                  "set xtics (\"rank\" 0, \"select\" 1)");
}

TEST(a_width_is_the_size_on_paper) {
  expect_contains(output_of("fidbench plot r --x t --y total_bits --width 8.89cm --out a.svg && "
                            "grep -m1 viewBox a.svg && grep -m1 -o 'font-size=\"[0-9.]*' a.svg"),
                  "viewBox=\"0 0 252 ");
  expect_contains(output_of("grep -o 'font-size=\"[0-9.]*' a.svg | sort -u"), "font-size=\"8.00");
  expect_status(shell("fidbench plot r --x t --y total_bits --formats pdf --out - | head -c 4 | "
                      "grep -x %%PDF"),
                0);
}

TEST(chosen_and_automatic_figures_leave_each_other_alone) {
  expect_status(shell("fidbench plot r --formats svg && ls r/figures > before && "
                      "fidbench plot r --x t --y total_bits --formats svg && "
                      "ls r/figures | grep -v ^chosen_ | cmp - before && "
                      "fidbench plot r --formats svg && ls r/figures/chosen_total-bits-vs-t.svg"),
                0);
}

TEST(titles_and_paths_stay_text) {
  expect_contains(output_of("fidbench plot r --x t --y total_bits --title '`touch ran`\"@a_b' "
                            "--x-label '\"; !touch ran' --out '|touch ran;.svg' && "
                            "test ! -e ran && cat ./*.svg"),
                  "`touch ran`\"@a_b");
}

TEST(refusals_name_the_cause) {
  static const char *const CASES[][2] = {
      {"--x t", "--y is required"},
      {"--where op=rank", "--x is required"},
      {"--x t --y ns", "did you mean 'ns_per_query'"},
      {"--x t --y words_mean", "no measured row has a value of words_mean"},
      {"--x t --y leaf", "leaf holds text"},
      {"--x t --y total_bits/m", "unknown column or parameter 'm'"},
      {"--x t --y n --where op=rnak", "values of op: rank; select"},
      {"--x t --y n --where op", "is not a condition"},
      {"--x t --y n --where 'op<3'", "need a numeric column"},
      {"--x t --y n --where spec=array", "none of these rows has both"},
      {"--x t --y n --width 85", "in, cm, mm"},
      {"--x t --y n --x-scale cubic", "linear or log"},
      {"--x t --y n --out a.eps", "end the name in"},
      {"--x t --y n --main", "is for one figure"}};
  for (size_t i = 0; i < FID_COUNT_OF(CASES); i++)
    expect_refusal(shell("fidbench plot r %s", CASES[i][0]), CASES[i][1]);
}

TEST(a_table_has_a_line_for_each_case) {
  assert_string_equal(output_of("fidbench table r --format markdown"),
                      "| Setting | n | Redundancy (bits per key) | Nanoseconds per query: rank | "
                      "Nanoseconds per query: select |\n|---|---:|---:|---:|---:|\n"
                      "| tree:t=4 | 1000 | 2.00 | 50 ± 10 | 30.0 ± 1.0 |\n"
                      "| tree | 1000 | 0.600 | 110 ± 10 | 70.0 ± 1.0 |\n"
                      "| array | 1000 | 40.00 | 10.0 ± 1.0 |  |\n"
                      "| array | 4000 | 38.00 | 14.0 ± 1.0 |  |\n");
}

TEST(a_parameter_can_run_across_a_table) {
  assert_string_equal(
      output_of("fidbench table r --show total_bits --across t --where leaf=wide --format csv"),
      "Size (bits): t = 4,Size (bits): t = 8\n22000,20600\n");
}

TEST(numbers_run_across_in_increasing_order) {
  expect_status(shell("$RELEASE run --structure sorted-array --n 4000,1000 --op rank --rounds 0 "
                      "--no-plot --out down"),
                0);
  expect_contains(output_of("fidbench table down --show total_bits --across n --format csv"),
                  "n = 1000,Size (bits): n = 4000");
}

#define WITH_ROWS(name) cmocka_unit_test_setup_teardown(name, with_rows, shell_leave)

int main(void) {
  const struct CMUnitTest tests[] = {
      WITH_ROWS(a_size_has_one_curve_for_all_operations_and_seeds_are_averaged),
      WITH_ROWS(times_are_split_by_operation_and_have_error_bars),
      WITH_ROWS(error_bars_put_no_singular_transform_into_an_svg),
      WITH_ROWS(by_never_averages_different_cases_in_silence),
      WITH_ROWS(a_structure_without_the_parameter_is_a_level),
      WITH_ROWS(a_universe_that_follows_n_does_not_break_the_curve),
      WITH_ROWS(a_measured_x_gives_marks_and_a_text_x_gives_categories),
      WITH_ROWS(a_width_is_the_size_on_paper),
      WITH_ROWS(chosen_and_automatic_figures_leave_each_other_alone),
      WITH_ROWS(titles_and_paths_stay_text),
      WITH_ROWS(refusals_name_the_cause),
      WITH_ROWS(a_table_has_a_line_for_each_case),
      WITH_ROWS(a_parameter_can_run_across_a_table),
      WITH_ROWS(numbers_run_across_in_increasing_order),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
