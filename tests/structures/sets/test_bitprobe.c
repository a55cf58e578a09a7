/* The recursive bit-probe schemes: answers, probe counts and sizes against the theorems. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "structures/core/probe.h"
#include "structures/sets/bitprobe/empty.h"
#include "structures/sets/bitprobe/layout.h"
#include "tests/support/check.h"

enum { MOST_KEYS = 64 };

typedef struct spec_text {
  char text[64];
} spec_text;

static spec_text spec_with(const char *prefix, unsigned probes) {
  spec_text spec;
  snprintf(spec.text, sizeof spec.text, "%st=%u", prefix, probes);
  return spec;
}

#define PEEL "bitprobe-member:scheme=peel,"
#define HALVE "bitprobe-member:scheme=halve,"
#define MEMBER "bitprobe-member:"
#define RANK "bitprobe-rank:"
#define EMPTY "bitprobe-empty:"

/* The theorems' R(n) and the fewest probes that they allow. */
static unsigned rank_recurrence(uint64_t n) {
  return n <= 2 ? (unsigned)n - 1 : rank_recurrence(n / 2 + 1) + 1;
}

static unsigned fewest_for_rank(uint64_t n) {
  return fid_ceil_log2(n + 1) + 2 * rank_recurrence(n);
}

static unsigned fewest_for_halving(uint64_t n) {
  return 2 * fid_floor_log2(n) + 1;
}

static int ascending(const void *a, const void *b) {
  return (*(const uint64_t *)a > *(const uint64_t *)b) -
         (*(const uint64_t *)a < *(const uint64_t *)b);
}

/* Each key lies at a distance of random magnitude from an earlier one, so that buckets of every
 * size come out heavy, light and tied. */
static fid_input clustered_keys(rng *random, uint64_t *keys, uint64_t n, uint64_t max_key) {
  keys[0] = rng_between(random, 0, max_key);
  for (uint64_t count = 1; count < n;) {
    const uint64_t reach = max_key >> rng_below(random, fid_bit_width(max_key));
    const uint64_t key = keys[rng_below(random, count)] ^ rng_between(random, 0, reach);
    if (key <= max_key && bsearch(&key, keys, count, sizeof key, ascending) == NULL) {
      keys[count++] = key;
      qsort(keys, count, sizeof key, ascending);
    }
  }
  return set_input(keys, n, max_key);
}

/* Checks the answers, and that all reads of the storage are among the bits counted. */
static uint64_t bits_read(const fid_structure *set, const char *op, uint64_t a, uint64_t b,
                          uint64_t expected) {
  const uint64_t args[FID_MAX_ARITY] = {a, b};
  fid_answer answer;
  fid_probe_counts counts;
  fid_error error;
  expect_ok(fid_probe(set, op, args, &answer, &counts, &error), &error);
  if (answer.value != expected)
    fail_because("%s %" PRIu64 " %" PRIu64 " gave %" PRIu64, op, a, b, answer.value);
  assert_true(counts.data_words <= counts.bits && counts.stray_words == 0);
  return counts.bits;
}

/* The most bits read by any query on several sets of n keys from a small universe. */
static uint64_t most_bits(const char *prefix, unsigned probes, const char *op, uint64_t n) {
  const uint64_t max_key = 249 + 3 * n + probes;
  rng random = rng_seeded(n * 100 + probes, prefix);
  uint64_t most = 0, keys[MOST_KEYS];
  for (int round = 0; round < 4; round++) {
    const fid_input input = clustered_keys(&random, keys, n, max_key);
    for (uint64_t i = 0; round == 0 && i < n; i++)
      keys[i] = i * (max_key / n) + 1; /* evenly spread, for once */
    fid_structure *set = build(spec_with(prefix, probes).text, &input);
    for (uint64_t x = 0, below = 0; x <= max_key; x++) {
      const bool member = below < n && keys[below] == x;
      most = fid_max(most, bits_read(set, op, x, 0, op[0] == 'r' ? below : member));
      below += member;
    }
    fid_free(set);
  }
  return most;
}

static void expect_reached(const char *event) {
  if (fid_probe_events(event) == 0)
    fail_because("no query reached %s", event);
}

TEST(peeling_reads_t_bits) {
  fid_probe_reset_events();
  for (unsigned n = 2; n <= 7; n++)
    for (unsigned probes = n + 1; probes <= n + 3; probes++)
      assert_in_range(most_bits(PEEL, probes, "member", n), n <= 3 ? probes : 1, probes);
  expect_reached("bitprobe peel");
  expect_reached("bitprobe heavy");
  expect_reached("bitprobe buckets");
  expect_reached("bitprobe pair");
}

