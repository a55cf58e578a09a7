/* The range-majority problem: thresholds, generators, files, and what `query` reads and prints. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "problems/range_majority/range_majority.h"
#include "tests/support/check.h"
#include "tests/support/memory_file.h"

static const problem *range_majority(void) {
  fid_error error;
  return problem_find("range-majority", &error);
}

static file_request request_for(const char *text, const char *options) {
  return memory_file_request(text, strlen(text), options, range_majority()->file_options);
}

static dataset read_text(const char *text, const char *options) {
  const file_request request = request_for(text, options);
  dataset data = {0};
  fid_error error;
  expect_ok(majority_read(&request, &data, &error), &error);
  return data;
}

/* `expected` has the symbols as they print, each after its coordinate if it has one. */
static void expect_symbols(const fid_input *input, const char *expected) {
  char shown[256] = "";
  FILE *out = fmemopen(shown, sizeof shown, "w");
  assert_non_null(out);
  for (uint64_t i = 0; i < input->n; i++) {
    fputs(i > 0 ? " " : "", out);
    if (fid_majority_has_points(input))
      fprintf(out, "%llu:", (unsigned long long)input->values[input->n + i]);
    majority_print_symbol(input, input->values[i], out);
  }
  fclose(out);
  assert_string_equal(shown, expected);
}

TEST(thresholds_are_exact_fractions) {
  assert_int_equal(fraction_near(0), fid_fraction_from(0, 1));
  assert_int_equal(fraction_near(1e-30), fid_fraction_from(0, 1));
  assert_int_equal(fraction_near(0.1234567), fid_fraction_from(1234567, 10000000));
  for (uint32_t denominator = 1; denominator <= 1024; denominator++)
    for (uint32_t numerator = 1; numerator <= denominator; numerator += 1 + numerator / 4) {
      const fid_fraction found = fraction_near((double)numerator / denominator);
      assert_int_equal(fid_numerator(found) * denominator, numerator * fid_denominator(found));
    }
  assert_int_equal(fid_majority_limit(fraction_near(1.0 / 3), 3 << 28), 1 << 28);
}

static const struct {
  const char *text, *options, *symbols;
} GOOD_FILES[] = {
    {"b\na\nb\n", "", "b a b"},
    {"\xef\xbb\xbfNew York\r\n#1\r\nnone\r\n007", "", "\"New York\" \"#1\" \"none\" 007"},
    {"city\nOslo\n", ",header=yes", "Oslo"},
    {"id;city\n1;\"a;\"\"b\"\"\"\n2;c\n", ",column=city", "\"a;\"\"b\"\"\" c"},
    {"a,b\nc,d\n", ",column=2", "b d"},
    {"a, b\nc\n", ",delimiter=none", "\"a, b\" c"},
    {"to be or\nnot  to\n", ",delimiter=space,column=all", "to be or not to"},
    {">title\nab \xc3\xa9\r\n,a\n", ",format=string,skip=1", "a b U+0020 \xc3\xa9 \",\" a"},
    {"\xe9\xa0", ",format=string,encoding=latin1", "\xc3\xa9 U+00A0"},
    {"x,colour\n9,red\n2,blue\n9,7\n", ",format=points", "2:blue 9:red 9:7"},
    {"# points\n18446744073709551615 a\n0 #fff\n", ",format=points",
     "0:\"#fff\" 18446744073709551615:a"},
    {"#f00,5\n#0f0,3\n", ",x=2", "3:\"#0f0\" 5:\"#f00\""},
    {"\"\",\"x\"\n\"1\",\"a\"\n\"2\",\"b\"\n", "", "a b"},
    {"\"\",\"at\",\"kind\"\n\"1\",1e+05,\"a\"\n", ",format=points", "100000:a"},
    {"colour,at\nred,5\n", ",x=at", "5:red"},
    {"id,at,kind\n1,8,u\n2,4,v\n", ",x=at,column=3", "4:v 8:u"},
};

