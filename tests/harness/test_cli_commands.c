/* The command line's contract: commands, flags, columns and exit statuses. */
#include <math.h>
#include <string.h>

#include "tests/support/shell.h"

TEST(help_and_version) {
  expect_contains(expect_status(shell("fidbench --version"), 0).out, "fidbench " FID_VERSION);
  expect_contains(expect_status(shell("fidbench --help"), 0).out, "verify");
  expect_contains(expect_status(shell("fidbench run --help"), 0).out, "--universe LIST");
  expect_refusal(shell("fidbench"), "Usage:");
  expect_refusal(shell("fidbench qeury"), "did you mean 'query'");
  expect_refusal(shell("fidbench run --univ 10"), "unknown flag 'univ'");
  expect_refusal(shell("fidbench run --universe"), "--universe needs a value");
  expect_refusal(shell("fidbench run --out --no-plot"), "--out needs a value");
  expect_refusal(shell("fidbench run -n 5"), "write -n as --n");
  expect_refusal(shell("fidbench plot"), "usage: fidbench plot DIR");
  expect_refusal(shell("fidbench list > /dev/full"), "cannot write to standard output");
}

TEST(list_names_every_structure) {
  expect_status(shell("fidbench list --format csv > list.csv"), 0);
  table rows = read_table("list.csv");
  assert_int_equal(count_rows(&rows, "name", "sdsl-rrr"), 1);
  assert_int_equal(count_rows(&rows, "params", "block=63[15|63|127|255]"), 1);
  assert_true(count_rows(&rows, "ops", "rank rank0 select select0 pred succ member count") >= 6);
  assert_true(count_rows(&rows, "problem", "set") >= 8);
  table_free(&rows);
  expect_contains(expect_status(shell("fidbench list"), 0).out, "zipf-gaps");
}

TEST(a_run_fills_every_column_of_the_contract) {
  const shell_result result =
      expect_status(shell("fidbench run --structure elias-fano,null,sdsl-hyb --t 8 --n 1000 "
                          "--universe 2^64,20*n --op rank,select "
                          "--mode throughput,latency,batch,cold --probes --machine-limit --seed 7 "
                          "--out a/b" BRIEFLY),
                    0);
  expect_contains(result.out, "bits per key  above bound");
  expect_contains(result.err, "left] ");
  table rows = read_table("a/b/results.csv");
  assert_int_equal(rows.row_count, 48);
  assert_int_equal(count_rows(&rows, "status", "not-applicable"), 8);
  assert_int_equal(count_rows(&rows, "status", "unsupported"), 4);
  assert_int_equal(count_rows(&rows, "status", "ok"), 36);
  assert_int_equal(count_rows(&rows, "universe", "20000"), 24);
  assert_int_equal(count_rows(&rows, "t", "8"), 16);
  assert_int_equal(count_rows(&rows, "t", ""), 32);

  const size_t row = find_row(&rows, "elias-fano", "rank");
  assert_string_equal(table_text(&rows, row, "universe"), "18446744073709551616");
  assert_string_equal(table_text(&rows, row, "dataset"), "uniform");
  assert_string_equal(table_text(&rows, row, "seed"), "7");
  expect_contains(table_text(&rows, row, "params"), "t=8");
  expect_contains("pmu calibrated", table_text(&rows, row, "cycle_source"));
  const double bound = 64000 - lgamma(1001) / log(2),
               total = table_number(&rows, row, "total_bits");
  assert_true(fabs(table_number(&rows, row, "bound_bits") - bound) < 0.01);
  assert_true(fabs(table_number(&rows, row, "redundancy_bits") - (total - bound)) < 0.01);
  assert_true(fabs(table_number(&rows, row, "redundancy_per_key") - (total - bound) / 1000) < 1e-5);
  static const char *const positive[] = {
      "ns_per_query", "cycles_per_query", "build_ns_per_key", "index_bits",      "limit_ns",
      "words_mean",   "lines_max",        "key_words_max",    "index_words_max", "peak_rss_bytes"};
  for (size_t i = 0; i < FID_COUNT_OF(positive); i++)
    if (!(table_number(&rows, row, positive[i]) > 0))
      fail_because("%s is '%s'", positive[i], table_text(&rows, row, positive[i]));
  assert_true(table_number(&rows, row, "ns_spread") >= 0 &&
              table_number(&rows, row, "table_bits") >= 0);
  table_free(&rows);
  expect_status(
      shell("for key in format_version command commit compiler flags cpu isa topology binding; do "
            "grep -q \"^  \\\"$key\\\"\" a/b/run.json || exit 1; done"),
      0);
}

