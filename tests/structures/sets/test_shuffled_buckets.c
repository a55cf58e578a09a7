#include "structures/sets/shuffled_buckets/build.h"
#include "tests/support/component.h"

#define NAME "shuffled-buckets"

static const fid_shuffled_buckets *inside(const fid_structure *set) {
  return fid_instance(set);
}

/* Keys that are built up from stretches of different kinds. */
typedef struct key_list {
  uint64_t keys[100000], n;
  rng random;
} key_list;

static key_list *new_list(void) {
  static key_list list;
  list.n = 1;
  list.keys[0] = 12345;
  list.random = rng_seeded(1, NAME);
  return &list;
}

static void append(key_list *list, uint64_t count, uint64_t least_gap, uint64_t most_gap) {
  assert_true(list->n + count <= FID_COUNT_OF(list->keys));
  for (; count > 0; count--, list->n++)
    list->keys[list->n] = list->keys[list->n - 1] + rng_between(&list->random, least_gap, most_gap);
}

static fid_input input_of(const key_list *list) {
  return set_input(list->keys, list->n, list->keys[list->n - 1] + 999);
}

/* Random arguments seldom meet a key, so this asks at every one, on every instruction set. */
static void check_every_key(const char *text, const fid_input *input) {
  fid_error error;
  fid_spec spec;
  expect_ok(fid_parse_spec(text, &spec, &error), &error);
  fid_options options = fid_default_options();
  for (options.isa = FID_PORTABLE; options.isa <= fid_best_isa(); options.isa++) {
    fid_structure *set;
    expect_ok(fid_build(&spec, input, &options, &set, &error), &error);
    for (uint64_t i = 0; i < input->n; i++) {
      const uint64_t key = input->values[i];
      assert_int_equal(ask(set, "select", i, 0).value, key);
      assert_int_equal(ask(set, "rank", key, 0).value, i);
      assert_true(ask(set, "member", key, 0).value);
      if (i > 0 && i % 2 == 0)
        assert_int_equal(ask(set, "pred", key - 1, 0).value, input->values[i - 1]);
      else if (i > 0)
        assert_int_equal(ask(set, "succ", input->values[i - 1] + 1, 0).value, key);
    }
    fid_free(set);
  }
  check_against_oracle(text, input, 500);
}

static uint64_t events(const fid_structure *set, const fid_input *input, const char *op,
                       const char *event) {
  probe_queries(set, input, op, 4000);
  return fid_probe_events(event);
}

TEST(every_density_gets_its_top_width) {
  const struct {
    unsigned ratio_log, top_width;
  } cases[] = {{0, 0}, {6, 0}, {8, 8}, {10, 8}, {14, 8}, {16, 16}, {30, 16}, {49, 16}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    const uint64_t n = 1 << 15;
    dataset data = generate("set", "uniform", n, (n << cases[i].ratio_log) - 1, i);
    fid_structure *set = build(NAME, &data.input);
    assert_int_equal(inside(set)->top_width, cases[i].top_width);
    assert_int_equal(inside(set)->region_count, 1);
    check_against_oracle(NAME, &data.input, 2000);
    fid_free(set);
    dataset_free(&data);
  }
}

TEST(every_anchor_spacing) {
  dataset data = generate("set", "uniform", 70000, UINT64_C(999999999999), 1);
  for (unsigned t = FID_SB_MIN_T + 1; t <= FID_SB_MAX_T; t++) {
    char spec[32];
    snprintf(spec, sizeof spec, NAME ":t=%u", t);
    check_against_oracle(spec, &data.input, 500);
  }
  dataset_free(&data);
}

/* Without the bits in the order, the same buckets would be 2.5 bits per key above the bound. */
TEST(the_order_holds_bits_that_rank_seldom_decodes) {
  const uint64_t n = 400000;
  for (uint64_t quarters = 4; quarters < 8; quarters++) {
    dataset data = generate("set", "uniform", n, n * quarters << 20, quarters);
    assert_true(set_redundancy(NAME, &data.input) < 0.075);
    fid_structure *set = build(NAME, &data.input);
    assert_true(inside(set)->region_count == 1 && inside(set)->regions->usual);
    assert_in_range(events(set, &data.input, "rank", "shuffled-order"), 0, 60);
    assert_in_range(events(set, &data.input, "select", "shuffled-order"), 800, 2000);
    assert_in_range(fid_probe_events("shuffled-far-guess"), 0, 200);
    fid_free(set);
    dataset_free(&data);
  }
}

