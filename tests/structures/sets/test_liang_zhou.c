/* The three Liang-Zhou dictionaries: answers, mechanisms and space. */
#include <math.h>
#include <stdlib.h>

#include "problems/set/set.h"
#include "structures/sets/liang_zhou/select_only.h"
#include "tests/support/component.h"

#define BIT(position) (UINT64_C(1) << (position))

enum { MOST_KEYS = 70000 };

static uint64_t keys[MOST_KEYS];

/* Stretches of up to `longest` keys. Each draws its gaps from an order of magnitude of its own, up
 * to `widest` bits, which gives runs, long intervals and high parts side by side. */
static fid_input patchwork(uint64_t n, uint64_t max_key, unsigned widest, uint64_t longest,
                           uint64_t seed) {
  rng random = rng_seeded(seed, "patchwork");
  uint64_t count = 0;
  for (uint64_t key = 0, left = 0, reach = 0; count < n; left--) {
    if (left == 0) {
      reach = fid_low_mask((unsigned)rng_between(&random, 0, widest));
      left = 1 + rng_below(&random, reach > max_key / n ? 3 : longest);
    }
    keys[count++] = key;
    const uint64_t gap = 1 + rng_between(&random, 0, reach);
    if (gap > max_key - key)
      break;
    key += gap;
  }
  return set_input(keys, count, max_key);
}

static uint64_t events(const char *spec, const fid_input *input, const char *op, const char *name) {
  fid_structure *structure = build(spec, input);
  probe_queries(structure, input, op, 1000);
  fid_free(structure);
  return fid_probe_events(name);
}

static fid_probe_counts probe_one(const fid_structure *structure, const char *op,
                                  uint64_t argument) {
  fid_probe_counts counts;
  fid_answer answer;
  fid_error error;
  expect_ok(fid_probe(structure, op, &argument, &answer, &counts, &error), &error);
  return counts;
}

/* What an operation gives at key i plus `offset`, which is -1, 0 or 1. The sum must not wrap. */
static fid_answer expected_near(const fid_input *input, const char *op, uint64_t i,
                                uint64_t offset) {
  const uint64_t x = input->values[i] + offset, *values = input->values;
  const uint64_t below = i + (offset == 1) - (i > 0 && values[i - 1] == x);
  if (strcmp(op, "rank") == 0)
    return fid_some(below);
  if (below < input->n && (strcmp(op, "succ") == 0 || values[below] == x))
    return fid_some(values[below]);
  return strcmp(op, "pred") == 0 && below > 0 ? fid_some(values[below - 1]) : fid_none();
}

/* Select of every key, and the searches at and beside it, singly and as a batch, on each
 * instruction set. */
static void check_every_key(const char *spec_text, const fid_input *input) {
  static const struct {
    const char *op;
    int offset;
  } passes[] = {{"select", 0}, {"rank", 0}, {"rank", 1}, {"pred", 0}, {"pred", -1}, {"succ", 1}};
  static uint64_t arguments[MOST_KEYS];
  static fid_answer answers[MOST_KEYS], expected[MOST_KEYS];
  fid_error error;
  fid_spec spec;
  expect_ok(fid_parse_spec(spec_text, &spec, &error), &error);
  fid_options options = fid_default_options();
  for (options.isa = FID_PORTABLE; options.isa <= fid_best_isa(); options.isa++) {
    fid_structure *structure;
    expect_ok(fid_build(&spec, input, &options, &structure, &error), &error);
    for (size_t pass = 0; pass < FID_COUNT_OF(passes); pass++) {
      const fid_kernel *kernel = fid_find_kernel(structure, passes[pass].op);
      if (kernel == NULL)
        continue;
      for (uint64_t i = 0; i < input->n; i++) {
        const bool wraps = input->values[i] == (passes[pass].offset < 0 ? 0 : UINT64_MAX);
        const uint64_t offset = wraps ? 0 : (uint64_t)passes[pass].offset;
        arguments[i] = pass == 0 ? i : input->values[i] + offset;
        expected[i] =
            pass == 0 ? fid_some(input->values[i]) : expected_near(input, kernel->op, i, offset);
      }
      fid_query_batch(structure, kernel, arguments, input->n, answers);
      for (uint64_t i = 0; i < input->n; i++)
        if (!same_answer(answers[i], expected[i]) ||
            !same_answer(fid_query(structure, kernel, &arguments[i]), expected[i]))
          fail_because("%s on %s: %s of key %zu", spec_text, fid_isa_name(options.isa), kernel->op,
                       (size_t)i);
    }
    fid_free(structure);
  }
}

