/* The two-key scheme. With the argument "slow", U = 2^10 is also checked by running all 2^29
 * queries through the kernel. */
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "structures/sets/bitprobe/parallel_pair.h"
#include "tests/support/check.h"

enum { UNIVERSE = 1024, PATHS = 4, MOST_BITS = 112, MOST_READERS = 128 };

static void check_every_pair(const char *spec, uint64_t universe) {
  static uint64_t queries[UNIVERSE];
  static fid_answer answers[UNIVERSE];
  for (uint64_t q = 0; q < universe; q++)
    queries[q] = q;
  for (uint64_t x = 0; x < universe; x++)
    for (uint64_t y = x; y < universe; y++) {
      const uint64_t keys[] = {x, y};
      const fid_input input = set_input(keys, x == y ? 1 : 2, universe - 1);
      fid_structure *pair = build(spec, &input);
      fid_query_batch(pair, fid_find_kernel(pair, "member"), queries, universe, answers);
      for (uint64_t q = 0; q < universe; q++)
        if (answers[q].value != (q == x || q == y))
          fail_because("%s of {%" PRIu64 ", %" PRIu64 "} is wrong at %" PRIu64, spec, x, y, q);
      fid_free(pair);
    }
}

TEST(every_pair_of_a_small_universe) {
  check_every_pair("bitprobe-pair:t=3", 32);
  check_every_pair("bitprobe-pair:t=3", 101);
  check_every_pair("bitprobe-pair:t=4", 131);
  check_every_pair("bitprobe-pair:t=5", 90);
  check_small_inputs("bitprobe-pair:t=7");
}

TEST(every_pair_with_two_parallel_probes) {
  check_every_pair("bitprobe-pair:t=4,scheme=parallel", 131);
  check_every_pair("bitprobe-pair:t=5,scheme=parallel", 170);
  check_small_inputs("bitprobe-pair:t=6,scheme=parallel");
  fid_error error;
  const fid_input one_key = set_input((const uint64_t[]){1}, 1, 9);
  expect_error(try_build("bitprobe-pair:scheme=parallel", &one_key, &error), FID_NOT_APPLICABLE,
               &error, "needs t >= 4");
}

/* A query that takes each block from one key or the other is the likeliest to be mistaken for one.
 */
TEST(mixtures_of_two_keys_are_refused_with_two_parallel_probes) {
  enum { MAX_KEY = 999999999, PAIRS = 300, WORDS = 512 };
  for (unsigned probes = 4; probes <= 7; probes++) {
    const fid_parallel_shape shape = fid_parallel_shape_for(MAX_KEY, probes);
    const uint64_t range = shape.rest.block_range;
    assert_true(fid_parallel_bits(&shape) <= 64 * WORDS);
    assert_true((double)fid_parallel_bits(&shape) <=
                (ldexp(1, (int)probes) - 2) *
                    pow(MAX_KEY, 1 / (probes - 0.5 - ldexp(1, 3 - (int)probes))) * 1.05);
    rng random = rng_seeded(probes, "mixtures");
    for (int pair = 0; pair < PAIRS; pair++) {
      const uint64_t x = rng_below(&random, MAX_KEY), y = rng_below(&random, MAX_KEY);
      uint64_t storage[WORDS] = {0};
      fid_parallel_store(&shape, storage, x, y);
      for (uint64_t choice = 0; choice < UINT64_C(1) << probes; choice++) {
        uint64_t query = 0, unit = 1;
        for (unsigned block = 0; block < probes; block++, unit *= range)
          query += (choice >> block & 1 ? x : y) / unit % range * unit;
        if (query <= MAX_KEY)
          assert_int_equal(fid_parallel_member(&shape, storage, query), query == x || query == y);
      }
    }
  }
}

TEST(every_pair_of_1024_through_the_kernel) {
  check_every_pair("bitprobe-pair:t=3", UNIVERSE);
}

