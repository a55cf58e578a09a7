/* The `wide-set` structures at every w: their answers, their mechanisms, and what they read. */
#include "problems/wide_set/wide_set.h"
#include "structures/wide_sets/gamma/gamma.h"
#include "tests/support/check.h"

#define EACH_WIDTH(w) for (unsigned w = FID_WIDE_MIN; w <= FID_WIDE_MAX; w *= 2)

static const char *const GAMMAS[] = {"wide-gamma-node:selector=paper",
                                     "wide-gamma-node:selector=hardware",
                                     "wide-gamma-node:search=scan"};

static dataset keys_of(const char *name, unsigned w, uint64_t n) {
  char spec[96];
  snprintf(spec, sizeof spec, "%s%cw=%u", name, strchr(name, ':') != NULL ? ',' : ':', w);
  return generate("wide-set", spec, n, 0, w);
}

/* Of 200 drawn ranks and the boundary ones. */
static probe_summary probe(const char *spec, const dataset *data) {
  fid_structure *structure = build(spec, &data->input);
  const probe_summary summary = probe_queries(structure, &data->input, "rank", 200);
  fid_free(structure);
  return summary;
}

static double index_per_key(const char *spec, const dataset *data) {
  fid_structure *structure = build(spec, &data->input);
  const double bits = (double)fid_role_bits(structure, FID_INDEX);
  assert_true(fid_role_bits(structure, FID_DATA) >=
              data->input.n * fid_wide_keys_of(&data->input).width);
  fid_free(structure);
  return bits / (double)data->input.n;
}

TEST(every_setting_is_right_at_every_width) {
  static const char *const generators[] = {"uniform", "prefixed:group=40", "nested:fanout=2"};
  static const char *const others[] = {"wide-sorted-array:prefetch=no",
                                       "wide-sorted-array",
                                       "wide-btree",
                                       "wide-btree:runs=no",
                                       "wide-z-fast",
                                       "wide-copy-index",
                                       "wide-z-fast:signature=1",
                                       "wide-gamma-node:search=scan,levels=2",
                                       "wide-gamma-node:levels=8"};
  static const char *const heads[] = {"wide-btree:head=16", "wide-btree:head=32",
                                      "wide-btree:head=64"};
  EACH_WIDTH(w) {
    for (size_t g = 0; g < FID_COUNT_OF(generators); g++) {
      dataset data = keys_of(generators[g], w, 1100 + g);
      for (size_t i = 0; i < FID_COUNT_OF(GAMMAS); i++)
        check_against_oracle(GAMMAS[i], &data.input, 200);
      for (size_t i = 0; i < FID_COUNT_OF(others); i++)
        check_against_oracle(others[i], &data.input, 200);
      for (size_t i = 0; w > 64 && i < FID_COUNT_OF(heads); i++)
        check_against_oracle(heads[i], &data.input, 200);
      dataset_free(&data);
    }
  }
}

TEST(the_other_nodes_are_right_on_the_small_inputs) {
  check_small_inputs("wide-gamma-node:selector=paper");
  check_small_inputs("wide-gamma-node:search=scan");
}

TEST(every_16_bit_query_is_right) {
  dataset data = keys_of("nested:fanout=3", 16, 243);
  const fid_input input = data.input;
  static const char *const specs[] = {"wide-gamma-node:selector=paper", "wide-gamma-node",
                                      "wide-z-fast", "wide-btree"};
  for (size_t i = 0; i < FID_COUNT_OF(specs); i++) {
    fid_structure *structure = build(specs[i], &input);
    const fid_kernel *rank = fid_find_kernel(structure, "rank");
    for (uint64_t x = 0, below = 0; x <= UINT16_MAX + 1; x++) {
      assert_int_equal(fid_query(structure, rank, (const uint64_t[FID_WIDE_LIMBS]){x}).value,
                       below);
      below += below < input.n && input.values[below] == x;
    }
    fid_free(structure);
  }
  dataset_free(&data);
}

TEST(a_gamma_node_reads_one_key_in_log_k_rounds) {
  EACH_WIDTH(w) {
    dataset data = keys_of("nested", w, 700);
    for (size_t i = 0; i < FID_COUNT_OF(GAMMAS); i++) {
      const probe_summary summary = probe(GAMMAS[i], &data);
      assert_int_equal(summary.most.wide_data_words, 1);
      const uint64_t searched = summary.total.wide_data_words; /* the queries below 2^w */
      assert_int_equal(fid_probe_events("gamma.round"),
                       i < 2 ? 2 * fid_wide_chunk_log(w) * searched : 0);
      assert_int_equal(fid_probe_events("gamma.right_boundary") > 0, i < 2);
      assert_int_equal(fid_probe_events("wide_selector.copies") > 0, i == 0);
      assert_int_equal(fid_probe_events("wide_gamma.gather"), i == 1 ? 2 * searched : 0);
      assert_int_equal(fid_probe_events("wide_gamma.scan"), i == 2 ? searched : 0);
    }
    dataset_free(&data);
  }
}

