/* Tables: what is written reads back, whole or torn. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "common/arithmetic.h"
#include "common/io/table.h"
#include "tests/support/check.h"
#include "tests/support/memory_file.h"

#define FILE_OF(text, size) memory_file_request(text, size, "", (const char *const[]){NULL}).path

static const char *const cells[] = {"=1+1",   "'=1",        "-2.5",  "-x",   "@a",
                                    "a\"b,c", "two\nlines", " pad ", "",     "'",
                                    "\t",     "a\rb\r\nc",  "#x",    "a;b|c"};

/* A header and one row. */
static char *written(size_t *header_size, size_t *size) {
  char *text;
  FILE *out = open_memstream(&text, size);
  for (size_t i = 0; i < FID_COUNT_OF(cells); i++)
    fprintf(out, "c%zu%c", i, i + 1 < FID_COUNT_OF(cells) ? ',' : '\n');
  *header_size = (size_t)ftell(out);
  table_write_record(out, cells, FID_COUNT_OF(cells));
  fclose(out);
  return text;
}

TEST(cells_read_back_as_written) {
  size_t header_size, size;
  char *text = written(&header_size, &size);
  expect_contains(text, "'=1+1,''=1,-2.5,'-x,'@a,\"a\"\"b,c\"");
  table rows;
  fid_error error;
  expect_ok(table_read(&rows, FILE_OF(text, size), &error), &error);
  for (size_t i = 0; i < FID_COUNT_OF(cells); i++)
    assert_string_equal(table_cell(&rows, 0, i), cells[i]);
  assert_true(table_number(&rows, 0, "c2") == -2.5 && isnan(table_number(&rows, 0, "c3")));
  table_free(&rows);
  free(text);
}

TEST(a_row_torn_at_any_byte_is_left_out) {
  size_t header_size, size;
  char *text = written(&header_size, &size);
  for (size_t cut = 0; cut <= size; cut++) {
    table rows;
    fid_error error;
    expect_ok(table_read_appendable(&rows, FILE_OF(text, cut), &error), &error);
    assert_int_equal(rows.column_count, cut < header_size ? 0 : FID_COUNT_OF(cells));
    assert_int_equal(rows.row_count, cut == size);
    table_free(&rows);
  }
  free(text);
}

TEST(damaged_tables_are_refused) {
  table rows;
  fid_error error;
  expect_error(table_read(&rows, FILE_OF("a,b\n1\n2,3\n", 10), &error), FID_BAD_INPUT, &error,
               "line 2: 1 cells where the header has 2");
  expect_error(table_read(&rows, FILE_OF("a\n\"1\n", 5), &error), FID_BAD_INPUT, &error,
               "line 2: a quote is never closed");
  expect_error(table_read_appendable(&rows, FILE_OF("a;b\n1,5;2\n", 10), &error), FID_BAD_INPUT,
               &error, "not continued or merged");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(cells_read_back_as_written),
      cmocka_unit_test(a_row_torn_at_any_byte_is_left_out),
      cmocka_unit_test(damaged_tables_are_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