TEST(halving_reads_t_bits) {
  fid_probe_reset_events();
  for (uint64_t n = 1; n <= 33; n += 1 + n / 8)
    for (unsigned spare = 0; spare <= 3; spare++) {
      const unsigned probes = fewest_for_halving(n) + spare;
      assert_in_range(most_bits(HALVE, probes, "member", n), n <= 2 && spare ? probes : 1, probes);
    }
  expect_reached("bitprobe halve");
  expect_reached("bitprobe heavy");
  expect_reached("bitprobe digit");
  expect_reached("bitprobe table");
}

TEST(the_other_membership_schemes_read_t_bits) {
  assert_int_equal(most_bits("bitprobe-member:scheme=pairs,", 5, "member", 5), 5);
  assert_int_equal(most_bits("bitprobe-member:scheme=buckets,", 3, "member", 3), 3);
  assert_int_equal(most_bits("bitprobe-member:scheme=bitmap,", 1, "member", 9), 1);
  for (unsigned probes = 1; probes <= 9; probes++)
    assert_in_range(most_bits(MEMBER, probes, "member", 5), 1, probes);
}

TEST(rank_reads_t_bits) {
  fid_probe_reset_events();
  for (uint64_t n = 1; n <= 33; n += 1 + n / 8)
    for (unsigned spare = 0; spare <= 3; spare++) {
      const unsigned probes = fewest_for_rank(n) + spare;
      assert_in_range(most_bits(RANK, probes, "rank", n), n <= 2 && spare ? probes : 1, probes);
    }
  expect_reached("bitprobe halve");
  expect_reached("bitprobe heavy");
  expect_reached("bitprobe satellite");
  expect_reached("bitprobe direct");
}

/* Theorem 4.5.1 as its proof has it: the last decomposition, too, gives a side and then that side's
 * satellite. With 4 buckets or more, those fit where its answers were. */
static fid_status build_as_proved(fid_builder *builder, const fid_input *input, void **self) {
  fid_bitprobe_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  assert_non_null(set);
  fid_layout layout = {0};
  FID_TRY(
      fid_layout_rank(&layout, builder, fid_shape_of(input), (unsigned)builder->params[0].integer));
  for (uint64_t i = 0; i < layout.count; i++)
    if (layout.nodes[i].kind == FID_NODE_DIRECT)
      layout.nodes[i].kind = FID_NODE_PIVOT;
  return fid_bitprobe_set_init(set, builder, &layout, input, true);
}

/* The theorem promises O(sqrt U) bits for n = 3 and t = 7. The proof reads two bits in each of two
 * halvings, two in Lemma 4.5.2's scheme, and two of a satellite. */
TEST(the_proof_of_theorem_4_5_1_reads_one_bit_more) {
  const uint64_t keys[] = {20, 100, 200};
  const fid_input input = set_input(keys, FID_COUNT_OF(keys), 255);
  fid_error error;
  fid_spec spec;
  expect_ok(fid_parse_spec(RANK "t=7", &spec, &error), &error);
  fid_adapter as_proved = *spec.adapter;
  as_proved.build = build_as_proved;
  const fid_adapter *const adapters[] = {spec.adapter, &as_proved};
  uint64_t most[2] = {0, 0};
  for (size_t i = 0; i < 2; i++) {
    spec.adapter = adapters[i];
    fid_structure *set;
    expect_ok(fid_build(&spec, &input, NULL, &set, &error), &error);
    for (uint64_t x = 0, below = 0; x <= input.max_value; x++) {
      most[i] = fid_max(most[i], bits_read(set, "rank", x, 0, below));
      below += below < input.n && keys[below] == x;
    }
    fid_free(set);
  }
  assert_int_equal(most[0], 7);
  assert_int_equal(most[1], 8);
}

static void check_wide(const char *prefix, unsigned probes, uint64_t n, const char *op,
                       uint64_t allowed) {
  rng random = rng_seeded(n, prefix);
  const uint64_t max_keys[] = {UINT64_MAX, 999999999999};
  for (size_t i = 0; i < FID_COUNT_OF(max_keys); i++) {
    uint64_t keys[MOST_KEYS];
    const fid_input input = clustered_keys(&random, keys, n, max_keys[i]);
    check_against_oracle(spec_with(prefix, probes).text, &input, 200);
    fid_structure *set = build(spec_with(prefix, probes).text, &input);
    assert_in_range(probe_queries(set, &input, op, 200).most.bits, 1, allowed);
    fid_free(set);
  }
}