/* 5,000 keys have 156 chunks after the first, and those have 4. */
TEST(each_level_is_one_more_node_and_no_more_stored_keys) {
  dataset data = keys_of("prefixed", 256, 5000);
  const probe_summary summary = probe("wide-gamma-node:search=scan,levels=8", &data);
  assert_int_equal(summary.most.wide_data_words, 1);
  assert_int_equal(fid_probe_events("wide_gamma.scan"), 3 * summary.total.wide_data_words);
  check_allocation_failures("wide-gamma-node:levels=3", &data.input);
  dataset_free(&data);
}

TEST(the_gamma_index_grows_as_log_w_and_the_controls_as_w) {
  dataset narrow = keys_of("uniform", 16, 5000), wide = keys_of("uniform", 256, 5000);
  const char *paper = GAMMAS[0], *control = "wide-copy-index";
  assert_true(index_per_key(paper, &wide) <= 3 * index_per_key(paper, &narrow));
  assert_true(index_per_key(paper, &wide) <= 72);
  assert_true(index_per_key("wide-z-fast", &wide) <= 3 * index_per_key("wide-z-fast", &narrow));
  assert_true(index_per_key(control, &wide) >= 8 * index_per_key(control, &narrow));
  assert_int_equal(probe(control, &wide).most.wide_data_words, 2);
  dataset_free(&narrow);
  dataset_free(&wide);
}

/* Bisection reads log n keys, or one more, whatever their length. */
TEST(probes_are_counted_in_words_of_w_bits) {
  EACH_WIDTH(w) {
    dataset data = keys_of("uniform", w, 1024);
    const probe_summary summary = probe("wide-sorted-array", &data);
    assert_int_equal(summary.most.wide_data_words, 11);
    assert_int_equal(summary.most.wide_words, 11);
    assert_true(w >= 64 ? summary.most.words <= 11 * w / 64 && summary.most.words >= 11
                        : summary.most.words < 11);
    dataset_free(&data);
  }
}

/* No 64-bit prefix tells two keys of a group apart, but a head does. */
TEST(the_btree_truncates_prefixes_and_breaks_ties) {
  dataset one_group = keys_of("prefixed:group=5000", 256, 5000);
  const probe_summary truncated = probe("wide-btree:head=32", &one_group);
  assert_true(fid_probe_events("wide_btree.truncated") > 0);
  assert_int_equal(fid_probe_events("wide_btree.no_prefix"), 0);
  assert_true(truncated.most.wide_data_words <= 1);
  dataset groups = keys_of("prefixed:group=20", 256, 5000);
  assert_true(probe("wide-btree:head=16,runs=no", &groups).most.wide_data_words >= 4);
  assert_true(fid_probe_events("wide_btree.tie") > 100);
  dataset_free(&one_group);
  dataset_free(&groups);
}

/* Groups of 20 make runs of the keys themselves, and larger ones of the level above. */
TEST(runs_take_the_place_of_a_level_that_ties) {
  static const struct {
    const char *with, *without, *keys;
  } cases[] = {
      {"wide-btree:head=16", "wide-btree:head=16,runs=no", "prefixed:group=20"},
      {"wide-btree:head=16", "wide-btree:head=16,runs=no", "prefixed:group=800"},
      {"wide-gamma-node", "wide-gamma-node:runs=no", "prefixed:group=800"},
  };
  for (unsigned w = 128; w <= FID_WIDE_MAX; w *= 2)
    for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
      dataset data = keys_of(w == 128 && i == 2 ? "prefixed:group=400" : cases[i].keys, w, 8000);
      probe(cases[i].without, &data);
      const uint64_t ties = fid_probe_events("wide_btree.tie");
      assert_int_equal(fid_probe_events("wide_btree.run"), 0);
      probe(cases[i].with, &data);
      assert_true(2 * fid_probe_events("wide_btree.tie") < ties);
      assert_true(fid_probe_events("wide_btree.run") >= 200);
      assert_true(fid_probe_events("wide_btree.beside_run") > 0);
      assert_true(fid_probe_events("wide_btree.run_tie") > 0);
      assert_int_equal(fid_probe_events("wide_btree.under") > 0, i > 0);
      check_against_oracle(cases[i].with, &data.input, 1000);
      if (w == 128)
        check_allocation_failures(cases[i].with, &data.input);
      dataset_free(&data);
    }
}