TEST(sdsl_tables_are_counted) {
  expect_status(shell("$RELEASE run --structure 'sdsl-rrr:block=15|63|127|255' --n 100 --universe "
                      "1000 --op rank --out r" BRIEFLY),
                0);
  static const double least_bytes[] = {2 * 32768, 8 * 65 * 65, 16 * 129 * 129, 32 * 257 * 257};
  table rows = read_table("r/results.csv");
  for (size_t row = 0; row < FID_COUNT_OF(least_bytes); row++) {
    const double bytes = table_number(&rows, row, "table_bits") / 8;
    assert_true(bytes >= least_bytes[row] && bytes < least_bytes[row] + 25000);
  }
  table_free(&rows);
}

/* Its select indexes make many small allocations, most of all on dense sets. */
TEST(sdsl_passes_the_size_check_at_any_density) {
  expect_status(
      shell("$RELEASE run --structure sdsl-sd,sdsl-hyb,sdsl-rrr,sdsl-plain:rank=v5,select0=mcl "
            "--n 1000,100000,197539,199523 --universe 199523 --op rank --out r" BRIEFLY),
      0);
}

TEST(flags_win_over_a_config) {
  write_text("my.ini",
             "n = 10\nuniverse = 100\nop = rank\n[a]\nstructure = sorted-array\n[b]\nstructure = "
             "elias-fano\nt = 8..9\nn = 20\nn.small = 5\n");
  assert_string_equal(
      expect_status(shell("fidbench run my.ini --dry-run --isa portable | cut -d, -f1,4,5,7,10"), 0)
          .out,
      "structure,n,universe,op,sweep\nsorted-array,10,100,rank,a\nelias-fano,20,100,rank,b\nelias-"
      "fano,20,100,rank,b\n");
  assert_string_equal(shell("fidbench run my.ini --dry-run --n 7 --t 9 | cut -d, -f4").out,
                      "n\n7\n7\n");
  assert_string_equal(
      shell("fidbench run my.ini --dry-run --scale small --sweep b | cut -d, -f4").out,
      "n\n5\n5\n");
  expect_status(
      shell("test ! -e results && fidbench run my.ini" BRIEFLY "&& test -s results/my/results.csv"),
      0);
}

TEST(every_shipped_config_expands) {
  expect_status(
      shell("for config in \"$TOP\"/configs/*.ini; do grep -q 'file:' \"$config\" && continue; "
            "for scale in full small; do $RELEASE run \"$config\" --dry-run --scale $scale || exit "
            "1; done; done"),
      0);
  expect_status(shell("$RELEASE run quick --dry-run"), 0);
}

TEST(impossible_cases_are_explained) {
  expect_refusal(
      shell("fidbench run --structure sorted-array --n 100 --universe 10 --out r" BRIEFLY),
      "no input could be generated");
  expect_refusal(shell("fidbench run --n 2^33 --universe n^2"), "a universe is from 1 to 2^64");
  expect_refusal(shell("fidbench run --dataset file:missing.txt"), "missing.txt");
  expect_refusal(shell("fidbench run --structure null --n 9 --cpu 99999"),
                 "cannot pin to processor 99999");
  const shell_result result = expect_status(
      shell("fidbench run --structure elias-fano --t 99 --n 0,5 --universe 4 --out s" BRIEFLY), 0);
  expect_contains(result.out, "t is outside the range");
  expect_contains(
      expect_status(
          shell("fidbench run --structure sorted-array --n 0 --universe 4 --out t" BRIEFLY), 0)
          .out,
      "no select query to time");
  expect_contains(
      expect_status(
          shell("HWLOC_SYNTHETIC='core:2 pu:1' $RELEASE run --structure null --n 9 --out u" BRIEFLY
                "&& cat u/run.json"),
          0)
          .out,
      "\"pinned\": false");
}

static const char *answers(const char *flags, const char *queries) {
  write_text("queries", queries);
  return expect_status(shell("fidbench query %s < queries", flags), 0).out;
}

TEST(query_answers_line_by_line) {
  write_text("keys", "9\n3\n3\n5\n");
  assert_string_equal(answers("--structure elias-fano --keys keys",
                              "\xef\xbb\xbfrank 5\r\n\n# a comment\nselect 3\n  pred\t4\ncount 0 "
                              "2^10\nselect0 6\nselect0 7\nmember 0x9"),
                      "1\nnone\n3\n3\n8\nnone\n1\n");
  assert_string_equal(
      answers("--structure sdsl-sd --keys keys --universe 100", "select0 96\nrank0 1000\n"),
      "99\n97\n");
  write_text("top", "5\n18446744073709551615\n");
  assert_string_equal(answers("--structure elias-fano --keys top",
                              "pred 2^64-1\nrank 2^64-1\nrank 2^64\nsucc "
                              "2^64\nmember 2^64\ncount 6 2^70\nrank0 2^64\n"),
                      "18446744073709551615\n1\n2\nnone\n0\n1\n18446744073709551614\n");
}