TEST(files_are_read_and_written_back) {
  for (size_t i = 0; i < FID_COUNT_OF(GOOD_FILES); i++) {
    dataset data = read_text(GOOD_FILES[i].text, GOOD_FILES[i].options), again = {0};
    expect_symbols(&data.input, GOOD_FILES[i].symbols);
    char path[] = "/tmp/fidbench-majority-XXXXXX";
    fclose(fdopen(mkstemp(path), "w"));
    file_request request = {.memory_limit = 1 << 20};
    snprintf(request.path, sizeof request.path, "%s", path);
    fid_error error;
    expect_ok(majority_write(&request, &data.input, &error), &error);
    request.options[0] = (file_option){"format", "points"};
    request.option_count = fid_majority_has_points(&data.input);
    const fid_status status = majority_read(&request, &again, &error);
    remove(path);
    expect_ok(status, &error);
    expect_symbols(&again.input, GOOD_FILES[i].symbols);
    dataset_free(&data);
    dataset_free(&again);
  }
}

TEST(bad_files_are_refused_with_the_cause) {
  static const char *const cases[][3] = {
      {"\n\n", "", "no symbols"},
      {"a,b\nc,d\n", "", "line 1: 2 fields; choose one with column="},
      {"a,b\nc,\nd,e\n", ",column=2", "line 2: column 2 is empty"},
      {"a\n", ",alpha=0", "alpha"},
      {"a\n", ",alpha=1/2,beta=1/3", "below alpha"},
      {"a\n", ",format=strng", "did you mean 'string'"},
      {"a\n", ",format=string,column=2", "takes no option 'column'"},
      {"ab\na\xe9\n", ",format=string", "line 2: byte 2 is not UTF-8"},
      {"1,a\n-2,b\n", ",format=points", "line 2"},
      {"a,1\nb,x\n", ",x=2", "line 2: 'x' is not a coordinate"},
      {"x,colour\nNaN,a\n2,a\n", ",format=points", "line 2: 'NaN' stands where a number should"},
      {"l2,red\n5,blue\n7,red\n", ",format=points", "line 1 could be a heading or data"},
      {"colour,x\n1,50\n2,60\n", ",format=points", "add x=2"},
      {"\"a\nb\"\n", "", "line break"},
      {"1,a,b\n", ",format=points", "3 fields; choose the coordinate"},
      {"1\n2\n", ",format=points", "column 2 is missing"},
      {"1,a\n", ",x=1,column=1", "both column 1"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    const file_request request = request_for(cases[i][0], cases[i][1]);
    dataset data = {0};
    fid_error error;
    expect_error(majority_read(&request, &data, &error), FID_BAD_INPUT, &error, cases[i][2]);
    expect_contains(error.message, request.path);
    dataset_free(&data);
  }
}

TEST(doubtful_files_get_a_notice) {
  static const char *const cases[][2] = {{"abracadabra\n", "format=string"},
                                         {"colour\nred\nred\nred\n", "header=yes"},
                                         {"a\n\na\n", "line 3"},
                                         {"a\nZ\xfcrich\n", "'Z\\xfcrich' is not UTF-8"}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data = read_text(cases[i][0], "");
    expect_contains(data.notice, cases[i][1]);
    dataset_free(&data);
  }
}

TEST(beta_is_parsed_and_checked_against_alpha) {
  dataset data = read_text("abcabc", ",format=string,alpha=1/4");
  fid_error error;
  oracle truth;
  expect_ok(oracle_open(&truth, range_majority(), &data.input, &error), &error);
  assert_true(fabs(truth.problem->bound_bits(&data.input) - 6 * log2(3)) < 1e-9);
  const problem_op *op = problem_find_op(truth.problem, "beta-majority", &error);
  uint64_t args[3] = {0, 5};
  bool handled;
  expect_ok(op->parse(&truth, 2, "1/3", &args[2], &handled, &error), &error);
  expect_ok(op->accepts(&truth, args, &error), &error);
  assert_false(oracle_answer(&truth, op, args).found);
  expect_ok(op->parse(&truth, 2, "0.333", &args[2], &handled, &error), &error);
  assert_true(oracle_answer(&truth, op, args).found);
  expect_ok(op->parse(&truth, 2, "0.2", &args[2], &handled, &error), &error);
  expect_error(op->accepts(&truth, args, &error), FID_BAD_INPUT, &error, "below alpha = 1/4");
  expect_error(op->parse(&truth, 2, "50", &args[2], &handled, &error), FID_BAD_INPUT, &error,
               "up to 1");
  oracle_close(&truth);
  dataset_free(&data);
}

/* A near miss is a symbol that one more occurrence would make a majority. */
TEST(planted_ranges_have_majorities_and_near_misses) {
  enum { N = 1 << 16, DRAWS = 100, ALPHABET = 4096 };
  dataset data = generate("range-majority", "planted:alpha=1/16", N, ALPHABET - 1, 1);
  rng random = rng_seeded(1, "ranges");
  for (uint64_t length = 100; length < N / 2; length *= 6) {
    uint64_t majorities = 0, near_misses = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      uint32_t counts[ALPHABET] = {0};
      const uint64_t first = rng_below(&random, N - length);
      for (uint64_t i = first; i < first + length; i++)
        counts[data.input.values[i]]++;
      for (size_t symbol = 0; symbol < ALPHABET; symbol++) {
        majorities += counts[symbol] > length / 16;
        near_misses += counts[symbol] == length / 16;
      }
    }
    assert_true(majorities >= DRAWS);
    assert_true(near_misses >= DRAWS / 4);
  }
  dataset_free(&data);
}

