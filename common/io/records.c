#include "common/io/records.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/io/record_reader.h"
#include "common/suggest.h"

fid_status records_attach(record_reader **reader, source *in, const file_request *request,
                          record_kind kind, fid_error *error) {
  *reader = calloc(1, sizeof **reader);
  if (*reader == NULL)
    return file_blame(request->path, FID_FAIL(error, FID_NO_MEMORY, "no memory to read it"), error);
  (*reader)->request = request;
  (*reader)->kind = kind;
  fid_status status = text_open(&(*reader)->text, in, file_request_option(request, "encoding"),
                                request->memory_limit / 4 + SOURCE_WINDOW, error);
  if (status == FID_OK)
    status = layout_detect(*reader, error);
  if (status != FID_OK) {
    records_close(*reader);
    *reader = NULL;
  }
  return file_blame(request->path, status, error);
}

fid_status records_open(record_reader **reader, const file_request *request, record_kind kind,
                        fid_error *error) {
  source *in;
  *reader = NULL;
  FID_TRY(file_blame(request->path, source_open(&in, request->path, request->memory_limit, error),
                     error));
  const fid_status status = records_attach(reader, in, request, kind, error);
  if (status == FID_OK)
    (*reader)->owned_source = in;
  else
    source_close(in);
  return status;
}

void records_close(record_reader *reader) {
  if (reader == NULL)
    return;
  fields_free(&reader->current);
  fields_free(&reader->header);
  text_close(&reader->text);
  source_close(reader->owned_source);
  free(reader);
}

fid_status records_next(record_reader *reader, const record **row, fid_error *error) {
  const fid_status status = fields_read(reader, error);
  *row = status == FID_OK && reader->current.row.count > 0 ? &reader->current.row : NULL;
  return file_blame(reader->request->path, status, error);
}

const record *records_header(const record_reader *reader) {
  return reader->header.row.count > 0 ? &reader->header.row : NULL;
}

const char *records_notice(const record_reader *reader) {
  return reader->notice;
}

void records_locate(const record_reader *reader, fid_error *error) {
  fid_add_context(error, "%.500s: line %" PRIu64, reader->request->path, reader->current.row.line);
}

static fid_status find_column(const record *header, const char *name, size_t *column,
                              fid_error *error) {
  if (!layout_is_column_name(name)) {
    *column = strtoull(name, NULL, 10) - 1;
    if (*column >= SIZE_MAX - 1)
      return FID_FAIL(error, FID_BAD_INPUT, "column '%s' is neither a name nor a number from 1",
                      text_show(name).text);
    return FID_OK;
  }
  if (header == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "there is no header to find column '%s' in",
                    text_show(name).text);
  if (!layout_find_name(header, name, column)) {
    fid_suggestion suggestion = fid_suggest_for(name);
    for (size_t i = 0; i < header->count; i++)
      fid_suggest(&suggestion, text_show(header->fields[i]).text);
    return fid_fail_unknown(&suggestion, "column", error);
  }
  for (size_t other = *column + 1; other < header->count; other++)
    if (strcmp(header->fields[other], name) == 0)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "columns %zu and %zu are both called '%s'; choose one by its number",
                      *column + 1, other + 1, text_show(name).text);
  return FID_OK;
}

fid_status records_find_column(const record_reader *reader, const char *name, size_t *column,
                               fid_error *error) {
  return file_blame(reader->request->path, find_column(records_header(reader), name, column, error),
                    error);
}

static bool is_digit_group(const char *field, size_t fewest) {
  const size_t digits = strspn(field, "0123456789");
  return field[digits] == '\0' && digits >= fewest && digits <= 3;
}

static bool has_digit_groups(const record *row) {
  for (size_t i = 1; i < row->count; i++)
    if (is_digit_group(row->fields[i - 1], 1) && is_digit_group(row->fields[i], 3))
      return true;
  return false;
}

/* Whether the header gives the table's width. One field may be a title, and blanks split names. */
static bool header_gives_width(const record_reader *reader) {
  const record *header = records_header(reader);
  if (header == NULL)
    return false;
  if (header->width == 1)
    return layout_is_column_name(file_request_option(reader->request, "column"));
  return reader->delimiter != ' ';
}

/* An extra field shifts the columns after it. Under a header, a row may leave off its last cells,
 * unless the file stops there. */
static fid_status check_width(record_reader *reader, fid_error *error) {
  const record *row = &reader->current.row, *header = records_header(reader);
  const size_t previous = reader->previous_width;
  const bool has_names = header_gives_width(reader);
  const size_t expected = has_names ? header->width : previous > 0 ? previous : row->width;
  reader->previous_width = row->width;
  if (!has_names && file_request_option(reader->request, "delimiter") == NULL)
    FID_TRY(records_refuse_grouped(reader, true, error));
  const bool widened = previous > 0 && row->width > previous && row->width > expected;
  if (row->count > expected || (widened && has_digit_groups(row))) {
    FID_TRY(records_refuse_grouped(reader, false, error));
    return RECORDS_FAIL(reader, error,
                        "%zu fields where the table has %zu; is there an unquoted delimiter, such "
                        "as a thousands separator?",
                        row->width, expected);
  }
  if (row->width < previous && (row->unfinished || !has_names))
    return RECORDS_FAIL(reader, error, "only %zu of the table's %zu fields%s", row->width, previous,
                        row->unfinished ? "; is the file truncated?" : "");
  return FID_OK;
}

fid_status records_cell(record_reader *reader, size_t column, const char **text, fid_error *error) {
  const record *row = &reader->current.row;
  FID_TRY(check_width(reader, error));
  if (column >= row->count || row->fields[column][0] == '\0')
    return RECORDS_FAIL(reader, error, "column %zu is %s", column + 1,
                        column < row->width ? "empty" : "missing");
  *text = row->fields[column];
  return FID_OK;
}

fid_status records_integer(const record_reader *reader, size_t index, uint64_t *value,
                           fid_error *error) {
  const record *row = &reader->current.row;
  const fid_status status =
      numeral_parse(index < row->count ? row->fields[index] : "", reader->style, value, error);
  if (status != FID_OK)
    records_locate(reader, error);
  return status;
}

bool records_is_numeric(const record_reader *reader, size_t index) {
  const record *row = &reader->current.row;
  return index < row->count && numeral_is_attempt(row->fields[index], reader->style);
}

fid_status records_refuse_grouped(const record_reader *reader, bool only_if_padded,
                                  fid_error *error) {
  enum { MOST_GROUPS = 7 };
  const record *row = &reader->current.row;
  const char mark = reader->delimiter;
  if ((mark != ',' && mark != ' ') || row->count < 2 || row->count > MOST_GROUPS ||
      row->fields[0][0] == '0' || reader->style.hexadecimal)
    return FID_OK;
  char joined[4 * MOST_GROUPS + 1], *end = joined;
  bool padded = false;
  for (size_t i = 0; i < row->count; i++) {
    if (!is_digit_group(row->fields[i], i > 0 ? 3 : 1))
      return FID_OK;
    padded |= row->fields[i][0] == '0';
    end = stpcpy(end, row->fields[i]);
    *end++ = mark;
  }
  end[-1] = '\0';
  if (only_if_padded && !padded)
    return FID_OK;
  return RECORDS_FAIL(reader, error,
                      "'%s' is ambiguous: add the option thousands=%s if it is one number with a "
                      "thousands separator, or column=all if it is several",
                      joined, mark == ',' ? "comma" : "space");
}
