/* The static dictionary and the van Emde Boas tree, as components. */
#include <stdlib.h>

#include "structures/components/veb/linear_veb.h"
#include "structures/core/arena.h"
#include "tests/support/check.h"

enum { MOST_KEYS = 20000 };

static uint64_t keys[MOST_KEYS], values[MOST_KEYS];
static fid_arena arena;
static fid_error error;

static fid_builder *new_builder(void) {
  const fid_options options = {.memory_limit = 1 << 28};
  fid_arena_free(&arena);
  fid_arena_init(&arena, &options, &error);
  return &arena.builder;
}

/* Increasing keys of `width` bits, with gaps of every length up to `gap_width` bits. */
static uint64_t draw_keys(rng *random, uint64_t most, unsigned width, unsigned gap_width) {
  uint64_t count = 0;
  for (fid_u128 key = rng_below(random, 2); count < most && key <= fid_low_mask(width); count++) {
    keys[count] = (uint64_t)key;
    key += 1 + (fid_u128)fid_low_bits(rng_next(random), (unsigned)rng_below(random, gap_width + 1));
  }
  return count;
}

TEST(a_dictionary_finds_its_keys_and_no_others) {
  rng random = rng_seeded(1, "dictionary");
  for (uint64_t most = 0; most < MOST_KEYS; most += 1 + most / 4)
    for (unsigned width = 4; width <= 64; width += 20) {
      const uint64_t count = draw_keys(&random, most, width, width - 4);
      for (uint64_t i = 0; i < count; i++)
        values[i] = fid_low_bits(rng_next(&random), width);
      const bool positions = most % 2;
      fid_dictionary dictionary;
      expect_ok(fid_dictionary_init(&dictionary, new_builder(), keys, positions ? NULL : values,
                                    count, "test"),
                &error);
      uint64_t value;
      assert_int_equal(fid_dictionary_find(&dictionary, 0, &value), count > 0 && keys[0] == 0);
      for (uint64_t i = 0; i < count; i++) {
        assert_true(fid_dictionary_find(&dictionary, keys[i], &value));
        assert_int_equal(value, positions ? i : values[i]);
        assert_int_equal(fid_dictionary_find(&dictionary, keys[i] + 1, &value),
                         i + 1 < count && keys[i + 1] == keys[i] + 1);
      }
    }
}

TEST(a_dictionary_takes_the_space_it_states) {
  for (uint64_t i = 0; i < MOST_KEYS; i++)
    keys[i] = UINT64_MAX - (i << 40);
  fid_dictionary dictionary;
  expect_ok(fid_dictionary_init(&dictionary, new_builder(), keys, NULL, MOST_KEYS, "test"), &error);
  assert_true(8 * (double)arena.live_bytes <= MOST_KEYS * (1.125 * (64 + 15) + 5.4));
}

TEST(a_dictionary_refuses_a_repeated_key) {
  fid_dictionary dictionary;
  expect_error(
      fid_dictionary_init(&dictionary, new_builder(), (const uint64_t[]){9, 7, 1, 7}, NULL, 4, "t"),
      FID_BAD_INPUT, &error, "key 7 is repeated");
  for (uint64_t i = 0; i < 1000; i++)
    keys[i] = 5;
  expect_error(fid_dictionary_init(&dictionary, new_builder(), keys, NULL, 1000, "t"),
               FID_BAD_INPUT, &error, "key 5 is repeated");
}

/* Another seed must take over when the first puts every key in one bucket. */
TEST(a_dictionary_survives_keys_that_collide) {
  enum { COUNT = 60 };
  const fid_dictionary first = {.bucket_count = COUNT / 3, .seed = 1};
  for (uint64_t key = 0, count = 0; count < COUNT; key++)
    if (fid_dictionary_bucket(&first, fid_dictionary_hash(&first, key)) == 0)
      keys[count++] = key;
  fid_dictionary dictionary;
  expect_ok(fid_dictionary_init(&dictionary, new_builder(), keys, NULL, COUNT, "test"), &error);
  assert_true(dictionary.seed > 1);
  for (uint64_t i = 0, value; i < COUNT; i++)
    assert_true(fid_dictionary_find(&dictionary, keys[i], &value) && value == i);
}

