/* The report's page and tables, the comparison of two runs, and the export. */
#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/compare/compare.h"
#include "analysis/export.h"
#include "common/io/table.h"
#include "plots/report.h"
#include "tests/support/fake_run.h"

static report_summary report(const char *directory, plot_options options) {
  report_summary summary;
  fid_error error;
  expect_ok(report_results(directory, &options, &summary, &error), &error);
  return summary;
}

static void add_sizes(const char *parent, const char *name, double keys_read, int largest) {
  fake_run made = fake_run_begin(parent, name);
  for (int t = 4; t <= largest; t++) {
    FAKE(&made, "gamma-node:selector=paper", .ops = "pred", .n = exp2(t), .redundancy = 1,
         .ns = 10 * t, .key_words = keys_read);
    FAKE(&made, "y-fast:bucket=8", .ops = "pred", .n = exp2(t), .redundancy = 1, .ns = 20 * t,
         .key_words = t);
  }
  FAKE(&made, "y-fast", .status = "timeout", .note = "over 60 s");
  FAKE(&made, "bitvector", .status = "not-applicable", .note = "U is too large");
  fake_run_end(&made);
}

TEST(a_folder_of_runs_makes_one_page) {
  char folder[] = "/tmp/fidbench-test-XXXXXX";
  assert_non_null(mkdtemp(folder));
  report_summary summary;
  fid_error error;
  expect_error(report_results(folder, &(plot_options){0}, &summary, &error), FID_BAD_INPUT, &error,
               "nor any folder in it");
  add_sizes(folder, "gamma-node", 2, 7);
  add_sizes(folder, "another", 9, 9);
  const char *record =
      "{\"kernel\": \"Linux <6>\", \"topology\": {\"cores\": 2}, \"complete\": false}";
  fake_run_write(folder, "another/run.json", record, strlen(record));

  summary = report(folder, (plot_options){0});
  assert_true(summary.runs == 2 && summary.rows == 28 && summary.failed_rows == 4);
  const char *const shown[] = {"over 60 s",
                               "U is too large",
                               "Linux &#60;6&#62;",
                               "cores: 2",
                               "the sweep is not complete",
                               "src='data:image/svg+xml",
                               "run.json cannot be read"};
  for (size_t i = 0; i < sizeof shown / sizeof shown[0]; i++)
    expect_in_file(folder, "report.html", shown[i]);
  expect_not_in_file(folder, "report.html", "<link");
  expect_not_in_file(folder, "report.html", "<script src");
  expect_in_file(folder, "tables/gamma-node_rows.tex", "$^{4}$$^{0}$");
  assert_false(fake_run_has(folder, "gamma-node/figures"));

  assert_int_equal(report(folder, (plot_options){.main_only = true}).figures, 5);
  expect_not_in_file(folder, "report.html", "Measured rows");
  fake_run_remove(folder);
}

TEST(names_stay_text_in_every_table) {
  const char *name = "=a\"b'`c`<script>|d\n\\e_{f}%&$#~^[g]";
  fake_run made = fake_run_begin(NULL, NULL);
  FAKE(&made, name, .redundancy = 1, .ns = 10);
  FAKE(&made, name, .dataset = "runs", .status = "crashed", .note = name);
  fake_run_end(&made);
  report(made.directory, (plot_options){0});
  expect_in_file(made.directory, "report.html",
                 "=a&#34;b&#39;`c`&#60;script&#62;|d \\e_{f}%&#38;$#~^[g]");
  expect_not_in_file(made.directory, "report.html", "<script>|");
  expect_in_file(made.directory, "tables/rows.md",
                 "| =a\"b'\\`c\\`\\<script\\>\\|d \\\\e\\_{f}%\\&\\$\\#\\~^\\[g\\] |");
  expect_in_file(
      made.directory, "tables/failures.tex",
      "=a\\texttt{\\char34}b'\\textasciigrave{}c\\textasciigrave{}$<$script$>$$|$d "
      "\\textbackslash{}e\\_\\{f\\}\\%\\&\\$\\#\\textasciitilde{}\\textasciicircum{}{[}g{]} &");
  expect_in_file(made.directory, "tables/rows.csv", "\n\"'=a\"\"b");
  table rows;
  fid_error error;
  expect_ok(table_read(&rows, path_join(made.directory, "tables/rows.csv").text, &error), &error);
  assert_string_equal(table_text(&rows, 0, "Setting"), name);
  assert_string_equal(table_text(&rows, 0, "U"), "1099511627776");
  table_free(&rows);
  fake_run_remove(made.directory);
}

