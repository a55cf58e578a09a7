/* Figures: which are found, what they hold, and what gnuplot makes of them. */
#include <math.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "fidbench/fidbench.h"
#include "harness/adapters.h"
#include "plots/draw/ruler.h"
#include "plots/figures/stated.h"
#include "plots/plot.h"
#include "tests/support/fake_run.h"

#define FRONTIER "frontier_uniform_n2p20_u2p40_throughput"

typedef struct inspection {
  const char *directory;
  plot_options options;
  void (*check)(const figure_list *figures);
} inspection;

static fid_status look_at_figures(pool *memory, const void *context, fid_error *error) {
  const inspection *job = context;
  run loaded;
  FID_TRY(run_load(memory, job->directory, job->options.mix_machines, &loaded, error));
  const gallery shown = gallery_of_run(&loaded, &(docket){0}, job->options.all);
  job->check(&shown.figures);
  return FID_OK;
}

static void inspect(const fake_run *made, plot_options options,
                    void (*check)(const figure_list *)) {
  fid_error error;
  expect_ok(pool_run(look_at_figures, &(inspection){made->directory, options, check}, &error),
            &error);
}

static size_t plot(const fake_run *made, plot_options options) {
  size_t count;
  fid_error error;
  expect_ok(plot_results(made->directory, &options, &count, &error), &error);
  return count;
}

/* Checks the figures, has gnuplot draw them, and removes the run. */
static void finish(fake_run *made, void (*check)(const figure_list *)) {
  fake_run_end(made);
  inspect(made, (plot_options){0}, check);
  plot(made, (plot_options){.formats = "svg"});
  fake_run_remove(made->directory);
}

static size_t count_named(const figure_list *figures, const char *prefix) {
  size_t count = 0;
  EACH (next, *figures)
    count += starts_with((*next)->name, prefix);
  return count;
}

static const figure *named(const figure_list *figures, const char *name) {
  EACH (next, *figures)
    if (same((*next)->name, name))
      return *next;
  fail_because("no figure %s", name);
}

static const series *labelled(const figure *whole, size_t panel_index, const char *label) {
  assert_true(panel_index < whole->panels.count);
  EACH (line, whole->panels.items[panel_index]->series)
    if (line->label != NULL && starts_with(line->label, label))
      return line;
  fail_because("%s has no series %s", whole->name, label);
}

static void expect_point(const series *line, size_t index, double x, double y) {
  assert_true(index < line->points.count);
  const point at = line->points.items[index];
  if (fabs(at.x - x) > 1e-4 * fabs(x) || fabs(at.y - y) > 1e-4 * fabs(y) + 1e-6)
    fail_because("%s has (%g, %g) in place of (%g, %g)", line->label, at.x, at.y, x, y);
}

static fake_run three_structures(void) {
  fake_run made = fake_run_begin(NULL, NULL);
  FAKE(&made, "fast", .redundancy = 4, .index = 1, .ns = 10);
  FAKE(&made, "beaten", .redundancy = 5, .ns = 20);
  FAKE(&made, "small", .redundancy = 0.5, .ns = 100);
  FAKE(&made, "broken", .status = "wrong");
  return made;
}

static void check_front(const figure_list *figures) {
  const figure *whole = named(figures, FRONTIER);
  const series *front = labelled(whole, 1, "Pareto front");
  assert_true(whole->main);
  assert_string_equal(whole->panels.items[1]->title, "select");
  assert_string_equal(whole->panels.items[1]->y.label, "Redundancy (bits per key)");
  assert_int_equal(whole->panels.items[1]->series.count, 4);
  assert_int_equal(front->points.count, 2);
  expect_point(front, 0, 30, 4);
  expect_point(front, 1, 300, 0.5);
  expect_point(labelled(whole, 0, "beaten"), 0, 60, 5);

  const figure *space = named(figures, "space_uniform_n2p20_u2p40");
  expect_point(labelled(space, 0, "data"), 0, 23, 0);
  expect_point(labelled(space, 0, "index"), 0, 24, 0);
  expect_point(labelled(space, 1, "index"), 0, 4, 0);
}

