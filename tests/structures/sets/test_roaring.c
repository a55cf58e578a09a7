/* The `roaring` baseline. The conformance test has few inputs of more than one container. */
#include <stdlib.h>

#include "harness/adapters.h"
#include "tests/support/check.h"

static uint64_t container_bits(const fid_input *input) {
  fid_structure *structure = build("roaring", input);
  const uint64_t bits = part_bits(structure, "containers");
  fid_free(structure);
  return bits;
}

/* A container costs 5 bytes, and then 2 bytes per key, 8 KiB, or 4 bytes per run. */
TEST(each_kind_of_container_answers_rightly_at_its_usual_size) {
  static const struct {
    const char *dataset;
    uint64_t n, bits;
  } kinds[] = {{"uniform", 2000, 16 * 2000},
               {"uniform", 100000, 8 * 65536},
               {"runs:length=100", 100000, 32 * 1000}};
  for (size_t i = 0; i < FID_COUNT_OF(kinds); i++) {
    dataset data = generate("set", kinds[i].dataset, kinds[i].n, 8 * 65536 - 1, 1);
    check_against_oracle("roaring", &data.input, 300);
    assert_in_range(container_bits(&data.input), kinds[i].bits, kinds[i].bits + 700);
    dataset_free(&data);
  }
}

/* Pred and succ leave a container of each kind for its neighbour, or find none. */
TEST(neighbours_across_empty_space) {
  static const char *const datasets[] = {"clustered:clusters=5,spread=3",
                                         "clustered:clusters=5,spread=40", "runs:length=9000"};
  for (size_t i = 0; i < FID_COUNT_OF(datasets); i++) {
    dataset data = generate("set", datasets[i], 45000, i == 0 ? 1000000 : UINT32_MAX, 1);
    check_against_oracle("roaring", &data.input, 1000);
    dataset_free(&data);
  }
}

TEST(the_universe_ends_at_2_to_the_32) {
  const uint64_t keys[] = {0, UINT32_MAX};
  const fid_input largest = set_input(keys, 2, UINT32_MAX);
  const fid_input beyond = set_input(keys, 2, UINT64_C(1) << 32);
  fid_error error;
  check_against_oracle("roaring", &largest, 50);
  expect_error(try_build("roaring", &beyond, &error), FID_NOT_APPLICABLE, &error, "U <= 2^32");
}

int main(void) {
  fid_error error;
  if (adapters_add_baselines(&error) != FID_OK)
    return EXIT_FAILURE;
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_kind_of_container_answers_rightly_at_its_usual_size),
      cmocka_unit_test(neighbours_across_empty_space),
      cmocka_unit_test(the_universe_ends_at_2_to_the_32),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