/* ---- Comparing ---- */

static const compare_options DEFAULTS = {COMPARE_TIME_TOLERANCE, COMPARE_SPACE_TOLERANCE,
                                         .format = NULL};

static fake_run run_with(fake_build ours, double baseline_ns) {
  const char *const baselines[] = {"sdsl-sd", "sdsl-rrr", "sdsl-hyb"};
  fake_run made = fake_run_begin(NULL, NULL);
  ours.spec = ours.spec != NULL ? ours.spec : "ours";
  ours.ops = "rank";
  fake_run_add(&made, ours);
  for (size_t i = 0; i < 3 && baseline_ns > 0; i++)
    FAKE(&made, baselines[i], .redundancy = 2, .ns = baseline_ns);
  fake_run_end(&made);
  return made;
}

/* Against a run in which ours takes 100 ns and 1 bit a key, and the baselines 50 ns. */
static compare_summary expect_change(fake_build after, double baseline_ns, compare_options options,
                                     size_t regressions, size_t improvements, const char *words) {
  const fake_run first = run_with((fake_build){.redundancy = 1, .ns = 100, .spread = 1}, 50);
  const fake_run second = run_with(after, baseline_ns);
  char *text;
  size_t size;
  compare_summary summary;
  fid_error error;
  options.notices = open_memstream(&text, &size);
  expect_ok(
      compare_runs(first.directory, second.directory, &options, options.notices, &summary, &error),
      &error);
  fclose(options.notices);
  expect_contains(text, words);
  assert_int_equal(summary.regressions, regressions);
  assert_int_equal(summary.improvements, improvements);
  free(text);
  fake_run_remove(first.directory);
  fake_run_remove(second.directory);
  return summary;
}

#define AFTER(...) ((fake_build){__VA_ARGS__})

TEST(changes_in_time_must_exceed_the_noise) {
  expect_change(AFTER(.redundancy = 1, .ns = 111, .spread = 1), 50, DEFAULTS, 0, 0,
                "Rows compared: 7");
  expect_change(AFTER(.redundancy = 1, .ns = 130, .spread = 1), 50, DEFAULTS, 1, 0,
                "+30.0%  ±3.5%  SLOWER");
  expect_change(AFTER(.redundancy = 1, .ns = 130, .spread = 15), 50, DEFAULTS, 0, 0,
                "Regressions: 0");
  expect_change(AFTER(.redundancy = 1, .ns = 70, .spread = 1), 50, DEFAULTS, 0, 1, "faster");
  expect_change(AFTER(.redundancy = 1, .ns = 130), 50, (compare_options){.time_tolerance = 0.5}, 0,
                0, "Regressions: 0");
}

TEST(a_slower_machine_is_not_a_regression) {
  expect_change(AFTER(.redundancy = 1, .ns = 140), 70, DEFAULTS, 0, 0, "changed by +40.0%");
  expect_change(AFTER(.redundancy = 1, .ns = 200), 70, DEFAULTS, 1, 0, "SLOWER");
  expect_change(AFTER(.redundancy = 1, .ns = 100), 70, DEFAULTS, 0, 0, "Improvements: 0");
  expect_change(AFTER(.redundancy = 1, .ns = 200, .cpu = "Beta"), 50, DEFAULTS, 0, 0,
                "different processors");
  expect_change(AFTER(.redundancy = 1, .ns = 200, .cpu = "Beta"), 50,
                (compare_options){.mix_machines = true}, 1, 0, "SLOWER");
}

static size_t regressions_when_scaled(const double factors[7]) {
  fake_run runs[2] = {fake_run_begin(NULL, NULL), fake_run_begin(NULL, NULL)};
  for (size_t side = 0; side < 2; side++) {
    for (int i = 0; i < 7; i++)
      FAKE(&runs[side], "ours", .ops = "rank", .n = 10 + i,
           .ns = side == 0 ? 100 : 100 * factors[i]);
    fake_run_end(&runs[side]);
  }
  compare_summary summary;
  fid_error error;
  FILE *out = tmpfile();
  expect_ok(compare_runs(runs[0].directory, runs[1].directory, &DEFAULTS, out, &summary, &error),
            &error);
  fclose(out);
  fake_run_remove(runs[0].directory);
  fake_run_remove(runs[1].directory);
  return summary.regressions;
}