TEST(narrow_tops_tie_often_and_stay_small) {
  dataset data = generate("set", "uniform", 300000, UINT64_C(300000) << 10, 1);
  assert_true(set_redundancy(NAME, &data.input) < 0.24);
  fid_structure *set = build(NAME, &data.input);
  assert_true(events(set, &data.input, "select", "shuffled-tied-order") > 50);
  assert_true(events(set, &data.input, "rank", "shuffled-equal-top") > 100);
  const fid_input part = set_input(data.input.values, 15000, data.input.max_value);
  check_every_key(NAME, &part);
  fid_free(set);
  dataset_free(&data);
}

/* Among even keys, bursts of up to nearly all that a bucket can hold: of distinct tops, and of
 * equal. */
TEST(crowded_buckets_stay_buckets) {
  key_list *list = new_list();
  for (uint64_t burst = 12; burst < 240; burst += 1 + burst / 8) {
    append(list, 1000, 1 << 20, 1 << 25);
    append(list, burst, 1 << 11, 1 << 15);
    append(list, 20, 1 << 20, 1 << 25);
    append(list, burst % 20, 1, 9);
  }
  append(list, 3000, 1, UINT64_C(1) << 34); /* makes plain keys dear */
  const fid_input input = input_of(list);
  fid_structure *set = build(NAME, &input);
  uint64_t fullest = 0;
  for (unsigned code = 0; code < FID_SB_CODES; code++)
    fullest = fid_max(fullest, inside(set)->directory.tables->count[code]);
  assert_true(fullest > UINT64_C(4) * FID_SB_SHUFFLED);
  assert_true(events(set, &input, "rank", "shuffled-overflow") > 0);
  assert_true(events(set, &input, "select", "shuffled-tied-order") > 0);
  check_every_key(NAME, &input);
  fid_free(set);
}

/* Three densities, a run that no bucket holds, and leaps between them. */
static fid_input mixed_input(void) {
  key_list *list = new_list();
  append(list, 5000, 1, 1 << 20);
  append(list, 5000, 1, 1 << 26);
  append(list, 1, UINT64_C(1) << 50, UINT64_C(1) << 51);
  append(list, 3000, 1, 2);
  append(list, 5000, 1, UINT64_C(1) << 34);
  append(list, 1, UINT64_C(1) << 52, UINT64_C(1) << 53);
  append(list, 2000, 1, 5);
  return input_of(list);
}

TEST(widths_follow_the_density) {
  const fid_input input = mixed_input();
  fid_structure *set = build(NAME, &input);
  uint64_t widths = 0;
  for (uint64_t r = 0; r < inside(set)->region_count; r++)
    widths |= UINT64_C(1) << inside(set)->regions[r].width;
  assert_true(widths & 1);
  assert_true(fid_popcount(widths) >= 4);
  assert_true(events(set, &input, "pred", "shuffled-plain") > 0);
  assert_true(fid_probe_events("shuffled-between-regions") > 0);
  check_every_key(NAME, &input);
  check_against_oracle(NAME ":t=9", &input, 2000);
  fid_free(set);
}

/* Leaps of many sizes. Each that is left out makes the next smaller one worth leaving out. */
TEST(plain_keys_lose_the_gaps_between_clusters) {
  key_list *list = new_list();
  for (unsigned leap_log = 20; leap_log < 50; leap_log++) {
    append(list, 1500, 1, 3);
    append(list, 1, UINT64_C(1) << leap_log, UINT64_C(1) << leap_log);
  }
  append(list, 1500, 1, 3);
  const fid_input input = input_of(list);
  fid_structure *set = build(NAME, &input);
  assert_int_equal(inside(set)->region_count, 31);
  assert_true(fid_total_bits(set) < 5 * input.n);
  check_against_oracle(NAME, &input, 2000);
  fid_free(set);
}