static void check_repeats(const figure_list *figures) {
  const figure *sizes = named(figures, "redundancy-vs-t_uniform_n2p20_u2p40");
  const figure *times = named(figures, "cycles-vs-t_uniform_n2p20_u2p40_throughput");
  expect_contains(sizes->subtitle, "the same build, drawn once: gors, t = 2 to 6");
  assert_int_equal(labelled(sizes, 0, "gors")->points.count, 2);
  assert_int_equal(labelled(times, 0, "gors")->points.count, 3);
  expect_point(labelled(times, 0, "gors"), 2, 6, 90);
}

/* A time that differs stays in its figure. */
TEST(a_build_that_repeats_is_drawn_once) {
  fake_run made = fake_run_begin(NULL, NULL);
  for (int t = 1; t <= 6; t++)
    FAKE(&made, fake_spec("gors:t=%d", t).text, .redundancy = t == 1 ? 40 : 9,
         .ns = t == 6 ? 30 : 20 + 0.1 * t);
  finish(&made, check_repeats);
}

TEST(front_holds_the_unbeaten_points) {
  fake_run made = three_structures();
  finish(&made, check_front);
}

static void check_sweeps(const figure_list *figures) {
  const figure *depth = named(figures, "redundancy-vs-t_uniform_n2p20_u2p40");
  assert_int_equal(labelled(depth, 0, "tree")->points.count, 4);
  expect_point(labelled(depth, 0, "tree"), 1, 2, 0.75);
  expect_point(labelled(depth, 1, "tree"), 1, 2, 0.25);
  expect_point(labelled(depth, 0, "sdsl-sd"), 0, 0, 2);
  expect_point(labelled(named(figures, "cycles-vs-t_uniform_n2p20_u2p40_throughput"), 0, "tree"), 3,
               4, 120);
  expect_point(labelled(named(figures, "parts-vs-t_uniform_n2p20_u2p40_tree"), 0, "tables"), 0, 1,
               0.5);
  expect_point(labelled(named(figures, "probes-vs-n_runs_u-n-2"), 0, "array"), 2, 0x1p14, 14);
  expect_point(labelled(named(figures, "index-bits-vs-n_runs_u-n-2"), 0, "array"), 0, 0x1p10, 3);
  expect_point(labelled(named(figures, "redundancy-vs-u_nested_n1000"), 0, "array"), 1, 1e9, 9);
  expect_point(
      labelled(named(figures, "cycles-vs-alpha_planted_n2p20_u2p40_throughput"), 0, "array"), 0,
      0.125, 24);
  const figure *dense = named(figures, "redundancy-vs-block_uniform_n2p20_u2p21");
  assert_string_equal(dense->panels.items[0]->y.label, "Redundancy (bits per position)");
  expect_point(labelled(dense, 0, "sdsl-rrr"), 0, 15, 0.1);
}

TEST(every_swept_variable_gets_figures) {
  fake_run made = fake_run_begin(NULL, NULL);
  const char *const depths[] = {"tree:t=1", "tree", "tree:t=3", "tree:t=4"};
  for (int t = 1; t <= 4; t++)
    FAKE(&made, depths[t - 1], t == 2 ? "t=2" : NULL, .redundancy = exp2(-t), .index = 0.01,
         .tables = 0.5, .ns = 10 * t);
  FAKE(&made, "sdsl-sd", .redundancy = 2, .ns = 30);
  for (int bits = 10; bits <= 14; bits += 2)
    FAKE(&made, "array", .dataset = "runs", .n = exp2(bits), .universe = exp2(2 * bits),
         .redundancy = 5, .index = 3, .words = bits);
  for (int digits = 6; digits <= 12; digits += 3)
    FAKE(&made, "array", .dataset = "nested", .n = 1000, .universe = pow(10, digits),
         .redundancy = digits);
  FAKE(&made, "array", .dataset = "planted:alpha=1/8", .ns = 8);
  FAKE(&made, "array", .dataset = "planted:alpha=0.25", .ns = 4);
  FAKE(&made, "array", .dataset = "planted:alpha=0.5", .ns = 2);
  FAKE(&made, "sdsl-rrr:block=15", .universe = 0x1p21, .redundancy = 0.2);
  FAKE(&made, "sdsl-rrr:block=63", .universe = 0x1p21, .redundancy = 0.1);
  FAKE(&made, "sdsl-rrr:block=127", .universe = 0x1p21, .redundancy = 0.05);
  finish(&made, check_sweeps);
}