TEST(rows_that_scatter_widen_the_noise) {
  assert_int_equal(regressions_when_scaled((double[]){0.9, 1.1, 1, 0.95, 1.05, 1.25, 0.8}), 0);
  assert_int_equal(regressions_when_scaled((double[]){1, 1, 1.01, 0.99, 1, 1.25, 1}), 1);
  assert_int_equal(regressions_when_scaled((double[]){1.25, 1.25, 1.26, 1.24, 1.25, 1.25, 1.25}),
                   7);
}

TEST(space_and_status_are_compared) {
  expect_change(AFTER(.redundancy = 1.005, .ns = 100), 50, DEFAULTS, 0, 0, "Regressions: 0");
  expect_change(AFTER(.redundancy = 1.05, .ns = 100), 50, DEFAULTS, 1, 0, "LARGER");
  expect_change(AFTER(.redundancy = 0.5, .ns = 100), 50, (compare_options){.format = "csv"}, 0, 1,
                "1,0.5,'-50.0%,,smaller");
  expect_change(AFTER(.status = "wrong"), 50, DEFAULTS, 1, 0, "BROKEN");
  const compare_summary renamed = expect_change(AFTER(.spec = "other", .ns = 1), 50, DEFAULTS, 0, 0,
                                                "Only in the first run: 1");
  assert_true(renamed.compared == 6 && renamed.only_after == 1);
}

TEST(runs_with_nothing_in_common_are_refused) {
  const fake_run first = run_with(AFTER(.ns = 1), 0), second = run_with(AFTER(.n = 5, .ns = 1), 0);
  compare_summary summary;
  fid_error error;
  expect_error(compare_runs(first.directory, second.directory, &DEFAULTS, stdout, &summary, &error),
               FID_BAD_INPUT, &error, "no case in common");
  expect_error(compare_runs(first.directory, first.directory, &(compare_options){.format = "xml"},
                            stdout, &summary, &error),
               FID_BAD_INPUT, &error, "'xml'");
  fake_run_remove(first.directory);
  fake_run_remove(second.directory);
}

TEST(export_has_the_fields_that_google_benchmark_tools_read) {
  fake_run made = fake_run_begin(NULL, NULL);
  FAKE(&made, "tree:t=2", .dataset = "file:\"\xff", .universe = 0x1p64, .redundancy = 0.5,
       .ns = 12.5);
  FAKE(&made, "broken", .status = "wrong");
  fake_run_end(&made);
  fid_error error;
  expect_ok(export_benchmark_json(made.directory, NULL, NULL, &error), &error);
  json_t *root = json_load_file(path_join(made.directory, "benchmark.json").text, 0, NULL);
  const char *cpu = "", *name = "", *unit = "";
  double real_time = 0, cpu_time = 0, redundancy = 0;
  assert_int_equal(json_unpack(root, "{s:{s:s},s:[{s:s,s:s,s:F,s:F,s:F},{}!]}", "context", "cpu",
                               &cpu, "benchmarks", "name", &name, "time_unit", &unit, "real_time",
                               &real_time, "cpu_time", &cpu_time, "redundancy_per_key",
                               &redundancy),
                   0);
  assert_string_equal(cpu, "Alpha");
  assert_string_equal(
      name, "tree:t=2/rank/throughput/file:\"\xef\xbf\xbd/n:1048576/U:18446744073709551616/seed:1");
  assert_string_equal(unit, "ns");
  assert_true(real_time == 12.5 && cpu_time == 12.5 && redundancy == 0.5);
  json_decref(root);
  fake_run_remove(made.directory);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_folder_of_runs_makes_one_page),
      cmocka_unit_test(names_stay_text_in_every_table),
      cmocka_unit_test(changes_in_time_must_exceed_the_noise),
      cmocka_unit_test(a_slower_machine_is_not_a_regression),
      cmocka_unit_test(rows_that_scatter_widen_the_noise),
      cmocka_unit_test(space_and_status_are_compared),
      cmocka_unit_test(runs_with_nothing_in_common_are_refused),
      cmocka_unit_test(export_has_the_fields_that_google_benchmark_tools_read),

  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