TEST(query_refuses_with_the_cause) {
  write_text("keys", "3\n5\n");
  expect_refusal(shell("echo 'rank 1\nrnak 2' | fidbench query --structure bitvector --keys keys"),
                 "line 2: unknown op 'rnak'; did you mean 'rank'");
  expect_refusal(shell("echo 'count 1' | fidbench query --structure bitvector --keys keys"),
                 "write 'count a b'");
  expect_refusal(shell("echo 'rank 1 2' | fidbench query --structure bitvector --keys keys"),
                 "write 'rank x'");
  expect_refusal(shell("echo 'rank -1' | fidbench query --structure bitvector --keys keys"),
                 "it is negative");
  expect_refusal(shell("echo 'select 0' | fidbench query --structure sdsl-hyb --keys keys"),
                 "does not support select");
  expect_refusal(shell("fidbench query --structure bitvector --keys keys --universe 5"), "line 2");
  expect_refusal(shell("fidbench query --structure bitvector"), "--keys is required");
  expect_contains(
      expect_status(shell("fidbench query --structure sdsl-rrr --keys keys --universe 2^60"), 3)
          .err,
      "does not apply");
}

TEST(gen_writes_what_run_generates) {
  expect_status(shell("fidbench gen --dataset clustered --n 500 --universe 2^40 --seed 3 --out "
                      "keys.txt && test $(wc -l < keys.txt) = 500 && "
                      "fidbench gen --dataset file:keys.txt --format sosd --out keys.bin && "
                      "fidbench run --structure elias-fano --op rank --n 500 --universe 2^40 "
                      "--seed 3 --probes --out r" BRIEFLY
                      "--dataset clustered --dataset file:keys.txt --dataset file:keys.bin"),
                0);
  table rows = read_table("r/results.csv");
  assert_int_equal(count_rows(&rows, "total_bits", table_text(&rows, 0, "total_bits")), 3);
  assert_int_equal(count_rows(&rows, "words_mean", table_text(&rows, 0, "words_mean")), 3);
  table_free(&rows);
  expect_refusal(shell("fidbench gen --dataset uniform --n 11 --universe 10 --out keys.txt"),
                 "n = 11");
  expect_refusal(shell("fidbench gen --dataset uniform --n 2^60 --universe 2^64 --out keys.txt"),
                 "memory limit");
}

TEST(awkward_names_stay_text) {
  static const char name[] = "=a\"b'`touch ran`<i>\n%s_$x";
  write_text(name, "1\n5\n9\n");
  write_text("name", name);
  expect_status(shell("fidbench run --plugin \"$BUILD/tests/faulty.so\" --structure \"$(cat "
                      "name)\" --structure null --dataset \"file:$(cat name)\" "
                      "--queries 100 --min-time 0.0002 --formats svg --out '<r'  && test ! -e ran "
                      "&& test ! -e '<r/figures/ran' && ls '<r'/figures/*.svg && "
                      "grep -q \"^\\\"'=a\" '<r/results.csv'"),
                0);
  table rows = read_table("<r/results.csv");
  assert_int_equal(count_rows(&rows, "structure", name), 2);
  table_free(&rows);
}

TEST(runs_are_reported_compared_and_exported) {
  expect_status(
      shell("$RELEASE run --structure elias-fano --n 5000 --out runs/a" BRIEFLY
            "&& grep -q cpu_time runs/a/benchmark.json && "
            "fidbench export runs/a --out copy.json && cmp copy.json runs/a/benchmark.json"),
      0);
  expect_contains(
      expect_status(shell("fidbench report runs --main && grep -q image.svg runs/report.html"), 0)
          .out,
      "rows: 2,");
  expect_status(shell("cp -r runs/a b && fidbench compare runs/a b"), 0);
  expect_contains(
      expect_status(shell("sed -i 's/,ok,/,wrong,/' b/results.csv && fidbench compare runs/a b"), 1)
          .err,
      "2 regressions");
  expect_refusal(shell("fidbench compare runs/a nowhere"), "nowhere");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(help_and_version),
      SHELL_TEST(list_names_every_structure),
      SHELL_TEST(a_run_fills_every_column_of_the_contract),
      SHELL_TEST(sdsl_tables_are_counted),
      SHELL_TEST(sdsl_passes_the_size_check_at_any_density),
      SHELL_TEST(flags_win_over_a_config),
      SHELL_TEST(every_shipped_config_expands),
      SHELL_TEST(impossible_cases_are_explained),
      SHELL_TEST(query_answers_line_by_line),
      SHELL_TEST(query_refuses_with_the_cause),
      SHELL_TEST(gen_writes_what_run_generates),
      SHELL_TEST(runs_are_reported_compared_and_exported),
      SHELL_TEST(awkward_names_stay_text),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
