/* Claims on rows that the program has measured: structures without a paper's mechanism do not pass
 * for it under its name, and each paper's config measures every claim's structure and control. */
#include <math.h>

#include "harness/adapters.h"
#include "plots/claims/paper.h"
#include "problems/range_majority/range_majority.h"
#include "structures/core/params.h"
#include "tests/support/fake_run.h"
#include "tests/support/pooled.h"
#include "tests/support/renamed.h"
#include "tests/support/shell.h"

static const claim *claim_named(pool *memory, const char *id) {
  const paper_list papers = all_papers(memory);
  EACH (source, papers)
    for (const claim *stated = (*source)->claims; stated->id != NULL; stated++)
      if (same(stated->id, id))
        return stated;
  fail_because("there is no claim %s", id);
}

/* A failure will do for "cannot tell". */
static void expect_verdict(const claim *stated, selection rows, verdict wanted) {
  const finding found = claim_assess(stated, rows);
  if (found.verdict != wanted && !(wanted == CANNOT_TELL && found.verdict == DOES_NOT_HOLD))
    fail_because("%s: '%s' in place of '%s'. %s", stated->id, verdict_name(found.verdict),
                 verdict_name(wanted), found.sentence != NULL ? found.sentence : "");
}

static void count(const char *flags) {
  expect_status(
      shell("$RELEASE run %s --rounds 0 --queries 500 --no-plot --probes --out counted", flags), 0);
}

typedef struct imposture {
  const char *claim, *setting;
  verdict wanted;
} imposture;

/* The list ends with a NULL claim. */
static fid_status check_impostures(pool *memory, const void *context, fid_error *error) {
  run loaded;
  FID_TRY(run_load(memory, "counted", false, &loaded, error));
  for (const imposture *next = context; next->claim != NULL; next++) {
    const claim *stated = claim_named(memory, next->claim);
    selection rows = renamed(setting_rows(loaded.measured, next->setting, NULL), next->setting,
                             stated->structure);
    selection_append(&rows, setting_rows(loaded.measured, stated->control, NULL));
    expect_verdict(stated, rows, next->wanted);
  }
  return FID_OK;
}

TEST(simpler_dictionaries_do_not_pass_for_gors) {
  count("--structure elias-fano,sorted-array --dataset clustered --n 2^10..2^17 --universe 2^64 "
        "--op rank");
  run_job(check_impostures, (imposture[]){{"gors-constant", "elias-fano", CANNOT_TELL},
                                          {"gors-constant", "sorted-array", DOES_NOT_HOLD},
                                          {"gors-space", "sorted-array", CANNOT_TELL},
                                          {0}});
}

TEST(other_indexes_do_not_pass_for_gamma_nodes) {
  count("--structure 'veb-tree,fusion-tree:sketch=multiply|hardware,y-fast:bucket=8|4096' "
        "--structure static-btree,gamma-node:selector=paper --n 2^13..2^15 --universe 2^64 --op "
        "pred");
  run_job(check_impostures, (imposture[]){{"gamma-key-probes", "gamma-node:selector=paper", HOLDS},
                                          {"gamma-key-probes", "y-fast:bucket=4096", DOES_NOT_HOLD},
                                          {"gamma-key-probes", "veb-tree", DOES_NOT_HOLD},
                                          {"gamma-index", "veb-tree", DOES_NOT_HOLD},
                                          {"gamma-index", "fusion-tree", DOES_NOT_HOLD},
                                          {"gamma-index", "static-btree", DOES_NOT_HOLD},
                                          {0}});
}

TEST(single_edges_do_not_pass_for_bicliques) {
  count("--structure 'poset:bicliques=all|none,poset:bicliques=all,pool=1' --dataset "
        "three-layer,chain:paths=2 --n 2^8..2^10 --op precedes");
  run_job(check_impostures,
          (imposture[]){{"poset-space", "poset:bicliques=all", HOLDS},
                        {"poset-space", "poset:bicliques=all,pool=1", DOES_NOT_HOLD},
                        {0}});
}

