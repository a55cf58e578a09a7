/* Numbers, lists, specs and configs, from text to a plan. */
#include <string.h>

#include "common/number.h"
#include "harness/plan/expand.h"
#include "harness/plan/lists.h"
#include "tests/support/check.h"

TEST(numbers_are_exact) {
  static const char *const cases[][2] = {{"1000000", "1000000"},
                                         {"1e6", "1000000"},
                                         {"2.5E+3", "2500"},
                                         {"2^20", "1048576"},
                                         {"2^40-1", "1099511627775"},
                                         {"2^64", "18446744073709551616"},
                                         {"1e19", "10000000000000000000"},
                                         {" 2 * 10^7 ", "20000000"},
                                         {"0xfF", "255"},
                                         {"n^2", "49"},
                                         {"20*n", "140"},
                                         {"(n+1)/3", "2"},
                                         {"2^3^2", "512"},
                                         {"0", "0"},
                                         {"1^99999999999999999999", "1"}};
  const uint64_t n = 7;
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    fid_u128 value;
    fid_error error;
    expect_ok(fid_parse_number(cases[i][0], &n, &value, &error), &error);
    assert_string_equal(fid_decimal(value).text, cases[i][1]);
  }
}

TEST(bad_numbers_name_their_fault) {
  static const char *const cases[][2] = {
      {"", "write it like"},      {"12x", "write it like"},
      {"-1", "negative"},         {"1-2", "negative"},
      {"2^128", "too large"},     {"1e99", "too large"},
      {"1.000", "decimal point"}, {"1.55e1", "not whole"},
      {"1/0", "divides by zero"}, {"(1", "not closed"},
      {"n", "no value here"},     {"((((((((((((((((((((((((((((((((((1", "too deeply"}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    fid_u128 value;
    fid_error error;
    expect_error(fid_parse_number(cases[i][0], NULL, &value, &error), FID_BAD_INPUT, &error,
                 cases[i][1]);
  }
}

/* `expected` is the items joined by spaces. */
static void expect_list(list_kind kind, const char *text, const char *expected) {
  item_list list = {0};
  fid_error error;
  char joined[512] = "";
  expect_ok(list_parse(&list, kind, text, NULL, NULL, &error), &error);
  for (size_t i = 0, used = 0; i < list.count; i++)
    used += (size_t)snprintf(joined + used, sizeof joined - used, "%s%s", i > 0 ? " " : "",
                             list.items[i].text);
  assert_string_equal(joined, expected);
  list_free(&list);
}

static void expect_bad_list(list_kind kind, const char *text, const char *words) {
  item_list list = {0};
  fid_error error;
  expect_error(list_parse(&list, kind, text, NULL, NULL, &error), FID_BAD_INPUT, &error, words);
  list_free(&list);
}

TEST(lists_and_ranges_expand) {
  expect_list(LIST_OF_NUMBERS, "2..5, 1e2,", "2 3 4 5 100");
  expect_list(LIST_OF_NUMBERS, "2^3..2^6", "8 16 32 64");
  expect_list(LIST_OF_NUMBERS, "1e1..1e3", "10 100 1000");
  expect_list(LIST_OF_NUMBERS, "4..9:2,2^2..2^7:4", "4 6 8 4 16 64");
  expect_list(LIST_OF_NUMBERS, "2^63..2^64", "9223372036854775808 18446744073709551616");
  expect_list(LIST_OF_SPECS, "a, b:x=1|2,y=3..4,c:z=1/8",
              "a b:x=1,y=3 b:x=1,y=4 b:x=2,y=3 b:x=2,y=4 c:z=1/8");
  expect_list(LIST_OF_SPECS, "uniform,file:../a|b,c.txt", "uniform file:../a|b,c.txt");
  expect_bad_list(LIST_OF_NUMBERS, "1,000,000", "starts with a zero");
  expect_bad_list(LIST_OF_NUMBERS, "5..2", "does not go upwards");
  expect_bad_list(LIST_OF_NUMBERS, "2^1..2^9:1", "does not go upwards");
  expect_bad_list(LIST_OF_NUMBERS, "1..1e9", "at most 4096");
  expect_bad_list(LIST_OF_WORDS, " , ", "is empty");
  expect_bad_list(LIST_OF_SPECS, "a:x=", "has no value");
}

static fid_status expand(const char *text, size_t *rows, fid_error *error) {
  config file;
  plan sweep = {0};
  fid_status status = config_parse(&file, "c.ini", text, strlen(text), error);
  if (status == FID_OK)
    status = plan_expand(&sweep, &(const layer){0}, &file, false, error);
  *rows = plan_pending_cases(&sweep);
  plan_free(&sweep);
  config_free(&file);
  return status;
}

static size_t rows_of(const char *text) {
  size_t rows;
  fid_error error;
  expect_ok(expand(text, &rows, &error), &error);
  return rows;
}

