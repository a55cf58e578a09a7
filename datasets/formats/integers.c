/* The keys of a text file, in file order: one a line, all on one line, or one column of a
 * table. column=all takes every field of every line. */
#include <inttypes.h>
#include <string.h>

#include "common/arithmetic.h"
#include "common/io/records.h"
#include "common/io/text.h"
#include "datasets/formats/formats.h"

typedef struct lone_number {
  uint64_t value, line;
} lone_number;

typedef struct collector {
  record_reader *reader;
  uint64_t max_value;
  key_column *cells;
  lone_number lone_first; /* the first key, if it has a line to itself; or zero */
  size_t first;           /* the first column that is not the rows' names */
  const record *row;      /* the current one; NULL at the end */
} collector;

static fid_status advance(collector *from, fid_error *error) {
  return records_next(from->reader, &from->row, error);
}

static fid_status take_field(collector *from, size_t index, fid_error *error) {
  const value_list *keys = from->cells->keys;
  const uint64_t before = keys->count;
  from->cells->line = from->row->line;
  const fid_status status = key_column_add_text(from->cells, from->row->fields[index], error);
  if (status != FID_OK)
    records_locate(from->reader, error);
  if (status != FID_OK || keys->count == before || from->cells->map.type != KEY_INTEGER)
    return status;
  const uint64_t value = keys->values[before];
  if (value > from->max_value)
    return RECORDS_FAIL(from->reader, error, "%" PRIu64 " is outside the universe [0, %" PRIu64 ")",
                        value, from->max_value + 1);
  if (before == 0 && from->row->count == 1)
    from->lone_first = (lone_number){value, from->row->line};
  return FID_OK;
}

static fid_status take_row(collector *from, fid_error *error) {
  for (size_t i = 0; i < from->row->count; i++)
    if (from->row->fields[i][0] != '\0')
      FID_TRY(take_field(from, i, error));
  return FID_OK;
}

static fid_status take_all(collector *from, fid_error *error) {
  while (from->row != NULL) {
    FID_TRY(take_row(from, error));
    FID_TRY(advance(from, error));
  }
  return FID_OK;
}

static size_t count_filled(const record *row) {
  size_t filled = 0;
  for (size_t i = 0; i < row->count; i++)
    filled += row->fields[i][0] != '\0';
  return filled;
}

static fid_status ask_for_column(const collector *from, fid_error *error) {
  const record *header = records_header(from->reader);
  char names[256] = "";
  for (size_t i = 0, used = 0; header != NULL && i < header->count && used < 180; i++)
    used += (size_t)snprintf(names + used, sizeof names - used, "%s'%s'",
                             i > 0 ? ", " : "; the header has ", text_show(header->fields[i]).text);
  return RECORDS_FAIL(from->reader, error,
                      "%zu fields in a row are ambiguous: add the option column=NAME or "
                      "column=NUMBER to read one, or column=all to read them all%s",
                      from->row->count, names);
}

static bool has_other_number(const collector *from, size_t column) {
  uint64_t value;
  fid_error unused;
  for (size_t i = from->first; i < from->row->count; i++)
    if (i != column && numeral_is_attempt(from->row->fields[i], from->cells->style) &&
        records_integer(from->reader, i, &value, &unused) == FID_OK)
      return true;
  return false;
}

/* A column that was `guessed` must remain the only one with whole numbers. */
static fid_status take_column(collector *from, size_t column, bool guessed, fid_error *error) {
  records_need_column(from->reader, column);
  if (from->row != NULL && records_passes_over(from->reader))
    FID_TRY(advance(from, error));
  while (from->row != NULL) {
    const char *text;
    FID_TRY(records_cell(from->reader, column, &text, error));
    if (guessed && has_other_number(from, column))
      return ask_for_column(from, error);
    FID_TRY(take_field(from, column, error));
    FID_TRY(advance(from, error));
  }
  return FID_OK;
}

/* What the lines so far say about a file with no column chosen. */
typedef struct evidence {
  uint64_t rows;
  size_t narrowest, widest; /* in filled fields */
  uint64_t continued;       /* rows that end in a delimiter */
  bool ascending, maybe_grouped;
  fid_error doubt; /* about the first row of several fields, or the first that may be one number */
} evidence;

static void weigh_row(const collector *from, evidence *seen) {
  const size_t filled = count_filled(from->row);
  if (filled > 1 && seen->widest <= 1)
    ask_for_column(from, &seen->doubt);
  if (filled > 1 && !seen->maybe_grouped)
    seen->maybe_grouped = records_refuse_grouped(from->reader, false, &seen->doubt) != FID_OK;
  seen->rows++;
  seen->narrowest = fid_min(seen->narrowest, filled);
  seen->widest = fid_max(seen->widest, filled);
  seen->continued += from->row->width > from->row->count;
}

static fid_status refuse(const evidence *seen, fid_error *error) {
  *error = seen->doubt;
  return FID_BAD_INPUT;
}

/* Several lines of several numbers are one wrapped list only if they ascend and cannot be a table:
 * they differ in length, or all but the last end in a delimiter. */
