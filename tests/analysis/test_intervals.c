/* What `compare` makes of intervals and samples, on seeded synthetic runs. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/compare/compare.h"
#include "common/io/files.h"
#include "common/statistics.h"
#include "tests/support/shell.h"

enum { STRUCTURES = 4, INPUTS = 4, ROUNDS = 12 };

typedef struct synthetic {
  double machine;            /* slows everything in the run */
  double slowed[STRUCTURES]; /* beyond 1 */
  bool no_baseline;
  const char *isa;
} synthetic;

static double wobble(rng *random, double size) {
  return exp(size * (0x1p-52 * (double)(rng_next(random) >> 11) - 1));
}

/* A round's load falls on all structures. Each also has an error of its own for the whole run, and
 * is now and then interrupted. */
static void write_run(const char *folder, synthetic shape, rng *random) {
  fid_error error;
  expect_ok(directory_create(folder, &error), &error);
  FILE *rows = fopen(path_join(folder, "results.csv").text, "w");
  FILE *samples = fopen(path_join(folder, "samples.csv").text, "w");
  fputs("structure,spec,kind,isa,build_id,n,op,mode,ns_per_query,ns_low,ns_high\n", rows);
  fputs("build_id,op,mode,workload,threads,round,ns_per_query\n", samples);
  for (int input = 1; input <= INPUTS; input++) {
    double loads[ROUNDS], times[ROUNDS];
    for (size_t round = 0; round < ROUNDS; round++)
      loads[round] = shape.machine * wobble(random, 0.1);
    for (int s = 0; s < STRUCTURES; s++) {
      const double own = 20 * (s + input) * (1 + shape.slowed[s]) * wobble(random, 0.04);
      for (size_t round = 0; round < ROUNDS; round++) {
        times[round] = own * loads[round] * wobble(random, 0.05) * (rng_below(random, 6) ? 1 : 1.6);
        fprintf(samples, "b%d-%d,rank,throughput,mixed,1,%zu,%g\n", input, s, round + 1,
                times[round]);
      }
      const interval ns = interval_widened(median_interval(times, ROUNDS), 1);
      fprintf(rows, "s%d,s%d,%s,%s,b%d-%d,%d,rank,throughput,%g,%g,%g\n", s, s,
              s == 0 && !shape.no_baseline ? "baseline" : "structure",
              shape.isa != NULL ? shape.isa : "avx2", input, s, input, ns.centre, ns.low, ns.high);
    }
  }
  fclose(rows);
  fclose(samples);
}

static char output[1 << 14];

static compare_summary compare_folders(bool all) {
  FILE *out = fmemopen(output, sizeof output, "w");
  const compare_options options = {COMPARE_TIME_TOLERANCE, COMPARE_SPACE_TOLERANCE, .all = all,
                                   .notices = out};
  compare_summary summary;
  fid_error error;
  expect_ok(compare_runs("a", "b", &options, out, &summary, &error), &error);
  fclose(out);
  return summary;
}

static compare_summary compare(synthetic before, synthetic after, bool all, rng *random) {
  write_run("a", before, random);
  write_run("b", after, random);
  return compare_folders(all);
}

/* Of 40 pairs of runs, on a machine whose speed differs between them by a factor of up to e^drift.
 */
static size_t count_alarms(synthetic after, double drift) {
  rng random = rng_seeded(1, "compare");
  size_t alarms = 0;
  for (size_t trial = 0; trial < 40; trial++) {
    after.machine = wobble(&random, drift);
    const synthetic before = {.machine = 1, .no_baseline = after.no_baseline};
    alarms += compare(before, after, false, &random).regressions > 0;
  }
  return alarms;
}

TEST(a_machine_that_drifts_raises_no_alarm) {
  assert_in_range(count_alarms((synthetic){0}, 0.4), 0, 2);
  assert_in_range(count_alarms((synthetic){.no_baseline = true}, 0.4), 0, 2);
}

TEST(a_structure_that_is_a_quarter_slower_is_found) {
  assert_in_range(count_alarms((synthetic){.slowed = {[2] = 0.25}}, 0.1), 36, 40);
  expect_contains(output, "s2 ");
  assert_in_range(count_alarms((synthetic){.slowed = {[2] = 0.25}, .no_baseline = true}, 0), 36,
                  40);
  assert_in_range(count_alarms((synthetic){.slowed = {0.25}}, 0), 36, 40);
}