/* Runs of every length up to 300: end to end, and spread out. */
TEST(crowded_plain_keys_have_their_own_search) {
  for (unsigned spread = 0; spread < 2; spread++) {
    key_list *list = new_list();
    for (uint64_t length = 0; length < 300; length += 1 + length / 40) {
      append(list, length, 1, 3);
      append(list, 1, 1, spread ? 1 << 20 : 3);
    }
    const fid_input input = input_of(list);
    fid_structure *set = build(NAME, &input);
    assert_int_equal(inside(set)->plain.count, input.n);
    assert_int_equal(events(set, &input, "member", "shuffled-crowded-plain") > 0, spread);
    check_every_key(NAME, &input);
    fid_free(set);
  }
}

TEST(select_recovers_from_a_poor_guess) {
  key_list *list = new_list();
  for (unsigned stretch = 0; stretch < 40; stretch++)
    append(list, 1000, 1, stretch % 20 < 10 ? 1 << 24 : 3 << 23);
  const fid_input input = input_of(list);
  fid_structure *set = build(NAME, &input);
  assert_true(events(set, &input, "select", "shuffled-far-guess") > 1000);
  check_against_oracle(NAME, &input, 4000);
  fid_free(set);
}

TEST(no_generator_costs_much_more_than_elias_fano) {
  const char *const generators[] = {
      "clustered", "clustered:spread=1e5", "nested",  "runs",   "runs:length=2",
      "zipf-gaps", "zipf-gaps:s=1",        "cascade", "strided"};
  for (size_t i = 0; i < FID_COUNT_OF(generators); i++)
    for (unsigned bits = 28; bits <= 64; bits += 36) {
      dataset data = generate("set", generators[i], 50000, fid_low_mask(bits), i);
      assert_true(set_redundancy(NAME, &data.input) <
                  set_redundancy("elias-fano", &data.input) + 0.2);
      check_against_oracle(NAME, &data.input, 400);
      dataset_free(&data);
    }
}

TEST(every_allocation_may_fail) {
  const fid_input input = mixed_input();
  check_allocation_failures(NAME, &input);
}

/* Every count at once leaves no spare code; a lone count gets the fewest that hide the most. */
TEST(codes_are_shared_by_need) {
  fid_arena arena;
  fid_error error;
  fid_builder *builder = open_arena(&arena, &error);
  uint64_t buckets[FID_SB_MOST_KEYS + 1] = {[10] = 1};
  uint8_t first[FID_SB_MOST_KEYS + 1];
  fid_sb_tables tables = {0};
  expect_ok(fid_sb_share_codes(&tables, first, builder, buckets), &error);
  assert_int_equal(tables.hidden[first[10]], 29); /* 147 * 10! < 2^29 < 148 * 10! */
  assert_int_equal(tables.spill[first[10] + 147], 147);
  assert_int_equal(tables.count[first[10] + 148], 0);
  for (unsigned count = 0; count <= FID_SB_MOST_KEYS; count++)
    buckets[count] = 1;
  expect_ok(fid_sb_share_codes(&tables, first, builder, buckets), &error);
  for (unsigned count = 0; count <= FID_SB_MOST_KEYS; count++)
    assert_int_equal(tables.count[first[count]], count);
  assert_int_equal(tables.hidden[first[FID_SB_MOST_KEYS]], 117); /* of 32! */
  fid_arena_free(&arena);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_density_gets_its_top_width),
      cmocka_unit_test(every_anchor_spacing),
      cmocka_unit_test(the_order_holds_bits_that_rank_seldom_decodes),
      cmocka_unit_test(narrow_tops_tie_often_and_stay_small),
      cmocka_unit_test(crowded_buckets_stay_buckets),
      cmocka_unit_test(widths_follow_the_density),
      cmocka_unit_test(plain_keys_lose_the_gaps_between_clusters),
      cmocka_unit_test(crowded_plain_keys_have_their_own_search),
      cmocka_unit_test(select_recovers_from_a_poor_guess),
      cmocka_unit_test(no_generator_costs_much_more_than_elias_fano),
      cmocka_unit_test(every_allocation_may_fail),
      cmocka_unit_test(codes_are_shared_by_need),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
