/* The shipped claims against structures that have only half of what a theorem promises. Each takes
 * the place of the real structure in the reference run's rows, beside the real controls. */
#include <math.h>

#include "analysis/claims/verdict.h"
#include "analysis/support/owned.h"
#include "harness/cli/config.h"
#include "tests/support/pooled.h"

typedef void disguise(const run *loaded, result *row);

typedef struct impostor {
  const char *config, *claim;
  disguise *change; /* of each row that the claim judges */
  verdict real, posing;
} impostor;

static statement_list statements_of(pool *memory, const char *name) {
  config file;
  fid_error error;
  statement_list found = {0};
  expect_ok(config_read(&file, pool_format(memory, "configs/%s.ini", name), &error), &error);
  const json_t *written = owned_json(memory, json_incref(file.statements));
  config_free(&file);
  expect_ok(statements_read(memory, name, written, &found, &error), &error);
  return found;
}

static finding expect_verdict(const run *loaded, const statement *stated, verdict wanted) {
  finding found;
  fid_error error;
  expect_ok(claim_judge(loaded, stated, &found, &error), &error);
  if (found.verdict != wanted)
    fail_because("%s: '%s' in place of '%s'. %s", stated->name, verdict_name(CLAIM, found.verdict),
                 verdict_name(CLAIM, wanted), found.grounds);
  return found;
}

static fid_status unmask(pool *memory, const void *context, fid_error *error) {
  (void)error;
  const impostor *posing = context;
  const run loaded = load_run(memory, pool_format(memory, "results/reference/%s", posing->config));
  const statement_list statements = statements_of(memory, posing->config);
  EACH (stated, statements) {
    if (!same(stated->name, posing->claim))
      continue;
    const finding real = expect_verdict(&loaded, stated, posing->real);
    EACH (row, real.structure.rows)
      posing->change(&loaded, (result *)*row);
    expect_verdict(&loaded, stated, posing->posing);
    return FID_OK;
  }
  fail_because("there is no claim %s", posing->claim);
}

#define EXPECT_BROKEN(config, claim, change)                                                       \
  run_job(unmask, &(impostor){config, claim, change, HOLDS, DOES_NOT_HOLD})

/* At any density it is given no redundancy at all, as it has when half full. */
static void scanned_bitmap(const run *loaded, result *row) {
  (void)loaded;
  row->redundancy_bits = row->table_bits = 0;
  row->words_max = row->universe / 64;
}

TEST(a_bitmap_with_a_scan_is_not_succincter) {
  EXPECT_BROKEN("succincter", "succincter", scanned_bitmap);
}

static void plain_array(const run *loaded, result *row) {
  (void)loaded;
  row->redundancy_bits = 64 * row->n - row->bound_bits;
  row->words_max = 1;
}

TEST(a_plain_array_is_not_liang_and_zhous_select) {
  EXPECT_BROKEN("liang-zhou", "liang-zhou-3", plain_array);
}

static void worst_case_on_uniform_keys(const run *loaded, result *row) {
  (void)loaded;
  row->redundancy_bits = row->table_bits + 24 * row->n / exp2(row->t);
}

TEST(uniform_keys_do_not_get_the_allowance_of_uneven_ones) {
  EXPECT_BROKEN("liang-zhou", "liang-zhou-7", worst_case_on_uniform_keys);
}

/* Where the run has Elias-Fano on the same case. */
static void bare_elias_fano(const run *loaded, result *row) {
  const selection alike = select_alike(loaded->measured, row, BY_INPUT | BY_OP);
  EACH (other, alike)
    if (same((*other)->spec, "elias-fano")) {
      row->redundancy_per_key = (*other)->redundancy_per_key;
      row->words_max = (*other)->words_max;
    }
}

TEST(bare_elias_fano_is_not_the_reduction) {
  run_job(unmask,
          &(impostor){"word-length", "gors-2.2", bare_elias_fano, CANNOT_TELL, CANNOT_TELL});
}

static void padded_copy(const run *loaded, result *row) {
  (void)loaded;
  row->index_bits = row->n * (80 + log2(row->universe) / 2);
}

TEST(padding_does_not_hide_an_index_that_grows_as_w) {
  EXPECT_BROKEN("word-length", "gamma-2.1", padded_copy);
}

static void searching_poset(const run *loaded, result *row) {
  (void)loaded;
  row->words_max = row->words_mean = row->n * row->n / 256;
}

TEST(a_poset_that_searches_has_no_constant_time) {
  EXPECT_BROKEN("poset", "poset-2.4.1", searching_poset);
  EXPECT_BROKEN("poset-queries", "poset-2.9.1", searching_poset);
}

static void silent_sampler(const run *loaded, result *row) {
  (void)loaded;
  row->miss_rate = row->miss_bound = row->words_max = 1;
}

TEST(a_sampler_must_report_something) {
  EXPECT_BROKEN("dynamic-majority", "majority-3.2.1", silent_sampler);
}

static void root_of_n(const run *loaded, result *row) {
  (void)loaded;
  row->words_max = row->words_mean = 100 + 4 * sqrt(row->n);
}

TEST(a_root_is_not_a_logarithm) {
  EXPECT_BROKEN("dynamic-majority", "majority-3.9.1", root_of_n);
  EXPECT_BROKEN("dynamic-majority", "majority-3.9.3", root_of_n);
}

static void forty_logarithms(const run *loaded, result *row) {
  (void)loaded;
  row->words_max = row->words_mean = 40 * log2(row->n);
}

TEST(a_logarithm_is_not_a_constant) {
  EXPECT_BROKEN("range-majority", "majority-3.6.1", forty_logarithms);
  EXPECT_BROKEN("range-majority", "majority-3.8.1", forty_logarithms);
  EXPECT_BROKEN("dynamic-majority", "majority-3.2.1", forty_logarithms);
  EXPECT_BROKEN("gors", "gors-3.2", forty_logarithms);
}

static void leaking_updates(const run *loaded, result *row) {
  (void)loaded;
  row->final_bits = row->total_bits + 192 * row->queries;
}

TEST(memory_that_updates_never_give_back_is_seen) {
  EXPECT_BROKEN("dynamic-majority", "majority-3.9.1", leaking_updates);
}

static void wrong_on_one_generator(const run *loaded, result *row) {
  (void)loaded;
  if (same(row->dataset, "runs"))
    row->status = "wrong";
}

TEST(wrong_answers_block_a_verdict) {
  EXPECT_BROKEN("liang-zhou", "liang-zhou-1", wrong_on_one_generator);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_bitmap_with_a_scan_is_not_succincter),
      cmocka_unit_test(a_plain_array_is_not_liang_and_zhous_select),
      cmocka_unit_test(uniform_keys_do_not_get_the_allowance_of_uneven_ones),
      cmocka_unit_test(bare_elias_fano_is_not_the_reduction),
      cmocka_unit_test(padding_does_not_hide_an_index_that_grows_as_w),
      cmocka_unit_test(a_poset_that_searches_has_no_constant_time),
      cmocka_unit_test(a_sampler_must_report_something),
      cmocka_unit_test(a_root_is_not_a_logarithm),
      cmocka_unit_test(a_logarithm_is_not_a_constant),
      cmocka_unit_test(memory_that_updates_never_give_back_is_seen),
      cmocka_unit_test(wrong_answers_block_a_verdict),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
