#include "common/random.h"
#include "structures/sets/elias_fano/elias_fano.h"
#include "tests/support/component.h"

static void expect_answer(fid_answer answer, bool found, const uint64_t *values, uint64_t index) {
  assert_int_equal(answer.found, found);
  assert_int_equal(answer.value, found ? values[index] : 0);
}

static void check_searches(const fid_ef *ef, const uint64_t *values, uint64_t x) {
  const uint64_t below = fid_count_below(values, ef->count, x);
  const uint64_t through = x < UINT64_MAX ? fid_count_below(values, ef->count, x + 1) : ef->count;
  assert_int_equal(fid_ef_rank(ef, x), below);
  assert_int_equal(fid_ef_rank_through(ef, x), through);
  expect_answer(fid_ef_pred(ef, x), through > 0, values, through - 1);
  expect_answer(fid_ef_succ(ef, x), below < ef->count, values, below);

  const uint64_t mask = fid_low_mask(ef->low.width), last = x | mask;
  const fid_ef_range bucket = fid_ef_bucket(ef, x >> ef->low.width);
  assert_int_equal(bucket.begin, fid_count_below(values, ef->count, x & ~mask));
  assert_int_equal(bucket.end,
                   last < UINT64_MAX ? fid_count_below(values, ef->count, last + 1) : ef->count);
}

static void check_sequence(const uint64_t *values, uint64_t count, uint64_t max_value,
                           const fid_ef_options *options) {
  fid_arena arena;
  fid_error error;
  fid_ef ef;
  expect_ok(fid_ef_init(&ef, open_arena(&arena, &error), values, count, max_value, options),
            &error);
  if (options->fixed_low_width)
    assert_int_equal(ef.low.width, fid_min(options->low_width, FID_EF_MAX_LOW_WIDTH));
  check_searches(&ef, values, 0);
  check_searches(&ef, values, max_value);
  for (uint64_t i = 0; i < count; i++) {
    assert_int_equal(fid_ef_select(&ef, i), values[i]);
    check_searches(&ef, values, values[i]);
    check_searches(&ef, values, fid_min(values[i] + 1, max_value));
    check_searches(&ef, values, values[i] / 2 + values[i / 2] / 2);
  }
  fid_arena_free(&arena);
}

/* Stretches of equal values, of small steps and of rare leaps. */
static void fill_uneven(uint64_t *values, uint64_t count, uint64_t max_value, uint64_t seed) {
  rng random = rng_seeded(seed, "sequence");
  uint64_t value = 0, step = 0;
  for (uint64_t i = 0; i < count; i++) {
    if (rng_below(&random, 400) == 0) {
      value += rng_between(&random, 0, (max_value - value) / 3);
      step = fid_low_mask((unsigned)rng_below(&random, 4) * fid_bit_width(max_value / count) / 3);
    }
    values[i] = value += rng_between(&random, 0, fid_min(step, max_value - value));
  }
}

TEST(repeated_values_at_every_low_width) {
  static uint64_t values[3000];
  for (unsigned width = 0; width <= 64; width++) {
    const uint64_t max_value = fid_low_mask((unsigned)fid_min(width + 4 + width % 5 * 4, 64));
    fill_uneven(values, FID_COUNT_OF(values), max_value, width);
    const fid_ef_options options = {
        .t = FID_SELECT_MIN_T + width % 10, .fixed_low_width = true, .low_width = width};
    check_sequence(values, FID_COUNT_OF(values), max_value, &options);
  }
}

TEST(more_values_than_the_universe_holds) {
  static uint64_t values[40000];
  for (uint64_t max_value = 0; max_value < 4; max_value += 3) {
    fill_uneven(values, FID_COUNT_OF(values), max_value, 1);
    check_sequence(values, FID_COUNT_OF(values), max_value, &(fid_ef_options){0});
  }
}

static void expect_refusal(const uint64_t *values, size_t pushed, const fid_ef_options *options,
                           const char *words) {
  fid_arena arena;
  fid_error error;
  fid_builder *builder = open_arena(&arena, &error);
  fid_ef ef;
  fid_ef_writer writer;
  expect_ok(fid_ef_begin(&writer, &ef, builder, 2, 9, options), &error);
  for (size_t i = 0; i < pushed; i++)
    fid_ef_push(&writer, values[i]);
  expect_error(fid_ef_finish(&writer, builder), FID_BAD_INPUT, &error, words);
  fid_arena_free(&arena);
}

TEST(bad_sequences_are_refused) {
  expect_refusal((const uint64_t[]){5, 4}, 2, NULL, "value 1 is out of order or too large");
  expect_refusal((const uint64_t[]){10, 10}, 2, NULL, "value 0 is out of order or too large");
  expect_refusal((const uint64_t[]){5}, 1, NULL, "value 1 is missing");
  expect_refusal((const uint64_t[]){1, 2, 3}, 3, NULL, "value 2 is one too many");
  expect_refusal((const uint64_t[]){1, 2}, 2, &(fid_ef_options){.t = 4}, "t from 5 to 14, not 4");
}

TEST(too_few_low_bits_do_not_apply) {
  fid_arena arena;
  fid_error error;
  fid_ef ef;
  expect_error(fid_ef_init(&ef, open_arena(&arena, &error), NULL, 0, UINT64_MAX,
                           &(fid_ef_options){.fixed_low_width = true}),
               FID_NOT_APPLICABLE, &error, "high bits");
  fid_arena_free(&arena);
}

