/* The parser that resumes and merges results.csv. Whatever it accepts must survive being written
 * and read again. */
#include <stdlib.h>
#include <string.h>

#include "common/io/table.h"
#include "tests/fuzz/fuzz.h"

static void require_round_trip(const table *rows) {
  char *text;
  size_t size;
  FILE *out = open_memstream(&text, &size);
  fuzz_require(out != NULL, "there is memory");
  for (size_t column = 0; column < rows->column_count; column++)
    fprintf(out, "c%zu%c", column, column + 1 < rows->column_count ? ',' : '\n');
  for (size_t row = 1; row <= rows->row_count; row++)
    table_write_record(out, (const char *const *)rows->cells + row * rows->column_count,
                       rows->column_count);
  fclose(out);
  table again;
  fid_error error = {""};
  fuzz_require(table_read_appendable(&again, fuzz_file((const uint8_t *)text, size), &error) ==
                   FID_OK,
               error.message);
  fuzz_require(again.cell_count == rows->cell_count, "the copy has as many cells");
  for (size_t i = rows->column_count; i < rows->cell_count; i++)
    fuzz_require(strcmp(again.cells[i], rows->cells[i]) == 0, "the copy has the same cells");
  table_free(&again);
  free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  table rows;
  fid_error error = {""};
  if (!fuzz_succeeded(table_read_appendable(&rows, fuzz_file(bytes, size), &error), &error))
    return 0;
  for (size_t row = 0; row < rows.row_count; row++)
    table_number(&rows, row, "n");
  if (rows.column_count > 1) /* a lone empty cell would be a blank line */
    require_round_trip(&rows);
  table_free(&rows);
  return 0;
}
