/* `gors` and `gors-veb`: their answers, the mechanisms that give them, and their bounds. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "problems/set/set.h"
#include "structures/sets/gors/plan.h"
#include "tests/support/check.h"

#define BIT(position) (UINT64_C(1) << (position))

/* The bound at the default parameters, for every n up to 2^32 and every U. */
enum { STATED_WORDS = 241, STATED_WORDS_VEB = 104 };

static const char *const searches[] = {"rank", "select0"};
static const char *const cascades[] = {"cascade", "cascade:side=dual"};

static unsigned search_node(const uint64_t *keys, unsigned count, uint64_t x) {
  uint64_t level[3] = {0};
  for (unsigned i = 0; i + 1 < count; i++)
    fid_bits_put(level, FID_BTREE_SKIP_WIDTH * i, fid_bit_width(keys[i] ^ keys[i + 1]));
  const uint64_t skips = fid_patricia_skips(level, 0, count);
  const unsigned reached = fid_patricia_descend(skips, x);
  assert_in_range(reached, 0, count - 1);
  for (unsigned i = 0; i < count; i++)
    assert_true(fid_bit_width(keys[reached] ^ x) <= fid_bit_width(keys[i] ^ x));
  return fid_patricia_place(skips, count, reached, keys[reached], x);
}

/* Every multiset of up to eight 3-bit keys, in the lowest bits of the word and in the highest. */
static void check_nodes(uint64_t *keys, unsigned count, unsigned shift) {
  for (uint64_t x = 0; count > 0 && x < 8; x++)
    assert_int_equal(search_node(keys, count, x << shift),
                     fid_count_below(keys, count, x << shift));
  for (uint64_t next = count > 0 ? keys[count - 1] >> shift : 0; count < 8 && next < 8; next++) {
    keys[count] = next << shift;
    check_nodes(keys, count + 1, shift);
  }
}

TEST(a_blind_search_reaches_the_key_with_the_longest_common_prefix) {
  uint64_t keys[8];
  check_nodes(keys, 0, 0);
  check_nodes(keys, 0, 60);
}

/* Small blocks bring the deepest rounds within reach of small inputs. */
TEST(every_setting_agrees_with_the_oracle) {
  static const char *const specs[] = {
      "gors:s=16,block=2,leaf=1",
      "gors:s=3,block=7,leaf=2,delta=1,epsilon=0",
      "gors:t=1,block=33,delta=0,stride=3,epsilon=0.2",
      "gors:block=4096,leaf=1",
      "gors-veb:stride=1,t=4",
      "gors-veb:stride=5,epsilon=0.2",
  };
  static const struct {
    const char *spec;
    uint64_t n, max_key;
  } inputs[] = {
      {"cascade:block=7", 1500, UINT64_MAX},
      {"cascade:block=2,side=dual", 300, UINT64_MAX - 1},
      {"nested", 3001, 999999999999},
      {"runs", 2000, 49999},
      {"runs", 3000, 3999},
      {"clustered:clusters=2", 4000, BIT(40)},
  };
  for (size_t i = 0; i < FID_COUNT_OF(inputs); i++) {
    dataset data = generate("set", inputs[i].spec, inputs[i].n, inputs[i].max_key, i);
    for (size_t s = 0; s < FID_COUNT_OF(specs); s++)
      check_against_oracle(specs[s], &data.input, 300);
    dataset_free(&data);
  }
}

TEST(every_allocation_of_a_deep_build_may_fail) {
  dataset data = generate("set", "cascade:block=4", 200, UINT64_MAX, 1);
  check_allocation_failures("gors:block=4,leaf=1,stride=2", &data.input);
  dataset_free(&data);
  data = generate("set", "runs", 300, 399, 1);
  check_allocation_failures("gors", &data.input);
  check_allocation_failures("gors-veb", &data.input);
  dataset_free(&data);
}

static void expect_events(const char *const *names, bool reached, const char *op) {
  for (; *names != NULL; names++)
    if ((fid_probe_events(*names) > 0) != reached)
      fail_because("%s %s %s", op, reached ? "never reached" : "reached", *names);
}

/* The most rounds in which one query met a fat superblock. Each such query must also have gone
 * through a matrix in each round, and ended in the base case or in a slim superblock. */
static uint64_t deepest_recursion(const fid_structure *set, const fid_input *input, bool dual) {
  uint64_t deepest = 0;
  for (uint64_t i = 0; i < input->n; i += 97) {
    const uint64_t args[FID_MAX_ARITY] = {input->values[i] - (dual ? i : 0)};
    fid_answer answer;
    fid_probe_counts counts;
    fid_error error;
    fid_probe_reset_events();
    expect_ok(fid_probe(set, searches[dual], args, &answer, &counts, &error), &error);
    assert_int_equal(fid_probe_events("gors.multirank"), fid_probe_events("gors.fat"));
    assert_int_equal(fid_probe_events("gors.base-case") + fid_probe_events("gors.slim"), 1);
    deepest = fid_max(deepest, fid_probe_events("gors.fat"));
  }
  return deepest;
}

