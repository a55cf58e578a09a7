/* Results survive interruption, and are never replaced or mixed unasked. */
#include <string.h>

#include "common/io/files.h"
#include "tests/support/shell.h"

#define SWEEP                                                                                      \
  " run --n 100,200 --universe 1e5" BRIEFLY "--structure sorted-array --structure elias-fano "
#define KILLED_ONCE                                                                                \
  SWEEP "--plugin \"$BUILD/tests/faulty.so\" --structure faulty:fault=killing-the-driver --out r"

/* Each case once, all ok, with its samples, and each build's parts adding up to its size. */
static void expect_whole(const char *folder, size_t row_count) {
  table rows = read_table(path_join(folder, "results.csv").text);
  table space = read_table(path_join(folder, "space.csv").text);
  table samples = read_table(path_join(folder, "samples.csv").text);
  assert_int_equal(samples.row_count, 12 * row_count);
  assert_int_equal(rows.row_count, row_count);
  assert_int_equal(count_rows(&rows, "status", "ok"), row_count);
  for (size_t row = 0; row < rows.row_count; row++) {
    const char *id = table_text(&rows, row, "build_id");
    assert_int_equal(count_rows(&rows, "build_id", id), 2);
    assert_int_equal(count_rows(&samples, "build_id", id), 2 * 12);
    double bits = 0;
    for (size_t part = 0; part < space.row_count; part++)
      bits += strcmp(table_text(&space, part, "build_id"), id) == 0
                  ? table_number(&space, part, "bits")
                  : 0;
    assert_true(bits == table_number(&rows, row, "total_bits"));
  }
  assert_int_equal(count_rows(&rows, "op", "rank"), row_count / 2);
  table_free(&rows);
  table_free(&space);
  table_free(&samples);
}

static void expect_resumes_after(const char *environment, int status) {
  expect_status(shell("%s BUILD_LOG=log $RELEASE" KILLED_ONCE, environment), status);
  expect_status(shell("cp r/results.csv before.csv; grep -q '\"complete\": false' r/run.json && "
                      "test $(wc -l < before.csv) = 7"),
                0);
  expect_contains(expect_status(shell("BUILD_LOG=log fidbench" KILLED_ONCE), 0).err,
                  "has 6 of the 12 rows already; resuming");
  expect_status(
      shell(
          "head -n 7 r/results.csv | cmp - before.csv && grep -q '\"complete\": true' r/run.json"),
      0);
  expect_whole("r", 12);
}

TEST(resumes_after_kill) {
  expect_resumes_after("", 128 + 9);
}

TEST(resumes_after_interrupt) {
  expect_resumes_after("INTERRUPT=1", 128 + 2);
}

TEST(resumes_after_a_full_disk) {
  const shell_result full = shell("(ulimit -f 12; $RELEASE" SWEEP "--out r --quiet)");
  expect_refusal(full, ".csv: File too large");
  expect_contains(full.err, "the same command resumes");
  table rows = read_table("r/results.csv");
  assert_in_range(rows.row_count, 1, 7);
  table_free(&rows);
  expect_status(shell("fidbench" SWEEP "--out r"), 0);
  expect_whole("r", 8);
}

TEST(resumes_from_files_cut_anywhere) {
  expect_status(shell("$RELEASE" SWEEP "--out whole"), 0);
  for (int lost = 1; lost < 3000; lost += 577) {
    expect_status(shell("rm -rf r; cp -r whole r; truncate -s -%d r/results.csv; $RELEASE" SWEEP
                        "--out r",
                        lost),
                  0);
    expect_whole("r", 8);
  }
}

TEST(a_finished_run_is_left_as_it_is) {
  expect_status(shell("$RELEASE" SWEEP "--out r && cp -r r before && fidbench" SWEEP
                      "--out r && diff -r r before"),
                0);
}

TEST(a_different_sweep_needs_permission) {
  expect_status(shell("$RELEASE" SWEEP "--out r && cp -r r before"), 0);
  expect_refusal(shell("fidbench" SWEEP "--out r --seed 2"), "results of a different sweep");
  expect_refusal(shell("fidbench" SWEEP "--out r --probes"), "results of a different sweep");
  expect_status(shell("diff -r r before && fidbench" SWEEP "--out r --n 300 --append"), 0);
  expect_whole("r", 12);
  expect_status(shell("echo mine > r/notes.txt; fidbench" SWEEP
                      "--out r --seed 2 --overwrite && test -f r/notes.txt"),
                0);
  expect_whole("r", 8);
}

