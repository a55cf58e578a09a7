/* Rounds, baselines, workloads, threads and plug-ins, from outside. No time has a say. */
#include <jansson.h>
#include <math.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>

#include "common/statistics.h"
#include "tests/support/shell.h"

#define WITNESSES                                                                                  \
  " run --plugin \"$BUILD/tests/witness.so\" --structure 'witness:mark=a|b|c' --op select "        \
  "--n 1000" BRIEFLY
#define TWO " run --structure elias-fano --n 2000 --universe 1e6" BRIEFLY

/* The witnesses' log, with each run of one letter cut to that letter. Free it. */
static char *turns(void) {
  return strdup(expect_status(shell("tr -s a-c < log; rm log"), 0).out);
}

static size_t count_of(const char *text, char letter) {
  size_t count = 0;
  for (; *text != '\0'; text++)
    count += *text == letter;
  return count;
}

TEST(structures_are_built_once_and_take_shuffled_turns) {
  expect_status(shell("WITNESS=log fidbench" WITNESSES "--rounds 40 --out r"), 0);
  char *log = turns();
  assert_memory_equal(log, "ABC", 3);
  assert_int_equal(strspn(log + 3, "abc"), strlen(log) - 3);
  /* A turn that ends one round merges with the same structure's at the start of the next. */
  for (const char *mark = "abc"; *mark != '\0'; mark++)
    assert_in_range(count_of(log, *mark), 20, 40);
  assert_true(strstr(log, "abc") != NULL && strstr(log, "cba") != NULL);
  free(log);
  table rows = read_table("r/results.csv");
  assert_int_equal(count_rows(&rows, "rounds", "40"), 3);
  assert_in_range(table_number(&rows, 0, "placements"), 3, 40);
  table_free(&rows);
}

TEST(those_that_do_not_fit_together_are_rebuilt_in_each_phase) {
  expect_status(shell("WITNESS=log $RELEASE" WITNESSES "--memory-limit 3M --out r"), 0);
  char *log = turns();
  assert_int_equal(count_of(log, 'A'), 1);
  assert_int_equal(count_of(log, 'B'), 3);
  assert_int_equal(count_of(log, 'C'), 3);
  free(log);
  table rows = read_table("r/results.csv"), samples = read_table("r/samples.csv");
  assert_int_equal(count_rows(&rows, "rounds", "12"), 3);
  assert_int_equal(samples.row_count, 36);
  table_free(&rows);
  table_free(&samples);
}

TEST(without_rounds_nothing_is_timed_until_a_later_sweep_asks) {
  expect_status(shell("WITNESS=log fidbench" WITNESSES "--structure elias-fano --rounds 0 --probes "
                      "--out r && test $(cat log) = ABC"),
                0);
  table rows = read_table("r/results.csv");
  assert_int_equal(count_rows(&rows, "status", "ok"), 4);
  assert_int_equal(count_rows(&rows, "ns_per_query", ""), 4);
  assert_true(table_number(&rows, 3, "words_mean") > 1 && table_number(&rows, 3, "total_bits") > 0);
  table_free(&rows);
  expect_status(shell("$RELEASE" WITNESSES "--out r --append"), 0);
  rows = read_table("r/results.csv");
  assert_int_equal(rows.row_count, 4);
  assert_int_equal(count_rows(&rows, "rounds", "12"), 3);
  table_free(&rows);
}

static void expect_near(const table *rows, const char *column, double value) {
  if (!(fabs(table_number(rows, 0, column) - value) <= 0.003 * value + 0.001))
    fail_because("%s is '%s', and its samples give %g", column, table_text(rows, 0, column), value);
}