static fid_status take_list(collector *from, fid_error *error) {
  evidence seen = {.narrowest = SIZE_MAX, .ascending = true};
  const value_list *list = from->cells->keys;
  for (uint64_t checked = list->count + 1; from->row != NULL;) {
    FID_TRY(records_refuse_grouped(from->reader, records_header(from->reader) == NULL, error));
    weigh_row(from, &seen);
    FID_TRY(take_row(from, error));
    for (; checked < list->count; checked++)
      seen.ascending &= list->values[checked - 1] < list->values[checked];
    if (seen.rows > 1 && seen.widest > 1 && (!seen.ascending || seen.maybe_grouped))
      return refuse(&seen, error);
    FID_TRY(advance(from, error));
  }
  const bool wrapped =
      (seen.widest > 2 && seen.narrowest < seen.widest) || seen.continued + 1 == seen.rows;
  return seen.widest <= 1 || seen.rows == 1 || wrapped ? FID_OK : refuse(&seen, error);
}

/* How many fields of the current row are numeric, and the last of them. Values that start as words
 * do, such as fe80::1 or Infinity, count only if there are no others. */
static size_t count_numeric(const collector *from, size_t *column) {
  size_t numeric = 0;
  for (int any = 0; any <= 1 && numeric == 0; any++)
    for (size_t i = from->first; i < from->row->count; i++)
      if (any ? records_is_numeric(from->reader, i)
              : numeral_is_attempt(from->row->fields[i], from->cells->style)) {
        numeric++;
        *column = i;
      }
  return numeric;
}

/* Under a header of several names, the only column with numbers is the one. Without a header, a
 * word beside a number may as well be a mistyped key. */
static fid_status take_detected(collector *from, fid_error *error) {
  const record *header = records_header(from->reader), *row = from->row;
  if (row == NULL)
    return FID_OK;
  size_t column = 0;
  if (count_numeric(from, &column) > 1)
    from->first = records_first_column(from->reader, 1);
  const size_t numeric = count_numeric(from, &column);
  if (header != NULL && header->count > 1 && row->width > 1 && row->count <= header->width)
    return numeric == 1 ? take_column(from, column, true, error) : ask_for_column(from, error);
  if (numeric == 1 && count_filled(row) > 1) {
    const size_t word = column > 0 ? 0 : row->count - 1;
    return RECORDS_FAIL(from->reader, error,
                        "'%s' is not a whole number; to read one column of a table, add the option "
                        "column=%zu",
                        text_show(row->fields[word]).text, column + 1);
  }
  return take_list(from, error);
}

static fid_status collect(collector *from, const char *name, fid_error *error) {
  if (name == NULL)
    return take_detected(from, error);
  if (strcmp(name, "all") == 0)
    return take_all(from, error);
  size_t column;
  FID_TRY(records_find_column(from->reader, name, &column, error));
  return take_column(from, column, false, error);
}

/* Whether the delimiter lies within a date and its time, as a space or a decimal comma. A date that
 * stands alone may have such times below it. */
static bool splits_a_time(const collector *from) {
  const record *row = from->row;
  const char delimiter[] = {records_delimiter(from->reader), '\0'};
  if (row == NULL || row->count > 3 || strpbrk(delimiter, row->count > 1 ? " ," : " ") == NULL ||
      (row->count > 1 && row->fields[1][strspn(row->fields[1], "0123456789")] == '\0'))
    return false;
  char joined[128] = "";
  for (size_t i = 0, used = 0; i < row->count; i++)
    used += (size_t)snprintf(joined + used, sizeof joined - used, "%s%.40s", i > 0 ? delimiter : "",
                             row->fields[i]);
  moment at;
  return moment_is_attempt(joined) && (moment_parse(joined, DAY_FIRST, &at) == NULL ||
                                       moment_parse(joined, MONTH_FIRST, &at) == NULL);
}

static fid_status open_table(collector *from, key_reading *file, const file_request *request,
                             fid_error *error) {
  FID_TRY(records_attach(&from->reader, file->in, request, RECORDS_OF_NUMBERS,
                         file->wants_set ? key_column_is_attempt : NULL, error));
  file->cells.style = records_style(from->reader);
  return advance(from, error);
}

/* `request` is a copy of the file's, to which an option may be added. */
static fid_status read_table(collector *from, key_reading *file, file_request *request,
                             fid_error *error) {
  FID_TRY(open_table(from, file, request, error));
  if (file_request_option(request, "delimiter") == NULL && splits_a_time(from)) {
    records_close(from->reader);
    from->reader = NULL;
    FID_TRY(file_request_add(request, "delimiter", "none", error));
    FID_TRY(file_blame(request->path, source_rewind(file->in, error), error));
    FID_TRY(open_table(from, file, request, error));
  }
  FID_TRY(collect(from, file_request_option(request, "column"), error));
  notice_add(file->notice, "%s", records_notice(from->reader));
  const lone_number first = from->lone_first;
  if (first.value > 1 && first.value == file->keys.count - 1 &&
      file_request_option(request, "skip") == NULL && records_header(from->reader) == NULL)
    notice_add(file->notice,
               "the first number, %" PRIu64 ", equals the count of the others; if it is that "
               "count, add the option skip=%" PRIu64,
               first.value, first.line);
  return FID_OK;
}

fid_status read_text(key_reading *file, fid_error *error) {
  file_request request = *file->request;
  collector from = {.max_value = request.has_universe ? request.max_value : UINT64_MAX,
                    .cells = &file->cells};
  const fid_status status = read_table(&from, file, &request, error);
  records_close(from.reader);
  return status;
}