TEST(wide_keys_and_range_counts) {
  check_wide(PEEL, 9, 5, "member", 9);
  check_wide(HALVE, 15, 20, "member", 15);
  check_wide(MEMBER, 64, 1, "member", 64);
  check_wide(RANK, 64, 1, "rank", 64);
  check_wide(RANK, 20, 9, "rank", 20);
  check_wide(RANK, 20, 9, "count", 40);
  check_wide(RANK, 14, 3, "empty", 28);
}

TEST(emptiness_reads_t_bits) {
  fid_probe_reset_events();
  for (unsigned probes = 1; probes <= 6; probes++) {
    rng random = rng_seeded(probes, "ranges");
    uint64_t keys[MOST_KEYS], most = 0;
    const fid_input input = clustered_keys(&random, keys, 6, 140 + probes);
    fid_structure *set = build(spec_with(EMPTY, probes).text, &input);
    for (uint64_t a = 0, below = 0; a <= input.max_value; a++) {
      for (uint64_t b = a; b <= input.max_value; b++)
        most = fid_max(most, bits_read(set, "empty", a, b, below == input.n || keys[below] > b));
      below += below < input.n && keys[below] == a;
    }
    assert_in_range(most, probes <= 2 ? probes : 2, probes);
    fid_free(set);
  }
  expect_reached("bitprobe one-sided");
  dataset data = generate("set", "uniform", 300, 999999, 1);
  check_against_oracle(EMPTY "t=2", &data.input, 500);
  check_against_oracle(EMPTY "t=10", &data.input, 500);
  dataset_free(&data);
}

/* ---- Sizes ---- */

/* The storage without its padding, after checking that the padding is all that it lacks. */
static uint64_t table_bits(const char *prefix, unsigned probes, uint64_t n, uint64_t max_key) {
  dataset data = generate("set", "uniform", n, max_key, 1);
  fid_structure *built = build(spec_with(prefix, probes).text, &data.input);
  const fid_bitprobe_set *set = fid_instance(built);
  const uint64_t bits = set->scheme.nodes[set->root].tree_bits;
  assert_int_equal(part_bits(built, "storage"), fid_ceil_div(bits, 64) * 64);
  fid_free(built);
  dataset_free(&data);
  return bits;
}

static uint64_t storage_bits(const char *prefix, unsigned probes, uint64_t max_key) {
  const fid_input input = set_input(NULL, 0, max_key);
  fid_structure *set = build(spec_with(prefix, probes).text, &input);
  const uint64_t bits = part_bits(set, "storage");
  fid_free(set);
  return bits;
}

TEST(sizes_are_exact) {
  const uint64_t max_key = 999999, root = 100; /* three digits */
  assert_int_equal(table_bits(HALVE, 3, 1, max_key), 3 * root);
  assert_int_equal(table_bits(HALVE, 5, 3, max_key), (2 + (2 + 1 + 2 * 2) + 2 * 3) * root);
  assert_int_equal(table_bits(RANK, 3, 1, max_key), (2 * 3 - 1) * root);
  /* Two-bit answers: a table has 2 tables' worth, a direct node 3, a pivot 2 and 4 bits. */
  assert_int_equal(table_bits(RANK, 6, 2, max_key),
                   (2 + (2 + 2 + 2 * (3 + 2)) + 2 * (2 + 3 + 2)) * root + 8);
  assert_int_equal(table_bits("bitprobe-member:scheme=buckets,", 4, 6, max_key), (6 + 3) * 1000);
  /* 16 buckets, 3 keys among 64 values, and the pair scheme. */
  assert_int_equal(table_bits(PEEL, 4, 3, 1023), 16 + (3 + 2) * 8 + 109);
  assert_int_equal(storage_bits(EMPTY, 1, 127), 128 * 129 / 2);
  assert_int_equal(storage_bits(EMPTY, 2, 1023), 10 * 1024);
}

/* At most `factor` (2^t - 1) U^exponent at both ends, and that exponent between them. */
static void expect_growth(const char *prefix, unsigned probes, uint64_t n, double exponent,
                          double factor) {
  const double widths[] = {fmin(32, floor(12 / exponent)), fmin(64, floor(20 / exponent))};
  double sizes[2];
  for (size_t i = 0; i < 2; i++) {
    const uint64_t max_key = fid_low_mask((unsigned)widths[i]) / 10 * 9;
    sizes[i] = (double)table_bits(prefix, probes, n, max_key);
    assert_true(sizes[i] <=
                factor * (ldexp(1, (int)probes) - 1) * pow((double)max_key, exponent) + factor);
  }
  const double slope = log2(sizes[1] / sizes[0]) / (widths[1] - widths[0]);
  if (fabs(slope - exponent) > 0.03)
    fail_because("%st=%u with n = %" PRIu64 " grows as U^%.3f, not U^%.3f", prefix, probes, n,
                 slope, exponent);
}

