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
  for (size_t row = 0; row <= rows->row_count; row++)
    table_write_record(out, (const char *const *)rows->cells + row * rows->column_count,
                       rows->column_count);
  fclose(out);
  fuzz_require(table_complete_length(text, size) == size, "written records are complete");
  table again;
  fid_error error = {""};
  fuzz_require(table_parse(&again, text, size, "copy", &error) == FID_OK, error.message);
  fuzz_require(again.cell_count == rows->cell_count, "the copy has as many cells");
  for (size_t i = 0; i < rows->cell_count; i++)
    fuzz_require(strcmp(again.cells[i], rows->cells[i]) == 0, "the copy has the same cells");
  table_free(&again);
  free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  fuzz_require(table_complete_length((const char *)bytes, size) <= size, "a prefix is no longer");
  table rows;
  fid_error error = {""};
  if (!fuzz_succeeded(table_read(&rows, fuzz_file(bytes, size), &error), &error))
    return 0;
  for (size_t row = 0; row < rows.row_count; row++)
    table_number(&rows, row, "n");
  if (rows.column_count > 1) /* a lone empty cell would be a blank line */
    require_round_trip(&rows);
  table_free(&rows);
  return 0;
}
