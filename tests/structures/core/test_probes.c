/* The read counter, on a structure whose counts are known. */
#include <stdlib.h>

#include "structures/core/structure.h"
#include "tests/support/check.h"

static fid_probe_counts probe(const fid_structure *structure, const char *op, uint64_t arg) {
  const uint64_t args[FID_MAX_ARITY] = {arg};
  fid_answer answer;
  fid_probe_counts counts;
  fid_error error;
  expect_ok(fid_probe(structure, op, args, &answer, &counts, &error), &error);
  assert_int_equal(answer.value, ask(structure, op, arg, 0).value);
  return counts;
}

TEST(sorted_array_reads_are_counted_exactly) {
  dataset data = generate("set", "uniform", 1024, 999999, 1);
  fid_structure *array = build("sorted-array", &data.input);

  const fid_probe_counts select = probe(array, "select", 700);
  assert_int_equal(select.words, 1);
  assert_int_equal(select.lines, 1);
  assert_int_equal(select.data_words, 1);
  assert_int_equal(select.index_words, 0);
  assert_int_equal(probe(array, "select", 1024).words, 0);

  /* Keys 511, 255, ..., 1, 0, the last of them twice; 7, 3, 1 and 0 share a line. */
  const fid_probe_counts lowest = probe(array, "rank", 0);
  assert_int_equal(lowest.words, 10);
  assert_int_equal(lowest.lines, 7);
  assert_int_equal(lowest.stray_words, 0);
  /* Keys 511, 767, ..., 1022, and then 1023. */
  assert_int_equal(probe(array, "rank", 999999).words, 11);
  fid_free(array);
  dataset_free(&data);
}

TEST(cells_are_of_the_size_asked_for) {
  dataset data = generate("set", "uniform", 1024, 999999, 1);
  fid_structure *array = build("sorted-array", &data.input);
  /* Keys 511, 255, ..., 1, 0, of which each doubling of the cell joins two more. */
  static const uint64_t expected[][2] = {{0, 10},  {16, 40}, {64, 10},
                                         {128, 9}, {512, 7}, {1024, 6}};
  for (size_t i = 0; i < FID_COUNT_OF(expected); i++) {
    array->cell_bits = expected[i][0];
    assert_int_equal(probe(array, "rank", 0).cells, expected[i][1]);
    assert_int_equal(probe(array, "rank", 0).words, 10);
  }
  fid_free(array);
  dataset_free(&data);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(sorted_array_reads_are_counted_exactly),
      cmocka_unit_test(cells_are_of_the_size_asked_for),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
