#include "common/random.h"
#include "structures/sets/bitvector/bitvector.h"
#include "tests/support/component.h"

enum { BOTH_SELECTS = FID_BITVECTOR_SELECT1 | FID_BITVECTOR_SELECT0 };

static void check_every_position(const fid_bitvector *vector) {
  uint64_t ones = 0;
  for (uint64_t position = 0; position < vector->length; position++) {
    assert_int_equal(fid_bitvector_rank(vector, position), ones);
    if (fid_bitvector_get(vector, position))
      assert_int_equal(fid_bitvector_select1(vector, ones++), position);
    else
      assert_int_equal(fid_bitvector_select0(vector, position - ones), position);
  }
  assert_int_equal(fid_bitvector_rank(vector, vector->length), ones);
  assert_int_equal(vector->ones, ones);
}

TEST(adopted_bits_at_line_and_counter_boundaries) {
  const uint64_t lengths[] = {0, 1, 63, 64, 511, 512, 513, 65535, 65536, 65537, 140001};
  const uint64_t ones_in_64[] = {0, 1, 32, 63, 64};
  rng random = rng_seeded(1, "bits");
  for (size_t i = 0; i < FID_COUNT_OF(lengths); i++)
    for (size_t j = 0; j < FID_COUNT_OF(ones_in_64); j++) {
      fid_arena arena;
      fid_error error;
      fid_builder *builder = open_arena(&arena, &error);
      uint64_t *words = fid_alloc_bits(builder, lengths[i], FID_DATA, "bits"), ones = 0;
      for (uint64_t position = 0; position < lengths[i]; position++)
        if (rng_below(&random, 64) < ones_in_64[j]) {
          fid_bit_set(words, position);
          ones++;
        }
      fid_bitvector vector;
      expect_ok(fid_bitvector_adopt(&vector, builder, words, lengths[i], BOTH_SELECTS), &error);
      assert_int_equal(vector.ones, ones);
      check_every_position(&vector);
      fid_arena_free(&arena);
    }
}

TEST(more_than_2_to_the_32_bits) {
  const uint64_t edge = UINT64_C(1) << 32, positions[] = {7, edge - 1, edge, edge + 70000};
  fid_arena arena;
  fid_error error;
  fid_bitvector vector;
  expect_ok(fid_bitvector_init(&vector, open_arena(&arena, &error), positions,
                               FID_COUNT_OF(positions), edge + 99999, BOTH_SELECTS),
            &error);
  for (uint64_t i = 0; i < FID_COUNT_OF(positions); i++) {
    assert_int_equal(fid_bitvector_select1(&vector, i), positions[i]);
    assert_int_equal(fid_bitvector_rank(&vector, positions[i] + 1), i + 1);
  }
  assert_int_equal(fid_bitvector_select0(&vector, edge - 2), edge + 1);
  assert_int_equal(fid_bitvector_select0(&vector, edge + 99994), edge + 99998);
  fid_arena_free(&arena);
}

TEST(a_position_outside_the_vector_is_refused) {
  fid_arena arena;
  fid_error error;
  fid_bitvector vector;
  expect_error(
      fid_bitvector_init(&vector, open_arena(&arena, &error), (const uint64_t[]){3, 10}, 2, 10, 0),
      FID_BAD_INPUT, &error, "position 10 is outside");
  fid_arena_free(&arena);
}

TEST(even_bits_need_no_search_and_small_indexes) {
  const uint64_t universe = 3000017, thousandths[] = {50, 333, 500, 700, 990};
  for (size_t i = 0; i < FID_COUNT_OF(thousandths); i++) {
    dataset data = generate("set", "uniform", universe * thousandths[i] / 1000, universe - 1, i);
    check_against_oracle("bitvector", &data.input, 500);
    fid_structure *set = build("bitvector", &data.input);
    assert_true(fid_total_bits(set) - universe <= universe * 36 / 1000);
    const uint64_t queries = probe_queries(set, &data.input, "select", 1000).queries;
    assert_true(fid_probe_events("bitvector-window") > queries * 9 / 10);
    fid_free(set);
    dataset_free(&data);
  }
}

TEST(long_gaps_are_searched) {
  dataset data = generate("set", "clustered:spread=1", 50000, 1 << 24, 1);
  check_against_oracle("bitvector", &data.input, 2000);
  fid_structure *set = build("bitvector", &data.input);
  assert_true(probe_queries(set, &data.input, "select", 4000).most.words <= 32);
  assert_true(fid_probe_events("bitvector-search") > 0);
  fid_free(set);
  dataset_free(&data);
}

static const char *const COARSE[] = {"bitvector:t=10", "bitvector:t=11", "bitvector:t=12"};

