/* The static grid beyond conformance: larger inputs, other thresholds, and its mechanisms. */
#include "structures/majority/grid/input.h"
#include "tests/support/check.h"

TEST(other_settings_agree_with_the_oracle) {
  static const struct {
    const char *spec, *dataset;
    uint64_t n, max_colour;
  } cases[] = {{"range-majority-grid", "planted-plane", 8192, 999},
               {"range-majority-grid:scan=0", "planted-plane:alpha=2/3,bits=4", 1023, 2},
               {"range-majority-grid", "planted-plane:alpha=1/1024,bits=64", 6000, UINT32_MAX},
               {"range-majority-grid:scan=3", "planted-space:alpha=1/3", 2048, 999},
               {"range-majority-grid", "planted-space:alpha=1/16,bits=3", 3000, 0},
               {"range-majority-grid", "planted-space:alpha=1/20,bits=5", 3000, 30}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data = generate("grid-majority", cases[i].dataset, cases[i].n, cases[i].max_colour, 3);
    check_against_oracle(cases[i].spec, &data.input, 100);
    dataset_free(&data);
  }
}

/* A scan reads a third of the points, on average. */
TEST(queries_use_lists_and_counts_and_read_few_points) {
  for (unsigned d = 2; d <= 3; d++) {
    const uint64_t n = d == 2 ? 50000 : 16000;
    dataset data = generate("grid-majority", d == 2 ? "planted-plane" : "planted-space", n, 999, 1);
    fid_structure *structure = build("range-majority-grid", &data.input);
    const probe_summary reads =
        probe_queries(structure, &data.input, d == 2 ? "majority" : "majority-3d", 100);
    assert_true(fid_probe_events("majority.grid-list") > 0);
    assert_true(fid_probe_events("majority.grid-count") > 0);
    assert_int_equal(fid_probe_events("majority.slab") > 0, d == 3);
    assert_in_range(reads.total.words / reads.queries, 1, d == 2 ? n / 30 : n / 4);
    fid_free(structure);
    dataset_free(&data);
  }
}

TEST(malformed_inputs_are_refused) {
  static const uint64_t values[] = {5, 1, 2, 3, 4};
  static const char *const specs[] = {"range-majority-grid", "range-majority-grid-dynamic",
                                      "range-majority-grid-scan"};
  fid_error error;
  for (size_t i = 0; i < FID_COUNT_OF(specs); i++) {
    expect_error(try_build(specs[i], &(fid_input){1, 9, values, 5, NULL, 0, NULL}, &error),
                 FID_BAD_INPUT, &error, "3n in the plane");
    expect_error(try_build(specs[i], &(fid_input){1, 4, values, 3, NULL, 0, NULL}, &error),
                 FID_BAD_INPUT, &error, "outside the alphabet");
  }
  expect_error(try_build(specs[1], &(fid_input){1, 9, values, 4, NULL, 0, NULL}, &error),
               FID_NOT_APPLICABLE, &error, "two dimensions only");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(other_settings_agree_with_the_oracle),
      cmocka_unit_test(queries_use_lists_and_counts_and_read_few_points),
      cmocka_unit_test(malformed_inputs_are_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