TEST(drawn_ranges_have_the_stated_length) {
  dataset data = generate("range-majority", "planted-points:length=10", 500, 9, 1);
  const oracle truth = {.input = &data.input};
  rng random = rng_seeded(1, "ranges");
  for (int draw = 0; draw < 200; draw++) {
    uint64_t args[2], inside = 0;
    assert_true(majority_draw(&truth, &random, args));
    for (uint64_t i = 500; i < 1000; i++)
      inside += data.input.values[i] >= args[0] && data.input.values[i] <= args[1];
    assert_int_equal(inside, 10);
  }
  dataset_free(&data);
}

TEST(boundary_ranges_have_the_stated_length) {
  dataset data = generate("range-majority", "planted:length=10", 500, 9, 1);
  query_list edges = {.arity = 2};
  majority_edges(&(const oracle){.input = &data.input}, &edges);
  assert_int_equal(edges.count, 5);
  for (size_t i = 0; i < edges.count; i++)
    assert_int_equal(edges.args[2 * i + 1] - edges.args[2 * i], 9);
  free(edges.args);
  dataset_free(&data);
}

TEST(zipf_frequencies_fall_as_one_over_the_rank) {
  dataset data = generate("range-majority", "zipf", 49000, 5, 1);
  double counts[6] = {0};
  for (uint64_t i = 0; i < data.input.n; i++)
    counts[data.input.values[i]]++;
  for (int symbol = 0; symbol < 6; symbol++)
    assert_true(fabs(counts[symbol] * (symbol + 1) / 20000 - 1) < 0.07);
  dataset_free(&data);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(thresholds_are_exact_fractions),
      cmocka_unit_test(files_are_read_and_written_back),
      cmocka_unit_test(bad_files_are_refused_with_the_cause),
      cmocka_unit_test(doubtful_files_get_a_notice),
      cmocka_unit_test(beta_is_parsed_and_checked_against_alpha),
      cmocka_unit_test(planted_ranges_have_majorities_and_near_misses),
      cmocka_unit_test(drawn_ranges_have_the_stated_length),
      cmocka_unit_test(boundary_ranges_have_the_stated_length),
      cmocka_unit_test(zipf_frequencies_fall_as_one_over_the_rank),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