TEST(sizes_grow_as_the_theorems_say) {
  for (unsigned n = 3; n <= 9; n++)
    for (unsigned spare = 0; spare <= 3; spare++) {
      expect_growth(PEEL, n + 1 + spare, n, 1 / (spare + 2.5), 1);
      expect_growth(HALVE, fewest_for_halving(n) + spare, n, 1 / (spare + 1.0), 1);
      expect_growth(RANK, fewest_for_rank(n) + spare, n, 1 / (spare + 1.0), fid_ceil_log2(n + 1));
    }
  const double growth =
      (double)storage_bits(EMPTY, 4, (1 << 24) - 1) / (double)storage_bits(EMPTY, 4, (1 << 14) - 1);
  assert_true(fabs(log2(growth) / 10 - 1) < 0.03);
}

TEST(the_default_scheme_meets_corollaries_4_4_1_and_4_4_3) {
  const uint64_t max_key = 9999999;
  for (unsigned n = 2; n <= 12; n++) {
    const double lost = fmin(2 * fid_floor_log2(n), n - 1.5), universe = (double)max_key + 1;
    for (unsigned probes = fewest_for_halving(n); probes <= 12; probes++)
      assert_true((double)table_bits(MEMBER, probes, n, max_key) <=
                  (ldexp(1, (int)probes) - 1) * pow(universe, 1 / (probes - lost)));
    assert_true((double)table_bits(PEEL, n + 1, n, max_key) <=
                (n * n + 2 * n + 6) * pow(universe, 0.4));
  }
}

/* Otherwise a query could learn about the keys without probing. */
TEST(the_layout_does_not_depend_on_the_keys) {
  const char *const specs[] = {PEEL "t=9", HALVE "t=8", MEMBER "t=7", RANK "t=14"};
  rng random = rng_seeded(1, "layouts");
  for (size_t i = 0; i < FID_COUNT_OF(specs); i++) {
    uint64_t keys[MOST_KEYS];
    fid_structure *built[2];
    const fid_bitprobe_set *sets[2];
    for (size_t k = 0; k < 2; k++) {
      const fid_input input = clustered_keys(&random, keys, 6, 999999999);
      built[k] = build(specs[i], &input);
      sets[k] = fid_instance(built[k]);
    }
    assert_int_equal(sets[0]->root, sets[1]->root);
    for (uint64_t node = 0; node <= sets[0]->root; node++) {
      const fid_bitprobe_node *a = &sets[0]->scheme.nodes[node], *b = &sets[1]->scheme.nodes[node];
      assert_true(a->own_bits == b->own_bits && a->tree_bits == b->tree_bits &&
                  a->buckets == b->buckets && a->bucket_size == b->bucket_size &&
                  a->heavy == b->heavy && a->rest == b->rest && a->kind == b->kind &&
                  a->width == b->width);
    }
    fid_free(built[0]);
    fid_free(built[1]);
  }
}

TEST(refusals_give_the_reason) {
  dataset data = generate("set", "uniform", 8, UINT64_MAX, 1);
  const char *const cases[][2] = {
      {PEEL "t=8", "needs t >= 9 for 8 keys"},
      {HALVE "t=6", "needs t >= 7"},
      {RANK "t=11", "needs t >= 12"},
      {"bitprobe-member:scheme=pairs", "cannot hold 8 keys"},
      {HALVE "t=7", "2^64 bits or more"},
      {HALVE "t=8", "above the memory limit"},
      {EMPTY "t=1", "2^64 bits or more"},
      {EMPTY "t=4", "2^64 bits or more"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    fid_error error;
    expect_error(try_build(cases[i][0], &data.input, &error), FID_NOT_APPLICABLE, &error,
                 cases[i][1]);
  }
  dataset_free(&data);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(peeling_reads_t_bits),
      cmocka_unit_test(halving_reads_t_bits),
      cmocka_unit_test(the_other_membership_schemes_read_t_bits),
      cmocka_unit_test(rank_reads_t_bits),
      cmocka_unit_test(the_proof_of_theorem_4_5_1_reads_one_bit_more),
      cmocka_unit_test(wide_keys_and_range_counts),
      cmocka_unit_test(emptiness_reads_t_bits),
      cmocka_unit_test(sizes_are_exact),
      cmocka_unit_test(sizes_grow_as_the_theorems_say),
      cmocka_unit_test(the_default_scheme_meets_corollaries_4_4_1_and_4_4_3),
      cmocka_unit_test(the_layout_does_not_depend_on_the_keys),
      cmocka_unit_test(refusals_give_the_reason),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