TEST(every_setting_finds_every_key) {
  static const char *const names[] = {"liang-zhou", "liang-zhou-basic", "liang-zhou-select"};
  static const unsigned universe_bits[] = {13, 18, 24, 40, 64};
  unsigned turn = 0;
  for (unsigned t = FID_LZ_LEAF_LEVEL; t <= 11; t++)
    for (unsigned h = t % 2; h <= FID_LZ_MAX_H; h += 2, turn++) {
      const unsigned bits = universe_bits[turn % FID_COUNT_OF(universe_bits)];
      const fid_input input =
          patchwork(1200 + turn + BIT(t), fid_low_mask(bits), bits - 5, 200, turn);
      char spec[64];
      snprintf(spec, sizeof spec, "%s:t=%u,h=%u", names[turn % 4 % 3], t, h);
      check_every_key(spec, &input);
    }
}

TEST(the_largest_blocks_work) {
  const uint64_t n = BIT(16) + 1000;
  rng random = rng_seeded(1, "largest blocks");
  for (uint64_t i = 0, key = 0; i < n; i++)
    keys[i] = key += i < BIT(16) ? rng_between(&random, 1, BIT(18) - BIT(11)) : 1;
  const fid_input spread = set_input(keys, n, keys[n - 1]);
  check_against_oracle("liang-zhou:t=16", &spread, 100);
}

TEST(a_block_of_the_widest_mid_parts_works) {
  /* With h = 10 and b = 4, the first block's 256 gaps are nearly 2^18, and the others 0 or 1. */
  const uint64_t n = BIT(16);
  rng random = rng_seeded(1, "widest gaps");
  for (uint64_t i = 0, key = 0; i < n; i++)
    keys[i] = key += i < 256 ? BIT(22) - rng_between(&random, 32, BIT(i % 16 + 5)) : 1;
  const fid_input input = set_input(keys, n, BIT(30) + BIT(17));
  assert_int_equal(events("liang-zhou:t=8,h=10", &input, "select", "lz high part"), 0);
  check_against_oracle("liang-zhou:t=8,h=10", &input, 200);
}

TEST(generated_sets_agree_with_the_oracle) {
  check_generated_inputs("liang-zhou:t=7,h=3", 2);
}

TEST(exact_tables_agree_with_the_computed_model) {
  const fid_input hard = patchwork(3000, BIT(30), 24, 300, 1);
  check_every_key("liang-zhou:t=7,h=1,split=table", &hard);
  check_every_key("liang-zhou-select:t=4,h=2,split=table", &hard);
  assert_true(events("liang-zhou:t=7,h=1,split=table", &hard, "rank", "lz nested interval") > 0);

  dataset data = generate("set", "uniform", 20022, BIT(40), 1);
  check_against_oracle("liang-zhou-basic:t=6,h=3,split=table", &data.input, 200);
  assert_true(events("liang-zhou:t=6,h=3,split=table", &data.input, "rank", "lz table row") > 0);
  assert_int_equal(events("liang-zhou:t=6,h=3", &data.input, "rank", "lz table row"), 0);
  fid_structure *exact = build("liang-zhou:t=6,h=3,split=table", &data.input);
  fid_structure *computed = build("liang-zhou:t=6,h=3", &data.input);
  const uint64_t exact_bits = part_bits(exact, "mid and high parts");
  assert_in_range(part_bits(computed, "mid and high parts"), exact_bits,
                  exact_bits + data.input.n / 10);
  assert_true(fid_role_bits(exact, FID_TABLE) > 100 * fid_role_bits(computed, FID_TABLE));
  fid_free(exact);
  fid_free(computed);
  dataset_free(&data);
}

