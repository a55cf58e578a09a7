/* Expressions, conditions, labels, ties and failures, as the commands show them. */
#include <string.h>

#include "tests/support/shell.h"

static int with_rows(void **state) {
  const int status = shell_enter(state) | shell("mkdir r").status;
  write_text("r/results.csv",
             "structure,t,dataset,n,universe,op,total_bits,redundancy_per_key,ns_per_query,ns_low,"
             "ns_high\n"
             "a,4,file:x/keys,65536,18446744073709551615,rank,131072,2,10,9,11\n"
             "b,5,file:y/keys,65536,18446744073709551616,rank,196608,0.5,20,18,22\n"
             "c,,file:y/other,65536,1000000,rank,262144,1,40,36,44\n");
  return status;
}

static const char *sizes_where(const char *condition) {
  return expect_status(shell("fidbench table r --show bits_per_key --where '%s' --format csv | "
                             "sed '1d; s/.*,//' | tr -d '\\n'",
                             condition),
                       0)
      .out;
}

TEST(conditions_take_expressions_and_stay_exact) {
  static const char *const CASES[][2] = {{"t <= log2(n)/log2(log2(n))", "2"},
                                         {"redundancy_per_key*2^t = 16", "3"},
                                         {"max(t, 4.5) > 4.6", "3"},
                                         {"t != 4", "34"},
                                         {"t = 4|2+3", "23"},
                                         {"t == 4 || (op=rank && U < 1e7)", "24"},
                                         {"U = 2^64-1", "2"},
                                         {"U > 2^64-1", "3"},
                                         {"U - 1 >= 18446744073709551615", "3"},
                                         {"U >= n^4", "3"},
                                         {"total_bits/n < 5/2", "2"},
                                         {"redundancy_per_key <= 1/2^1", "3"},
                                         {"t < 2*9/4", "2"},
                                         {"n = 2^17/2+1/2", "234"},
                                         {"dataset=keys", "23"},
                                         {"dataset=y/keys", "3"}};
  for (size_t i = 0; i < FID_COUNT_OF(CASES); i++)
    if (strcmp(sizes_where(CASES[i][0]), CASES[i][1]) != 0)
      fail_because("%s gives %s", CASES[i][0], sizes_where(CASES[i][0]));
}

TEST(bad_expressions_name_the_cause) {
  static const char *const CASES[][2] = {{"--show 't*totl_bits'", "did you mean 'total_bits'"},
                                         {"--show '(t+1'", "parenthesis"},
                                         {"--show 't=4'", "equality is =="},
                                         {"--show 'op+1'", "op holds text"},
                                         {"--show 'lug(t)'", "in 'lug(t)'"},
                                         {"--where '1<t<9'", "join them with &&"},
                                         {"--where 't!=log2(m)'", "unknown column"},
                                         {"--where '()'", "not a condition"}};
  for (size_t i = 0; i < FID_COUNT_OF(CASES); i++)
    expect_refusal(shell("fidbench table r %s", CASES[i][0]), CASES[i][1]);
}

TEST(an_expression_of_a_time_has_its_interval) {
  expect_contains(
      expect_status(shell("fidbench table r --show 'min(1000/ns_per_query,999),t'"), 0).out,
      "100 ± 11");
}

TEST(labels_are_as_short_as_the_rows_shown_allow) {
#define ACROSS "fidbench table r --show n --across dataset --format csv"
  expect_contains(expect_status(shell(ACROSS), 0).out, "n: x/keys,n: y/keys,n: other\n");
  expect_contains(expect_status(shell(ACROSS " --where t!=4"), 0).out, "n: keys,n: other\n");
  expect_contains(expect_status(shell("fidbench table r --show U --format csv"), 0).out,
                  ",18446744073709551615\n");
}

TEST(two_builds_never_share_a_cell) {
  expect_refusal(shell("echo c,,file:y/other,65536,1000000,rank,9,7,41,36,44 >> r/results.csv && "
                       "fidbench table r"),
                 "would share a place");
}