TEST(under_heavy_drift_a_quarter_is_found_or_left_open_but_not_passed) {
  rng random = rng_seeded(5, "compare");
  size_t noticed = 0;
  for (size_t trial = 0; trial < 40; trial++) {
    const synthetic after = {.machine = wobble(&random, 0.4), .slowed = {[2] = 0.25}};
    noticed += compare((synthetic){.machine = 1}, after, false, &random).regressions > 0 ||
               strstr(output, "cannot tell") != NULL;
  }
  assert_in_range(noticed, 38, 40);
}

TEST(a_change_in_all_our_structures_needs_a_baseline_to_be_told_from_the_machine) {
  rng random = rng_seeded(2, "compare");
  const synthetic plain = {.machine = 1}, shared = {1, {0, 1, 1, 1}, false, NULL};
  assert_int_equal(compare(plain, shared, false, &random).improvements, 0);
  expect_contains(output, "\ns1 ");
  expect_contains(output, "\ns2 ");
  expect_contains(output, "\ns3 ");
  assert_null(strstr(output, "\ns0 "));
  compare((synthetic){1, {0}, true, NULL}, (synthetic){2, {0}, true, NULL}, false, &random);
  expect_contains(output, "Regressions: 0");
  expect_contains(output, "run both with --baseline");
}

TEST(a_change_that_the_machine_could_explain_is_left_open) {
  rng random = rng_seeded(4, "compare");
  const synthetic loaded = {.machine = 1.8, .slowed = {[2] = 0.25}};
  assert_int_equal(compare((synthetic){.machine = 1}, loaded, false, &random).regressions, 0);
  expect_contains(output, "cannot tell");
}

/* The baseline's own row is the same in both runs, as after --retry. `beside` is its time in the
 * rounds of the other row. */
static void write_retried(const char *folder, double own, double beside) {
  fid_error error;
  expect_ok(directory_create(folder, &error), &error);
  FILE *rows = fopen(path_join(folder, "results.csv").text, "w");
  fprintf(rows,
          "structure,spec,build_id,baseline,n,op,mode,ns_per_query\n"
          "base,base,b0,base,9,rank,throughput,10\nmine,mine,b1,base,9,rank,throughput,%g\n",
          own);
  fclose(rows);
  FILE *samples = fopen(path_join(folder, "samples.csv").text, "w");
  fputs("build_id,op,mode,workload,threads,round,ns_per_query,baseline_ns\n", samples);
  for (int round = 1; round <= ROUNDS; round++)
    fprintf(samples, "b0,rank,throughput,mixed,1,%d,10,10\nb1,rank,throughput,mixed,1,%d,%g,%g\n",
            round, round, own, beside);
  fclose(samples);
}

TEST(a_retried_row_is_set_against_the_baseline_that_ran_beside_it) {
  write_retried("a", 20, 10);
  write_retried("b", 30, 15);
  assert_int_equal(compare_folders(false).regressions, 0);
  write_retried("b", 20, 5);
  assert_int_equal(compare_folders(false).regressions, 1);
  expect_contains(output, "ns, against base");
}

TEST(ties_and_instruction_sets_are_named) {
  rng random = rng_seeded(3, "compare");
  compare((synthetic){.machine = 1}, (synthetic){.machine = 1, .isa = "portable"}, true, &random);
  expect_contains(output, "s1 [avx2 to portable]");
  expect_contains(output, "ns, against s0");
  expect_contains(output, " tie\n");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(a_machine_that_drifts_raises_no_alarm),
      SHELL_TEST(a_structure_that_is_a_quarter_slower_is_found),
      SHELL_TEST(under_heavy_drift_a_quarter_is_found_or_left_open_but_not_passed),
      SHELL_TEST(a_change_in_all_our_structures_needs_a_baseline_to_be_told_from_the_machine),
      SHELL_TEST(a_change_that_the_machine_could_explain_is_left_open),
      SHELL_TEST(a_retried_row_is_set_against_the_baseline_that_ran_beside_it),
      SHELL_TEST(ties_and_instruction_sets_are_named),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
