#include "structures/sets/gap_planes/gap_planes.h"
#include "tests/support/component.h"

TEST(every_block_size) {
  check_generated_inputs("gap-planes:t=9", 3);
  check_generated_inputs("gap-planes:t=12", 4);
}

/* From a full universe, with no planes, to low bits too wide for one load. */
TEST(every_number_of_planes_and_low_bits) {
  const uint64_t ratios[] = {1, 2, 3, 6, 12, 25, 40, 70, 1 << 20};
  for (size_t i = 0; i < FID_COUNT_OF(ratios); i++) {
    const uint64_t n = 2 * FID_GP_GROUP + i % 3 * 255 + i % 2;
    dataset data = generate("set", "uniform", n, n * ratios[i] - 1, i);
    check_against_oracle("gap-planes", &data.input, 1500);
    check_against_oracle("gap-planes:t=10", &data.input, 500);
    dataset_free(&data);
  }
  const fid_input widest = set_input((const uint64_t[]){0, UINT64_MAX}, 2, UINT64_MAX);
  check_against_oracle("gap-planes", &widest, 100);
}

/* One leap holds all of a group's zeros. These spans lie on both sides of each change of width,
 * where a block's end is largest. */
TEST(the_largest_block_ends_fit) {
  static uint64_t keys[FID_GP_GROUP];
  for (unsigned bits = 0; bits < 8; bits++)
    for (uint64_t extra = 0; extra < 2; extra++) {
      const uint64_t leap = (UINT64_C(208) * FID_GP_GROUP << bits) / 100 - FID_GP_GROUP / 2 + extra;
      for (uint64_t i = 0; i < FID_GP_GROUP; i++)
        keys[i] = i + (i > 585 * bits ? leap : 0);
      const fid_input input = set_input(keys, FID_GP_GROUP, 2 * leap + FID_GP_GROUP);
      check_against_oracle("gap-planes", &input, 400);
    }
}

TEST(even_keys_are_ranked_by_one_guess) {
  dataset data = generate("set", "uniform", 100000, UINT64_C(99999999999), 1);
  fid_structure *set = build("gap-planes", &data.input);
  probe_queries(set, &data.input, "rank", 10000);
  assert_in_range(fid_probe_events("gap-planes-walk"), 0, 20);
  assert_in_range(fid_probe_events("gap-planes-tie"), 100, 800);
  assert_int_equal(fid_probe_events("gap-planes-group-search"), 0);
  fid_free(set);
  dataset_free(&data);
}

/* Bursts of one to seven keys share a height, and fall across the ends of windows and blocks. */
TEST(ties_of_every_length) {
  static uint64_t keys[2 * FID_GP_GROUP + 3];
  rng random = rng_seeded(1, "ties");
  for (uint64_t i = 1, left = 0; i < FID_COUNT_OF(keys); i++) {
    keys[i] = keys[i - 1] + rng_between(&random, 1, left > 0 ? 9 : 1 << 24);
    left = left > 0 ? left - 1 : rng_between(&random, 0, 6);
  }
  const fid_input input = set_input(keys, FID_COUNT_OF(keys), UINT64_MAX);
  fid_error error;
  fid_spec spec;
  expect_ok(fid_parse_spec("gap-planes", &spec, &error), &error);
  fid_options options = fid_default_options();
  for (options.isa = FID_PORTABLE; options.isa <= fid_best_isa(); options.isa++) {
    fid_structure *set;
    expect_ok(fid_build(&spec, &input, &options, &set, &error), &error);
    assert_true(((const fid_gap_planes *)fid_instance(set))->groups[0].usual);
    for (uint64_t i = 0; i < input.n; i++) {
      assert_int_equal(ask(set, "rank", keys[i], 0).value, i);
      assert_int_equal(ask(set, "rank", keys[i] + 1, 0).value, i + 1);
    }
    fid_free(set);
  }
}

/* About one query in 50 on sparse keys meets a key of its own height on the wrong side. */
TEST(neighbours_take_one_descent) {
  const uint64_t ratios[] = {3, 20, 1000000};
  for (size_t i = 0; i < 2 * FID_COUNT_OF(ratios); i++) {
    dataset data = generate("set", "uniform", 100000, 100000 * ratios[i / 2], 1);
    fid_structure *set = build("gap-planes", &data.input);
    probe_queries(set, &data.input, i % 2 ? "pred" : "succ", 10000);
    assert_in_range(fid_probe_events("gap-planes-two-descents"), 1, 200);
    assert_in_range(fid_probe_events("gap-planes-next-key"), i / 2 == 2 ? 100 : 0, 400);
    fid_free(set);
    dataset_free(&data);
  }
}

TEST(skewed_keys_have_no_cliff) {
  const char *const generators[] = {"clustered", "nested", "runs", "zipf-gaps"};
  uint64_t walks = 0, group_searches = 0;
  for (size_t i = 0; i < FID_COUNT_OF(generators); i++) {
    dataset data = generate("set", generators[i], 80000, UINT64_C(999999999999), 1);
    check_against_oracle("gap-planes", &data.input, 2000);
    fid_structure *set = build("gap-planes", &data.input);
    assert_true(probe_queries(set, &data.input, "select", 2000).most.lines <= 32);
    assert_true(probe_queries(set, &data.input, "rank", 2000).most.lines <= 64);
    walks += fid_probe_events("gap-planes-walk");
    group_searches += fid_probe_events("gap-planes-group-search");
    assert_true(set_redundancy("gap-planes", &data.input) < 0.8);
    fid_free(set);
    dataset_free(&data);
  }
  assert_true(walks > 0 && group_searches > 0);
}

TEST(redundancy_at_any_ratio) {
  const uint64_t n = 200003;
  for (uint64_t eighths = 8; eighths < 16; eighths += 2) {
    dataset data = generate("set", "uniform", n, n * eighths << 17, 1);
    assert_true(set_redundancy("gap-planes", &data.input) < 0.35);
    assert_true(set_redundancy("gap-planes:t=10", &data.input) < 0.27);
    dataset_free(&data);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_block_size),
      cmocka_unit_test(every_number_of_planes_and_low_bits),
      cmocka_unit_test(the_largest_block_ends_fit),
      cmocka_unit_test(even_keys_are_ranked_by_one_guess),
      cmocka_unit_test(ties_of_every_length),
      cmocka_unit_test(neighbours_take_one_descent),
      cmocka_unit_test(skewed_keys_have_no_cliff),
      cmocka_unit_test(redundancy_at_any_ratio),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