TEST(entropy_is_that_of_the_symbols_that_occur) {
  const uint64_t symbols[] = {7, 1000, 7, 3, 7, 3, 7, 0};
  const fid_input input = {.n = 8, .max_value = 1 << 20, .values = symbols, .value_count = 8};
  assert_true(fabs(majority_entropy_bits(&input) - (4 * 1 + 2 * 2 + 3 + 3)) < 1e-9);
  /* Probabilities proportional to 1/i^2 have an entropy of 2.36 bits. */
  dataset data = generate("range-majority", "zipf:s=2", 100000, 65535, 1);
  assert_true(fabs(majority_entropy_bits(&data.input) / 100000 - 2.36) < 0.04);
  dataset_free(&data);
}

/* The bound is in H0, which is under a sixth of log U here. */
TEST(wavelet_trees_do_not_pass_for_the_entropy_bound) {
  count("--structure range-majority,range-majority-compact --dataset zipf:s=2 --n 2^14 --universe "
        "2^16");
  run_job(check_impostures,
          (imposture[]){{"majority-compact-space", "range-majority-compact", HOLDS},
                        {"majority-compact-space", "range-majority", DOES_NOT_HOLD},
                        {0}});
}

TEST(values_of_t_that_change_nothing_are_named) {
  const shell_result ran = expect_status(
      shell("$RELEASE run --structure gors --t 1..6 --n 5000 --rounds 0 --no-plot --out flat"), 0);
  expect_contains(ran.out, "* gors: t = 1 to 6 give the same size");
  expect_status(shell("PATH=/nonexistent $RELEASE report flat"), 0);
  expect_in_file("flat", "tables/repeats.md", "t = 1 to 6");
}

static fid_status check_bent_times(pool *memory, const void *context, fid_error *error) {
  run loaded;
  FID_TRY(run_load(memory, context, false, &loaded, error));
  expect_verdict(claim_named(memory, "liang-zhou-time"), loaded.measured, DOES_NOT_HOLD);
  return FID_OK;
}

/* A fitted exponent of t is below 1 here. */
TEST(a_large_intercept_does_not_hide_growth) {
  for (int deepest = 14; deepest <= 16; deepest += 2) {
    fake_run made = fake_run_begin(NULL, NULL);
    for (int t = 4; t <= deepest; t++) {
      FAKE(&made, fake_spec("liang-zhou:t=%d", t).text,
           .ns = (700 + 2400 * exp2((t - 14) / 2.0)) / 3);
      FAKE(&made, fake_spec("elias-fano:t=%d", t).text, .ns = 10 + exp2(t - 8));
    }
    fake_run_end(&made);
    run_job(check_bent_times, made.directory);
    fake_run_remove(made.directory);
  }
}

static fid_status check_doctored_sweeps(pool *memory, const void *context, fid_error *error) {
  run loaded;
  FID_TRY(run_load(memory, context, false, &loaded, error));
  expect_verdict(claim_named(memory, "liang-zhou-words"), loaded.measured, DOES_NOT_HOLD);
  expect_verdict(claim_named(memory, "liang-zhou-select-halving"), loaded.measured, DOES_NOT_HOLD);
  expect_verdict(claim_named(memory, "liang-zhou-sums-halving"), loaded.measured, CANNOT_TELL);
  return FID_OK;
}

/* The first rows are a sorted array's, whose reads do not depend on t. The sums have no counts, and
 * so might scan. The last rows have a high floor, on an input where the control did not run. */