TEST(exact_tables_that_are_too_large_are_refused) {
  dataset data = generate("set", "uniform", 8192, BIT(40), 1);
  fid_error error;
  expect_error(try_build("liang-zhou:t=12,split=table", &data.input, &error), FID_NOT_APPLICABLE,
               &error, "lower t or h");
  dataset_free(&data);
}

TEST(queries_reach_each_mechanism) {
  const fid_input hard = patchwork(5000, BIT(50), 46, 400, 3);
  static const char *const ops[] = {"rank", "select"};
  for (size_t i = 0; i < FID_COUNT_OF(ops); i++) {
    assert_true(events("liang-zhou:h=5", &hard, ops[i], "lz nested interval") > 0);
    assert_true(fid_probe_events("lz high part") > 0);
    assert_true(fid_probe_events("spill-tree incomplete node") > 0);
    assert_true(fid_probe_events("lz node without memory") > 0);
    assert_int_equal(events("liang-zhou-basic:h=5", &hard, ops[i], "lz nested interval"), 0);
    assert_true(fid_probe_events("lz high part") > 0);
  }
  assert_true(events("liang-zhou-basic:h=5", &hard, "rank", "lz low search") > 0);
  assert_true(fid_probe_events("lz interval across leaves") > 0);
  assert_true(events("liang-zhou-select:h=5", &hard, "select", "lz global high part") > 0);
  assert_int_equal(fid_probe_events("lz high part"), 0);
}

TEST(a_nested_interval_has_a_high_part_of_its_own) {
  /* One interval of 1,005 keys in two clumps. The block's own gaps are all 0. */
  for (uint64_t i = 0; i < 1006; i++)
    keys[i] = i < 500 ? i : BIT(30) - 2000 + i;
  const fid_input input = set_input(keys, 1006, BIT(50) - 1);
  check_every_key("liang-zhou:t=10,h=9", &input);
  assert_int_equal(events("liang-zhou-basic:t=10,h=9", &input, "select", "lz high part"), 0);
  fid_structure *structure = build("liang-zhou:t=10,h=9", &input);
  probe_one(structure, "select", 501);
  assert_int_equal(fid_probe_events("lz high part"), 1);
  fid_free(structure);
}

/* A second descent is needed only where x shares its mid-high part with the last key of a leaf. */
TEST(uniform_keys_take_one_descent_of_t_minus_two_levels) {
  enum { QUERIES = 500 };
  static const char *const ops[] = {"select", "rank", "pred", "succ"};
  dataset data = generate("set", "uniform", BIT(14), BIT(40), 1);
  for (unsigned t = 5; t <= 11; t += 3) {
    char spec[32];
    snprintf(spec, sizeof spec, "liang-zhou:t=%u,h=8", t);
    fid_structure *structure = build(spec, &data.input);
    for (size_t op = 0; op < FID_COUNT_OF(ops); op++) {
      fid_probe_reset_events();
      for (uint64_t i = 0; i < QUERIES; i++)
        probe_one(structure, ops[op], op == 0 ? 2 * i : fid_mix(i + 1) % BIT(39));
      assert_in_range(fid_probe_events("lz fast step"), QUERIES * (t - 2),
                      (QUERIES + (op > 0 ? 5U : 0)) * (t - 2));
      assert_int_equal(fid_probe_events("spill-tree node"), 0);
    }
    fid_free(structure);
  }
  dataset_free(&data);
}

