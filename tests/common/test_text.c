/* Text files: decoding, records, and whole numbers. */
#include <stdlib.h>
#include <string.h>

#include "common/io/records.h"
#include "common/io/text.h"
#include "datasets/formats/keys.h"
#include "structures/components/bits/word.h"
#include "tests/support/check.h"
#include "tests/support/memory_file.h"

static const char *const options[] = {TEXT_FILE_OPTIONS, NULL};

static fid_status read_bytes(const void *bytes, size_t size, const char *with, dataset *data,
                             fid_error *error) {
  const file_request request = memory_file_request(bytes, size, with, options);
  *data = (dataset){0};
  return entries_read(&request, data, error);
}

static void expect_three(const void *bytes, size_t size, const char *with) {
  static const uint64_t expected[] = {5, 17, 1000};
  dataset data;
  fid_error error;
  if (read_bytes(bytes, size, with, &data, &error) != FID_OK)
    fail_because("%.60s: %s", (const char *)bytes, error.message);
  if (data.input.value_count != 3 || memcmp(data.input.values, expected, sizeof expected) != 0)
    fail_because("%.60s: other values", (const char *)bytes);
  dataset_free(&data);
}

TEST(saved_shapes_give_the_same_numbers) {
  static const char *const cases[][2] = {
      {"5\n17\n1000\n", ""},
      {"5\r\n17\r\n1000", ""},
      {"5\r17\r1000\r\x1a", ""},
      {"\xef\xbb\xbf\x35\n17\n1000\n", ""},
      {"\n \n  5 \n\n\t17\t\n1000\xc2\xa0\n\n", ""},
      {"5,17,1000", ""},
      {"5, 17, 1000,\n", ""},
      {"5;17;1000\n", ""},
      {"5  17\t1000\n", ""},
      {"5\t17\t1000\n", ""},
      {"5,\n17,\n1000\n", ""},
      {"5,17,\n1000\n", ""},
      {",5\n,17\n,,\n,1000\n", ""},
      {"key\n5\n17\n1000\n", ""},
      {"cl\xe9\n5\n17\n1000\n", ""},
      {"keys\n5,17,1000\n", ""},
      {"Table 1, sorted\n\nkey\n5\n17\n1000\n", ""},
      {"2024 census keys\n5\n17\n1000\n", ""},
      {"# a comment, with \"a quote\n5\n# more\n17\n1000\n", ""},
      {"\"key\"\n\"5\"\n\"17\"\n\"1000\"\n", ""},
      {"```csv\nkey\n5\n17\n1000\n```\n", ""},
      {"0x5\n0X11\n0x3E8\n", ""},
      {"+5\n0017\n1e3\n", ""},
      {"5.0\n1.700000000000000000e+01\n1000.000\n", ""},
      {"=\"5\"\n'17\n1'000\n", ""},
      {"name,key\na,5\nb,17\nc,1000\n", ""},
      {"Export;;\nname;key;\na, b;5,00;\nb;17,00;\nc;1000,00;\n", ""},
      {"sep=|\nname|key\na|5\nb|17\nc|1000\n", ""},
      {"id,key\n1,5\n2,17\n3,1000\n", ",column=key"},
      {"Report 7\n#,Key\n1,5\n2,17\n3,1000\n", ",column=key"},
      {"note,key\n\"two\nlines, \"\"quoted\"\"\",5\n6\" pipe,17\n,1000\n", ",column=key"},
      {"5\t\"Alpha\n17\tBravo\n1000\tpipe 12\"\n", ",column=1"},
      {"\"a,b\t5\nc\t17\nd,e,f\t1000\n", ",column=2"},
      {"\"a\" b\t5\n\"c\t17\nd\"\t1000\n", ",column=2"},
      {"\"a\tb\"\t\"5\"\n\"c \"\"d\"\"\"\t17\ne\t1000\n", ",column=2"},
      {"5\t\"two\nlines\"\n17\tb\n1000\tc\n", ",column=1"},
      {"a\t\"two\nlines\"\t5\nb\tb\t17\nc\tc\t1000\n", ",column=3"},
      {"\"a\"\t\"id\"\n\"b \\\"c\\\" d\"\t5\n\"e\"\t17\n\"f\"\t1000\n", ",column=id"},
      {"1,005\n2,017\n3,1000\n", ",column=2,delimiter=comma"},
      {"1 5\n2 17\n3 1000\n", ",column=2"},
      {"start address\n5\n17\n1000\n", ",column=start address"},
      {"cl\xe9,n\n5,1\n17,2\n1000,3\n", ",column=cl\xc3\xa9,encoding=latin1"},
      {"5,17\n1000\n", ",column=all"},
      {"5\n17\n1,000\n", ",thousands=comma"},
      {"a,5\nb,17\nc,\"1,000\"\n", ",thousands=comma,column=2"},
      {"5\n17\n1.000\n", ",thousands=point"},
      {"5\n17\n1 000\n", ",thousands=space"},
      {"key\n5\n11\n3e8\n", ",base=16"},
      {"\"\",\"x\"\n\"1\",5\n\"2\",17\n\"3\",1000\n", ""},
      {",key\n0,5\n1,17\n2,1000\n", ""},
      {",name\n5,a\n17,b\n1000,c\n", ""},
      {"\"x\"\n\"1\" 5\n\"2\" 17\n\"3\" 1000\n", ""},
      {"\"x\" \"y\"\n\"1\" 5 6\n\"2\" 17 18\n\"3\" 1000 9\n", ",column=x"},
      {"# made by hand\n# id key\n1 5\n2 17\n3 1000\n", ",column=key"},
      {"key,id\n5,1\nkey,id\n17,2\n1000,3\n", ",column=1"},
      {"3\n5\n17\n1000\n", ",skip=1"},
      {"0\n5\n17\n1000\n", ",header=yes"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++)
    expect_three(cases[i][0], strlen(cases[i][0]), cases[i][1]);
}

/* ASCII text in units of 2 or 4 bytes. Returns the size. */
static size_t widen(const char *text, size_t unit, bool big_endian, bool marked, uint8_t *out) {
  const size_t count = strlen(text) + marked;
  for (size_t i = 0; i < count; i++) {
    const uint32_t symbol = marked && i == 0 ? 0xfeff : (uint32_t)text[i - marked];
    for (size_t byte = 0; byte < unit; byte++)
      out[i * unit + (big_endian ? unit - 1 - byte : byte)] = (uint8_t)(symbol >> (8 * byte));
  }
  return count * unit;
}

TEST(wide_encodings_are_decoded) {
  const char *text = "key\r\n5\r\n17\r\n1000\r\n";
  uint8_t bytes[128];
  for (int big_endian = 0; big_endian < 2; big_endian++) {
    expect_three(bytes, widen(text, 2, big_endian, true, bytes), "");
    expect_three(bytes, widen(text, 2, big_endian, false, bytes), "");
    expect_three(bytes, widen(text, 4, big_endian, true, bytes), "");
  }
  dataset data;
  fid_error error;
  expect_error(read_bytes(bytes, widen(text, 2, false, true, bytes) - 5, "", &data, &error),
               FID_BAD_INPUT, &error, "line 4: the file is truncated");
}

TEST(doubtful_files_name_the_line_and_cause) {
  static const char *const cases[][3] = {
      {"5\n1,000\n2000\n", "", "line 2: '1,000' is ambiguous"},
      {"1,234\n2,345\n", "", "line 1: '1,234' is ambiguous"},
      {"1,000", "", "line 1: '1,000' is ambiguous"},
      {"key\n1,234\n", "", "line 2: '1,234' is ambiguous"},
      {"5\n100,200,300\n", "", "line 2: '100,200,300' is ambiguous"},
      {"5\n\"1,000\"\n", "", "thousands=comma"},
      {"5\n1.000\n", "", "thousands=point"},
      {"5\n1 234\n", "", "thousands=space"},
      {"name,key\na,5\nb,1,000\n", ",column=key", "line 3: 3 fields where the table has 2"},
      {"key\n1,234\n2,345\n", ",column=key", "line 2: '1,234' is ambiguous"},
      {"key\n1,5\n", ",column=key", "line 2: 2 fields where the table has 1"},
      {"1,000\n2,000\n", ",column=1", "line 1: '1,000' is ambiguous"},
      {"id,key,note\na,5,\nb,1,234,\n", ",column=key", "line 3: 4 fields where the table has 3"},
      {"id,key\n1,\n2,7\n", "", "line 3: 2 fields in a row are ambiguous"},
      {"5\n1.2E+15\n", "", "line 2: '1.2E+15' is in floating-point or scientific notation"},
      {"1.23457e+06\n", "", "lost digits"},
      {"1.23457e+11\n", "", "lost digits"},
      {"1E+05\n", "", "lost digits"},
      {"1e+15\n", "", "lost digits"},
      {"id,key\n2,170\n", "", "the header has 'id', 'key'"},
      {"1,000\n2,000\n", ",column=2", "or delimiter=comma if"},
      {"x y\n1 5 6\n", ",column=x", "a column without a name"},
      {"1,5\n2,6\n", ",column=key", "no header to find column 'key'"},
      {"one,5\n2,6\n", ",column=2", "line 1 could be a heading or data"},
      {"1E+15\n", "", "lost digits"},
      {"9007199254740993.0\n", "", "lost digits"},
      {"1.5\n2\n", "", "line 1: '1.5' is not a whole number"},
      {"1,5\n7\n", "", "line 1: 2 fields in a row are ambiguous"},
      {"-5\n6\n", "", "line 1: '-5' is negative"},
      {"12x\n13\n", "", "line 1: '12x' is not a whole number"},
      {"1\n#N/A\n3\n", "", "line 2: '#N/A'"},
      {"day,bytes\nmon,#REF!\ntue,5\nwed,7\n", "", "line 2: '#REF!' stands where a number should"},
      {"mon,n/a\ntue,5\n", ",column=2", "line 1: 'n/a' stands where a number should"},
      {"1\n2\nTotal 3\n", "", "line 3: 'Total'"},
      {"1\n\x1b[2J\n", "", "'\\x1b[2J'"},
      {"hello\n", "", "line 1: 'hello'"},
      {"10\n1f\n", "", "base=16"},
      {"18446744073709551616\n", "", "above 2^64-1"},
      {"0x10000000000000000\n", "", "above 2^64-1"},
      {"1,2,3\n4,5,6\n", "", "column=all"},
      {"a,5\nb,6\n", "", "column=2"},
      {"id,key\n1,5\n", "", "the header has 'id', 'key'"},
      {"id,key\n1,5\n", ",column=kye", "did you mean 'key'"},
      {"key,key\n1,5\n", ",column=key", "both called"},
      {"id,key\n1,5\n", ",column=0", "number from 1"},
      {"id,key\n1,5\n2,\n", ",column=key", "line 3: column 2 is empty"},
      {"key,id\n15,1\n1", ",column=key",
       "line 3: only 1 of the table's 2 fields, and the file stops"},
      {"1\n\"2\n3\n", "", "line 2: a quote is never closed"},
      {"1\n", ",delimiter=coma", "did you mean 'comma'"},
      {"1\n", ",encoding=none-such", "unknown encoding"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data;
    fid_error error = {""};
    if (read_bytes(cases[i][0], strlen(cases[i][0]), cases[i][1], &data, &error) != FID_BAD_INPUT)
      fail_because("%s: not refused", cases[i][0]);
    expect_contains(error.message, cases[i][2]);
  }
}

TEST(a_doubtful_heading_gets_a_notice) {
  dataset data;
  fid_error error;
  expect_ok(read_bytes("l0\n11\n", 6, "", &data, &error), &error);
  expect_contains(data.notice, "line 1 ('l0')");
  dataset_free(&data);
  expect_ok(read_bytes("1,\"a\n2,b\"\n", 10, ",column=1", &data, &error), &error);
  expect_contains(data.notice, "spans several lines, first from line 1");
  dataset_free(&data);
  expect_ok(read_bytes("key\n11\n", 7, "", &data, &error), &error);
  assert_string_equal(data.notice, "");
  dataset_free(&data);
}

TEST(round_numbers_from_r_are_exact) {
  static const char text[] = "\"x\"\n99999\n1e+05\n1.2e+07\n1e+14\n";
  static const uint64_t expected[] = {99999, 100000, 12000000, 100000000000000};
  dataset data;
  fid_error error;
  expect_ok(read_bytes(text, strlen(text), "", &data, &error), &error);
  assert_int_equal(data.input.value_count, 4);
  assert_memory_equal(data.input.values, expected, sizeof expected);
  expect_contains(data.notice, "1.2e+07");
  dataset_free(&data);
}

/* The padding moves every kind of byte onto the edge of a window. */
TEST(long_files_cross_windows_intact) {
  enum { COUNT = 20000 };
  static const char *const separators[] = {"\r\n", ","};
  static char text[COUNT * 8 + 16];
  static uint8_t wide[2 * sizeof text];
  for (int trial = 0; trial < 16; trial++) {
    int size = sprintf(text, "%*s", trial / 2, "");
    for (int i = 0; i < COUNT; i++)
      size += sprintf(text + size, "%d%s", 100000 + i, separators[trial % 2]);
    dataset data;
    fid_error error;
    expect_ok(read_bytes(wide, widen(text, 2, false, true, wide), "", &data, &error), &error);
    assert_int_equal(data.input.value_count, COUNT);
    for (int i = 0; i < COUNT; i++)
      assert_int_equal(data.input.values[i], 100000 + i);
    dataset_free(&data);
    text[size++] = 'x';
    expect_error(read_bytes(text, (size_t)size, "", &data, &error), FID_BAD_INPUT, &error,
                 trial % 2 == 0 ? "line 20001: 'x'" : "line 1: 'x'");
  }
}

/* The records of `text`, as "line:field|field" with a dot for each blank line before. */
static void expect_records(const char *text, record_kind kind, const char *expected) {
  const file_request request = memory_file_request(text, strlen(text), "", options);
  record_reader *reader;
  const record *row;
  fid_error error;
  char found[256] = "", *end = found;
  expect_ok(records_open(&reader, &request, kind, &error), &error);
  while (expect_ok(records_next(reader, &row, &error), &error), row != NULL) {
    end += sprintf(end, " %.*s%d:", (int)row->blank_before, "....", (int)row->line);
    for (size_t i = 0; i < row->count; i++)
      end += sprintf(end, "%s%s", i > 0 ? "|" : "", row->fields[i]);
  }
  records_close(reader);
  assert_string_equal(found, expected);
}

TEST(each_kind_of_record_keeps_its_data) {
  expect_records("rows\n1 2 3\n\n\n4\n", RECORDS_OF_NUMBERS, " 2:1|2|3 ..5:4");
  expect_records("from,to\n1,2\n2,3\n", RECORDS_OF_NAMES, " 2:1|2 3:2|3");
  expect_records("a b\n\"b c\"  3\n", RECORDS_OF_NAMES, " 1:a|b 2:b c|3");
  expect_records("New York\n#tag\n7\n", RECORDS_OF_TOKENS, " 1:New York 2:#tag 3:7");
}

TEST(whole_files_become_utf8_with_lf) {
  static const char *const cases[][2] = {
      {"", ""}, {"\xef\xbb\xbfx\r\ny", "x\ny"}, {"x\ry\r", "x\ny\n"}, {"\"x\ry\"\n", "\"x\ry\"\n"}};
  char *text;
  size_t size;
  fid_error error;
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    expect_ok(
        text_read_file(memory_file_request(cases[i][0], strlen(cases[i][0]), "", options).path,
                       &text, &size, &error),
        &error);
    assert_string_equal(text, cases[i][1]);
    assert_int_equal(size, strlen(text));
    free(text);
  }
  const file_request request = memory_file_request("\xff\xfe\xe9\0\r\0\n\0", 8, "", options);
  expect_ok(text_read_file(request.path, &text, &size, &error), &error);
  assert_string_equal(text, "\xc3\xa9\n");
  free(text);
  expect_error(
      text_read_file(memory_file_request("abc\nde\0f", 8, "", options).path, &text, &size, &error),
      FID_BAD_INPUT, &error, ": line 2: a zero byte");
  expect_error(text_read_file("tests", &text, &size, &error), FID_BAD_INPUT, &error, "directory");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(saved_shapes_give_the_same_numbers),
      cmocka_unit_test(wide_encodings_are_decoded),
      cmocka_unit_test(doubtful_files_name_the_line_and_cause),
      cmocka_unit_test(a_doubtful_heading_gets_a_notice),
      cmocka_unit_test(round_numbers_from_r_are_exact),
      cmocka_unit_test(long_files_cross_windows_intact),
      cmocka_unit_test(each_kind_of_record_keeps_its_data),
      cmocka_unit_test(whole_files_become_utf8_with_lf),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