TEST(coarse_indexes_at_block_and_total_boundaries) {
  const uint64_t universes[] = {1, 511, 1024, 2049, 4096, 65535, 65536, 65537, 600000};
  const uint64_t sixty_fourths[] = {0, 1, 32, 63, 64};
  for (size_t i = 0; i < FID_COUNT_OF(universes); i++)
    for (size_t j = 0; j < FID_COUNT_OF(sixty_fourths); j++) {
      dataset data =
          generate("set", "uniform", universes[i] * sixty_fourths[j] / 64, universes[i] - 1, j);
      for (size_t t = 0; t < FID_COUNT_OF(COARSE); t++)
        check_against_oracle(COARSE[t], &data.input, 300);
      dataset_free(&data);
    }
}

TEST(coarse_indexes_search_long_gaps_and_long_runs) {
  dataset sparse = generate("set", "clustered:spread=1", 50000, 1 << 24, 1);
  dataset dense = generate("set", "runs:length=700000", 2000000, 2100000, 1);
  for (size_t t = 0; t < FID_COUNT_OF(COARSE); t++) {
    check_against_oracle(COARSE[t], &sparse.input, 1000);
    check_against_oracle(COARSE[t], &dense.input, 1000);
  }
  fid_structure *set = build(COARSE[0], &sparse.input);
  probe_queries(set, &sparse.input, "select", 4000);
  assert_true(fid_probe_events("coarse-search") > 0);
  assert_true(fid_probe_events("coarse-other-half") > 0);
  fid_free(set);
  check_allocation_failures(COARSE[0], &sparse.input);
  dataset_free(&sparse);
  dataset_free(&dense);
}

TEST(coarse_select_guesses_rightly_on_even_bits) {
  dataset data = generate("set", "uniform", 600000, 1999999, 1);
  for (size_t t = 0; t < FID_COUNT_OF(COARSE); t++) {
    fid_structure *set = build(COARSE[t], &data.input);
    for (int zeros = 0; zeros <= 1; zeros++) {
      const uint64_t queries =
          probe_queries(set, &data.input, zeros ? "select0" : "select", 2000).queries;
      assert_true(fid_probe_events("coarse-search") < queries / 100);
      assert_true(fid_probe_events("coarse-other-half") < queries / 20);
    }
    fid_free(set);
  }
  dataset_free(&data);
}

TEST(each_t_halves_the_counters) {
  enum { UNIVERSE = 1 << 27 };
  const double most_percent[] = {1.68, 0.9, 0.51};
  dataset data = generate("set", "uniform", 100000, UNIVERSE - 1, 1);
  for (size_t t = 0; t < FID_COUNT_OF(COARSE); t++) {
    fid_structure *set = build(COARSE[t], &data.input);
    assert_true(100 * (double)(fid_total_bits(set) - UNIVERSE) < most_percent[t] * UNIVERSE);
    assert_true(probe_queries(set, &data.input, "rank", 500).most.data_lines <= 1U << t);
    fid_free(set);
  }
  dataset_free(&data);
}

TEST(the_trie_at_its_smallest_and_largest_chunks) {
  check_generated_inputs("bitmap-trie:t=2", 3);
  check_generated_inputs("bitmap-trie:t=12", 4);
}

TEST(the_trie_pays_for_clusters_not_for_the_universe) {
  dataset data = generate("set", "clustered", 100000, UINT64_MAX, 1);
  check_against_oracle("bitmap-trie", &data.input, 2000);
  fid_structure *set = build("bitmap-trie", &data.input);
  assert_true(fid_total_bits(set) < 5 * data.input.n);
  const uint64_t queries = probe_queries(set, &data.input, "rank", 1000).queries;
  assert_in_range(fid_probe_events("trie-level"), 8 * queries, 10 * queries);
  fid_free(set);
  dataset_free(&data);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(adopted_bits_at_line_and_counter_boundaries),
      cmocka_unit_test(more_than_2_to_the_32_bits),
      cmocka_unit_test(a_position_outside_the_vector_is_refused),
      cmocka_unit_test(even_bits_need_no_search_and_small_indexes),
      cmocka_unit_test(long_gaps_are_searched),
      cmocka_unit_test(coarse_indexes_at_block_and_total_boundaries),
      cmocka_unit_test(coarse_indexes_search_long_gaps_and_long_runs),
      cmocka_unit_test(coarse_select_guesses_rightly_on_even_bits),
      cmocka_unit_test(each_t_halves_the_counters),
      cmocka_unit_test(the_trie_at_its_smallest_and_largest_chunks),
      cmocka_unit_test(the_trie_pays_for_clusters_not_for_the_universe),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