TEST(rank_and_select0_reach_every_mechanism_at_the_defaults) {
  static const char *const all[] = {
      "gors.slim",      "gors.fat",  "gors.blind-search", "gors.multirank", "gors.next-round",
      "gors.base-case", "veb.group", "veb.summary",       "veb.table",      NULL};
  for (size_t side = 0; side < 2; side++) {
    dataset data = generate("set", cascades[side], BIT(17), UINT64_MAX, 1);
    fid_structure *set = build("gors", &data.input);
    probe_queries(set, &data.input, searches[side], 4000);
    expect_events(all, true, searches[side]);
    assert_int_equal(deepest_recursion(set, &data.input, side), 2);
    fid_free(set);
    dataset_free(&data);
  }
}

TEST(s_sets_the_number_of_rounds) {
  for (size_t side = 0; side < 2; side++) {
    char spec[64];
    snprintf(spec, sizeof spec, "cascade:block=4,side=%s", side ? "dual" : "keys");
    dataset data = generate("set", spec, 1024, UINT64_MAX, 1);
    for (unsigned s = 1; s <= 4; s++) {
      snprintf(spec, sizeof spec, "gors:block=4,s=%u", s);
      fid_structure *set = build(spec, &data.input);
      assert_int_equal(deepest_recursion(set, &data.input, side), s);
      fid_free(set);
    }
    dataset_free(&data);
  }
}

/* After one round, U = n^2 leaves a universe of n, which is tabulated whatever s and ε say. */
TEST(a_small_universe_ends_the_recursion) {
  dataset data = generate("set", "clustered", BIT(14), BIT(28) - 1, 1);
  fid_structure *set = build("gors:s=5,delta=1,epsilon=0", &data.input);
  probe_queries(set, &data.input, "rank", 1000);
  expect_events((const char *const[]){"gors.base-case", NULL}, true, "rank");
  expect_events((const char *const[]){"gors.next-round", "veb.group", "veb.summary", NULL}, false,
                "rank");
  fid_free(set);
  dataset_free(&data);
}

TEST(uniform_keys_pay_for_no_recursion_and_no_second_copy) {
  enum { N = 1 << 16 };
  dataset data = generate("set", "uniform", N, BIT(60) - 1, 1);
  fid_structure *set = build("gors", &data.input);
  probe_queries(set, &data.input, "rank", 1000);
  expect_events((const char *const[]){"gors.fat", "gors.blind-search", NULL}, false, "rank");
  assert_true((double)fid_total_bits(set) < log2_binomial(BIT(60), N) + 5 * N);
  fid_free(set);

  /* With every key in a trie: 6 bits a key on the lowest level, for the keys and for the dual. */
  set = build("gors:leaf=1", &data.input);
  assert_in_range(part_bits(set, "string B-trees"), 12 * N, 14 * N);
  fid_free(set);
  dataset_free(&data);
}

TEST(a_dense_set_stores_its_complement) {
  enum { N = 100000, MISSING = 100 };
  dataset data = generate("set", "uniform", N, N + MISSING - 1, 1);
  for (size_t i = 0; i < 2; i++) {
    fid_structure *set = build(i == 0 ? "gors" : "gors-veb", &data.input);
    assert_in_range(fid_role_bits(set, FID_DATA), 10 * MISSING, N / 10);
    fid_free(set);
  }
  dataset_free(&data);
}

TEST(the_stated_bounds_follow_from_the_defaults) {
  fid_spec spec;
  fid_error error;
  expect_ok(fid_parse_spec("gors", &spec, &error), &error);
  const fid_gors_plan plan = fid_gors_make_plan(spec.params, BIT(32));
  assert_int_equal(fid_gors_max_words(&plan), STATED_WORDS);
  assert_int_equal(fid_sampled_veb_max_words(16, 0.125), STATED_WORDS_VEB);
}

static void expect_bounded_reads(const char *spec, const fid_input *input, uint64_t bound) {
  fid_structure *set = build(spec, input);
  if (bound == 0) {
    fid_spec used = *fid_effective_spec(set);
    const fid_gors_plan plan = fid_gors_make_plan(used.params, input->n);
    bound = fid_gors_max_words(&plan);
  }
  for (size_t i = 0; i < FID_COUNT_OF(searches); i++)
    assert_in_range(probe_queries(set, input, searches[i], 500).most.words, 1, bound);
  fid_free(set);
}

