/* `partitioned`: its codes, its search trees, and how near its cuts are to the best. */
#include <stdlib.h>

#include "structures/core/structure.h"
#include "structures/sets/partitioned/partitioned.h"
#include "tests/structures/sets/partitioned.h"

static const char *const PARTS = "partitioned:layout=parts";

enum { MOST_KEYS = 200000 };

typedef struct key_list {
  uint64_t keys[MOST_KEYS], n;
  rng random;
} key_list;

static key_list made;

static void begin_keys(uint64_t first, uint64_t seed) {
  made.keys[0] = first;
  made.n = 1;
  made.random = rng_seeded(seed, "partitioned");
}

/* Adds up to `count` keys. One gap in `period` is 1 to `widest` strides, and the others are one. */
static void add_keys(uint64_t count, uint64_t stride, uint64_t widest, uint64_t period) {
  for (; count > 0 && made.n < MOST_KEYS; count--) {
    const uint64_t steps =
        rng_below(&made.random, period) == 0 ? rng_between(&made.random, 1, widest) : 1;
    const fid_u128 key = made.keys[made.n - 1] + (fid_u128)steps * stride;
    if (key <= UINT64_MAX)
      made.keys[made.n++] = (uint64_t)key;
  }
}

static fid_input made_input(void) {
  return set_input(made.keys, made.n, UINT64_MAX);
}

static uint64_t parts_of(const char *spec, const fid_input *input) {
  fid_structure *structure = build(spec, input);
  const uint64_t parts = ((const fid_partitioned *)structure->self)->parts;
  fid_free(structure);
  return parts;
}

static uint64_t times_reached(const char *event, const char *op, const fid_input *input) {
  fid_structure *structure = build(PARTS, input);
  probe_queries(structure, input, op, 500);
  fid_free(structure);
  return fid_probe_events(event);
}

/* At the defaults small sets are kept whole, so the conformance test reaches few parts. */
TEST(parts_hold_any_set) {
  check_small_inputs(PARTS);
  check_generated_inputs(PARTS, 1);
  check_generated_inputs("partitioned:layout=parts,strides=no,run-lists=no,t=0", 2);
}

TEST(each_code_is_chosen_where_it_is_cheapest_on_any_stride) {
  static const struct {
    const char *event;
    uint64_t widest, period;
    double most_bits;
  } codes[] = {{"part-run", 1, 1, 0.01},
               {"part-bitmap", 3, 1, 2.1},
               {"part-list", 200, 1, 8.9},
               {"part-run-list", 1000, 20, 0.95}};
  static const uint64_t strides[] = {1, 256, 3, 1001 << 4, (UINT64_C(1) << 40) + 1};
  for (size_t c = 0; c < FID_COUNT_OF(codes); c++)
    for (size_t s = 0; s < FID_COUNT_OF(strides); s++) {
      begin_keys(12345, s);
      add_keys(9000, strides[s], codes[c].widest, codes[c].period);
      const fid_input input = set_input(made.keys, made.n, made.keys[made.n - 1] + 1);
      check_against_oracle(PARTS, &input, 100);
      assert_true(times_reached(codes[c].event, "rank", &input) > 400);
      assert_int_equal(fid_probe_events("part-odd-stride") > 0, s >= 2);
      fid_structure *structure = build(PARTS, &input);
      assert_true((double)part_bits(structure, "codes") < codes[c].most_bits * 9000 + 800);
      fid_free(structure);
    }
}

/* A part's bits end on either side of a line, of a byte, and of the most that a part may have. */
TEST(parts_of_every_length_near_a_boundary) {
  static const uint64_t lengths[] = {FID_LINE_BITS, 2 * FID_LINE_BITS, FID_PART_MAX_BITS};
  for (size_t l = 0; l < FID_COUNT_OF(lengths); l++)
    for (uint64_t last = lengths[l] - 18; last < lengths[l] + 10; last += l < 2 ? 1 : 3)
      for (uint64_t widest = 3; widest <= 12; widest *= 4) {
        /* A bitmap has a bit for each step. This list has two low bits, and a one for each key. */
        begin_keys(0, last);
        while ((widest == 3 ? made.keys[made.n - 1] : made.keys[made.n - 1] / 4 + made.n) < last)
          add_keys(1, 1, widest, 1);
        const fid_input input = made_input();
        check_every_key("partitioned:layout=parts,t=12", &input);
      }
}