TEST(a_query_in_a_nested_interval_skips_the_blocks_tree) {
  dataset data = generate("set", "clustered:clusters=3", BIT(14), BIT(44), 1);
  fid_structure *nested = build("liang-zhou:t=12", &data.input),
                *basic = build("liang-zhou-basic:t=12", &data.input);
  fid_probe_reset_events();
  probe_one(nested, "select", 6000);
  const fid_probe_counts fewer = probe_one(nested, "rank", data.input.values[6000]);
  assert_int_equal(fid_probe_events("lz nested interval"), 2);
  assert_int_equal(fid_probe_events("lz fast step") + fid_probe_events("spill-tree node"), 0);
  assert_true(fewer.words < probe_one(basic, "rank", data.input.values[6000]).words);
  fid_free(nested);
  fid_free(basic);
  dataset_free(&data);
}

/* Every flatness of the regions' line, with gaps of every size up to the whole interval. */
TEST(nested_intervals_of_every_length_fit_their_regions) {
  rng random = rng_seeded(1, "nested lengths");
  for (unsigned level = 7; level <= 16; level++) {
    const uint64_t n = BIT(level);
    for (uint64_t i = 0, key = 0; i < n; i++)
      keys[i] = key += 1 + rng_below(&random, BIT(fid_lowest_one(i + n) + 26 - level));
    const fid_input input = set_input(keys, n, BIT(level + 30) - 1);
    assert_true(events("liang-zhou:t=16,h=0", &input, "select", "lz nested interval") > 0);
    fid_structure *structure = build("liang-zhou:t=16,h=0", &input);
    for (uint64_t i = 0; i < n; i += 1 + n / 3000) {
      assert_int_equal(ask(structure, "select", i, 0).value, keys[i]);
      assert_int_equal(ask(structure, "rank", keys[i], 0).value, i);
    }
    fid_free(structure);
  }
}

TEST(endpoints_cost_few_bits_more_than_their_entropy) {
  dataset data = generate("set", "uniform", BIT(18), BIT(44), 1);
  fid_structure *structure = build("liang-zhou:t=6", &data.input);
  const double entropy = log2(sqrt(2 * M_PI * M_E * 64) * (double)BIT(26));
  const double spent = (double)part_bits(structure, "endpoints") / (double)BIT(12);
  assert_true(entropy < spent && spent < entropy + 8);
  fid_free(structure);
  dataset_free(&data);
  const fid_input hard = patchwork(5000, UINT64_MAX, 60, 100, 3);
  assert_true(events("liang-zhou:t=2", &hard, "rank", "lz uneven group") > 0);
  check_every_key("liang-zhou:t=2", &hard);
}

TEST(a_tight_spot_does_not_tax_the_other_keys) {
  static const char *const spots[] = {"uniform", "uniform:run=9", "uniform:run=3000"};
  double even = 0;
  for (size_t i = 0; i < FID_COUNT_OF(spots); i++) {
    dataset data = generate("set", spots[i], BIT(17), BIT(44), 1);
    const double spent = set_redundancy("liang-zhou:t=14", &data.input);
    even = i == 0 ? spent : even;
    assert_true(spent < even + 0.002);
    dataset_free(&data);
  }
}

TEST(a_ragged_last_block_of_sums_does_not_tax_the_others) {
  dataset data = generate("partial-sums", "uniform", BIT(17) + 1020, BIT(32) - 1, 1);
  const uint64_t ragged = built_bits("liang-zhou-sums:t=10", &data.input);
  data.input.n = data.input.value_count = BIT(17);
  assert_in_range(ragged - built_bits("liang-zhou-sums:t=10", &data.input), 1020 * 32, 1020 * 33);
  dataset_free(&data);
}