TEST(a_rows_figures_follow_from_its_samples) {
  expect_contains(
      expect_status(shell("fidbench" TWO "--op rank --baseline sorted-array --out r"), 0).out,
      "speedup over sorted-array");
  table rows = read_table("r/results.csv"), samples = read_table("r/samples.csv");
  assert_int_equal(count_rows(&rows, "baseline", "sorted-array"), 2);
  assert_string_equal(table_text(&rows, 1, "speedup"), "1");
  double times[12], ratios[12];
  for (size_t i = 0; i < 12; i++) {
    assert_true(table_number(&samples, i, "round") == (double)i + 1);
    assert_string_equal(table_text(&samples, i, "baseline_ns"),
                        table_text(&samples, 12 + i, "ns_per_query"));
    times[i] = table_number(&samples, i, "ns_per_query");
    ratios[i] = table_number(&samples, i, "baseline_ns") / times[i];
  }
  const interval ns = interval_widened(median_interval(times, 12), 1);
  const interval speedup = interval_widened(median_interval(ratios, 12), 2);
  expect_near(&rows, "ns_per_query", ns.centre);
  expect_near(&rows, "ns_low", ns.low);
  expect_near(&rows, "ns_high", ns.high);
  expect_near(&rows, "speedup", speedup.centre);
  expect_near(&rows, "speedup_low", speedup.low);
  expect_near(&rows, "speedup_high", speedup.high);

  json_t *exported = json_load_file("r/benchmark.json", 0, NULL);
  const json_t *entries = json_object_get(exported, "benchmarks");
  assert_int_equal(json_array_size(entries), 2 * (12 + 1));
  assert_true(json_number_value(json_object_get(json_array_get(entries, 5), "cpu_time")) ==
              table_number(&samples, 5, "ns_per_query"));
  json_decref(exported);
  table_free(&rows);
  table_free(&samples);
}

TEST(a_baseline_paces_other_shards_and_resumed_rows) {
#define PACED TWO "--baseline sorted-array "
  expect_status(shell("$RELEASE" PACED "--shard 1/2 --out shard && $RELEASE" TWO
                      "--out r && $RELEASE" PACED "--structure rrr --out r --append"),
                0);
  table rows = read_table("shard/results.csv");
  assert_int_equal(rows.row_count, 2);
  assert_int_equal(count_rows(&rows, "speedup_low", ""), 0);
  table_free(&rows);
  rows = read_table("r/results.csv");
  assert_int_equal(rows.row_count, 6);
  assert_int_equal(count_rows(&rows, "baseline", "sorted-array"), 4);
  table_free(&rows);
  expect_refusal(shell("fidbench" TWO "--baseline sorted-aray"), "did you mean 'sorted-array'");
}

TEST(workloads_and_threads_are_cases_of_their_own) {
#define VARIED TWO "--op rank --workload mixed,keys,zipf:s=2 --threads 1,2 "
  expect_status(shell("$RELEASE" TWO "--op rank --out r && fidbench" VARIED "--out r --append && "
                      "for i in 1 2; do $RELEASE" VARIED "--structure rrr --shard $i/2 --out s$i; "
                      "done && $RELEASE merge --no-plot --out all s1 s2"),
                0);
  table rows = read_table("r/results.csv");
  assert_int_equal(rows.row_count, 6);
  assert_int_equal(count_rows(&rows, "workload", "zipf:s=2"), 2);
  assert_int_equal(count_rows(&rows, "threads", "2"), 3);
  table_free(&rows);
  expect_status(shell("test $(wc -l < all/results.csv) = 13"), 0);
  expect_contains(shell("$RELEASE compare r all").out, "Rows compared: 6.");
  expect_refusal(shell("$RELEASE" TWO "--op rank --workload keys --out r"), "different sweep");
  expect_refusal(shell("fidbench" TWO "--workload zipff"), "did you mean 'zipf'");
}

TEST(threads_run_on_processors_of_their_own) {
  cpu_set_t allowed;
  assert_int_equal(sched_getaffinity(0, sizeof allowed, &allowed), 0);
  expect_status(shell("THREAD_LOG=log fidbench" WITNESSES "--threads 2,4000 --out r"), 0);
  table rows = read_table("r/results.csv");
  expect_contains(table_text(&rows, 1, "note"), "4000 threads need as many processors");
  if (CPU_COUNT(&allowed) > 1) {
    assert_true(table_number(&rows, 0, "queries_per_second") > 0);
    expect_status(shell("test $(fold -w 1 log | sort -u | wc -l) = 2"), 0);
  }
  table_free(&rows);
}