/* The queries that read one final bit if their first two probes lead to its table. */
typedef struct readers {
  size_t count;
  uint64_t path;
  struct {
    uint64_t query, first, second;
  } items[MOST_READERS];
} readers;

static void list_readers(const fid_pair_shape *shape, readers *by_bit) {
  for (uint64_t q = 0; q < UNIVERSE; q++)
    for (uint64_t path = 0; path < PATHS; path++) {
      uint64_t blocks[FID_BITPROBE_MAX_PROBES] = {0};
      fid_pair_cut(shape, q, blocks);
      readers *list = &by_bit[fid_pair_last_probe(shape, blocks, path)];
      assert_true(list->count < MOST_READERS && (list->count == 0 || list->path == path));
      list->path = path;
      list->items[list->count].query = q;
      list->items[list->count].first = fid_pair_table(shape, 0, 0) + blocks[0];
      list->items[list->count++].second = fid_pair_table(shape, 1, path >> 1) + blocks[1];
    }
}

/* Counts the queries that end on a one, failing if any of them is not a key. */
static uint64_t count_accepted(const readers *by_bit, const uint64_t *storage, uint64_t x,
                               uint64_t y) {
  uint64_t accepted = 0;
  for (uint64_t word = 0; word < 2; word++)
    for (uint64_t ones = storage[word]; ones != 0; ones &= ones - 1) {
      const readers *list = &by_bit[64 * word + fid_lowest_one(ones)];
      for (size_t i = 0; i < list->count; i++) {
        if (fid_bit_get(storage, list->items[i].first) != list->path >> 1 ||
            fid_bit_get(storage, list->items[i].second) != (list->path & 1))
          continue;
        if (list->items[i].query != x && list->items[i].query != y)
          fail_because("{%" PRIu64 ", %" PRIu64 "} accepts %" PRIu64, x, y, list->items[i].query);
        accepted++;
      }
    }
  return accepted;
}

/* The answer is the last bit read, so working back from the ones decides every query. */
TEST(every_pair_and_query_of_1024) {
  static readers by_bit[128];
  const fid_pair_shape shape = fid_pair_shape_for(UNIVERSE - 1, 3);
  assert_in_range(fid_pair_bits(&shape), 1, MOST_BITS);
  list_readers(&shape, by_bit);
  for (uint64_t x = 0; x < UNIVERSE; x++)
    for (uint64_t y = x; y < UNIVERSE; y++) {
      uint64_t storage[2] = {0};
      fid_pair_store(&shape, storage, 0, x, y);
      assert_int_equal(count_accepted(by_bit, storage, x, y), x == y ? 1 : 2);
    }
}

static uint64_t pair_bits(uint64_t max_key, unsigned probes) {
  const fid_pair_shape shape = fid_pair_shape_for(max_key, probes);
  return fid_pair_bits(&shape);
}

static void expect_within_theorem(uint64_t max_key, unsigned probes) {
  const double exponent = 1 / (probes - ldexp(1, 2 - (int)probes));
  const double bound = (ldexp(1, (int)probes) - 1) * pow((double)max_key + 1, exponent);
  if ((double)pair_bits(max_key, probes) > bound + 1e-6)
    fail_because("t = %u, U - 1 = %" PRIu64 ": %" PRIu64 " bits, above %.1f", probes, max_key,
                 pair_bits(max_key, probes), bound);
}

TEST(size_is_within_the_theorem) {
  for (unsigned width = 4; width < 12; width++)
    expect_within_theorem(fid_low_mask(width), 3);
  for (uint64_t max_key = 3889; max_key < 20000; max_key++) /* rounding costs more below that */
    expect_within_theorem(max_key, 3);
  for (unsigned probes = 3; probes <= 6; probes++)
    for (unsigned width = 13; width <= 64; width++) {
      expect_within_theorem(fid_low_mask(width), probes);
      expect_within_theorem(fid_low_mask(width) / 7 * 5, probes);
    }
}

