/* Theorem 2.2's reduction with each index, and Lemma 3.3's String B-tree on its own. */
#include "tests/support/check.h"

static const char *const SETTINGS[] = {"pred-fid:index=gamma",
                                       "pred-fid:index=string-btree",
                                       "pred-fid:index=btree",
                                       "pred-fid:index=y-fast",
                                       "pred-fid:index=veb",
                                       "pred-fid:index=string-btree,stride=4",
                                       "pred-fid:index=btree,stride=1",
                                       "pred-fid:index=y-fast,stride=2",
                                       "string-btree:leaf=16"};

TEST(every_index_is_right) {
  static const struct {
    const char *spec;
    uint64_t n, max_value;
  } inputs[] = {
      {"uniform", 0, UINT64_MAX},   {"uniform", 1, 0},         {"uniform", 9, 9},
      {"uniform", 256, 255},        {"uniform", 3000, 3999},   {"uniform", 4097, UINT64_MAX},
      {"nested", 2500, UINT64_MAX}, {"runs", 3000, 999999999}, {"clustered", 1500, 999999999999}};
  for (size_t i = 0; i < FID_COUNT_OF(inputs); i++) {
    dataset data = generate("set", inputs[i].spec, inputs[i].n, inputs[i].max_value, i);
    for (size_t s = 0; s < FID_COUNT_OF(SETTINGS); s++)
      check_against_oracle(SETTINGS[s], &data.input, 100);
    dataset_free(&data);
  }
}

/* The most Elias-Fano selects that spread queries make. They pass over the first keys, where a
 * search takes one more since x may be below them all. */
static uint64_t most_selects(const fid_structure *structure, const char *op, uint64_t last) {
  uint64_t most = 0;
  for (uint64_t i = 30; i < 300; i++) {
    fid_answer answer;
    fid_probe_counts counts;
    fid_error error;
    fid_probe_reset_events();
    expect_ok(
        fid_probe(structure, op, (const uint64_t[]){last / 300 * i}, &answer, &counts, &error),
        &error);
    most = fid_max(most, fid_probe_events("pred_fid.select"));
  }
  return most;
}

TEST(each_index_reads_its_keys_by_select) {
  static const uint64_t expected[] = {1, 4, 3, 6, 3};
  const uint64_t last = UINT64_C(1) << 40;
  dataset data = generate("set", "uniform", 4096, last, 1);
  for (size_t s = 0; s < FID_COUNT_OF(expected); s++) {
    fid_structure *structure = build(SETTINGS[s], &data.input);
    assert_int_equal(most_selects(structure, "rank", last), expected[s]);
    assert_int_equal(most_selects(structure, "select0", last - 4096), expected[s]);
    assert_true(fid_role_bits(structure, FID_DATA) < 4096 * (40 - 12 + 3));
    assert_int_equal(part_bits(structure, "run starts"), 0);
    fid_free(structure);
  }
  dataset_free(&data);
}

TEST(a_run_of_keys_is_one_value_of_the_dual_index) {
  static const uint64_t keys[] = {2, 3, 9, 13, 14};
  const fid_input example = set_input(keys, 5, 15);
  fid_structure *structure = build("pred-fid", &example);
  assert_int_equal(ask(structure, "select0", 2, 0).value, 4);
  assert_int_equal(ask(structure, "select0", 10, 0).value, 15);
  fid_free(structure);

  dataset data = generate("set", "runs", 20000, 999999999, 1);
  structure = build("pred-fid", &data.input);
  probe_queries(structure, &data.input, "select0", 50);
  assert_true(fid_probe_events("pred_fid.run") > 0);
  assert_true(part_bits(structure, "run starts") < 3 * data.input.n);
  assert_true(4 * part_bits(structure, "dual index") < part_bits(structure, "index"));
  fid_free(structure);
  dataset_free(&data);
}

TEST(gamma_nodes_need_chunks_of_eight) {
  fid_error error;
  const fid_input empty = set_input(NULL, 0, 9);
  expect_error(try_build("pred-fid:stride=16", &empty, &error), FID_NOT_APPLICABLE, &error,
               "stride of 8");
}

/* Half of the keys have each top bit, and 3,000 keys need four levels. */
TEST(the_string_btree_stores_only_skips_and_reads_one_key_on_each_level) {
  dataset data = generate("set", "uniform", 6000, UINT64_MAX, 1);
  fid_structure *structure = build("string-btree", &data.input);
  assert_in_range(fid_role_bits(structure, FID_INDEX), 6 * data.input.n, 7 * data.input.n);
  const probe_summary summary = probe_queries(structure, &data.input, "rank", 500);
  assert_int_equal(summary.most.data_words, 4);
  assert_true(fid_probe_events("gors.blind-search") > 3 * 500);
  fid_free(structure);
  dataset_free(&data);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_index_is_right),
      cmocka_unit_test(each_index_reads_its_keys_by_select),
      cmocka_unit_test(a_run_of_keys_is_one_value_of_the_dual_index),
      cmocka_unit_test(gamma_nodes_need_chunks_of_eight),
      cmocka_unit_test(the_string_btree_stores_only_skips_and_reads_one_key_on_each_level),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