TEST(dense_sets_store_each_gap_less_one) {
  for (uint64_t room = 2; room <= 4; room += 2) {
    dataset data = generate("set", "uniform", BIT(18), room * BIT(18) - 1, 1);
    assert_true(set_redundancy("liang-zhou:t=12", &data.input) < 0.2);
    assert_true(set_redundancy("liang-zhou-select:t=12", &data.input) < 0.2);
    dataset_free(&data);
  }
  static const char *const specs[] = {"liang-zhou:t=7", "liang-zhou-select:t=7", "liang-zhou:t=2",
                                      "liang-zhou:t=6,split=table"};
  for (size_t i = 0; i < FID_COUNT_OF(specs); i++) {
    fid_input input = patchwork(1501, BIT(20), 2, 100, i);
    for (uint64_t k = 700; k < input.n; k++)
      keys[k] += k < 1300 ? 1100 : 2300;
    input.max_value = keys[input.n - 1] + i;
    check_every_key(specs[i], &input);
    assert_true(events(specs[i], &input, "select", "lz gaps less one") > 0);
    assert_true(fid_probe_events("lz high part") + fid_probe_events("lz global high part") > 0);
  }
}

/* Hashed levels of the high part's tree, when 1,024 high gaps crowd at each end of the ranks. */
static unsigned high_part_depth(const char *spec, uint64_t n) {
  uint64_t *crowded = calloc(n, sizeof *crowded);
  assert_non_null(crowded);
  for (uint64_t i = 1; i < n; i++)
    crowded[i] = crowded[i - 1] + (i <= 1024 || n - i <= 1024 ? BIT(30) : 1);
  const fid_input input = set_input(crowded, n, crowded[n - 1]);
  fid_structure *structure = build(spec, &input);
  const fid_veb *tree = &((const fid_lz_select *)fid_instance(structure))->high_ranks.tree;
  const unsigned depth = tree->depth;
  for (uint64_t i = 0; i < n; i += 1 + i % 211)
    assert_int_equal(ask(structure, "select", i, 0).value, crowded[i]);
  fid_free(structure);
  free(crowded);
  return depth;
}

TEST(dummy_elements_keep_the_high_parts_search_flat_in_n) {
  assert_int_equal(high_part_depth("liang-zhou-select:t=4,h=0", BIT(19)), 1);
  assert_int_equal(high_part_depth("liang-zhou-select:t=4,h=0,dummies=no", BIT(19)), 2);
}

TEST(nesting_takes_no_room_but_its_flags) {
  const fid_input hard = patchwork(5000, BIT(50), 46, 400, 3);
  fid_structure *nested = build("liang-zhou", &hard);
  const uint64_t flags = part_bits(nested, "nesting flags");
  assert_in_range(flags, 1, fid_lz_block_count(hard.n, 9) + 128);
  assert_int_equal(fid_total_bits(nested) - flags, built_bits("liang-zhou-basic", &hard));
  fid_free(nested);
}

/* At each b, intervals of every length around the threshold, each as spread out as it can be. */
TEST(intervals_around_the_threshold_fit_their_bits) {
  for (unsigned low_width = 5; low_width <= 45; low_width += low_width < 9 ? 1 : 12) {
    uint64_t n = 0;
    for (uint64_t length = 30; length <= fid_min(BIT(low_width), 90); length++)
      for (uint64_t i = 0; i < length; i++)
        keys[n++] = (length - 30) << low_width | i * fid_low_mask(low_width) / (length - 1);
    const fid_input input = set_input(keys, n, (n << low_width) - 1);
    check_every_key("liang-zhou:t=8,h=0", &input);
    assert_int_equal(events("liang-zhou:t=8,h=0", &input, "rank", "lz nested interval") > 0,
                     low_width > 6);
  }
}

TEST(every_generator_stays_near_the_bound) {
  const uint64_t n = BIT(17) + 12345, max_key = 999999999999;
  for (size_t i = 0; generator_at(i) != NULL; i++) {
    if (strcmp(generator_at(i)->problem, "set") != 0)
      continue;
    dataset data = generate("set", generator_at(i)->name, n, max_key, 1);
    assert_true(set_redundancy("liang-zhou:t=11", &data.input) < 0.25);
    assert_true(set_redundancy("liang-zhou-select:t=11", &data.input) < 0.25);
    dataset_free(&data);
  }
}

