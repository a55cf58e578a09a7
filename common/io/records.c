#include "common/io/records.h"

#include <inttypes.h>

#include "common/grow.h"
#include "common/io/record_reader.h"
#include "common/suggest.h"

static fid_status begin(record_reader *reader, source *in, const char *const *column_options,
                        fid_error *error) {
  enum { AUTO, YES, NO };
  static const char *const headers[] = {"auto", "yes", "no", NULL};
  const file_request *request = reader->request;
  const char *name = file_request_option(request, "column");
  for (; !heading_is_column_name(name) && column_options != NULL && *column_options != NULL;
       column_options++)
    name = file_request_option(request, *column_options);
  reader->column_name = heading_is_column_name(name) ? name : NULL;
  size_t header = AUTO;
  FID_TRY(file_request_choice(request, "header", headers, &header, error));
  if (in == NULL)
    FID_TRY(source_open_request(&reader->owned_source, request, reader->notice, error));
  FID_TRY(text_open(&reader->text, in != NULL ? in : reader->owned_source,
                    file_request_option(request, "encoding"),
                    request->memory_limit / 4 + SOURCE_WINDOW, error));
  FID_TRY(layout_detect(reader, error));
  if (header == NO || (header == AUTO && reader->kind == RECORDS_OF_LINES))
    return FID_OK;
  return heading_skip(reader, header == YES, error);
}

static fid_status create(record_reader **reader, source *in, const record_reader *wanted,
                         const char *const *column_options, fid_error *error) {
  if ((*reader = malloc(sizeof **reader)) == NULL)
    return out_of_memory(error);
  **reader = *wanted;
  const fid_status status = begin(*reader, in, column_options, error);
  if (status == FID_OK)
    return FID_OK;
  records_close(*reader);
  *reader = NULL;
  return file_blame(wanted->request->path, status, error);
}

fid_status records_open(record_reader **reader, const file_request *request, record_kind kind,
                        fid_error *error) {
  return records_open_named(reader, request, kind, NULL, error);
}

fid_status records_open_named(record_reader **reader, const file_request *request, record_kind kind,
                              const char *const *column_options, fid_error *error) {
  return create(reader, NULL, &(record_reader){.request = request, .kind = kind}, column_options,
                error);
}

fid_status records_attach(record_reader **reader, source *in, const file_request *request,
                          record_kind kind, value_test *is_attempt, fid_error *error) {
  const record_reader wanted = {.request = request, .kind = kind, .is_attempt = is_attempt};
  return create(reader, in, &wanted, NULL, error);
}