/* Keys that tie in threes would take a run of two lines each. */
TEST(short_runs_are_not_stored) {
  dataset data = keys_of("prefixed:group=3", 256, 3000);
  const fid_wide_keys keys = fid_wide_keys_of(&data.input);
  assert_int_equal(fid_wide_count_runs(&keys).runs, 0);
  dataset_free(&data);
}

TEST(the_btree_chooses_the_head_that_reads_fewest_lines) {
  dataset uniform = keys_of("uniform", 256, 20000), nested = keys_of("nested:fanout=4", 256, 20000);
  const fid_wide_keys easy = fid_wide_keys_of(&uniform.input),
                      hard = fid_wide_keys_of(&nested.input);
  assert_int_equal(fid_wide_btree_best_shape(&easy, false).head_bits, 16);
  assert_int_equal(fid_wide_btree_best_shape(&hard, false).head_bits, 64);
  assert_true(probe("wide-btree:runs=no", &nested).total.lines <
              probe("wide-btree:head=16,runs=no", &nested).total.lines);
  dataset_free(&uniform);
  dataset_free(&nested);
}

/* A trie whose search or locator were wrong would still answer rightly, by falling back. */
TEST(the_z_fast_trie_rarely_falls_back) {
  EACH_WIDTH(w) {
    dataset data = keys_of("nested:fanout=2", w, 3000);
    const probe_summary exact = probe("wide-z-fast:signature=32", &data);
    const uint64_t steps = fid_probe_events("z_fast.hit") + fid_probe_events("z_fast.miss");
    assert_int_equal(fid_probe_events("z_fast.fallback"), 0);
    assert_true(fid_probe_events("z_fast.hit") > 0 && fid_probe_events("z_fast.locate") > 0);
    assert_true(steps <= exact.queries * fid_floor_log2(w));
    assert_true(exact.most.wide_data_words <= 3);
    assert_true(probe("wide-z-fast", &data).queries >= 50 * fid_probe_events("z_fast.fallback"));
    probe("wide-z-fast:signature=1", &data);
    assert_true(fid_probe_events("z_fast.fallback") > 0);
    dataset_free(&data);
  }
}

TEST(settings_that_cannot_be_met_are_refused) {
  fid_error error;
  dataset data = keys_of("uniform", 32, 100);
  expect_error(try_build("wide-btree:head=16", &data.input, &error), FID_NOT_APPLICABLE, &error,
               "whole keys");
  expect_error(try_build("wide-gamma-node:selector=paper,search=scan", &data.input, &error),
               FID_NOT_APPLICABLE, &error, "rules out");
  dataset_free(&data);
}

TEST(malformed_inputs_are_refused) {
  static const uint64_t values[] = {7, 1, 5, 1}, too_large[] = {65536}, w[] = {16, 128, 48};
  const struct {
    fid_input input;
    const char *words;
  } cases[] = {
      {{2, UINT64_MAX, values, 4, NULL, 0, NULL}, "must point to its w"},
      {{2, UINT64_MAX, values, 4, NULL, 0, &w[2]}, "must point to its w"},
      {{4, UINT64_MAX, values, 4, NULL, 0, &w[1]}, "2 times its n"},
      {{2, UINT64_MAX, values, 4, NULL, 0, &w[1]}, "index 1 is a duplicate or out of order"},
      {{1, UINT16_MAX, too_large, 1, NULL, 0, &w[0]}, "more than 16 bits"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    fid_error error;
    expect_error(try_build("wide-btree", &cases[i].input, &error), FID_BAD_INPUT, &error,
                 cases[i].words);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_setting_is_right_at_every_width),
      cmocka_unit_test(the_other_nodes_are_right_on_the_small_inputs),
      cmocka_unit_test(every_16_bit_query_is_right),
      cmocka_unit_test(a_gamma_node_reads_one_key_in_log_k_rounds),
      cmocka_unit_test(each_level_is_one_more_node_and_no_more_stored_keys),
      cmocka_unit_test(the_gamma_index_grows_as_log_w_and_the_controls_as_w),
      cmocka_unit_test(probes_are_counted_in_words_of_w_bits),
      cmocka_unit_test(the_btree_truncates_prefixes_and_breaks_ties),
      cmocka_unit_test(runs_take_the_place_of_a_level_that_ties),
      cmocka_unit_test(short_runs_are_not_stored),
      cmocka_unit_test(the_btree_chooses_the_head_that_reads_fewest_lines),
      cmocka_unit_test(the_z_fast_trie_rarely_falls_back),
      cmocka_unit_test(settings_that_cannot_be_met_are_refused),
      cmocka_unit_test(malformed_inputs_are_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
