/* Pipes, links and standard streams, for every command and problem that reads or writes a file. */
#include "common/arithmetic.h"
#include "problems/problem.h"
#include "tests/support/shell.h"

#define SMALL_RUN "fidbench run --structure elias-fano --op rank" BRIEFLY

static void expect_output(shell_result result, const char *out) {
  assert_string_equal(expect_status(result, 0).out, out);
}

TEST(output_goes_through_pipes_links_and_standard_output) {
  static const char *const commands[] = {"export r",
                                         "gen --dataset uniform --n 9 --universe 99",
                                         "gen --problem partial-sums --dataset uniform --n 9",
                                         "gen --dataset chain --n 9",
                                         "gen --problem multirank --dataset uniform --n 9",
                                         "gen --dataset planted --n 99"};
  expect_status(shell(SMALL_RUN "--n 100 --out r"), 0);
  for (size_t i = 0; i < FID_COUNT_OF(commands); i++)
    expect_status(
        shell("set -e; mkdir %zu; cd %zu; ln -s ../r r; put() { $RELEASE %s --out $1; }\n"
              "put plain; test -s plain\n"
              "mkfifo pipe; timeout 20 cat pipe >piped & put pipe; wait; test -p pipe; cmp plain "
              "piped\n"
              "mkdir d; ln -s new d/link; ln -s d/link chain\n"
              "put chain; test -L chain -a -L d/link; cmp plain d/new\n"
              "echo old >d/new; put chain; test -L chain; cmp plain d/new\n"
              "put - | cmp plain -; test ! -e ./-\n"
              "echo first >log; put /dev/fd/3 3>>log; { echo first; cat plain; } | cmp log -\n"
              "put packed.gz; gzip -dc packed.gz | cmp plain -",
              i, i, commands[i]),
        0);
  expect_refusal(shell("ln -s loop loop; fidbench export r --out loop"), "symbolic links");
  expect_refusal(shell(SMALL_RUN "--n 100 --out -"), "standard output");
}

TEST(links_in_a_run_stay_links) {
  expect_status(shell(SMALL_RUN "--n 100 --out plain && mkdir r kept && "
                                "for f in $(ls plain); do ln -s ../kept/$f r/$f; done"),
                0);
  for (int again = 0; again < 2; again++)
    expect_output(shell(SMALL_RUN
                        "--n 100 --out r --overwrite >log; find r -type f; "
                        "test \"$(ls kept)\" = \"$(ls plain)\" && test -s kept/results.csv"),
                  "");
  expect_refusal(shell("mkdir p; mkfifo p/results.csv; " SMALL_RUN "--n 100 --out p --overwrite"),
                 "regular file");
}

static void expect_all_rows_have(const char *n, size_t rows_expected) {
  table rows = read_table("r/results.csv");
  assert_int_equal(rows.row_count, rows_expected);
  assert_int_equal(count_rows(&rows, "n", n), rows_expected);
  table_free(&rows);
}

TEST(a_pipe_can_be_read_as_often_as_a_sweep_needs) {
  static const char *const feeds[][2] = {{"seq 100 | ", "/dev/stdin"},
                                         {"seq 100 | gzip | ", "-"},
                                         {"seq 100 >f; <f ", "-"},
                                         {"mkfifo p; (seq 100 >p &); timeout 60 ", "p"}};
  for (size_t i = 0; i < FID_COUNT_OF(feeds); i++) {
    expect_status(shell("%s$RELEASE run --structure elias-fano --op rank" BRIEFLY
                        "--dataset file:%s --seed 1,2 --universe 2*n,n^2 --out r --overwrite",
                        feeds[i][0], feeds[i][1]),
                  0);
    expect_all_rows_have("100", 4);
  }
  expect_status(
      shell("seq 30000 | sed 's/.*/& &0/' | " SMALL_RUN
            "--dataset file:-,column=1 --dataset file:/dev/stdin,column=2 --out r --overwrite"),
      0);
  expect_all_rows_have("30000", 2);
  expect_status(shell("printf 'a b\\nb c\\n' | fidbench run --structure poset --op reaches" BRIEFLY
                      "--dataset file:- --seed 1,2 --out r --overwrite"),
                0);
  expect_all_rows_have("3", 2);
  expect_refusal(shell("seq 3 | fidbench query --structure elias-fano --keys -"), "standard input");
}

TEST(a_pipe_needs_no_temporary_copy_unless_it_is_read_twice) {
  expect_output(shell("seq 3 | TMPDIR=none $RELEASE gen --dataset file:- --out -"), "1\n2\n3\n");
  expect_refusal(shell("seq 3 | TMPDIR=none $RELEASE gen --dataset file:- --universe 2*n --out -"),
                 "needed twice");
  expect_output(
      shell("$RELEASE gen --dataset uniform --n 20000 --universe 2^40 --format sosd --out - | "
            "fidbench gen --dataset file:- --out - | wc -l"),
      "20000\n");
}

TEST(a_seed_that_a_spreadsheet_respelled_keeps_its_name) {
  static const char *const spellings[] = {"1000.0", "\"1,000\"", "1E+03", "1000.00"};
  expect_status(shell(SMALL_RUN "--n 100 --seed 1000 --out r && cp r/results.csv saved"), 0);
  for (size_t i = 0; i < FID_COUNT_OF(spellings); i++)
    expect_status(
        shell("sed 's/,1000,/,%s,/' saved >r/results.csv; ! cmp -s saved r/results.csv && "
              "fidbench export r --out - | cmp - r/benchmark.json",
              spellings[i]),
        0);
}

TEST(every_problem_names_a_file_that_is_not_text) {
  expect_status(shell("seq 9 >keys; tar czf keys.tgz keys"), 0);
  for (size_t i = 0; problem_at(i) != NULL; i++)
    expect_refusal(
        shell("fidbench gen --problem %s --dataset file:keys.tgz --out -", problem_at(i)->name),
        "keys.tgz: it is a tar archive");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(output_goes_through_pipes_links_and_standard_output),
      SHELL_TEST(links_in_a_run_stay_links),
      SHELL_TEST(a_pipe_can_be_read_as_often_as_a_sweep_needs),
      SHELL_TEST(a_pipe_needs_no_temporary_copy_unless_it_is_read_twice),
      SHELL_TEST(a_seed_that_a_spreadsheet_respelled_keeps_its_name),
      SHELL_TEST(every_problem_names_a_file_that_is_not_text),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