TEST(plain_arrays_and_missing_measurements_do_not_pass) {
  fake_run made = fake_run_begin(NULL, NULL);
  for (int t = 2; t <= 16; t++) {
    FAKE(&made, fake_spec("liang-zhou:t=%d", t).text, .redundancy = 42, .words = 21);
    FAKE(&made, fake_spec("elias-fano:t=%d", t).text, .words = 10 + exp2(t - 6));
    FAKE(&made, fake_spec("liang-zhou-sums:t=%d", t).text, .redundancy = 30 * exp2(-t));
    FAKE(&made, fake_spec("liang-zhou-sums:t=%d,h=0", t).text, .redundancy = 30 * exp2(-t) + 1);
    FAKE(&made, fake_spec("liang-zhou-select:t=%d", t).text, .redundancy = 30 * exp2(-t));
    FAKE(&made, fake_spec("liang-zhou-select:t=%d,h=0", t).text, .redundancy = 30 * exp2(-t) + 1);
    FAKE(&made, fake_spec("liang-zhou-select:t=%d", t).text, .n = 0x1p18,
         .redundancy = 30 * exp2(-t) + 1);
  }
  fake_run_end(&made);
  run_job(check_doctored_sweeps, made.directory);
  fake_run_remove(made.directory);
}

static fid_param_text shortest_spec(const char *structure, const char *params) {
  fid_param_text whole;
  snprintf(whole.text, sizeof whole.text, "%s%s%s", structure, params[0] != '\0' ? ":" : "",
           params);
  for (char *space = whole.text; (space = strchr(space, ' ')) != NULL;)
    *space = ',';
  fid_spec parsed;
  fid_error error;
  expect_ok(fid_parse_spec(whole.text, &parsed, &error), &error);
  return fid_format_spec(structure, parsed.adapter->params, parsed.params);
}

/* The cases that a config plans, as a run without measurements. */
static fake_run plan_of(const char *config) {
  expect_status(shell("$RELEASE run \"$TOP/configs/%s.ini\" --dry-run > cases.csv", config), 0);
  table cases = read_table("cases.csv");
  fake_run made = fake_run_begin(".", config);
  for (size_t i = 0; i < cases.row_count; i++) {
    const fid_param_text setting =
        shortest_spec(table_text(&cases, i, "structure"), table_text(&cases, i, "params"));
    FAKE(&made, setting.text, table_text(&cases, i, "params"),
         .dataset = table_text(&cases, i, "dataset"), .ops = table_text(&cases, i, "op"),
         .mode = table_text(&cases, i, "mode"), .n = table_number(&cases, i, "n"),
         .universe = table_number(&cases, i, "universe"));
  }
  fake_run_end(&made);
  table_free(&cases);
  return made;
}

static fid_status check_configs(pool *memory, const void *context, fid_error *error) {
  (void)context;
  FID_TRY(adapters_add_baselines(error));
  const paper_list papers = all_papers(memory);
  EACH (source, papers) {
    run planned;
    FID_TRY(run_load(memory, pool_format(memory, "%s", plan_of((*source)->config).directory), false,
                     &planned, error));
    for (const claim *stated = (*source)->claims; stated->id != NULL; stated++) {
      claim unfiltered = *stated; /* a plan has no measurements to filter by */
      unfiltered.keep = NULL;
      unfiltered.inputs.problem = NULL;
      if (control_rows(&unfiltered, planned.measured).count == 0)
        fail_because("%s.ini does not measure %s beside %s, for %s", (*source)->config,
                     stated->control, stated->structure, stated->id);
    }
  }
  return FID_OK;
}

TEST(each_config_measures_its_controls) {
  run_job(check_configs, NULL);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      SHELL_TEST(simpler_dictionaries_do_not_pass_for_gors),
      SHELL_TEST(other_indexes_do_not_pass_for_gamma_nodes),
      SHELL_TEST(single_edges_do_not_pass_for_bicliques),
      SHELL_TEST(each_config_measures_its_controls),
      cmocka_unit_test(entropy_is_that_of_the_symbols_that_occur),
      SHELL_TEST(wavelet_trees_do_not_pass_for_the_entropy_bound),
      SHELL_TEST(values_of_t_that_change_nothing_are_named),
      cmocka_unit_test(plain_arrays_and_missing_measurements_do_not_pass),
      cmocka_unit_test(a_large_intercept_does_not_hide_growth),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
