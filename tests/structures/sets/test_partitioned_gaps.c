/* `partitioned:gaps=learned`: its bins, its anchors, and when it is chosen. */
#include <stdio.h>

#include "common/sort.h"
#include "structures/core/structure.h"
#include "structures/sets/partitioned/partitioned.h"
#include "tests/structures/sets/partitioned.h"

static const char *const LEARNED = "partitioned:gaps=learned";
static const char *const GAPS = "partitioned:layout=gaps";

enum { MOST_KEYS = 60000 };

static uint64_t keys[MOST_KEYS], key_count;
static rng randomness;

typedef enum law {
  EQUAL,
  TWO_VALUES,
  FOUR_CLUSTERS,
  LINES,
  HEAVY_TAIL,
  LONG_OFFSETS,
  ANY_WIDTH,
  RARE_GIANTS,
  LAWS
} law;

static uint64_t draw_gap(law kind) {
  const uint64_t word = rng_next(&randomness), pick = rng_below(&randomness, 1000);
  switch (kind) {
  case EQUAL:
    return 7;
  case TWO_VALUES:
    return pick < 500 ? 10 : 1001;
  case FOUR_CLUSTERS:
    return UINT64_C(1000000000) + pick % 4 * 3000000 + word % 64;
  case LINES:
    return pick < 250 ? 1 : pick < 500 ? 18 : pick < 800 ? 60 + word % 8 : 2 + word % 60;
  case HEAVY_TAIL:
    return 1 + fid_low_bits(word, 2 * fid_lowest_one(rng_next(&randomness) | 1 << 22));
  case LONG_OFFSETS: /* about as many bits as 32-bit lanes can take */
    return 1 + word % (pick < 500 ? 1 << 13 : 1 << 19);
  case ANY_WIDTH:
    return 1 + fid_low_bits(word, (unsigned)pick % 48);
  default:
    return pick == 0 ? word >> 8 | 1 : 1 + word % 40;
  }
}

static void begin_keys(uint64_t first, uint64_t seed) {
  keys[0] = first;
  key_count = 1;
  randomness = rng_seeded(seed, "learned gaps");
}

static void add_gap(uint64_t gap) {
  assert_true(key_count < MOST_KEYS && gap <= UINT64_MAX - keys[key_count - 1]);
  keys[key_count] = keys[key_count - 1] + gap;
  key_count++;
}

static fid_input add_gaps(law kind, uint64_t count, uint64_t stride) {
  for (; count > 0; count--)
    add_gap(draw_gap(kind) * stride);
  return set_input(keys, key_count, keys[key_count - 1]);
}

static fid_input keys_of(law kind, uint64_t gaps) {
  begin_keys(gaps % 3, gaps);
  return add_gaps(kind, gaps, 1);
}

static fid_gap_sums sums_of(const char *spec, const fid_input *input) {
  fid_structure *structure = build(spec, input);
  const fid_gap_sums sums = ((const fid_gap_set *)structure->self)->sums;
  fid_free(structure);
  return sums;
}

static uint64_t times_reached(const char *event, const char *spec, const fid_input *input) {
  fid_structure *structure = build(spec, input);
  probe_queries(structure, input, "rank", 500);
  fid_free(structure);
  return fid_probe_events(event);
}

TEST(gaps_hold_any_small_set) {
  check_small_inputs(GAPS);
}

TEST(every_key_under_every_law_and_block) {
  static const char *const specs[] = {"partitioned:layout=gaps,t=0", "partitioned:layout=gaps",
                                      "partitioned:layout=gaps,t=5,strides=no"};
  for (law kind = 0; kind < LAWS; kind++)
    for (size_t s = 0; s < FID_COUNT_OF(specs); s++) {
      const fid_input input = keys_of(kind, 1500 + 29 * s);
      if (s == kind % FID_COUNT_OF(specs))
        check_against_oracle(specs[s], &input, 100);
      check_every_key(specs[s], &input);
    }
}

/* The last gap falls on either side of a chunk, of a block, and of a leaf of anchors. */
TEST(sequences_of_every_length_near_a_boundary) {
  static const uint64_t lengths[] = {2, 64, 128, 192, 256, 1920, 2048};
  for (size_t l = 0; l < FID_COUNT_OF(lengths); l++)
    for (uint64_t gaps = lengths[l] - 1; gaps <= lengths[l] + 1; gaps++)
      for (law kind = TWO_VALUES; kind <= LINES; kind++) {
        const fid_input input = keys_of(kind, gaps);
        check_every_key(GAPS, &input);
      }
}

/* The sums end on either side of 2^32 and at 2^64 - 1, with a gap that 32-bit lanes just hold. */
TEST(sums_at_the_limits_of_their_lanes) {
  static const uint64_t totals[] = {UINT32_MAX - 1,    UINT32_MAX,
                                    UINT64_C(1) << 32, (UINT64_C(1) << 32) + 5000,
                                    UINT64_MAX - 1,    UINT64_MAX};
  for (size_t i = 0; i < FID_COUNT_OF(totals); i++)
    for (uint64_t giant_at = 10; giant_at < 300; giant_at += 90) {
      begin_keys(0, i);
      const fid_input input = add_gaps(LINES, 300, 1);
      const uint64_t missing = totals[i] - keys[300];
      for (uint64_t k = giant_at; k <= 300; k++)
        keys[k] += missing;
      const fid_input stretched = set_input(keys, input.n, UINT64_MAX);
      if (giant_at == 100)
        check_against_oracle(GAPS, &stretched, 50);
      check_every_key(GAPS, &stretched);
    }
}