TEST(storage_is_the_tables_and_their_padding) {
  const uint64_t keys[] = {321, 341};
  const fid_input input = set_input(keys, 2, UNIVERSE - 1);
  fid_structure *pair = build("bitprobe-pair", &input);
  const fid_pair_shape *shape = &((const fid_bitprobe_pair *)fid_instance(pair))->tables;
  assert_int_equal(shape->block_range, 23);
  assert_int_equal(shape->subblock_range, 5);
  assert_int_equal(shape->last_range, 2);
  assert_int_equal(fid_pair_bits(shape), 3 * 23 + 4 * 5 * 2);
  assert_int_equal(part_bits(pair, "storage"), 128);
  assert_int_equal(fid_total_bits(pair), 128 + 8 * sizeof(fid_bitprobe_pair));
  fid_free(pair);
}

/* Keys that agree in their first blocks or subblocks fork late, which random pairs never do. */
static void check_near_pairs(const char *spec, unsigned probes, uint64_t max_key) {
  const fid_pair_shape shape = fid_pair_shape_for(max_key, probes);
  rng random = rng_seeded(probes, "pairs");
  uint64_t unit = 1;
  for (unsigned block = 0; block < probes; block++, unit *= shape.block_range)
    for (uint64_t gap = 1; gap < shape.block_range && gap <= max_key / unit;
         gap *= shape.subblock_range) {
      const uint64_t x = rng_between(&random, 0, max_key - gap * unit);
      const uint64_t keys[] = {x, x + gap * unit};
      const fid_input input = set_input(keys, 2, max_key);
      fid_structure *pair = build(spec, &input);
      const probe_summary reads = probe_queries(pair, &input, "member", 16);
      assert_int_equal(reads.most.bits, probes);
      assert_in_range(reads.most.words, 1, probes);
      for (uint64_t other = 0; other < fid_min(shape.block_range, 4096); other++) {
        const uint64_t q = x - x / unit % shape.block_range * unit + other * unit;
        assert_int_equal(ask(pair, "member", q, 0).value, q == keys[0] || q == keys[1]);
      }
      fid_free(pair);
    }
}

TEST(large_universes_take_exactly_t_probes) {
  check_near_pairs("bitprobe-pair:t=3", 3, 999999999);
  check_near_pairs("bitprobe-pair:t=4", 4, (UINT64_C(1) << 45) - 1);
  check_near_pairs("bitprobe-pair:t=5", 5, UINT64_MAX);
  check_near_pairs("bitprobe-pair:t=12", 12, UINT64_MAX);
}

TEST(a_third_key_is_refused) {
  const fid_input input = set_input((const uint64_t[]){1, 2, 3}, 3, 9);
  fid_error error;
  expect_error(try_build("bitprobe-pair", &input, &error), FID_NOT_APPLICABLE, &error,
               "at most 2 keys");
}

int main(int argc, char **argv) {
  const struct CMUnitTest slow[] = {cmocka_unit_test(every_pair_of_1024_through_the_kernel)};
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_pair_of_a_small_universe),
      cmocka_unit_test(every_pair_with_two_parallel_probes),
      cmocka_unit_test(mixtures_of_two_keys_are_refused_with_two_parallel_probes),
      cmocka_unit_test(every_pair_and_query_of_1024),
      cmocka_unit_test(size_is_within_the_theorem),
      cmocka_unit_test(storage_is_the_tables_and_their_padding),
      cmocka_unit_test(large_universes_take_exactly_t_probes),
      cmocka_unit_test(a_third_key_is_refused),
  };
  const int failures = cmocka_run_group_tests(tests, NULL, NULL);
  if (argc > 1 && strcmp(argv[1], "slow") == 0)
    return failures + cmocka_run_group_tests(slow, NULL, NULL);
  return failures;
}
