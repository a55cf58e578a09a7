/* The trees that γ-nodes are compared with: fusion, y-fast, van Emde Boas and the B-tree. */
#include "structures/sets/fusion/fusion.h"
#include "tests/support/check.h"

/* Keys that fork at exactly these bits. Sketches must keep the order of all 8 settings of them. */
static void check_multiplier(unsigned low, unsigned middle, unsigned high) {
  const uint64_t keys[] = {0, UINT64_C(1) << low, UINT64_C(1) << middle, UINT64_C(1) << high};
  const uint64_t mask = keys[1] | keys[2] | keys[3];
  fid_fusion_node node;
  fid_fusion_node_kind(FID_SKETCH_MULTIPLY).make(&node, keys, 4);
  assert_int_equal(node.mask, mask);
  const uint64_t kept = fid_low_bits(node.fields >> FID_FUSION_KEPT_SHIFT, FID_FUSION_WINDOW);
  assert_int_equal(fid_popcount(kept), 3);
  for (uint64_t bits = 0; bits < 8; bits++)
    assert_int_equal(fid_fusion_sketch(&node, fid_scatter_bits(bits, mask) | ~mask),
                     fid_scatter_bits(bits, kept));
}

TEST(every_three_bits_have_a_multiplier) {
  for (unsigned high = 2; high < 64; high++)
    for (unsigned middle = 1; middle < high; middle++)
      for (unsigned low = 0; low < middle; low++)
        check_multiplier(low, middle, high);
}

/* So do the one or two bits of keys that fork at the same bit twice, or are fewer. */
TEST(fewer_bits_have_a_multiplier) {
  for (unsigned high = 1; high < 64; high++)
    for (unsigned low = 0; low < high; low++) {
      const uint64_t a = UINT64_C(1) << low, b = UINT64_C(1) << high, keys[] = {0, a, b, a | b};
      for (unsigned count = 1; count <= 4; count++) {
        fid_fusion_node node;
        fid_fusion_node_kind(FID_SKETCH_MULTIPLY).make(&node, keys, count);
        for (unsigned i = 0; i < count; i++)
          assert_int_equal(fid_fusion_node_rank(&node, keys, count, keys[i]), i);
      }
    }
}

TEST(other_settings_agree_with_the_oracle) {
  static const char *const specs[] = {"fusion-tree:sketch=hardware", "y-fast:bucket=1",
                                      "y-fast:bucket=3", "static-btree:lines=1",
                                      "static-btree:lines=2"};
  /* Full levels of each tree, and one key more. */
  static const uint64_t sizes[] = {0, 1, 2, 8, 9, 16, 17, 64, 65, 72, 73, 272, 273, 649};
  for (size_t i = 0; i < FID_COUNT_OF(specs); i++)
    for (size_t j = 0; j < FID_COUNT_OF(sizes); j++) {
      dataset data = j % 3 == 2 ? generate("set", "uniform", sizes[j], sizes[j], 1)
                                : generate("set", "nested", sizes[j], UINT64_MAX, 1);
      check_against_oracle(specs[i], &data.input, 64);
      dataset_free(&data);
    }
}

/* Over 4096 nested keys. Leaves the events of the queries to be read. */
static probe_summary probe_ranks(const char *spec, uint64_t *index_bits) {
  dataset data = generate("set", "nested", 4096, UINT64_MAX, 1);
  fid_structure *built = build(spec, &data.input);
  const probe_summary summary = probe_queries(built, &data.input, "rank", 1000);
  *index_bits = fid_role_bits(built, FID_INDEX);
  assert_int_equal(fid_role_bits(built, FID_DATA), 64 * 4096);
  fid_free(built);
  dataset_free(&data);
  return summary;
}

TEST(a_fusion_node_corrects_its_first_place_from_two_keys) {
  uint64_t index_bits;
  probe_summary rank = probe_ranks("fusion-tree", &index_bits);
  assert_int_equal(rank.most.data_words, 2);
  assert_int_equal(rank.most.index_words, 6 * 3 + 5 * 2);
  assert_int_equal(index_bits, 64 * (1365 * 3 + 1364));
  assert_true(fid_probe_events("fusion.multiply") > 0 && fid_probe_events("fusion.gather") == 0);
  assert_true(fid_probe_events("fusion.corrected") > 0 && fid_probe_events("fusion.in_place") > 0);

  rank = probe_ranks("fusion-tree:sketch=hardware", &index_bits);
  assert_int_equal(rank.most.data_words, 2);
  assert_int_equal(rank.most.index_words, 4 * 2 + 3 * 2);
  assert_int_equal(index_bits, 64 * (585 * 2 + 584));
  assert_true(fid_probe_events("fusion.gather") > 0 && fid_probe_events("fusion.multiply") == 0);
}

TEST(the_y_fast_trie_searches_lengths_then_a_bucket) {
  uint64_t bucketed_bits, x_fast_bits;
  const probe_summary rank = probe_ranks("y-fast", &bucketed_bits);
  const uint64_t hits = fid_probe_events("y_fast.hit"), misses = fid_probe_events("y_fast.miss");
  assert_true(hits > 0 && misses > 0 && hits + misses <= 6 * rank.queries);
  assert_in_range(rank.most.data_words, 6, 7);
  assert_int_equal(probe_ranks("y-fast:bucket=1", &x_fast_bits).most.data_words, 1);
  assert_true(x_fast_bits > 4 * bucketed_bits);
}

TEST(the_veb_tree_ranks_without_the_keys) {
  uint64_t index_bits;
  assert_int_equal(probe_ranks("veb-tree", &index_bits).most.data_words, 0);
  assert_true(fid_probe_events("veb.group") > 0 && fid_probe_events("veb.summary") > 0);
}

TEST(an_x_fast_trie_beyond_the_memory_limit_is_refused) {
  dataset data = generate("set", "uniform", 4096, UINT64_MAX, 1);
  fid_options options = fid_default_options();
  options.memory_limit = 1 << 20;
  fid_error error;
  fid_spec spec;
  fid_structure *built;
  expect_ok(fid_parse_spec("y-fast:bucket=1", &spec, &error), &error);
  expect_error(fid_build(&spec, &data.input, &options, &built, &error), FID_NOT_APPLICABLE, &error,
               "above the memory limit");
  dataset_free(&data);
}

/* 512 leaves under 57, 7 and 1 nodes; or 256 under 16 and 1. */
TEST(the_btree_reads_one_node_a_level) {
  uint64_t index_bits;
  probe_summary rank = probe_ranks("static-btree:lines=1", &index_bits);
  assert_int_equal(rank.total.lines, 4 * rank.queries);
  assert_int_equal(rank.total.data_words, 8 * rank.queries);
  assert_int_equal(index_bits, 512 * (57 + 7 + 1));
  rank = probe_ranks("static-btree:lines=2", &index_bits);
  assert_int_equal(rank.total.lines, 2 * 3 * rank.queries);
  assert_int_equal(index_bits, 1024 * (16 + 1));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_three_bits_have_a_multiplier),
      cmocka_unit_test(fewer_bits_have_a_multiplier),
      cmocka_unit_test(other_settings_agree_with_the_oracle),
      cmocka_unit_test(a_fusion_node_corrects_its_first_place_from_two_keys),
      cmocka_unit_test(the_y_fast_trie_searches_lengths_then_a_bucket),
      cmocka_unit_test(the_veb_tree_ranks_without_the_keys),
      cmocka_unit_test(an_x_fast_trie_beyond_the_memory_limit_is_refused),
      cmocka_unit_test(the_btree_reads_one_node_a_level),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
