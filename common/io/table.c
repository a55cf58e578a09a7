#include "common/io/table.h"

#include <csv.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "common/io/source.h"

static bool is_number(const char *text, double *value) {
  char *end;
  *value = strtod(text, &end);
  return end != text && *end == '\0' && isfinite(*value);
}

/* Text that already looks guarded is guarded again, so that reading is the exact inverse. */
static bool needs_guard(const char *text) {
  double unused;
  const char *after = text + strspn(text, "'");
  return *after != '\0' && strchr("=+-@\t\r", *after) != NULL && !is_number(text, &unused);
}

typedef struct reading {
  table *rows;
  size_t record_start; /* the first cell of the record being read */
  size_t ragged_cells; /* the length of the first record that differs from the header's, or 0 */
  bool no_memory;
} reading;

static void on_cell(void *bytes, size_t size, void *context) {
  reading *state = context;
  table *rows = state->rows;
  if (state->no_memory || state->ragged_cells > 0)
    return;
  if (rows->cell_count == rows->cell_capacity) {
    const size_t capacity = 2 * rows->cell_capacity + 64;
    char **cells = realloc(rows->cells, capacity * sizeof *cells);
    state->no_memory = cells == NULL;
    if (cells == NULL)
      return;
    rows->cells = cells;
    rows->cell_capacity = capacity;
  }
  char *cell = strndup(size > 0 ? bytes : "", size);
  state->no_memory = cell == NULL;
  if (cell == NULL)
    return;
  if (cell[0] == '\'' && needs_guard(cell + 1))
    memmove(cell, cell + 1, strlen(cell));
  rows->cells[rows->cell_count++] = cell;
}

static void on_record(int terminator, void *context) {
  (void)terminator;
  reading *state = context;
  table *rows = state->rows;
  const size_t length = rows->cell_count - state->record_start;
  if (state->no_memory || state->ragged_cells > 0)
    return;
  if (rows->column_count == 0)
    rows->column_count = length;
  else if (length == rows->column_count)
    rows->row_count++;
  else
    state->ragged_cells = length;
  state->record_start = rows->cell_count;
}

static fid_status outcome(const reading *state, bool well_formed, const char *name,
                          fid_error *error) {
  const table *rows = state->rows;
  if (state->no_memory)
    return FID_FAIL(error, FID_NO_MEMORY, "%s: no memory to read it", name);
  if (state->ragged_cells > 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%s: row %zu has %zu cells and the header has %zu", name,
                    rows->row_count + 2, state->ragged_cells, rows->column_count);
  if (!well_formed)
    return FID_FAIL(error, FID_BAD_INPUT, "%s: row %zu has a misplaced or unclosed quote", name,
                    rows->row_count + 1 + (rows->column_count > 0));
  if (rows->column_count == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%s is empty", name);
  return FID_OK;
}

fid_status table_parse(table *rows, const char *text, size_t size, const char *name,
                       fid_error *error) {
  *rows = (table){0};
  reading state = {.rows = rows};
  struct csv_parser parser;
  csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI);
  const bool well_formed = csv_parse(&parser, text, size, on_cell, on_record, &state) == size &&
                           csv_fini(&parser, on_cell, on_record, &state) == 0;
  csv_free(&parser);
  const fid_status status = outcome(&state, well_formed, name, error);
  if (status != FID_OK)
    table_free(rows);
  return status;
}

fid_status table_read(table *rows, const char *path, fid_error *error) {
  char *text;
  size_t size;
  *rows = (table){0};
  FID_TRY(source_read_file(path, &text, &size, error));
  const fid_status status = table_parse(rows, text, size, path, error);
  free(text);
  return status;
}

fid_status table_read_appendable(table *rows, const char *path, fid_error *error) {
  char *text;
  size_t size;
  *rows = (table){0};
  FID_TRY(source_read_file(path, &text, &size, error));
  size = table_complete_length(text, size);
  const fid_status status = size > 0 ? table_parse(rows, text, size, path, error) : FID_OK;
  free(text);
  return status;
}

void table_free(table *rows) {
  for (size_t i = 0; i < rows->cell_count; i++)
    free(rows->cells[i]);
  free(rows->cells);
  *rows = (table){0};
}

int table_column(const table *rows, const char *name) {
  for (size_t column = 0; column < rows->column_count; column++)
    if (strcmp(rows->cells[column], name) == 0)
      return (int)column;
  return -1;
}

const char *table_header(const table *rows, size_t column) {
  return rows->cells[column];
}

const char *table_cell(const table *rows, size_t row, size_t column) {
  return rows->cells[(row + 1) * rows->column_count + column];
}

const char *table_text(const table *rows, size_t row, const char *column) {
  const int position = table_column(rows, column);
  return position >= 0 ? table_cell(rows, row, (size_t)position) : "";
}

double table_number(const table *rows, size_t row, const char *column) {
  double value;
  return is_number(table_text(rows, row, column), &value) ? value : (double)NAN;
}

static void write_cell(FILE *out, const char *text) {
  const size_t length = strlen(text);
  const bool quoted = strpbrk(text, ",\"\r\n\t") != NULL ||
                      (length > 0 && (text[0] == ' ' || text[length - 1] == ' '));
  if (quoted)
    fputc('"', out);
  if (needs_guard(text))
    fputc('\'', out);
  for (; *text != '\0'; text++) {
    if (*text == '"')
      fputc('"', out);
    fputc(*text, out);
  }
  if (quoted)
    fputc('"', out);
}

void table_write_record(FILE *out, const char *const *cells, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (i > 0)
      fputc(',', out);
    write_cell(out, cells[i]);
  }
  fputc('\n', out);
}

size_t table_complete_length(const char *text, size_t size) {
  size_t complete = 0;
  bool quoted = false;
  for (size_t i = 0; i < size; i++) {
    quoted ^= text[i] == '"';
    if (text[i] == '\n' && !quoted)
      complete = i + 1;
  }
  return complete;
}