TEST(a_query_log_is_replayed_on_the_operations_that_it_names) {
#define LOGGED TWO "--workload file:log --out r "
  write_text("log", "# mine\npred 17\nmember 2^10\npred 1e5\n\npred 3\n");
  expect_status(shell("fidbench" LOGGED), 0);
  table rows = read_table("r/results.csv");
  assert_int_equal(rows.row_count, 2);
  assert_string_equal(table_text(&rows, find_row(&rows, "elias-fano", "pred"), "queries"), "3");
  assert_int_equal(count_rows(&rows, "workload", "file:log"), 2);
  table_free(&rows);
  expect_refusal(shell("echo 'pred 4' >> log; fidbench" LOGGED), "different sweep");
  expect_refusal(shell("echo 'pred x' >> log; fidbench" LOGGED "--overwrite"), "log, line 8: ");
}

TEST(huge_pages_are_asked_for_and_reported) {
  expect_status(shell("$RELEASE run --structure sorted-array,sdsl-sd --n 2e5 --op rank" BRIEFLY
                      "--pages huge --out r && $RELEASE" TWO "--pages small --out r --append"),
                0);
  table rows = read_table("r/results.csv");
  assert_int_equal(count_rows(&rows, "pages", "huge"), 2);
  assert_int_equal(count_rows(&rows, "status", "ok"), 4);
  assert_in_range(100 * table_number(&rows, 0, "huge_page_share"), 0, 100);
  assert_string_equal(table_text(&rows, 2, "huge_page_share"), "0.00");
  table_free(&rows);
}

#define COMPILE                                                                                    \
  "cc -D_GNU_SOURCE -I\"$TOP/include\" -shared -fPIC \"$TOP/tests/plugins/witness.c\" "

TEST(a_rebuilt_plugin_does_not_resume_to_its_old_rows) {
#define MINE TWO "--plugin mine.so --structure witness --op select "
  expect_status(shell(COMPILE "-o mine.so && $RELEASE" MINE
                              "--out r && cp -r r before && $RELEASE" MINE
                              "--shard 1/2 --out s1 && " COMPILE "-DOFF_BY=1 -o mine.so"),
                0);
  expect_refusal(shell("fidbench" MINE "--out r"), "different build of the plug-in mine.so");
  expect_refusal(shell("$RELEASE" MINE "--out r --append"), "different build of the plug-in");
  expect_status(shell("diff -r r before"), 0);
  expect_contains(expect_status(shell("fidbench" MINE "--out r --retry"), 1).err,
                  "another build of fidbench");
  table rows = read_table("r/results.csv");
  assert_int_equal(rows.row_count, 2);
  assert_string_equal(table_text(&rows, find_row(&rows, "witness", "select"), "status"), "wrong");
  table_free(&rows);
  expect_refusal(shell("$RELEASE" MINE "--shard 2/2 --out s2; $RELEASE merge --out all s1 s2"),
                 "different build of its plug-in");
}

TEST(a_plugin_is_labelled_by_how_it_was_compiled) {
#define LABEL(isa) "$RELEASE run --structure witness --op rank --dry-run --isa " isa " --plugin "
  expect_contains(shell(LABEL("avx512") "\"$BUILD/tests/faulty.so,$BUILD/tests/witness.so\"").out,
                  ",portable,");
#ifdef __x86_64__
  expect_contains(shell(COMPILE "-mavx2 -o mine.so && " LABEL("portable") "mine.so").out, ",avx2,");
#endif
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(structures_are_built_once_and_take_shuffled_turns),
      SHELL_TEST(those_that_do_not_fit_together_are_rebuilt_in_each_phase),
      SHELL_TEST(without_rounds_nothing_is_timed_until_a_later_sweep_asks),
      SHELL_TEST(a_rows_figures_follow_from_its_samples),
      SHELL_TEST(a_baseline_paces_other_shards_and_resumed_rows),
      SHELL_TEST(workloads_and_threads_are_cases_of_their_own),
      SHELL_TEST(threads_run_on_processors_of_their_own),
      SHELL_TEST(a_query_log_is_replayed_on_the_operations_that_it_names),
      SHELL_TEST(huge_pages_are_asked_for_and_reported),
      SHELL_TEST(a_rebuilt_plugin_does_not_resume_to_its_old_rows),
      SHELL_TEST(a_plugin_is_labelled_by_how_it_was_compiled),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
