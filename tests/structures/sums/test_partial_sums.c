/* The `partial-sums` problem, its files, and its structures beyond their defaults. */
#include "datasets/formats/keys.h"
#include "problems/partial_sums/partial_sums.h"
#include "structures/components/bits/word.h"
#include "tests/support/check.h"
#include "tests/support/memory_file.h"
#include "tests/support/shell.h"

static fid_error error;

static fid_input sequence(const uint64_t *entries, uint64_t n, uint64_t max_value) {
  return (fid_input){.n = n, .max_value = max_value, .values = entries, .value_count = n};
}

static const char *const structures[] = {"liang-zhou-sums", "prefix-array", "sampled-sums",
                                         "elias-fano-sums"};

TEST(sums_are_exclusive_and_count_from_zero) {
  const fid_input input = sequence((const uint64_t[]){5, 0, 7, 7, 2}, 5, 7);
  for (size_t i = 0; i < FID_COUNT_OF(structures); i++) {
    fid_structure *structure = build(structures[i], &input);
    assert_int_equal(ask(structure, "sum", 0, 0).value, 0);
    assert_int_equal(ask(structure, "sum", 3, 0).value, 12);
    assert_int_equal(ask(structure, "sum", UINT64_MAX, 0).value, 21);
    assert_int_equal(ask(structure, "access", 4, 0).value, 2);
    assert_true(ask(structure, "access", 1, 0).found);
    assert_false(ask(structure, "access", 5, 0).found);
    fid_free(structure);
  }
  assert_float_equal(problem_find("partial-sums", &error)->bound_bits(&input), 15, 1e-6);
}

TEST(impossible_sequences_are_refused) {
  const fid_input too_much = sequence((const uint64_t[]){1, UINT64_MAX, 0}, 3, UINT64_MAX);
  const fid_input outside = sequence((const uint64_t[]){1, 8}, 2, 7);
  for (size_t i = 0; i < FID_COUNT_OF(structures); i++) {
    expect_error(try_build(structures[i], &too_much, &error), FID_BAD_INPUT, &error,
                 "the first 2 entries add up to 2^64 or more");
    expect_error(try_build(structures[i], &outside, &error), FID_BAD_INPUT, &error, "entry 1 is 8");
  }
}

TEST(every_setting_agrees_with_the_oracle) {
  static const char *const kinds[] = {"uniform", "extremes:length=30", "log-uniform", "extremes"};
  static const uint64_t largest[] = {UINT32_MAX, 1000002, 2, 1023, UINT64_C(1) << 40};
  for (unsigned turn = 0; turn < 45; turn++) {
    const unsigned t = 2 + turn % 15;
    dataset data = generate("partial-sums", kinds[turn % FID_COUNT_OF(kinds)],
                            (UINT64_C(1) << (turn < 15 ? t : fid_min(t, 11))) + 37 * turn,
                            largest[turn % 7 % FID_COUNT_OF(largest)], turn);
    char spec[64];
    snprintf(spec, sizeof spec, "liang-zhou-sums:t=%u,h=%u", t, turn % 11 % 10);
    check_against_oracle(spec, &data.input, 200);
    snprintf(spec, sizeof spec, "sampled-sums:t=%u", turn % 10);
    check_against_oracle(spec, &data.input, 20);
    dataset_free(&data);
  }
}

TEST(theorem_four_descends_trees_and_stays_near_the_bound) {
  const uint64_t n = (1 << 18) + 1000;
  static const char *const kinds[] = {"uniform", "extremes:length=5000"};
  for (size_t i = 0; i < FID_COUNT_OF(kinds); i++) {
    dataset data = generate("partial-sums", kinds[i], n, UINT32_MAX, 1);
    fid_structure *structure = build("liang-zhou-sums:t=11", &data.input);
    assert_true((double)fid_total_bits(structure) < 32.2 * (double)n);
    const probe_summary summary = probe_queries(structure, &data.input, "access", 500);
    assert_in_range(fid_probe_events("spill-tree node"), 7 * summary.queries, 9 * summary.queries);
    assert_true(fid_probe_events("spill-tree incomplete node") > 0);
    fid_free(structure);
    dataset_free(&data);
  }
}

static fid_status read_text(const char *text, const char *with, dataset *data) {
  const file_request request = memory_file_request(text, strlen(text), with, sums_file_options);
  dataset_free(data);
  return sums_read(&request, data, &error);
}

TEST(a_file_keeps_its_order_and_its_repeats) {
  static const uint64_t expected[] = {9, 0, 9, 3};
  static const char *const files[][2] = {
      {"9\n0\n9\n3\n", ""},
      {"9, 0, 9, 3", ""},
      {"\xef\xbb\xbfrow;size\r\n1;9\r\n2;0\r\n3;9\r\n4;3\r\n", ",column=size"}};
  dataset data = {0};
  for (size_t i = 0; i < FID_COUNT_OF(files); i++) {
    expect_ok(read_text(files[i][0], files[i][1], &data), &error);
    assert_int_equal(data.input.n, 4);
    assert_int_equal(data.input.max_value, 15);
    assert_memory_equal(data.input.values, expected, sizeof expected);
  }
  dataset_free(&data);
}

TEST(a_doubtful_file_gets_a_notice) {
  dataset data = {0};
  expect_ok(read_text("4\n5\n9\n", "", &data), &error);
  assert_int_equal(data.input.n, 3);
  expect_contains(data.notice, "if it is a total");
  expect_ok(read_text("", "", &data), &error);
  expect_contains(data.notice, "no entries");
  expect_ok(read_text("4\n5\n8\n", "", &data), &error);
  assert_string_equal(data.notice, "");
  dataset_free(&data);
}

TEST(a_written_file_reads_back) {
  dataset written = generate("partial-sums", "log-uniform", 500, UINT32_MAX, 1), read = {0};
  const file_request request = {.path = "entries.txt", .memory_limit = 1 << 20};
  expect_ok(entries_write(&request, &written.input, &error), &error);
  expect_ok(sums_read(&request, &read, &error), &error);
  assert_int_equal(read.input.n, 500);
  assert_int_equal(read.input.max_value, UINT32_MAX);
  assert_memory_equal(read.input.values, written.input.values, 500 * sizeof(uint64_t));
  dataset_free(&written);
  dataset_free(&read);
}

TEST(a_bad_file_is_refused_with_the_cause) {
  dataset data = {0};
  expect_error(read_text("18446744073709551615\n1\n", "", &data), FID_BAD_INPUT, &error,
               "must fit 64 bits");
  expect_error(read_text("1\n-2\n", "", &data), FID_BAD_INPUT, &error, "negative");
  dataset_free(&data);
  file_request request = memory_file_request("1\n8\n", 4, "", sums_file_options);
  request.has_universe = true;
  request.max_value = 7;
  expect_error(sums_read(&request, &data, &error), FID_BAD_INPUT, &error, "outside the universe");
  dataset_free(&data);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(sums_are_exclusive_and_count_from_zero),
      cmocka_unit_test(impossible_sequences_are_refused),
      cmocka_unit_test(every_setting_agrees_with_the_oracle),
      cmocka_unit_test(theorem_four_descends_trees_and_stays_near_the_bound),
      cmocka_unit_test(a_file_keeps_its_order_and_its_repeats),
      cmocka_unit_test(a_doubtful_file_gets_a_notice),
      SHELL_TEST(a_written_file_reads_back),
      cmocka_unit_test(a_bad_file_is_refused_with_the_cause),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