/* Sixteen common gaps take the bins, so the giants must share one with the largest. */
TEST(a_bin_may_have_any_width) {
  for (unsigned width = 56; width <= 64; width++) {
    begin_keys(0, width);
    for (uint64_t i = 0; i < 3000; i++)
      add_gap(i == 700       ? UINT64_C(1) << (width - 1) | 1 << 20
              : i % 600 == 1 ? 999999
                             : 1 + 1000 * rng_below(&randomness, 15));
    const fid_input input = set_input(keys, key_count, UINT64_MAX);
    assert_int_equal(sums_of(GAPS, &input).has_full_width, width == 64);
    check_every_key(GAPS, &input);
  }
}

TEST(numbers_are_as_short_as_the_gaps_allow) {
  static const unsigned expected[] = {[EQUAL] = 0, [TWO_VALUES] = 1, [FOUR_CLUSTERS] = 2};
  for (law kind = 0; kind <= FOUR_CLUSTERS; kind++) {
    const fid_input input = keys_of(kind, 5000);
    assert_int_equal(sums_of(GAPS, &input).number_bits, expected[kind]);
  }
  const fid_input input = keys_of(ANY_WIDTH, 5000);
  assert_int_equal(sums_of(GAPS, &input).number_bits, 4);
}

TEST(queries_reach_each_mechanism) {
  const fid_input even = keys_of(LINES, 40000);
  check_against_oracle(LEARNED, &even, 1000);
  assert_true(times_reached("gaps-forward", LEARNED, &even) > 150);
  assert_true(fid_probe_events("gaps-backward") > 150);
  assert_true(fid_probe_events("part-shortcut") > 400);
  assert_int_equal(fid_probe_events("gaps-stored-middle") + fid_probe_events("gaps-tied-anchors"),
                   0);
  const fid_input uneven = keys_of(RARE_GIANTS, 40000);
  check_against_oracle(LEARNED, &uneven, 1000);
  assert_true(times_reached("gaps-stored-middle", LEARNED, &uneven) > 400);
  assert_true(fid_probe_events("gaps-tied-anchors") > 0);
}

/* ---- Sizes ---- */

static uint64_t sorted[MOST_KEYS];

static void sort_gaps(void) {
  for (uint64_t i = 1; i < key_count; i++)
    sorted[i - 1] = keys[i] - keys[i - 1];
  sort_values(sorted, key_count - 1);
}

/* The least bits for the gaps in 1 to 16 bins, with no index. A bin ends anywhere if `exact`, and
 * otherwise takes all that its width can, which is quick enough for many gaps. */
static uint64_t calculated_bits(bool exact) {
  static uint64_t cost[MOST_KEYS], fewer[MOST_KEYS];
  const uint64_t count = key_count - 1;
  uint64_t least = UINT64_MAX;
  sort_gaps();
  for (uint64_t i = 0; i <= count; i++)
    cost[i] = i < count ? UINT64_MAX / 2 : 0;
  for (unsigned bins = 1; bins <= 16; bins++) {
    memcpy(fewer, cost, (count + 1) * sizeof *cost);
    for (unsigned width = 0; width <= fid_bit_width(sorted[count - 1]); width++)
      for (uint64_t i = 0, reach = 0; i < count; i++) {
        while (reach < count && fid_bit_width(sorted[reach] - sorted[i]) <= width)
          reach++;
        for (uint64_t end = exact ? i + 1 : reach; end <= reach; end++)
          if (end == count || sorted[end] != sorted[end - 1])
            cost[i] = fid_min(cost[i], fewer[end] + (end - i) * width);
      }
    if (fid_popcount(bins) == 1)
      least = fid_min(least, cost[0] + count * fid_floor_log2(bins));
  }
  return least;
}

TEST(the_bins_of_a_few_gaps_are_the_best) {
  for (law kind = 0; kind < LAWS; kind++) {
    const fid_input input = keys_of(kind, 120);
    const fid_gap_sums sums = sums_of("partitioned:layout=gaps,strides=no", &input);
    assert_int_equal(sums.numbers + 120 / 8 * sums.number_bits,
                     fid_ceil_div(calculated_bits(true), 8));
  }
}

TEST(ten_thousand_keys_are_within_seven_tenths_of_a_bit_of_the_calculation) {
  for (law kind = 0; kind < LAWS; kind++) {
    const fid_input input = keys_of(kind, 9999);
    assert_in_range(built_bits(LEARNED, &input), 0, calculated_bits(false) + 7000);
  }
}

