/* Counts from end to end: they repeat, and `compare` guards them. */
#include <string.h>

#include "tests/support/shell.h"

#define UNTIMED " --rounds 0 --no-plot --overwrite --quiet "
#define COUNTED                                                                                    \
  "$RELEASE run --plugin \"$TOP/tests/plugins/counted.c\" --n 1000 --op select --queries "         \
  "16" UNTIMED                                                                                     \
  "--structure counted:spins=40 --instructions --probes --plugin-flags '-O1 -D_GNU_SOURCE"

TEST(compare_finds_two_more_instructions_in_a_hundred_and_nothing_else) {
  if (shell("test $(uname -m) = x86_64").status != 0)
    skip();
  expect_status(
      shell(COUNTED "' --out a && " COUNTED "' --out b && " COUNTED " -DEXTRA_NOPS=2' --out c"), 0);
  table a = read_table("a/results.csv"), c = read_table("c/results.csv");
  assert_in_range(table_number(&a, 0, "instructions_mean"), 81, 110);
  assert_true(table_number(&c, 0, "instructions_max") ==
              table_number(&a, 0, "instructions_max") + 2);
  assert_string_equal(table_text(&a, 0, "ns_per_query"), "");
  table_free(&a);
  table_free(&c);
  expect_status(shell("fidbench compare a b --by instructions,words,lines --count-tolerance 0"), 0);
  expect_contains(expect_status(shell("fidbench compare a c --by instructions"), 1).out, "MORE");
  expect_contains(expect_status(shell("fidbench compare c a --by instructions"), 0).out, "fewer");
  expect_status(shell("fidbench compare a c --by words"), 0);
  expect_status(shell("fidbench compare a c --by instructions --count-tolerance 0.05"), 0);
  expect_refusal(shell("fidbench compare a c --by instruction"), "instructions");
}

#define ARRAY "$RELEASE run --structure sorted-array --n 1000 --op rank" UNTIMED

TEST(compare_does_not_pass_what_it_cannot_see) {
  expect_status(shell(ARRAY "--probes --queries 32 --out a && " ARRAY
                            "--probes --queries 64 --out b && " ARRAY "--out c"),
                0);
  expect_contains(expect_status(shell("fidbench compare a b --by words"), 0).out, "cannot tell");
  const shell_result shrunk = expect_status(shell("fidbench compare b a --by words"), 1);
  expect_contains(shrunk.out, "CANNOT TELL");
  expect_contains(shrunk.err, "--queries 32");
  expect_contains(expect_status(shell("fidbench compare a c --by words"), 1).out, "MISSING");
  expect_refusal(shell("fidbench compare a b --by instructions"), "--instructions");
}

/* Each kind of Roaring container, and each of sdsl's types, passes the check by erasure. */
TEST(every_baseline_has_probe_counts) {
  expect_status(
      shell("$RELEASE run --structure 'roaring,sdsl-sd,sdsl-hyb,sdsl-rrr:block=15|63|127|255,"
            "sdsl-plain:rank=v|v5,select0=search|mcl' --dataset uniform,runs:length=100 "
            "--n 9000 --universe 100000 --op rank,select,select0,pred,succ,member --probes "
            "--queries 16" UNTIMED "--out r && fidbench run --structure sdsl-wt --n 2000 --probes "
            "--queries 16" UNTIMED "--out w"),
      0);
  static const char *const files[] = {"r/results.csv", "w/results.csv"};
  for (size_t i = 0; i < FID_COUNT_OF(files); i++) {
    table rows = read_table(files[i]);
    assert_int_equal(count_rows(&rows, "words_mean", ""),
                     count_rows(&rows, "status", "unsupported"));
    table_free(&rows);
  }
}

TEST(lines_do_not_depend_on_what_the_heap_held_before) {
#define SDSL "$RELEASE run --structure sdsl-sd,sdsl-hyb --n 9000 --universe 1e5 --probes" UNTIMED
  expect_status(shell(SDSL "--queries 64 --out a && " SDSL "--queries 64 --out %060d && "
                           "fidbench compare a 000* --by lines --count-tolerance 0 --all",
                      0),
                0);
  expect_status(shell("fidbench compare 000* a --by lines --count-tolerance 0"), 0);
}

TEST(missing_counters_are_explained_once) {
  const shell_result result = expect_status(
      shell("$RELEASE run --structure sorted-array,elias-fano --n 1000 --counters" UNTIMED
            "--out r"),
      0);
  const char *warning = strstr(result.err, "no hardware counters");
  assert_true(warning == NULL || strstr(warning + 1, "no hardware counters") == NULL);
  table rows = read_table("r/results.csv");
  assert_int_equal(count_rows(&rows, "branch_misses", ""), warning != NULL ? 4 : 0);
  table_free(&rows);
}

TEST(the_cause_of_sdsls_extra_memory_is_given_once) {
  const shell_result result = expect_status(
      shell("$RELEASE run --structure sdsl-sd --n 1e5,2e5 --universe 3e5 --queries 16" UNTIMED
            "--out r"),
      0);
  const char *cause = strstr(result.out, "select_support_mcl");
  assert_true(cause != NULL && strstr(cause + 1, "select_support_mcl") == NULL);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(compare_finds_two_more_instructions_in_a_hundred_and_nothing_else),
      SHELL_TEST(compare_does_not_pass_what_it_cannot_see),
      SHELL_TEST(every_baseline_has_probe_counts),
      SHELL_TEST(lines_do_not_depend_on_what_the_heap_held_before),
      SHELL_TEST(missing_counters_are_explained_once),
      SHELL_TEST(the_cause_of_sdsls_extra_memory_is_given_once),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