TEST(an_index_that_is_left_out_takes_no_space) {
  const uint64_t values[] = {1, 1, 700};
  const fid_ef_options options[] = {{0}, {.without_select = true}, {.without_rank = true}};
  uint64_t bytes[FID_COUNT_OF(options)];
  for (size_t i = 0; i < FID_COUNT_OF(options); i++) {
    fid_arena arena;
    fid_error error;
    fid_ef ef;
    expect_ok(fid_ef_init(&ef, open_arena(&arena, &error), values, 3, 999, &options[i]), &error);
    assert_true(options[i].without_select || fid_ef_select(&ef, 2) == 700);
    assert_true(options[i].without_rank || fid_ef_rank(&ef, 700) == 2);
    bytes[i] = arena.live_bytes;
    fid_arena_free(&arena);
  }
  assert_true(bytes[1] < bytes[0] && bytes[2] < bytes[0]);
}

TEST(every_sampling_rate) {
  check_generated_inputs("elias-fano:t=5", 3);
  check_generated_inputs("elias-fano:t=14", 4);
}

/* The vector comparison reads fields of every width from every bit offset. */
TEST(every_width_on_every_instruction_set) {
  for (unsigned bits = 10; bits <= 64; bits++) {
    dataset data = generate("set", bits % 2 ? "uniform" : "clustered:clusters=3,spread=2^40",
                            bits > 60 ? 21 : 700, fid_low_mask(bits), bits);
    check_against_oracle("elias-fano", &data.input, 100);
    dataset_free(&data);
  }
}

TEST(clusters_are_searched_not_scanned) {
  dataset data = generate("set", "clustered", 400000, UINT64_C(999999999999), 1);
  check_against_oracle("elias-fano", &data.input, 3000);
  check_allocation_failures("elias-fano", &data.input);
  fid_structure *set = build("elias-fano", &data.input);
  const uint64_t select_words = FID_SELECT_MAX_WORDS(FID_EF_DEFAULT_T);
  assert_true(probe_queries(set, &data.input, "select", 20000).most.words <= select_words + 2);
  assert_true(fid_probe_events("select-list") > 0 && fid_probe_events("select-far-sample") > 0);
  assert_true(probe_queries(set, &data.input, "pred", 4000).most.words <= 2 * select_words);
  assert_true(fid_probe_events("ef-distant-neighbour") > 1000);
  assert_true(fid_probe_events("packed-interpolation") > 10 * fid_probe_events("packed-bisection"));
  fid_free(set);
  dataset_free(&data);
}

TEST(uneven_buckets_fall_back_to_bisection) {
  dataset data = generate("set", "nested", 100000, UINT64_MAX, 1);
  check_against_oracle("elias-fano", &data.input, 3000);
  fid_structure *set = build("elias-fano", &data.input);
  assert_true(probe_queries(set, &data.input, "rank", 2000).most.words <= 200);
  assert_true(fid_probe_events("packed-bisection") > 100);
  fid_free(set);
  dataset_free(&data);
}

TEST(select0_narrows_before_it_searches_the_dual_sequence) {
  dataset data = generate("set", "uniform", 100000, 99999999, 1);
  fid_structure *set = build("elias-fano", &data.input);
  const uint64_t queries = probe_queries(set, &data.input, "select0", 1000).queries;
  assert_in_range(fid_probe_events("ef-dual-narrowing"), queries / 2, 3 * queries);
  assert_in_range(fid_probe_events("ef-dual-search"), queries / 4, 3 * queries);
  fid_free(set);
  dataset_free(&data);
}

TEST(under_a_bit_of_redundancy_at_any_ratio) {
  for (uint64_t universe = UINT64_C(1) << 40; universe <= UINT64_C(1) << 41;
       universe += UINT64_C(1) << 37) {
    dataset data = generate("set", "uniform", 1 << 17, universe - 1, 1);
    assert_true(set_redundancy("elias-fano", &data.input) < 0.95);
    assert_true(set_redundancy("elias-fano:t=12", &data.input) < 0.7);
    dataset_free(&data);
  }
}

TEST(a_dense_set_can_store_its_non_keys) {
  check_small_inputs("elias-fano:store=non-keys");
  dataset data = generate("set", "uniform", 297000, 299999, 1);
  check_against_oracle("elias-fano:store=non-keys", &data.input, 2000);
  check_allocation_failures("elias-fano:store=non-keys", &data.input);
  assert_true(set_redundancy("elias-fano:store=non-keys", &data.input) < 0.03);
  fid_error error;
  data.input.max_value = 2 * data.input.n;
  expect_error(try_build("elias-fano:store=non-keys", &data.input, &error), FID_NOT_APPLICABLE,
               &error, "half of U");
  dataset_free(&data);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(repeated_values_at_every_low_width),
      cmocka_unit_test(more_values_than_the_universe_holds),
      cmocka_unit_test(bad_sequences_are_refused),
      cmocka_unit_test(too_few_low_bits_do_not_apply),
      cmocka_unit_test(an_index_that_is_left_out_takes_no_space),
      cmocka_unit_test(every_sampling_rate),
      cmocka_unit_test(every_width_on_every_instruction_set),
      cmocka_unit_test(clusters_are_searched_not_scanned),
      cmocka_unit_test(uneven_buckets_fall_back_to_bisection),
      cmocka_unit_test(select0_narrows_before_it_searches_the_dual_sequence),
      cmocka_unit_test(under_a_bit_of_redundancy_at_any_ratio),
      cmocka_unit_test(a_dense_set_can_store_its_non_keys),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