fid_status records_open_notation(record_reader **reader, const file_request *request,
                                 value_test *is_attempt, fid_error *error) {
  const record_reader wanted = {
      .request = request, .kind = RECORDS_OF_NAMES, .is_attempt = is_attempt};
  return create(reader, NULL, &wanted, NULL, error);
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

/* As where files were joined end to end. */
static bool repeats_header(const record_reader *reader) {
  const record *header = &reader->header.row, *row = &reader->current.row;
  bool same = header->count > 1 && header->count == row->count;
  for (size_t i = 0; same && i < row->count; i++)
    same = strcmp(header->fields[i], row->fields[i]) == 0;
  return same;
}

static bool is_needed(const record_reader *reader, size_t column) {
  for (size_t i = 0; i < reader->needed_count; i++)
    if (reader->needed_columns[i] == column)
      return true;
  return false;
}

void records_need_column(record_reader *reader, size_t column) {
  if (!is_needed(reader, column) && reader->needed_count < MOST_NEEDED_COLUMNS)
    reader->needed_columns[reader->needed_count++] = column;
}

/* Among names, NA is a name. */
static bool lacks_value(const record_reader *reader, size_t column) {
  const record *row = &reader->current.row;
  const char *text = column < row->count ? row->fields[column] : "";
  const bool of_values = reader->kind == RECORDS_OF_NUMBERS || reader->is_attempt != NULL;
  return of_values ? numeral_is_missing(text) : *text == '\0';
}

bool records_passes_over(record_reader *reader) {
  if (repeats_header(reader)) {
    notice_add(reader->notice, "skipped the lines that repeat the header");
    return true;
  }
  bool lacking = false;
  for (size_t i = 0; reader->skips_empty && i < reader->needed_count; i++)
    lacking |= lacks_value(reader, reader->needed_columns[i]);
  reader->skipped += lacking;
  return lacking;
}

fid_status records_next(record_reader *reader, const record **row, fid_error *error) {
  fid_status status;
  do
    status = layout_read_record(reader, error);
  while (status == FID_OK && reader->current.row.count > 0 && records_passes_over(reader));
  *row = status == FID_OK && reader->current.row.count > 0 ? &reader->current.row : NULL;
  return file_blame(reader->request->path, status, error);
}

const record *records_header(const record_reader *reader) {
  return reader->header.row.count > 0 ? &reader->header.row : NULL;
}

void records_take_header(record_reader *reader) {
  heading_take_current(reader);
}

void records_trust_header(record_reader *reader) {
  reader->header_is_guess = false;
  if (reader->header.row.line == 1)
    reader->heading_notice[0] = '\0';
}

size_t records_first_column(record_reader *reader, size_t needed) {
  const record *header = &reader->header.row;
  if (header->count <= needed || header->fields[0][0] != '\0')
    return 0;
  notice_add(reader->notice, "took the unnamed first column for the rows' names");
  return 1;
}

char records_delimiter(const record_reader *reader) {
  return reader->delimiter;
}

numeral_style records_style(const record_reader *reader) {
  return reader->style;
}

const char *records_notice(record_reader *reader) {
  if (reader->spanning_line > 0)
    notice_add(reader->notice, "a quoted field spans several lines, first from line %" PRIu64,
               reader->spanning_line);
  if (reader->skipped > 0)
    notice_add(reader->notice, "skipped %" PRIu64 " row%s with a missing value", reader->skipped,
               reader->skipped > 1 ? "s" : "");
  notice_add(reader->notice, "%s", reader->heading_notice);
  return reader->notice;
}

void records_locate(const record_reader *reader, fid_error *error) {
  fid_add_context(error, "%.500s: line %" PRIu64, reader->request->path, reader->current.row.line);
}

fid_status record_find_column(const record *header, const char *name, size_t *column,
                              fid_error *error) {
  if (!heading_is_column_name(name)) {
    *column = strtoull(name, NULL, 10) - 1;
    if (*column >= SIZE_MAX - 1)
      return FID_FAIL(error, FID_BAD_INPUT, "column '%s' is neither a name nor a number from 1",
                      text_show(name).text);
    return FID_OK;
  }
  if (header == NULL)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "there is no header to find column '%s' in; give its number, from 1",
                    text_show(name).text);
  if (!heading_find_name(header, name, column)) {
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

fid_status records_find_column(record_reader *reader, const char *name, size_t *column,
                               fid_error *error) {
  FID_TRY(file_blame(reader->request->path,
                     record_find_column(records_header(reader), name, column, error), error));
  records_need_column(reader, *column);
  return FID_OK;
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
    return reader->column_name != NULL;
  return reader->delimiter != ' ' ||
         (reader->column_name != NULL && header->width < reader->current.row.width);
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
                        "as a thousands separator, or a column without a name?",
                        row->width, expected);
  }
  if (row->width < previous && (row->unfinished || !has_names))
    return RECORDS_FAIL(reader, error, "only %zu of the table's %zu fields%s", row->width, previous,
                        row->unfinished ? ", and the file stops there without a line end" : "");
  return FID_OK;
}

fid_status records_check_header(const record_reader *reader, size_t column, fid_error *error) {
  return file_blame(reader->request->path, heading_check_column(reader, column, error), error);
}

fid_status records_cell(record_reader *reader, size_t column, const char **text, fid_error *error) {
  const record *row = &reader->current.row;
  FID_TRY(check_width(reader, error));
  if (column >= row->count || row->fields[column][0] == '\0')
    return RECORDS_FAIL(reader, error, "column %zu is %s%s", column + 1,
                        column < row->width ? "empty" : "missing",
                        is_needed(reader, column) ? ADVICE_TO_SKIP : "");
  *text = row->fields[column];
  return records_check_header(reader, column, error);
}

fid_status records_integer(record_reader *reader, size_t index, uint64_t *value, fid_error *error) {
  const record *row = &reader->current.row;
  const char *text = index < row->count ? row->fields[index] : "";
  const fid_status status = numeral_parse(text, reader->style, value, error);
  if (status != FID_OK)
    records_locate(reader, error);
  else
    numeral_add_notice(text, reader->notice);
  return status;
}

bool records_is_numeric(const record_reader *reader, size_t index) {
  const record *row = &reader->current.row;
  return index < row->count && heading_is_value(reader, row->fields[index]);
}

fid_status records_refuse_grouped(const record_reader *reader, bool only_if_padded,
                                  fid_error *error) {
  enum { MOST_GROUPS = 7 };
  const record *row = &reader->current.row;
  const char mark = reader->delimiter;
  if ((mark != ',' && mark != ' ') || row->count < 2 || row->count > MOST_GROUPS ||
      row->fields[0][0] == '0' || row->quoted || reader->style.hexadecimal ||
      (header_gives_width(reader) && row->count <= reader->header.row.width))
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
  const char *name = mark == ',' ? "comma" : "space";
  const bool in_table = reader->previous_width > 0;
  return RECORDS_FAIL(reader, error,
                      "'%s' is ambiguous: add the option thousands=%s if it is one number with a "
                      "thousands separator, or %s=%s if it is several",
                      joined, name, in_table ? "delimiter" : "column", in_table ? name : "all");
}