/* Regions of random kinds, strides and lengths, from anywhere in 64 bits. */
static fid_input mixed_regions(uint64_t seed, uint64_t n, unsigned stride_bits) {
  begin_keys(seed % 2 == 0 ? 0 : fid_mix(seed) >> 1, seed);
  rng *random = &made.random;
  for (int tries = 0; made.n < n && tries < 5000; tries++) {
    const uint64_t odd = rng_below(random, 2) * rng_below(random, 500) * 2 + 1;
    add_keys(fid_min(UINT64_C(1) << rng_below(random, 10), n - made.n),
             odd << rng_below(random, stride_bits), UINT64_C(1) << rng_below(random, 8),
             UINT64_C(1) << rng_below(random, 5));
  }
  if (seed % 4 == 0)
    made.keys[made.n - 1] = UINT64_MAX;
  return made_input();
}

TEST(mixed_regions_give_right_answers) {
  for (uint64_t seed = 0; seed < 24; seed++) {
    const fid_input input = mixed_regions(seed, 2 + seed * seed * 10, seed % 3 == 0 ? 2 : 48);
    const char *spec = seed % 5 == 0 ? "partitioned:layout=parts,t=9" : PARTS;
    check_against_oracle(spec, &input, 300);
    check_every_key(spec, &input);
  }
}

TEST(strides_too_large_for_a_factor) {
  static const uint64_t gaps[] = {UINT64_MAX,     UINT64_MAX / 2, UINT64_MAX / 3,
                                  UINT64_MAX / 4, UINT64_MAX / 5, UINT64_C(1) << 63};
  for (size_t g = 0; g < FID_COUNT_OF(gaps); g++) {
    begin_keys(0, 0);
    add_keys(6, gaps[g], 1, 1);
    const fid_input input = made_input();
    check_against_oracle(PARTS, &input, 50);
  }
}

/* Each run of 100 keys is a part, since the strides on either side share no factor with its own. */
TEST(trees_of_every_height_are_narrow_when_the_keys_allow) {
  static const uint64_t counts[] = {15, 16, 17, 271, 272, 273, 290};
  for (size_t c = 0; c < FID_COUNT_OF(counts); c++)
    for (uint64_t wide = 0; wide <= 1; wide++) {
      begin_keys(UINT64_C(1) << 50, 0);
      for (uint64_t part = 0; part < counts[c]; part++)
        add_keys(100, part % 2 == 0 ? 1000 : 1001, 1, 1);
      add_keys(1, (UINT64_C(1) << 50) + UINT32_MAX + wide - made.keys[made.n - 1], 1, 1);
      const fid_input input = made_input();
      assert_int_equal(parts_of(PARTS, &input), counts[c] + 1);
      check_against_oracle(PARTS, &input, 500);
      assert_int_equal(times_reached("part-wide-node", "pred", &input) > 0, wide && counts[c] > 15);
      assert_int_equal(fid_probe_events("part-narrow-node") > 0, !wide && counts[c] > 15);
    }
}

/* The long run makes the shortcuts too sparse for the short parts before it. */
TEST(select_takes_shortcuts_where_parts_are_not_crowded) {
  for (uint64_t crowded = 0; crowded <= 1; crowded++) {
    begin_keys(0, 0);
    for (uint64_t part = 0; part < 300; part++)
      add_keys(100, part % 2 == 0 ? 1000 : 1001, 1, 1);
    add_keys(crowded * 150000, 1, 1, 1);
    const fid_input input = made_input();
    check_against_oracle(PARTS, &input, 2000);
    check_allocation_failures(PARTS, &input);
    assert_true(times_reached("part-shortcut", "select", &input) > 300);
    assert_int_equal(fid_probe_events("part-narrow-node") > 0, crowded);
  }
}