static void check_few(const figure_list *figures) {
  assert_int_equal(count_named(figures, "frontier"), 1);
  assert_int_equal(count_named(figures, "frontier_uniform_n2p18_u2p38"), 1);
  assert_int_equal(count_named(figures, "redundancy-vs-n_uniform_u2p38"), 1);
  assert_int_equal(count_named(figures, "redundancy-vs-n"), 1);
  assert_int_equal(count_named(figures, "redundancy-vs-u"), 1);
}

static void check_many(const figure_list *figures) {
  assert_int_equal(count_named(figures, "frontier"), 25);
  assert_int_equal(count_named(figures, "redundancy-vs-n"), 5); /* and none along a diagonal */
}

TEST(a_grid_of_sizes_gives_no_near_duplicates) {
  fake_run made = fake_run_begin(NULL, NULL);
  const char *const names[] = {"a", "b", "c"};
  for (int n = 10; n <= 18; n += 2)
    for (int universe = 30; universe <= 38; universe += 2)
      for (size_t i = 0; i < 3; i++)
        FAKE(&made, names[i], .n = exp2(n), .universe = exp2(universe), .redundancy = 1, .ns = n);
  fflush(NULL);
  inspect(&made, (plot_options){.all = true}, check_many);
  finish(&made, check_few);
}

static void check_signs(const figure_list *figures) {
  const figure *sizes = named(figures, FRONTIER);
  assert_string_equal(sizes->panels.items[0]->y.label, "Size (bits per key)");
  expect_point(labelled(sizes, 0, "below"), 0, 30, 8);
  expect_point(labelled(sizes, 0, "information-theoretic bound"), 0, 0, 20);
  const figure *whole = named(figures, "redundancy-by-dataset_n2p20_u2p40");
  const ruler upward = ruler_for(whole, whole->panels.items[0], true);
  assert_true(labelled(whole, 0, "below")->points.items[0].y == -12);
  assert_true(labelled(whole, 0, "exact")->points.items[0].y == 0);
  assert_int_equal(upward.ruling, RULED_SIGNED_LOG);
  assert_true(upward.low < -12 && upward.high > 30);
  assert_true(ruler_fraction(&upward, 0.02) - ruler_fraction(&upward, 0) > 0.05);
  assert_true(labelled(whole, 0, "below")->points.items[1].y == -1);
}

TEST(zero_and_negative_redundancy_are_drawn) {
  fake_run made = fake_run_begin(NULL, NULL);
  FAKE(&made, "below", .redundancy = -12, .ns = 10);
  FAKE(&made, "exact", .redundancy = 0, .ns = 20);
  FAKE(&made, "close", .redundancy = 0.02, .ns = 30);
  FAKE(&made, "far", .redundancy = 30, .ns = 5);
  FAKE(&made, "below", .dataset = "runs", .redundancy = -1, .ns = 10);
  FAKE(&made, "exact", .dataset = "runs", .redundancy = 0, .ns = 20);
  FAKE(&made, "close", .dataset = "runs", .redundancy = 0.02, .ns = 30);
  FAKE(&made, "far", .dataset = "runs", .redundancy = 30, .ns = 5);
  finish(&made, check_signs);
}

static void check_apart(const figure_list *figures) {
  const figure *second = named(figures, "cycles-vs-t_uniform_n2p20_u2p40_throughput_beta");
  assert_int_equal(labelled(second, 0, "tree")->points.count, 2);
  expect_contains(second->subtitle, "Beta");
  assert_int_equal(
      labelled(named(figures, "redundancy-vs-t_uniform_n2p20_u2p40"), 0, "tree")->points.count, 4);
}

static void check_mixed(const figure_list *figures) {
  assert_int_equal(labelled(named(figures, "cycles-vs-t_uniform_n2p20_u2p40_throughput"), 0, "tree")
                       ->points.count,
                   4);
}