/* One round with direct tables has the smallest bound, and so tests it hardest. */
TEST(no_generator_takes_a_query_past_the_bound) {
  for (size_t g = 0; generator_at(g) != NULL; g++) {
    if (strcmp(generator_at(g)->problem, "set") != 0)
      continue;
    for (unsigned log_n = 12; log_n <= 16; log_n += 4) {
      dataset data = generate("set", generator_at(g)->name, BIT(log_n), BIT(2 * log_n + 2), 1);
      expect_bounded_reads("gors", &data.input, STATED_WORDS);
      expect_bounded_reads("gors:s=1,delta=1,epsilon=1", &data.input, 0);
      expect_bounded_reads("gors-veb", &data.input, STATED_WORDS_VEB);
      dataset_free(&data);
    }
  }
}

static uint64_t bits_of(const char *spec, const fid_input *input, const char *part) {
  fid_structure *set = build(spec, input);
  const uint64_t bits = part_bits(set, part);
  fid_free(set);
  return bits;
}

TEST(each_parameter_shrinks_its_own_part) {
  dataset data = generate("set", "cascade:block=16", BIT(15), UINT64_MAX, 1);
  const fid_input *input = &data.input;
  const uint64_t wide = bits_of("gors:block=16,s=1,epsilon=0.5", input, "base case");
  assert_true(bits_of("gors:block=16,s=2,epsilon=0.5", input, "base case") < wide / 10);
  assert_true(bits_of("gors:block=16,s=1,epsilon=0.25", input, "base case") < wide / 10);
  dataset_free(&data);

  data = generate("set", "cascade:block=4", BIT(15), UINT64_MAX, 1);
  assert_true(bits_of("gors:block=4,delta=0.5", input, "matrices") <
              bits_of("gors:block=4,delta=1", input, "matrices") / 2);
  dataset_free(&data);
}

TEST(epsilon_trades_the_trees_space_for_levels) {
  dataset data = generate("set", "nested", BIT(12), BIT(28) - 1, 1);
  uint64_t bits[2], words[2];
  for (size_t i = 0; i < 2; i++) {
    fid_structure *set =
        build(i == 0 ? "gors-veb:epsilon=1" : "gors-veb:epsilon=0.25", &data.input);
    bits[i] = part_bits(set, "tree");
    words[i] = probe_queries(set, &data.input, "rank", 2000).total.words;
    expect_events((const char *const[]){"veb.group", "veb.summary", NULL}, i == 1, "rank");
    fid_free(set);
  }
  assert_true(bits[1] < bits[0] / 10);
  assert_true(words[1] > words[0]);
  dataset_free(&data);
}

TEST(tables_past_the_memory_limit_are_refused_with_their_size) {
  dataset data = generate("set", "cascade", BIT(12), UINT64_MAX, 1);
  fid_error error;
  expect_error(try_build("gors:s=1,epsilon=1", &data.input, &error), FID_NOT_APPLICABLE, &error,
               "direct tables would take");
  expect_error(try_build("gors-veb:t=0", &data.input, &error), FID_NOT_APPLICABLE, &error,
               "bytes, above the memory limit");
  dataset_free(&data);
}

TEST(a_cascade_is_a_set_at_every_size) {
  static const char *const specs[] = {"cascade", "cascade:side=dual", "cascade:block=2,heads=2",
                                      "cascade:block=3,heads=64,side=dual"};
  for (size_t s = 0; s < FID_COUNT_OF(specs); s++)
    for (uint64_t n = 0; n < 700; n += 1 + n / 2)
      for (fid_u128 universe = n + (n == 0); universe <= (fid_u128)UINT64_MAX + 1;
           universe += universe < BIT(20) ? 1 + universe / 2 : 1023 * universe) {
        dataset data = generate("set", specs[s], n, (uint64_t)(universe - 1), n);
        fid_error error;
        assert_int_equal(data.input.n, n);
        expect_ok(try_build("sorted-array", &data.input, &error), &error);
        dataset_free(&data);
      }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_blind_search_reaches_the_key_with_the_longest_common_prefix),
      cmocka_unit_test(every_setting_agrees_with_the_oracle),
      cmocka_unit_test(every_allocation_of_a_deep_build_may_fail),
      cmocka_unit_test(rank_and_select0_reach_every_mechanism_at_the_defaults),
      cmocka_unit_test(s_sets_the_number_of_rounds),
      cmocka_unit_test(a_small_universe_ends_the_recursion),
      cmocka_unit_test(uniform_keys_pay_for_no_recursion_and_no_second_copy),
      cmocka_unit_test(a_dense_set_stores_its_complement),
      cmocka_unit_test(the_stated_bounds_follow_from_the_defaults),
      cmocka_unit_test(no_generator_takes_a_query_past_the_bound),
      cmocka_unit_test(each_parameter_shrinks_its_own_part),
      cmocka_unit_test(epsilon_trades_the_trees_space_for_levels),
      cmocka_unit_test(tables_past_the_memory_limit_are_refused_with_their_size),
      cmocka_unit_test(a_cascade_is_a_set_at_every_size),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
