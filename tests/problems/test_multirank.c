/* The `multirank` problem: its oracle, bound and files, and Lemma 4.1's structure. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "problems/multirank/multirank.h"
#include "tests/support/check.h"
#include "tests/support/memory_file.h"

static const uint64_t values[] = {3, 8, 0, 3, 9}, offsets[] = {0, 2, 2, 5};
static const fid_input example = {5, 9, values, 5, offsets, 3, NULL};

static const char *const structures[] = {"gors-multirank", "separate-bitvectors",
                                         "separate-elias-fano", "separate-arrays"};

TEST(ranks_are_those_worked_out_by_hand) {
  for (size_t s = 0; s < FID_COUNT_OF(structures); s++) {
    fid_structure *rows = build(structures[s], &example);
    assert_int_equal(ask(rows, "rank", 0, 3).value, 0);
    assert_int_equal(ask(rows, "rank", 0, 4).value, 1);
    assert_int_equal(ask(rows, "rank", 0, UINT64_MAX).value, 2);
    assert_int_equal(ask(rows, "rank", 2, 9).value, 2);
    assert_int_equal(ask(rows, "rank", 2, 10).value, 3);
    assert_true(ask(rows, "rank", 1, 9).found && ask(rows, "rank", 1, 9).value == 0);
    assert_false(ask(rows, "rank", 3, 0).found);
    fid_free(rows);
  }
}

TEST(the_bound_counts_matrices) {
  fid_error error;
  const problem *kind = problem_find("multirank", &error);
  assert_true(fabs(kind->bound_bits(&example) - log2(142506)) < 1e-6); /* C(30, 5) */
  const fid_input wide = {2, UINT64_MAX, values, 2, offsets, 2, NULL};
  assert_true(fabs(kind->bound_bits(&wide) - 129) < 1e-6);
}

TEST(malformed_inputs_are_refused) {
  const struct {
    fid_input input;
    const char *words;
  } cases[] = {
      {{5, 9, values, 5, NULL, 0, NULL}, "offsets that run from 0 to n"},
      {{5, 9, values, 5, offsets, 2, NULL}, "offsets that run from 0 to n"},
      {{5, 9, values, 5, (const uint64_t[]){0, 7, 5}, 2, NULL}, "offsets of sequence 0"},
      {{5, 9, values, 5, (const uint64_t[]){0, 5}, 1, NULL}, "0 of sequence 0 is out of order"},
      {{2, 9, offsets + 1, 2, offsets, 1, NULL}, "2 of sequence 0 is a duplicate"},
      {{5, 8, values, 5, offsets, 3, NULL}, "9 of sequence 2 is outside the universe"},
  };
  fid_error error;
  for (size_t s = 0; s < FID_COUNT_OF(structures); s++)
    for (size_t i = 0; i < FID_COUNT_OF(cases); i++)
      expect_error(try_build(structures[s], &cases[i].input, &error), FID_BAD_INPUT, &error,
                   cases[i].words);
}

TEST(other_settings_agree_with_the_oracle) {
  check_generated_inputs("gors-multirank:stride=1,delta=1,block=2,leaf=1,s=3", 2);
  check_generated_inputs("gors-multirank:stride=3,delta=0,t=1", 3);
}

/* With 2^40 values to choose from and 256 in use, universe scaling is what saves the bits. */
TEST(a_shared_alphabet_is_stored_once) {
  enum { N = 1 << 15 };
  dataset data = generate("multirank", "shared:letters=256,length=64", N, UINT64_C(1) << 40, 1);
  fid_structure *shared = build("gors-multirank", &data.input);
  fid_structure *separate = build("separate-elias-fano", &data.input);
  assert_true(fid_total_bits(shared) < 16 * N);
  assert_true(fid_total_bits(separate) > 34 * N);
  const probe_summary reads = probe_queries(shared, &data.input, "rank", 100);
  assert_in_range(fid_probe_events("gors.multirank"), 100, reads.queries);
  fid_error error;
  expect_error(try_build("separate-bitvectors", &data.input, &error), FID_NOT_APPLICABLE, &error,
               "a bit vector a sequence would take");
  fid_free(separate);
  fid_free(shared);
  dataset_free(&data);
}

static fid_status read_text(const char *text, const char *with, dataset *data, fid_error *error) {
  const file_request request =
      memory_file_request(text, strlen(text), with, multirank_file_options);
  *data = (dataset){0};
  return multirank_read(&request, data, error);
}