TEST(gaps_that_just_reach_the_high_part_pay_for_it) {
  /* Half of the blocks take the whole universe, in gaps of exactly 2^(h+7) where they can. */
  const uint64_t n = BIT(16), unit = BIT(20);
  for (unsigned h = 4; h <= 10; h += 3) {
    const uint64_t stride = BIT(fid_min(fid_max(h, 7), 18 - h));
    for (uint64_t i = 0; i < n; i++)
      keys[i] = (fid_min(i, n / 2) * 2 / stride * stride * unit) + i;
    const fid_input input = set_input(keys, n, n * unit + n);
    char spec[32];
    snprintf(spec, sizeof spec, "liang-zhou-basic:t=12,h=%u", h);
    assert_true(events(spec, &input, "select", "lz high part") > 0);
    assert_true(set_redundancy(spec, &input) < 0.5);
  }
}

TEST(h_is_lowered_to_what_fits_and_reported) {
  static const struct {
    const char *spec;
    uint64_t max_key, h;
  } cases[] = {{"liang-zhou:t=6", BIT(40), 6},
               {"liang-zhou:t=13", BIT(40), 10},
               {"liang-zhou:t=16", BIT(40), 9},
               {"liang-zhou:h=8", 39, 2},
               {"liang-zhou-select", 9, 0}};
  for (uint64_t i = 0; i < 10; i++)
    keys[i] = i;
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    const fid_input input = set_input(keys, 10, cases[i].max_key);
    fid_structure *structure = build(cases[i].spec, &input);
    assert_int_equal(fid_effective_spec(structure)->params[1].integer, cases[i].h);
    fid_free(structure);
  }
}

TEST(failed_allocations_are_reported) {
  const fid_input hard = patchwork(600, BIT(30), 24, 300, 1);
  check_allocation_failures("liang-zhou:t=7,h=1,split=table", &hard);
  check_allocation_failures("liang-zhou-select:t=5,h=1", &hard);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_setting_finds_every_key),
      cmocka_unit_test(the_largest_blocks_work),
      cmocka_unit_test(a_block_of_the_widest_mid_parts_works),
      cmocka_unit_test(generated_sets_agree_with_the_oracle),
      cmocka_unit_test(exact_tables_agree_with_the_computed_model),
      cmocka_unit_test(exact_tables_that_are_too_large_are_refused),
      cmocka_unit_test(queries_reach_each_mechanism),
      cmocka_unit_test(a_nested_interval_has_a_high_part_of_its_own),
      cmocka_unit_test(uniform_keys_take_one_descent_of_t_minus_two_levels),
      cmocka_unit_test(a_query_in_a_nested_interval_skips_the_blocks_tree),
      cmocka_unit_test(nested_intervals_of_every_length_fit_their_regions),
      cmocka_unit_test(endpoints_cost_few_bits_more_than_their_entropy),
      cmocka_unit_test(a_tight_spot_does_not_tax_the_other_keys),
      cmocka_unit_test(a_ragged_last_block_of_sums_does_not_tax_the_others),
      cmocka_unit_test(dense_sets_store_each_gap_less_one),
      cmocka_unit_test(dummy_elements_keep_the_high_parts_search_flat_in_n),
      cmocka_unit_test(nesting_takes_no_room_but_its_flags),
      cmocka_unit_test(intervals_around_the_threshold_fit_their_bits),
      cmocka_unit_test(every_generator_stays_near_the_bound),
      cmocka_unit_test(gaps_that_just_reach_the_high_part_pay_for_it),
      cmocka_unit_test(h_is_lowered_to_what_fits_and_reported),
      cmocka_unit_test(failed_allocations_are_reported),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