static void check_trees(rng *random, uint64_t count, unsigned leaf_bits) {
  fid_veb tree;
  fid_linear_veb linear;
  fid_builder *builder = new_builder();
  expect_ok(fid_veb_init(&tree, builder, keys, count, leaf_bits, "test"), &error);
  expect_ok(fid_linear_veb_init(&linear, builder, keys, count, 1 + leaf_bits, "test"), &error);
  for (uint64_t i = 0; i <= count; i++) {
    const uint64_t key = i < count ? keys[i] : 0;
    const uint64_t nearby = key ^ fid_low_bits(rng_next(random), (unsigned)rng_below(random, 65));
    const uint64_t queries[] = {key - 1, key, key + 1, nearby};
    for (size_t k = 0; k < FID_COUNT_OF(queries); k++) {
      const uint64_t rank = fid_count_below(keys, count, queries[k]);
      assert_int_equal(fid_veb_rank(&tree, queries[k]), rank);
      assert_int_equal(fid_linear_veb_rank(&linear, queries[k]), rank);
    }
    assert_true(i == count || fid_linear_veb_select(&linear, i) == key);
  }
}

TEST(trees_rank_as_binary_search_does) {
  rng random = rng_seeded(1, "veb");
  for (uint64_t most = 0; most < 3000; most += 1 + most)
    for (unsigned width = 1; width <= 64; width++)
      for (unsigned leaf_bits = 0; leaf_bits <= 10; leaf_bits += 10) {
        uint64_t count = draw_keys(&random, most, width, (unsigned)rng_below(&random, width + 1));
        if (leaf_bits == 0 && count > 0)
          keys[count - 1] = fid_low_mask(width);
        check_trees(&random, count, leaf_bits);
      }
}

TEST(trees_count_repeated_keys) {
  rng random = rng_seeded(1, "repeats");
  for (unsigned width = 1; width <= 64; width += 7) {
    const uint64_t count = draw_keys(&random, 500, width, width / 2);
    for (uint64_t i = 1; i < count; i++)
      keys[i] = rng_below(&random, 8) > 0 ? keys[i - 1] : keys[i];
    check_trees(&random, count, 0);
    check_trees(&random, count, 7);
  }
}

/* A run of keys under a far one stays in one node for as long as there are bits to halve. */
TEST(halving_epsilon_adds_a_level) {
  enum { COUNT = 256 };
  for (uint64_t i = 0; i < COUNT; i++)
    keys[i] = i + 1 < COUNT ? i : fid_low_mask(8 + 48);
  fid_veb tree;
  for (unsigned depth = 1; depth <= 4; depth++) {
    const unsigned leaf_bits = fid_veb_leaf_bits(COUNT, keys[COUNT - 1], 1.0 / (1 << depth));
    expect_ok(fid_veb_init(&tree, new_builder(), keys, COUNT, leaf_bits, "test"), &error);
    assert_int_equal(tree.depth, depth);
    assert_int_equal(tree.levels[depth].key_width, 48 >> depth);
  }
  expect_error(fid_veb_init(&tree, new_builder(), keys, COUNT, 48, "test"), FID_NOT_APPLICABLE,
               &error, "7.037e+13 bytes");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_dictionary_finds_its_keys_and_no_others),
      cmocka_unit_test(a_dictionary_takes_the_space_it_states),
      cmocka_unit_test(a_dictionary_refuses_a_repeated_key),
      cmocka_unit_test(a_dictionary_survives_keys_that_collide),
      cmocka_unit_test(trees_rank_as_binary_search_does),
      cmocka_unit_test(trees_count_repeated_keys),
      cmocka_unit_test(halving_epsilon_adds_a_level),
  };
  const int failures = cmocka_run_group_tests(tests, NULL, NULL);
  fid_arena_free(&arena);
  return failures;
}