static void expect_same(const fid_input *read, const fid_input *expected) {
  assert_int_equal(read->n, expected->n);
  assert_int_equal(read->value_count, expected->n);
  assert_int_equal(read->max_value, expected->max_value);
  assert_int_equal(read->group_count, expected->group_count);
  assert_memory_equal(read->values, expected->values, expected->n * sizeof *values);
  assert_memory_equal(read->offsets, expected->offsets,
                      (expected->group_count + 1) * sizeof *offsets);
}

TEST(tables_are_read_as_people_save_them) {
  static const struct {
    const char *text, *with, *notice;
  } cases[] = {
      {"0,3\n0,8\n2,0\n2,3\n2,9\n", "", ""},
      {"\xef\xbb\xbfValue;Sequence\r\n3;0\r\n0;2\r\n\r\n8;0\r\n3;2\r\n9;2", "", ""},
      {"0 3\n0\t8\n2 0\n2\t3\n2\t9\n", "", ""},
      {"term doc\n0 3\n0 8\n2 0\n2 3\n2 9\n", "", ""},
      {"w,doc,term\n1,3,0\n1,8,0\n1,0,2\n1,3,2\n1,9,2\n", ",sequence=term,column=doc", ""},
      {"2,9\n0,3\n0,3\n0,8\n2,0\n2,3\n", "", "sequences sorted: 1; duplicates dropped: 1"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data;
    fid_error error;
    expect_ok(read_text(cases[i].text, cases[i].with, &data, &error), &error);
    expect_same(&data.input, &example);
    assert_string_equal(data.notice, cases[i].notice);
    dataset_free(&data);
  }
}

TEST(bad_tables_are_refused_with_the_line) {
  static const struct {
    const char *text, *with, *words;
  } cases[] = {
      {"1,2,3\n4,5,6\n", "", "line 1: expected a sequence number and a value, not 3 fields"},
      {"0,1\n0,2\n1", "", "line 3: expected a sequence number and a value, not 1 field"},
      {"sequence,value\nn/a,3\n0,4\n0,5\n", "", "line 2"},
      {"O,3\n0,4\n0,5\n", "", "line 1 could be a heading or data"},
      {"0,1\n0,-2\n", "", "line 2"},
      {"0,1\n1,000\n", "", "line 2: '1,000' is ambiguous"},
      {"0,1\n18446744073709551615,2\n", "", "line 2: sequence 18446744073709551615 is past"},
      {"0,1\n1000000000,2\n", "", "above the memory limit"},
      {"0,1\n", ",sequence=1,column=1", "cannot be both"},
  };
  dataset data;
  fid_error error;
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    assert_int_not_equal(read_text(cases[i].text, cases[i].with, &data, &error), FID_OK);
    expect_contains(error.message, cases[i].words);
    dataset_free(&data);
  }
  file_request request = memory_file_request("0,4\n0,5\n", 8, "", multirank_file_options);
  request.has_universe = true;
  request.max_value = 4;
  expect_error(multirank_read(&request, &data, &error), FID_BAD_INPUT, &error,
               "line 2: 5 is outside the universe [0, 5)");
}

TEST(a_written_file_reads_back) {
  char directory[] = "/tmp/fidbench-multirank-XXXXXX";
  assert_non_null(mkdtemp(directory));
  file_request request = {.has_universe = true, .max_value = UINT64_MAX, .memory_limit = 1 << 24};
  snprintf(request.path, sizeof request.path, "%s/rows.csv", directory);
  fid_error error;
  for (uint64_t n = 0; n <= 500; n += 500) {
    dataset written = generate("multirank", "uniform:length=7", n, UINT64_MAX, 1), read = {0};
    expect_ok(multirank_write(&request, &written.input, &error), &error);
    expect_ok(multirank_read(&request, &read, &error), &error);
    expect_same(&read.input, &written.input);
    dataset_free(&read);
    dataset_free(&written);
  }
  const fid_input open_ended = {2, 9, values, 2, offsets, 2, NULL};
  expect_error(multirank_write(&request, &open_ended, &error), FID_BAD_INPUT, &error,
               "empty sequence");
  assert_int_equal(remove(request.path), 0);
  assert_int_equal(remove(directory), 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(ranks_are_those_worked_out_by_hand),
      cmocka_unit_test(the_bound_counts_matrices),
      cmocka_unit_test(malformed_inputs_are_refused),
      cmocka_unit_test(other_settings_agree_with_the_oracle),
      cmocka_unit_test(a_shared_alphabet_is_stored_once),
      cmocka_unit_test(tables_are_read_as_people_save_them),
      cmocka_unit_test(bad_tables_are_refused_with_the_line),
      cmocka_unit_test(a_written_file_reads_back),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