TEST(long_buckets_and_long_gaps_inside_a_part) {
  begin_keys(0, 1);
  for (int cluster = 0; cluster < 10; cluster++) {
    add_keys(100, 1, 9, 1);
    add_keys(1, 100001, 1, 1);
  }
  const fid_input input = set_input(made.keys, made.n, made.keys[made.n - 1]);
  const char *const one_part = "partitioned:layout=parts,t=16";
  check_against_oracle(one_part, &input, 2000);
  fid_structure *structure = build(one_part, &input);
  probe_queries(structure, &input, "pred", 500);
  assert_true(fid_probe_events("part-large-bucket") > 0);
  assert_true(fid_probe_events("part-distant-neighbour") > 0);
  fid_free(structure);
}

/* Payloads of the largest size take the offsets round 2^17 many times, and are so many that a batch
 * prefetches inside them. */
TEST(wide_keys_fill_whole_payloads) {
  begin_keys(0, 1);
  add_keys(180000, 1, UINT64_C(1) << 47, 1);
  add_keys(10000, 3, 3, 1);
  add_keys(9000, 5, 1000, 20);
  const fid_input input = made_input();
  check_against_oracle(PARTS, &input, 2000);
  assert_true(built_bits(PARTS, &input) > 8 << 20);
  assert_in_range(parts_of(PARTS, &input), 130, 170);
}

/* Tries every start for every end. */
static uint64_t least_cost(const fid_input *input, fid_part_choices choices, uint64_t part_cost) {
  uint64_t *best = calloc(input->n + 1, sizeof *best);
  assert_non_null(best);
  for (uint64_t start = 0; start < input->n; start++) {
    fid_stretch stretch = fid_stretch_begin(choices);
    for (uint64_t end = start + 1; end <= input->n; end++) {
      fid_part_code code;
      const uint64_t cost = best[start] + part_cost + fid_cheapest_code(&stretch, choices, &code) +
                            fid_factor_size(stretch.stride);
      best[end] = start == 0 ? cost : fid_min(best[end], cost);
      if (end < input->n)
        fid_stretch_extend(&stretch, input->values[end] - input->values[end - 1], 1);
    }
  }
  const uint64_t least = best[input->n];
  free(best);
  return least;
}

static void expect_near_optimal(const fid_input *input) {
  const fid_part_choices choices = {true, true};
  const fid_options options = fid_default_options();
  fid_error error;
  fid_arena arena;
  fid_cuts cuts;
  fid_arena_init(&arena, &options, &error);
  expect_ok(fid_cut_keys(&cuts, &arena.builder, input->values, input->n, choices, 116, NULL),
            &error);
  fid_arena_free(&arena);
  const uint64_t least = least_cost(input, choices, 116);
  assert_in_range(cuts.bits + 116 * cuts.count, least, least + least * 3 / 100);
}

TEST(cuts_are_within_three_percent_of_the_best) {
  enum { N = 1500 };
  static const char *const specs[] = {"zipf-gaps", "nested", "runs:length=8",
                                      "strided:stride=1001,strays=0.01",
                                      "strided:length=60,mixed=yes"};
  for (size_t s = 0; s < FID_COUNT_OF(specs); s++) {
    dataset data = generate("set", specs[s], N, UINT32_MAX, 1);
    expect_near_optimal(&data.input);
    dataset_free(&data);
  }
  for (uint64_t seed = 1; seed <= 3; seed++) {
    const fid_input input = mixed_regions(seed, N, 12);
    expect_near_optimal(&input);
  }
}

TEST(a_stray_key_costs_two_parts) {
  begin_keys(0, 1);
  add_keys(2000, 1001, 7, 1);
  const fid_input input = set_input(made.keys, made.n, UINT32_MAX);
  const uint64_t before = parts_of(PARTS, &input);
  for (uint64_t i = 400; i < 2000; i += 400)
    made.keys[i] += 17;
  assert_int_equal(parts_of(PARTS, &input), before + 8);
}

TEST(strides_and_run_lists_each_save_space) {
  dataset strided = generate("set", "strided:stride=1001", 20000, UINT32_MAX, 1);
  dataset runs = generate("set", "runs:length=8", 20000, 1 << 24, 1);
  assert_true(3 * built_bits("partitioned", &strided.input) <
              built_bits("partitioned:strides=no", &strided.input));
  assert_true(3 * built_bits("partitioned", &runs.input) <
              built_bits("partitioned:run-lists=no", &runs.input));
  dataset_free(&strided);
  dataset_free(&runs);
}