TEST(a_larger_t_makes_longer_blocks) {
  const fid_input input = keys_of(LINES, 20000);
  uint64_t before = UINT64_MAX;
  for (unsigned t = 2; t <= 6; t++) {
    char spec[64];
    snprintf(spec, sizeof spec, "%s,t=%u", LEARNED, t);
    assert_int_equal(sums_of(spec, &input).block_log, t + 4);
    assert_true(built_bits(spec, &input) < before);
    before = built_bits(spec, &input);
  }
}

TEST(a_common_stride_is_divided_out) {
  const fid_input plain = keys_of(LINES, 5000);
  const uint64_t bits = built_bits(LEARNED, &plain);
  begin_keys(77, 5000);
  const fid_input strided = add_gaps(LINES, 5000, 1000);
  assert_int_equal(built_bits(LEARNED, &strided), bits);
  check_against_oracle(LEARNED, &strided, 500);
}

static fid_status compare_sizes(const fid_input *input, const char *name, void *context,
                                fid_error *error) {
  (void)context;
  if (built_bits(LEARNED, input) > built_bits("partitioned", input))
    return FID_FAIL(error, FID_WRONG, "learning makes %s larger", name);
  return FID_OK;
}

TEST(it_is_never_larger_than_the_default) {
  fid_error error;
  expect_ok(visit_generated_inputs(problem_find("set", &error), 1, compare_sizes, NULL, &error),
            &error);
  for (law kind = 0; kind < LAWS; kind++)
    for (uint64_t gaps = 0; gaps < 600; gaps += 1 + gaps) {
      const fid_input input = keys_of(kind, gaps);
      expect_ok(compare_sizes(&input, "a short sequence", NULL, &error), &error);
    }
}

/* On these uniform keys the gaps take more than elias-fano's estimate, and less than its size. */
TEST(the_smaller_of_the_default_and_the_gaps_is_taken) {
  for (uint64_t fifths = 6; fifths <= 7; fifths++) {
    begin_keys(0, fifths);
    const uint64_t universe = (UINT64_C(1) << 38) * MOST_KEYS / 5 * fifths;
    while (key_count < MOST_KEYS)
      keys[key_count++] = rng_below(&randomness, universe);
    sort_values(keys, key_count);
    const fid_input input = set_input(keys, key_count, universe - 1);
    assert_int_equal(built_bits(LEARNED, &input),
                     fid_min(built_bits("partitioned", &input), built_bits(GAPS, &input)));
  }
}

/* Shaped gaps, between long runs and keys on strides of their own. */
static fid_input mixed_regimes(uint64_t stride, bool ends_learned) {
  begin_keys(5, stride);
  for (uint64_t region = 0; region < 4; region++) {
    add_gaps(LINES, 1500 + region, stride);
    add_gaps(EQUAL, 1000, stride);
    for (int i = 0; i < 700; i++)
      add_gap(rng_between(&randomness, 1, 3) * stride * (1001 + region));
  }
  return add_gaps(LINES, ends_learned ? 900 : 0, stride);
}

TEST(learned_parts_mix_with_the_others) {
  static const uint64_t strides[] = {1, 48, (UINT64_C(1) << 33) + 1};
  for (size_t s = 0; s < FID_COUNT_OF(strides); s++) {
    const fid_input input = mixed_regimes(strides[s], s != 1);
    check_against_oracle(LEARNED, &input, 500);
    check_every_key(LEARNED, &input);
    assert_true(times_reached("part-learned", LEARNED, &input) > 0);
    assert_true(fid_probe_events("part-bitmap") > 0 && fid_probe_events("part-run") > 0);
    const uint64_t bits = built_bits(LEARNED, &input);
    assert_true(bits < built_bits("partitioned", &input) * 9 / 10);
    assert_true(bits < built_bits(GAPS, &input) * 9 / 10);
    assert_int_equal(bits, built_bits("partitioned:gaps=learned,layout=parts", &input));
  }
}

TEST(each_allocation_may_fail) {
  const fid_input mixed = mixed_regimes(1, false);
  check_allocation_failures(LEARNED, &mixed);
  const fid_input even = keys_of(LINES, 300);
  check_allocation_failures(GAPS, &even);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(gaps_hold_any_small_set),
      cmocka_unit_test(every_key_under_every_law_and_block),
      cmocka_unit_test(sequences_of_every_length_near_a_boundary),
      cmocka_unit_test(sums_at_the_limits_of_their_lanes),
      cmocka_unit_test(a_bin_may_have_any_width),
      cmocka_unit_test(numbers_are_as_short_as_the_gaps_allow),
      cmocka_unit_test(queries_reach_each_mechanism),
      cmocka_unit_test(the_bins_of_a_few_gaps_are_the_best),
      cmocka_unit_test(ten_thousand_keys_are_within_seven_tenths_of_a_bit_of_the_calculation),
      cmocka_unit_test(a_larger_t_makes_longer_blocks),
      cmocka_unit_test(a_common_stride_is_divided_out),
      cmocka_unit_test(it_is_never_larger_than_the_default),
      cmocka_unit_test(the_smaller_of_the_default_and_the_gaps_is_taken),
      cmocka_unit_test(learned_parts_mix_with_the_others),
      cmocka_unit_test(each_allocation_may_fail),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
