#include "common/io/table.h"

#include <ctype.h>
#include <math.h>

#include "common/grow.h"
#include "common/io/record_reader.h"

static bool is_number(const char *text) {
  char *end;
  return isfinite(strtod(text, &end)) && end != text && *end == '\0';
}

/* Text that already looks guarded is guarded again, so that reading is the exact inverse. */
static bool needs_guard(const char *text) {
  const char *after = text + strspn(text, "'");
  return *after != '\0' && strchr("=+-@\t\r", *after) != NULL && !is_number(text);
}

typedef enum table_state { AS_WRITTEN, BEING_APPENDED_TO, EDITED } table_state;

static fid_status add_cells(table *rows, const record *from, fid_error *error) {
  for (size_t i = 0; i < rows->column_count; i++) {
    const char *text = i < from->count ? from->fields[i] : "";
    char **cell = APPEND(rows->cells, rows->cell_count);
    if (cell == NULL || (*cell = strdup(text + (text[0] == '\'' && needs_guard(text + 1)))) == NULL)
      return out_of_memory(error);
  }
  return FID_OK;
}

static fid_status add_record(table *rows, record_reader *reader, const record *row,
                             table_state state, fid_error *error) {
  const bool is_short = row->width < rows->column_count;
  rows->torn = row->unfinished && (state == BEING_APPENDED_TO || (state == EDITED && is_short));
  if (rows->torn)
    return FID_OK;
  if (rows->column_count == 0) {
    rows->column_count = row->count;
    return add_cells(rows, row, error);
  }
  if (row->count > rows->column_count || (is_short && state != EDITED))
    return RECORDS_FAIL(reader, error, "%zu cells where the header has %zu", row->width,
                        rows->column_count);
  uint64_t *line = APPEND(rows->lines, rows->row_count);
  if (line == NULL)
    return out_of_memory(error);
  *line = row->line;
  return add_cells(rows, row, error);
}

static fid_status add_records(table *rows, record_reader *reader, table_state state,
                              fid_error *error) {
  const record *row = records_header(reader);
  const char *path = reader->request->path, *key = reader->column_name;
  size_t unused;
  if (key != NULL && (row == NULL || !heading_find_name(row, key, &unused)))
    return FID_FAIL(error, FID_BAD_INPUT, "%.800s has no header row with a column '%s'", path, key);
  fid_status status = FID_OK;
  do
    if (row != NULL)
      FID_TRY(add_record(rows, reader, row, state, error));
  while ((status = records_next(reader, &row, error)) == FID_OK && row != NULL);
  if (!reader->ends_in_quote || state != BEING_APPENDED_TO)
    FID_TRY(status);
  rows->decimal_mark = real_find_mark((const char *const *)rows->cells, rows->cell_count);
  if (rows->decimal_mark == 0 && reader->delimiter == ',')
    rows->decimal_mark = '.';
  if (state == BEING_APPENDED_TO && rows->row_count > 0 && reader->delimiter != ',')
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.800s has been saved with another separator than the comma; it can be "
                    "plotted, but not continued or merged",
                    path);
  if (state != BEING_APPENDED_TO && rows->column_count == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.800s is empty", path);
  return FID_OK;
}

static fid_status read_table(table *rows, const char *path, table_state state, const char *key,
                             fid_error *error) {
  file_request request = {.memory_limit = SOURCE_LARGEST_WHOLE};
  record_reader *reader;
  *rows = (table){0};
  snprintf(request.path, sizeof request.path, "%s", path);
  FID_TRY(file_request_add(&request, key != NULL ? "column" : "header", key != NULL ? key : "no",
                           error));
  FID_TRY(records_open(&reader, &request, RECORDS_OF_CELLS, error));
  const fid_status status = add_records(rows, reader, state, error);
  records_close(reader);
  if (status != FID_OK)
    table_free(rows);
  return status;
}

fid_status table_read(table *rows, const char *path, fid_error *error) {
  return read_table(rows, path, AS_WRITTEN, NULL, error);
}

fid_status table_read_appendable(table *rows, const char *path, fid_error *error) {
  return read_table(rows, path, BEING_APPENDED_TO, NULL, error);
}

fid_status table_read_edited(table *rows, const char *path, const char *key, fid_error *error) {
  return read_table(rows, path, EDITED, key, error);
}

void table_free(table *rows) {
  for (size_t i = 0; i < rows->cell_count; i++)
    free(rows->cells[i]);
  free(rows->cells);
  free(rows->lines);
  *rows = (table){0};
}

static bool is_named(const char *heading, const char *name) {
  while (*name != '\0' && (tolower((uint8_t)*heading) == tolower((uint8_t)*name) ||
                           (*name == '_' && *heading == ' ')))
    heading++, name++;
  return *heading == '\0' && *name == '\0';
}

int table_column(const table *rows, const char *name) {
  for (size_t column = 0; column < rows->column_count; column++)
    if (is_named(rows->cells[column], name))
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
  real_number number;
  const char *fault = real_parse(table_text(rows, row, column), rows->decimal_mark, false, &number);
  return fault == NULL ? number.value : (double)NAN;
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