TEST(processors_share_a_timing_curve_only_when_asked) {
  fake_run made = fake_run_begin(NULL, NULL);
  const char *const depths[] = {"tree:t=1", "tree:t=2", "tree:t=3", "tree:t=4"};
  for (size_t i = 0; i < 4; i++)
    FAKE(&made, depths[i], .cpu = i % 2 ? "Beta" : "Alpha", .redundancy = 1 + (double)i, .ns = 10);
  fflush(NULL);
  inspect(&made, (plot_options){.mix_machines = true}, check_mixed);
  finish(&made, check_apart);
}

static look look_of(const fid_adapter *adapter) {
  return structure_look(
      &(result){.structure = adapter->name,
                .problem = adapter->problem,
                .kind = adapter->flags & FID_BASELINE ? "baseline" : "structure"});
}

TEST(structures_of_one_problem_look_different) {
  fid_error error;
  expect_ok(adapters_add_baselines(&error), &error);
  assert_int_equal(look_of(fid_find_adapter("liang-zhou", &error)).colour,
                   look_of(fid_find_adapter("liang-zhou-basic", &error)).colour);
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++)
    for (size_t j = 0; j < i; j++) {
      const fid_adapter *first = fid_adapter_at(i), *second = fid_adapter_at(j);
      const look a = look_of(first), b = look_of(second);
      if (same(first->problem, second->problem) && a.colour == b.colour && a.marker == b.marker)
        fail_because("%s and %s look alike", first->name, second->name);
    }
}

TEST(all_three_formats_are_written) {
  fake_run made = three_structures();
  fake_run_end(&made);
  assert_int_equal(plot(&made, (plot_options){0}), 2);
  expect_in_file(made.directory, "figures/" FRONTIER ".svg", "</svg>");
  expect_in_file(made.directory, "figures/" FRONTIER ".pdf", "%PDF");
  expect_in_file(made.directory, "figures/" FRONTIER ".png", "PNG");
  assert_int_equal(plot(&made, (plot_options){.formats = "svg", .main_only = true}), 1);
  assert_true(fake_run_has(made.directory, "figures/" FRONTIER ".pdf"));
  assert_false(fake_run_has(made.directory, "figures/space_uniform_n2p20_u2p40.png"));
  size_t count;
  fid_error error;
  expect_error(plot_results(made.directory, &(plot_options){.formats = "svg,eps"}, &count, &error),
               FID_BAD_INPUT, &error, "'eps'");
  fake_run_remove(made.directory);
}

TEST(edited_scripts_and_other_files_survive) {
  fake_run made = three_structures();
  fake_run_end(&made);
  plot(&made, (plot_options){.formats = "svg"});
  char *script = fake_run_read(made.directory, "figures/" FRONTIER ".gp");
  *strstr(script, "Pareto") = 'B';
  fake_run_write(made.directory, "figures/" FRONTIER ".gp", script, strlen(script));
  fake_run_write(made.directory, "figures/mine.gp", "plot x\n", 7);
  free(script);
  plot(&made, (plot_options){.formats = "svg"});
  expect_in_file(made.directory, "figures/" FRONTIER ".edited-1.gp", "Bareto");
  expect_not_in_file(made.directory, "figures/" FRONTIER ".gp", "Bareto");
  expect_in_file(made.directory, "figures/mine.gp", "plot x");
  fake_run_remove(made.directory);
}

TEST(names_stay_text) {
  fake_run made = fake_run_begin(NULL, NULL);
  const char *const datasets[] = {"file:/a/100%s\"1 `touch ran`", "file:=x\n'; !touch ran #"};
  for (size_t i = 0; i < 2; i++) {
    FAKE(&made, "`touch ran`", .dataset = datasets[i], .part = "\nEND\n!touch ran", .index = 9,
         .redundancy = 9, .ns = 10);
    FAKE(&made, "a\"1\\n@b_c^d{e}$f", .dataset = datasets[i], .redundancy = 1, .ns = 20);
    FAKE(&made, "<b>&\xff", .dataset = datasets[i], .redundancy = 2, .ns = 30);
  }
  fake_run_end(&made);
  plot(&made, (plot_options){.formats = "svg"});
  assert_false(fake_run_has(made.directory, "figures/ran"));
  const char *const shown[] = {"`touch ran`", "a\"1\\n@b_c^d{e}$f", "&lt;b>&amp;\xef\xbf\xbd",
                               "100%s\"1 `touch ran`", "=x '; !touch ran #"};
  for (size_t i = 0; i < COUNT_OF(shown); i++)
    expect_in_file(made.directory, "figures/redundancy-by-dataset_files.svg", shown[i]);
  expect_not_in_file(made.directory, "figures/redundancy-by-dataset_files.svg", "<b>");
  fake_run_remove(made.directory);
}