TEST(a_larger_t_makes_fewer_parts) {
  dataset data = generate("set", "zipf-gaps", 20000, UINT32_MAX, 1);
  const uint64_t many = parts_of("partitioned:layout=parts,t=0", &data.input);
  const uint64_t some = parts_of("partitioned:layout=parts,t=8", &data.input);
  assert_true(2 * some < many);
  assert_true(2 * parts_of("partitioned:layout=parts,t=12", &data.input) < some);
  dataset_free(&data);
}

static fid_status compare_sizes(const fid_input *input, const char *name, void *context,
                                fid_error *error) {
  if (built_bits(context, input) > built_bits("elias-fano", input))
    return FID_FAIL(error, FID_WRONG, "%s is larger than elias-fano on %s", (char *)context, name);
  return FID_OK;
}

TEST(it_is_no_larger_than_elias_fano) {
  fid_error error;
  char specs[][32] = {"partitioned", "partitioned:t=0", "partitioned:t=16"};
  for (size_t s = 0; s < FID_COUNT_OF(specs); s++) {
    expect_ok(
        visit_generated_inputs(problem_find("set", &error), 1, compare_sizes, specs[s], &error),
        &error);
    for (uint64_t n = 1; n < 600; n += 1 + n / 8) {
      const fid_input input = mixed_regions(n, n, 20);
      expect_ok(compare_sizes(&input, "mixed regions", specs[s], &error), &error);
    }
  }
}

TEST(uniform_keys_are_kept_whole) {
  static const struct {
    uint64_t max_key;
    const char *whole;
  } cases[] = {{UINT32_MAX, "elias-fano"}, {59999, "bitvector"}};
  for (size_t c = 0; c < FID_COUNT_OF(cases); c++) {
    dataset data = generate("set", "uniform", 30000, cases[c].max_key, 1);
    assert_int_equal(built_bits("partitioned", &data.input),
                     built_bits(cases[c].whole, &data.input));
    dataset_free(&data);
  }
}

TEST(a_few_parts_have_little_header_and_padding) {
  begin_keys(0, 1);
  add_keys(300, 1, 1, 1);
  const fid_input run = made_input();
  assert_in_range(built_bits("partitioned", &run), 0, 1408);
  for (uint64_t stride = 1000; stride < 1004; stride++)
    add_keys(100, stride, 100, 1);
  const fid_input lists = made_input();
  assert_in_range(built_bits("partitioned", &lists), 0,
                  400 * 8 + parts_of(PARTS, &lists) * 130 + 1200);
}

TEST(each_allocation_may_fail) {
  const fid_input input = mixed_regions(1, 20000, 8);
  check_allocation_failures(PARTS, &input);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(parts_hold_any_set),
      cmocka_unit_test(each_code_is_chosen_where_it_is_cheapest_on_any_stride),
      cmocka_unit_test(parts_of_every_length_near_a_boundary),
      cmocka_unit_test(mixed_regions_give_right_answers),
      cmocka_unit_test(strides_too_large_for_a_factor),
      cmocka_unit_test(trees_of_every_height_are_narrow_when_the_keys_allow),
      cmocka_unit_test(select_takes_shortcuts_where_parts_are_not_crowded),
      cmocka_unit_test(long_buckets_and_long_gaps_inside_a_part),
      cmocka_unit_test(wide_keys_fill_whole_payloads),
      cmocka_unit_test(cuts_are_within_three_percent_of_the_best),
      cmocka_unit_test(a_stray_key_costs_two_parts),
      cmocka_unit_test(strides_and_run_lists_each_save_space),
      cmocka_unit_test(a_larger_t_makes_fewer_parts),
      cmocka_unit_test(it_is_no_larger_than_elias_fano),
      cmocka_unit_test(uniform_keys_are_kept_whole),
      cmocka_unit_test(a_few_parts_have_little_header_and_padding),
      cmocka_unit_test(each_allocation_may_fail),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