TEST(cases_with_no_seed_in_common_are_not_averaged) {
  write_text("results.csv", "structure,t,n,seed,isa,op,total_bits,build_ns_per_key\n"
                            "a,4,9,1,avx2,rank,100,10\na,4,9,1,avx2,select,100,10\n"
                            "a,4,9,2,portable,rank,100,30\na,5,9,3,avx2,rank,300,10\n");
  expect_contains(expect_status(shell("fidbench table . --show build_ns_per_key --across t "
                                      "--where t=4 --format csv"),
                                0)
                      .out,
                  "avx2,10\nportable,30\n");
  expect_contains(
      expect_status(shell("fidbench table . --show total_bits --across 'floor(t/2)' --format csv"),
                    0)
          .out,
      "4,100\n5,300\n");
}

/* Each U is n^2 to four digits. */
TEST(no_automatic_curve_averages_two_inputs) {
  write_text("results.csv", "structure,dataset,n,universe,redundancy_bits\n"
                            "a,uniform,1000,1000000,1000\na,uniform,100000,10000000000,200000\n"
                            "a,uniform,100000,10000000001,400000\n");
  expect_status(shell("fidbench plot . --all --formats svg && ls figures/redundancy-vs-u_*"), 0);
  expect_status(shell("ls figures/redundancy-vs-n_*"), 2);
}

#define RUN "$RELEASE run --structure sorted-array --op rank --quiet" BRIEFLY

TEST(both_page_sizes_are_shown) {
  expect_status(
      shell(RUN "--n 99 --pages small --out p && " RUN "--n 99 --pages huge --out p --append"), 0);
  expect_contains(expect_status(shell("fidbench table p | cut -d ' ' -f 1"), 0).out,
                  "Pages\nsmall\nhuge\n");
}

TEST(compare_knows_a_file_by_its_contents) {
  expect_status(shell("echo 1 5 9 > x && cp x copy && " RUN
                      "--rounds 0 --dataset file:x --out a && " RUN
                      "--rounds 0 --dataset file:./copy --out b && echo 1 6 9 > x && " RUN
                      "--rounds 0 --dataset file:x --out c"),
                0);
  expect_contains(expect_status(shell("fidbench compare a b"), 0).out, "Rows compared: 1.");
  expect_refusal(shell("fidbench compare a c"), "file:x has other contents");
  /* A run from before input_id has only its path. */
  expect_status(shell("cp copy x && " RUN "--rounds 0 --dataset file:./x --out d && "
                      "sed -i '1s/input_id/unused/' a/results.csv && fidbench compare a d"),
                0);
}

TEST(an_untimed_run_keeps_its_baseline) {
  expect_contains(
      expect_status(shell(RUN "--n 99 --baseline elias-fano --rounds 0 --out u"), 0).out,
      "elias-fano");
}

TEST(running_out_of_memory_is_no_failure_anywhere) {
  const shell_result result =
      expect_status(shell(RUN "--n 1e6 --memory-limit 1M --out m && fidbench report m --main"), 0);
  expect_contains(result.out, "out-of-memory");
  expect_contains(result.out, "failed rows: 0");
}

TEST(a_dense_set_is_summed_up_in_bits_per_position) {
  expect_contains(expect_status(shell(RUN "--n 100 --universe 6400 --out a"), 0).out,
                  "bits per position");
  expect_contains(expect_status(shell(RUN "--n 100 --universe 6401 --out b"), 0).out,
                  "bits per key");
}

#define WITH_ROWS(name) cmocka_unit_test_setup_teardown(name, with_rows, shell_leave)

int main(void) {
  const struct CMUnitTest tests[] = {WITH_ROWS(conditions_take_expressions_and_stay_exact),
                                     WITH_ROWS(bad_expressions_name_the_cause),
                                     WITH_ROWS(an_expression_of_a_time_has_its_interval),
                                     WITH_ROWS(labels_are_as_short_as_the_rows_shown_allow),
                                     WITH_ROWS(two_builds_never_share_a_cell),
                                     SHELL_TEST(cases_with_no_seed_in_common_are_not_averaged),
                                     SHELL_TEST(no_automatic_curve_averages_two_inputs),
                                     SHELL_TEST(both_page_sizes_are_shown),
                                     SHELL_TEST(compare_knows_a_file_by_its_contents),
                                     SHELL_TEST(an_untimed_run_keeps_its_baseline),
                                     SHELL_TEST(running_out_of_memory_is_no_failure_anywhere),
                                     SHELL_TEST(a_dense_set_is_summed_up_in_bits_per_position)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
