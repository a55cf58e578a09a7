/* How many of the pair schemes' probes are adaptive. This file compiles its own copy of the
 * queries, which records where each probe goes. */
#include "structures/components/bits/variant.h"

enum { MOST_PROBES = 8 };
static uint64_t probed[MOST_PROBES];
static unsigned probe_count;

#undef FID_TRACE_BIT
#define FID_TRACE_BIT(words, position) (probed[probe_count++ % MOST_PROBES] = (position))

#include "structures/sets/bitprobe/parallel_pair.h"
#include "tests/support/check.h"

/* The probes whose position changes with the stored keys, for some query. */
static unsigned adaptive_probes(unsigned probes, bool parallel) {
  enum { MAX_KEY = (1 << 20) - 1, QUERIES = 20, SETS = 200, WORDS = 256 };
  const fid_pair_shape tree = fid_pair_shape_for(MAX_KEY, probes);
  const fid_parallel_shape fork = fid_parallel_shape_for(MAX_KEY, probes);
  assert_true(fid_max(fid_pair_bits(&tree), fid_parallel_bits(&fork)) <= 64 * WORDS);
  rng random = rng_seeded(probes, "adaptivity");
  uint64_t moved = 0;
  for (int i = 0; i < QUERIES; i++) {
    const uint64_t query = rng_below(&random, MAX_KEY);
    uint64_t first[MOST_PROBES];
    for (int set = 0; set < SETS; set++) {
      uint64_t storage[WORDS] = {0};
      const uint64_t x = set % 2 ? query : rng_below(&random, MAX_KEY),
                     y = rng_below(&random, MAX_KEY);
      if (parallel)
        fid_parallel_store(&fork, storage, x, y);
      else
        fid_pair_store(&tree, storage, 0, x, y);
      probe_count = 0;
      assert_int_equal(parallel ? fid_parallel_member(&fork, storage, query)
                                : fid_pair_member(&tree, storage, 0, query),
                       query == x || query == y);
      assert_int_equal(probe_count, probes);
      if (set == 0)
        memcpy(first, probed, sizeof first);
      for (unsigned probe = 0; probe < probes; probe++)
        moved |= (uint64_t)(probed[probe] != first[probe]) << probe;
    }
  }
  return fid_popcount(moved);
}

TEST(theorem_4_4_3_saves_one_adaptive_probe) {
  for (unsigned probes = 4; probes <= 7; probes++) {
    assert_int_equal(adaptive_probes(probes, false), probes - 1);
    assert_int_equal(adaptive_probes(probes, true), probes - 2);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(theorem_4_4_3_saves_one_adaptive_probe)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