static fid_status plot_with_path(const fake_run *made, size_t *count, fid_error *error) {
  const char *current = getenv("PATH");
  char *path = strdup(current != NULL ? current : "");
  setenv("PATH", made->directory, 1);
  const fid_status status = plot_results(made->directory, &(plot_options){0}, count, error);
  setenv("PATH", path, 1);
  free(path);
  return status;
}

TEST(a_missing_or_failing_gnuplot_is_named) {
  fake_run made = three_structures();
  fake_run_end(&made);
  size_t count;
  fid_error error;
  expect_error(plot_with_path(&made, &count, &error), FID_UNSUPPORTED, &error,
               "gnuplot is not installed");
  assert_int_equal(count, 2);
  expect_in_file(made.directory, "figures/" FRONTIER ".gp", "Pareto front");

  const char *const programs[][2] = {{"#!/bin/sh\necho no cairo >&2; exit 1\n", "no cairo"},
                                     {"#!/bin/sh\n", "did not write"}};
  for (size_t i = 0; i < COUNT_OF(programs); i++) {
    fake_run_write(made.directory, "gnuplot", programs[i][0], strlen(programs[i][0]));
    assert_int_equal(chmod(path_join(made.directory, "gnuplot").text, 0755), 0);
    expect_error(plot_with_path(&made, &count, &error), FID_FAILED, &error, programs[i][1]);
  }
  fake_run_remove(made.directory);
}

TEST(degenerate_runs_plot) {
  fake_run made = fake_run_begin(NULL, NULL);
  FAKE(&made, "broken", .status = "crashed");
  fflush(NULL);
  assert_int_equal(plot(&made, (plot_options){.formats = "svg"}), 0);
  FAKE(&made, "only", .n = 1, .universe = 1, .ns = 1);
  fflush(NULL);
  assert_int_equal(plot(&made, (plot_options){.formats = "svg"}), 2);
  FAKE(&made, "only", .n = 1e-9, .universe = 0x1p64, .bound = 64, .ns = 1); /* written as n = 0 */
  FAKE(&made, "only", .n = 2, .universe = 0x1p64, .redundancy = 1e18, .ns = 1e-3);
  fake_run_end(&made);
  assert_true(plot(&made, (plot_options){.formats = "svg", .all = true}) > 2);
  fake_run_remove(made.directory);
}

static void count_release(void *released) {
  ++*(int *)released;
}

static fid_status ask_too_much(pool *memory, const void *context, fid_error *error) {
  pool_defer(memory, count_release, *(int *const *)context);
  pool_alloc(memory, SIZE_MAX / 2, 4);
  return FID_FAIL(error, FID_FAILED, "the allocation returned");
}

TEST(running_out_of_memory_is_an_error) {
  int released = 0, *counter = &released;
  fid_error error;
  expect_error(pool_run(ask_too_much, &counter, &error), FID_NO_MEMORY, &error, "no memory");
  assert_int_equal(released, 1);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_build_that_repeats_is_drawn_once),
      cmocka_unit_test(front_holds_the_unbeaten_points),
      cmocka_unit_test(every_swept_variable_gets_figures),
      cmocka_unit_test(a_grid_of_sizes_gives_no_near_duplicates),
      cmocka_unit_test(zero_and_negative_redundancy_are_drawn),
      cmocka_unit_test(processors_share_a_timing_curve_only_when_asked),
      cmocka_unit_test(structures_of_one_problem_look_different),
      cmocka_unit_test(all_three_formats_are_written),
      cmocka_unit_test(edited_scripts_and_other_files_survive),
      cmocka_unit_test(names_stay_text),
      cmocka_unit_test(a_missing_or_failing_gnuplot_is_named),
      cmocka_unit_test(degenerate_runs_plot),
      cmocka_unit_test(running_out_of_memory_is_an_error),

  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