TEST(sections_multiply_and_share_cases) {
  assert_int_equal(rows_of("structure = sorted-array\n"), 2);
  assert_int_equal(rows_of("structure = \"null\"\nop\xc2\xa0=\xc2\xa0'rank'\n"), 1);
  assert_int_equal(rows_of("structure = sorted-array, elias-fano\nt = 8..10\nop = rank\n"), 4);
  assert_int_equal(rows_of("structure = elias-fano:t=9\nt = 8..10\nop = rank\n"), 1);
  assert_int_equal(
      rows_of("structure = null\n[a]\nn = 5,6\n[b]\nn = 6,7\nmode = throughput, cold\n[empty]\n"),
      2 * (3 + 2 + 1));
  assert_int_equal(rows_of("structure = null ; why\r\n# more\r\n[a] ; b\r\n  n = 1 # one\r\n  op "
                           "=\r\n    rank,\r\n    pred\r\n  op = succ\r\n"),
                   3);
}

TEST(long_lines_are_read_whole) {
  char text[4096] = "structure = null\nop = rank\n; ";
  size_t used = strlen(text);
  memset(text + used, 'x', 500);
  used += 500;
  used += (size_t)snprintf(text + used, sizeof text - used, "\nn = 1");
  for (int n = 2; n <= 300; n++)
    used += (size_t)snprintf(text + used, sizeof text - used, ", %d", n);
  assert_int_equal(rows_of(text), 300);
  snprintf(text + used, sizeof text - used, "\nmode = warm\n");
  size_t rows;
  fid_error error;
  expect_error(expand(text, &rows, &error), FID_BAD_INPUT, &error, "c.ini:5: unknown mode");
}

TEST(typos_name_the_file_the_line_and_the_nearest_word) {
  static const char *const cases[][2] = {
      {"\n[a]\nstrucutre = null", "c.ini:3: unknown key 'strucutre'; did you mean 'structure'?"},
      {"n = 5\nstructure = elais-fano",
       "c.ini:2: unknown structure 'elais-fano'; did you mean 'elias-fano'?"},
      {"structure = elias-fano:tt=3",
       "c.ini:1: elias-fano: unknown parameter 'tt'; did you mean 't'?"},
      {"structure = elias-fano:t=99", "c.ini:1: elias-fano: parameter t: 99 is outside the range"},
      {"\ndataset = clusterd",
       "c.ini:2: unknown set dataset 'clusterd'; did you mean 'clustered'?"},
      {"op = rank,\n  slect", "c.ini:2: unknown op 'slect'; did you mean 'select'?"},
      {"mode = latancy", "c.ini:1: unknown mode 'latancy'; did you mean 'latency'?"},
      {"probes = yse", "c.ini:1: unknown value 'yse'; did you mean 'yes'?"},
      {"sweep = fist\n[first]", "c.ini:1: unknown section 'fist'; did you mean 'first'?"},
      {"n = 1e6x", "c.ini:1: '1e6x' is not a valid number"},
      {"memory-limit = 8Gx", "c.ini:1: '8Gx' is not a size"},
      {"queries = 5\nqueries = 6", "c.ini:2: queries is given twice"},
      {"n =\nop = rank", "c.ini:1: n has no value"},
      {"[a]\nout = here", "c.ini:2: out applies to the whole run"},
      {"[a]\n[a]", "c.ini:2: there is a section [a] already"},
      {"; nothing\n", "c.ini has no settings"},
      {"[a", "c.ini:1: a section header"},
      {"\n\njust words", "c.ini:3: expected 'key = value'"}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    size_t rows;
    fid_error error;
    expect_error(expand(cases[i][0], &rows, &error), FID_BAD_INPUT, &error, cases[i][1]);
  }
}

TEST(many_sections_keep_their_own_inputs) {
  enum { SECTIONS = 5000, DISTINCT = 3000 };
  static char text[32 * SECTIONS];
  char *end = stpcpy(text, "structure = sorted-array\nop = rank\n");
  for (int i = 0; i < SECTIONS; i++)
    end += sprintf(end, "[s%d]\nn = %d\n", i, 1 + i % DISTINCT);
  size_t rows;
  fid_error error;
  expect_ok(expand(text, &rows, &error), &error);
  assert_int_equal(rows, DISTINCT);
  stpcpy(end, "[s17]\n");
  expect_error(expand(text, &rows, &error), FID_BAD_INPUT, &error, "[s17] already");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(numbers_are_exact),
      cmocka_unit_test(bad_numbers_name_their_fault),
      cmocka_unit_test(lists_and_ranges_expand),
      cmocka_unit_test(sections_multiply_and_share_cases),
      cmocka_unit_test(many_sections_keep_their_own_inputs),
      cmocka_unit_test(long_lines_are_read_whole),
      cmocka_unit_test(typos_name_the_file_the_line_and_the_nearest_word),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