TEST(other_changes_are_refused_too) {
  expect_status(shell("seq 5 > keys; $RELEASE" SWEEP "--dataset file:keys --out r"), 0);
  expect_refusal(shell("seq 2 6 > keys; fidbench" SWEEP "--dataset file:keys --out r"),
                 "different sweep");
  expect_refusal(shell("seq 5 > keys; sed -i 's/\"cpu\": \"/&other /' r/run.json; fidbench" SWEEP
                       "--dataset file:keys --out r"),
                 "different processor");
  expect_refusal(
      shell("sed -i 's/\"format_version\": 1/&0/' r/run.json; fidbench" SWEEP "--out r --append"),
      "format version 10");
  expect_refusal(shell("rm r/run.json; fidbench" SWEEP "--out r"), "without a run.json");
  expect_refusal(shell("mkdir busy; flock busy fidbench" SWEEP "--out busy"),
                 "another fidbench is writing");
}

TEST(failed_rows_stay_until_retried) {
#define FAILS_ONCE                                                                                 \
  "BUILD_LOG=log $RELEASE run --n 100 --plugin \"$BUILD/tests/faulty.so\" --structure "            \
  "faulty:fault=crashing-once" BRIEFLY "--out r "
  expect_status(shell(FAILS_ONCE), 1);
  expect_status(shell(FAILS_ONCE), 1);
  expect_status(shell(FAILS_ONCE "--retry"), 0);
  expect_whole("r", 2);
}

TEST(shards_merge_into_the_whole_sweep) {
  expect_status(shell("seq 3 | parallel --will-cite \"$RELEASE\"" SWEEP "--shard {}/3 --out s{}"),
                0);
  table first = read_table("s1/results.csv");
  assert_int_equal(first.row_count, 4);
  table_free(&first);
  expect_status(shell("fidbench merge --no-plot --out all s1 s2 s3 s2"), 0);
  expect_whole("all", 8);
  expect_refusal(shell("fidbench merge --no-plot --out all s1 s2 s3"), "pass --overwrite");

  expect_contains(expect_status(shell("fidbench merge --no-plot --out some s1 s3"), 1).err,
                  "shard 2/3 is missing");
  expect_contains(expect_status(shell("fidbench" SWEEP "--out some"), 0).err,
                  "6 of the 8 rows already");
  expect_whole("some", 8);

  expect_refusal(
      shell("$RELEASE" SWEEP "--seed 2 --shard 2/3 --out other; fidbench merge --out bad s1 other"),
      "not shards of the same sweep");
  expect_refusal(shell("fidbench" SWEEP "--shard 0/3"), "1 <= I <= K");
}

TEST(merged_rows_keep_their_machine) {
  expect_status(shell("for i in 1 2; do $RELEASE" SWEEP "--shard $i/2 --out s$i; done; "
                      "sed -i \"s/,$(uname -n),/,elsewhere,/\" s2/results.csv; sed -i 's/\"cpu\": "
                      "\"/&other /' s2/run.json"),
                0);
  expect_contains(expect_status(shell("fidbench merge --no-plot --out all s1 s2"), 0).err,
                  "s2 has cpu 'other ");
  table rows = read_table("all/results.csv");
  assert_int_equal(count_rows(&rows, "host", "elsewhere"), 4);
  table_free(&rows);
}

#define SMALL_DENSE "$RELEASE run --n 64 --universe 4096 --op rank --rounds 0 --no-plot --out r "

/* bitvector had no t in the first release, whose sweeps over t gave it one row. */
TEST(a_sweep_over_t_outside_an_added_range_keeps_its_row) {
  expect_status(shell(SMALL_DENSE "--structure bitvector --t 2..8,11"), 0);
  table rows = read_table("r/results.csv");
  assert_int_equal(rows.row_count, 2);
  assert_int_equal(count_rows(&rows, "spec", "bitvector"), 1);
  assert_int_equal(count_rows(&rows, "spec", "bitvector:t=11"), 1);
  table_free(&rows);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(resumes_after_kill),
      SHELL_TEST(resumes_after_interrupt),
      SHELL_TEST(resumes_after_a_full_disk),
      SHELL_TEST(resumes_from_files_cut_anywhere),
      SHELL_TEST(a_finished_run_is_left_as_it_is),
      SHELL_TEST(a_different_sweep_needs_permission),
      SHELL_TEST(other_changes_are_refused_too),
      SHELL_TEST(failed_rows_stay_until_retried),
      SHELL_TEST(shards_merge_into_the_whole_sweep),
      SHELL_TEST(merged_rows_keep_their_machine),
      SHELL_TEST(a_sweep_over_t_outside_an_added_range_keeps_its_row),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
