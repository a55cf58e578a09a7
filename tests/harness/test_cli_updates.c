/* Streams and misses as a user meets them: in `run`, `verify` and `query`. */
#include <math.h>
#include <string.h>

#include "tests/support/shell.h"

#define PLUGIN " --plugin $BUILD/tests/faulty_updates.so "
#define MIX " --mix insert=3,delete=1,majority=2 "

static void expect_cell(const table *rows, size_t row, const char *column, const char *words) {
  expect_contains(table_text(rows, row, column), words);
}

TEST(a_stream_gives_times_sizes_and_reads) {
  expect_status(shell("fidbench run --structure range-majority-dynamic,range-majority-dynamic-scan,"
                      "range-majority --baseline range-majority-dynamic-scan --n 300 --probes "
                      "--rounds 3 --out r" MIX BRIEFLY),
                0);
  table rows = read_table("r/results.csv");
  assert_int_equal(rows.row_count, 3);
  const size_t row = find_row(&rows, "range-majority-dynamic", "mix");
  expect_cell(&rows, row, "workload", "insert=3,delete=1,majority=2");
  assert_true(table_number(&rows, row, "queries") == 500 &&
              table_number(&rows, row, "rounds") == 3);
  assert_in_range(table_number(&rows, row, "final_n"), 400, 540);
  assert_true(table_number(&rows, row, "peak_bits") >= table_number(&rows, row, "final_bits"));
  assert_true(table_number(&rows, row, "final_bits") > table_number(&rows, row, "total_bits"));
  assert_true(table_number(&rows, row, "update_words_max") >
              table_number(&rows, row, "update_words_mean"));
  assert_true(table_number(&rows, row, "words_mean") > 0 &&
              table_number(&rows, row, "speedup") > 0);
  assert_true(table_number(&rows, row, "slowest_ns") > 0);
  expect_cell(&rows, find_row(&rows, "range-majority", "mix"), "status", "unsupported");
  table_free(&rows);
}

TEST(a_file_is_replayed_whole_and_a_changed_one_does_not_resume) {
  static const char run[] =
      "fidbench run --structure range-majority-dynamic --dataset file:in.txt "
      "--mix file:log.txt --op majority --queries 2 --rounds 0 --no-plot --out r";
  write_text("in.txt", "red\nblue\nred\n");
  write_text("log.txt", "insert 0 blue\ninsert 4 blue\ndelete 1\nmajority 0 3\n");
  expect_status(shell("%s", run), 0);
  table rows = read_table("r/results.csv");
  const size_t row = find_row(&rows, "range-majority-dynamic", "mix");
  assert_true(table_number(&rows, row, "queries") == 4 && table_number(&rows, row, "final_n") == 4);
  assert_true(isnan(table_number(&rows, row, "slowest_ns")));
  assert_true(
      isnan(table_number(&rows, find_row(&rows, "range-majority-dynamic", "majority"), "final_n")));
  table_free(&rows);
  expect_contains(expect_status(shell("%s", run), 0).err, "already");
  write_text("log.txt", "insert 0 blue\ninsert 0 green\n");
  expect_refusal(shell("%s", run), "--overwrite");
  expect_refusal(shell("%s --overwrite", run), "log.txt: line 2: 'green' is not a colour");
  assert_string_equal(
      shell("printf 'insert 0 blue\\ndelete 9\\ndelete 1\\nmajority 0 2\\n' | fidbench query "
            "--structure range-majority-dynamic --keys in.txt,alpha=1/2")
          .out,
      "1\n0\n1\nblue\n");
}

TEST(bad_mixes_are_refused) {
  expect_refusal(shell("fidbench run --structure elias-fano --mix rank=1"), "set has no updates");
  expect_refusal(shell("fidbench run --problem range-majority --mix insert"), "has no share");
  expect_refusal(shell("fidbench run --problem range-majority --mix file:absent"), "absent");
  expect_refusal(shell("fidbench run --problem range-majority --op insert"), "--mix");
}

TEST(a_plugin_with_faulty_updates_is_caught) {
  expect_status(shell("fidbench run" PLUGIN
                      "--structure 'array,faulty:fault=forgets|denies|fails|hoards' "
                      "--n 100 --universe 9 --rounds 1 --out r" MIX BRIEFLY),
                1);
  table rows = read_table("r/results.csv");
  for (size_t row = 0; row < rows.row_count; row++) {
    const char *spec = table_text(&rows, row, "spec");
    const bool right = strcmp(spec, "array") == 0 || strstr(spec, "hoards") != NULL;
    expect_cell(&rows, row, "status",
                right                   ? "ok"
                : strstr(spec, "fails") ? "out-of-memory"
                                        : "wrong");
    expect_cell(&rows, row, "note", right ? "" : "of the stream");
    assert_int_equal(isnan(table_number(&rows, row, "ns_per_query")) == 0, right);
    assert_int_equal(table_number(&rows, row, "peak_bits") > 200 * 8 * 65536,
                     strstr(spec, "hoards") != NULL);
  }
  assert_int_equal(rows.row_count, 5);
  table_free(&rows);
  expect_status(shell("fidbench verify" PLUGIN "--structure array --n 100 --queries 100"), 0);
  expect_contains(expect_status(shell("fidbench verify" PLUGIN "--structure faulty:fault=forgets "
                                      "--n 100 --queries 100"),
                                1)
                      .out,
                  "of the stream");
}

TEST(misses_are_reported_beside_their_bound) {
  expect_status(shell("fidbench run --structure range-majority-sampled:samples=2,range-majority "
                      "--n 5000 --mode throughput,latency --probes --rounds 2 --out r" BRIEFLY),
                0);
  table rows = read_table("r/results.csv");
  assert_int_equal(count_rows(&rows, "status", "ok"), 4);
  for (size_t row = 0; row < rows.row_count; row++) {
    const double rate = table_number(&rows, row, "miss_rate");
    const double bound = table_number(&rows, row, "miss_bound");
    if (strstr(table_text(&rows, row, "spec"), "sampled") != NULL)
      assert_true(rate > 0.05 && rate < 0.2 && fabs(bound - exp(-0.81)) < 1e-4);
    else
      assert_true(isnan(rate) && isnan(bound));
  }
  table_free(&rows);
}

TEST(points_in_space_are_written_read_and_queried) {
  expect_status(shell("fidbench gen --problem grid-majority --dataset planted-space:bits=4 --n 200 "
                      "--universe 1 --out p.csv && fidbench verify --structure range-majority-grid "
                      "--dataset file:p.csv --queries 50"),
                0);
  assert_string_equal(shell("printf 'majority-3d 0 15 0 15 0 2^64\\nmajority 16 99 0 15\\n' | "
                            "fidbench query --structure range-majority-grid --keys p.csv")
                          .out,
                      "0\nnone\n");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(a_stream_gives_times_sizes_and_reads),
      SHELL_TEST(a_file_is_replayed_whole_and_a_changed_one_does_not_resume),
      SHELL_TEST(bad_mixes_are_refused),
      SHELL_TEST(a_plugin_with_faulty_updates_is_caught),
      SHELL_TEST(misses_are_reported_beside_their_bound),
      SHELL_TEST(points_in_space_are_written_read_and_queried),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
