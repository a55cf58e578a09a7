/* format=tokens: a column of any text. format=points: a coordinate and a colour on each line. */
#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "common/io/records.h"
#include "common/io/text.h"
#include "problems/range_majority/formats.h"

typedef struct table_reader {
  symbol_reader *found;
  record_reader *records;
  size_t token_column, coordinate_column;
  bool has_points, takes_all;
  size_t most_fields; /* beyond which the columns must be chosen */
} table_reader;

static fid_status located(const table_reader *table, fid_status status, fid_error *error) {
  if (status != FID_OK)
    records_locate(table->records, error);
  return status;
}

static fid_status add_coordinate(const table_reader *table, fid_error *error) {
  const char *cell;
  uint64_t coordinate;
  FID_TRY(records_cell(table->records, table->coordinate_column, &cell, error));
  if (!records_is_numeric(table->records, table->coordinate_column))
    return RECORDS_FAIL(table->records, error,
                        "'%s' is not a coordinate; choose the column with x=, or add header=yes",
                        text_show(cell).text);
  FID_TRY(records_integer(table->records, table->coordinate_column, &coordinate, error));
  return located(table, value_list_add(&table->found->coordinates, coordinate, error), error);
}

static fid_status add_record(const table_reader *table, const record *row, fid_error *error) {
  symbol_reader *reader = table->found;
  if (row->count > table->most_fields)
    return RECORDS_FAIL(table->records, error, "%zu fields; %s", row->count,
                        table->has_points
                            ? "choose the coordinate with x= and the colour with column="
                            : "choose one with column=, or add column=all, delimiter=none, "
                              "format=string or format=points");
  if (row->blank_before > 0 && reader->symbols.count > 0 && !table->has_points &&
      strstr(reader->data->notice, "blank lines") == NULL)
    DATASET_NOTICE(reader->data, "blank lines, as before line %" PRIu64 ", take no position",
                   row->line);
  if (table->takes_all) {
    for (size_t i = 0; i < row->count; i++)
      if (row->fields[i][0] != '\0')
        FID_TRY(located(table, reader_add_symbol(reader, row->fields[i], error), error));
    return FID_OK;
  }
  if (table->has_points)
    FID_TRY(add_coordinate(table, error));
  const char *token;
  FID_TRY(records_cell(table->records, table->token_column, &token, error));
  return located(table, reader_add_symbol(reader, token, error), error);
}

/* Of the first two columns, the one that no option chose gets the other role. */
static fid_status choose_columns(table_reader *table, fid_error *error) {
  const file_request *request = table->found->request;
  const char *column = file_request_option(request, "column");
  const char *x = file_request_option(request, "x");
  const bool chosen = column != NULL && (x != NULL || !table->has_points);
  const size_t needed = table->has_points ? 2 : 1;
  const size_t first =
      column == NULL && x == NULL ? records_first_column(table->records, needed) : 0;
  table->most_fields = chosen ? SIZE_MAX : first + needed;
  table->token_column = first;
  table->takes_all = !table->has_points && column != NULL && strcmp(column, "all") == 0;
  if (column != NULL && !table->takes_all)
    FID_TRY(records_find_column(table->records, column, &table->token_column, error));
  if (!table->has_points)
    return FID_OK;
  table->coordinate_column = first + (column != NULL && table->token_column == 0);
  if (x != NULL)
    FID_TRY(records_find_column(table->records, x, &table->coordinate_column, error));
  if (column == NULL)
    table->token_column = first + (table->coordinate_column == first);
  if (table->token_column == table->coordinate_column)
    return FID_FAIL(error, FID_BAD_INPUT, "%.500s: x and column are both column %zu", request->path,
                    table->token_column + 1);
  return FID_OK;
}

/* The header that `gen` writes starts with x. One with x second has its columns in another order.
 */
static fid_status recognise_header(const table_reader *table, fid_error *error) {
  const file_request *request = table->found->request;
  const record *header = records_header(table->records);
  if (!table->has_points || header == NULL || header->count < 2)
    return FID_OK;
  if (strcasecmp(header->fields[0], "x") == 0)
    records_trust_header(table->records);
  else if (strcasecmp(header->fields[1], "x") == 0 && table->token_column == 1 &&
           file_request_option(request, "x") == NULL &&
           file_request_option(request, "column") == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "%.500s: x is not the first column; add x=2",
                    request->path);
  return FID_OK;
}

static fid_status add_records(table_reader *table, fid_error *error) {
  FID_TRY(choose_columns(table, error));
  FID_TRY(recognise_header(table, error));
  if (!table->takes_all)
    records_need_column(table->records, table->token_column);
  if (table->has_points)
    records_need_column(table->records, table->coordinate_column);
  for (;;) {
    const record *row;
    FID_TRY(records_next(table->records, &row, error));
    if (row == NULL)
      return FID_OK;
    FID_TRY(add_record(table, row, error));
  }
}

static fid_status read_table(table_reader table, record_kind kind, fid_error *error) {
  static const char *const column_options[] = {"x", NULL};
  FID_TRY(records_open_named(&table.records, table.found->request, kind, column_options, error));
  const fid_status status = add_records(&table, error);
  DATASET_NOTICE(table.found->data, "%s", records_notice(table.records));
  records_close(table.records);
  return status;
}

static bool is_name(const char *column) {
  return column != NULL && column[strspn(column, "0123456789")] != '\0';
}

/* Any text can be a token, so nothing is taken for a header unasked. These only raise the doubt. */
static void notice_doubts(symbol_reader *reader) {
  const value_list *symbols = &reader->symbols;
  if (symbols->count == 1)
    DATASET_NOTICE(reader->data, "it is one token; format=string reads characters, and "
                                 "delimiter=space,column=all reads words");
  if (symbols->count < 2 || 2 * reader->names.count > symbols->count + 1 ||
      file_request_option(reader->request, "header") != NULL ||
      is_name(file_request_option(reader->request, "column")))
    return;
  for (uint64_t i = 1; i < symbols->count; i++)
    if (symbols->values[i] == 0)
      return;
  DATASET_NOTICE(reader->data,
                 "the first token, '%s', never recurs; if it is a header, add header=yes",
                 text_show(name_table_at(&reader->names, 0)).text);
}

fid_status read_tokens(symbol_reader *reader, fid_error *error) {
  FID_TRY(read_table((table_reader){.found = reader}, RECORDS_OF_TOKENS, error));
  notice_doubts(reader);
  return FID_OK;
}

/* Headings and comments can be told from points only if lines start with the coordinate: a colour
 * may well be #ff0000. */
fid_status read_points(symbol_reader *reader, fid_error *error) {
  const char *x = file_request_option(reader->request, "x");
  const char *column = file_request_option(reader->request, "column");
  const bool starts_with_coordinate = x != NULL ? strcmp(x, "1") == 0 : column == NULL;
  return read_table((table_reader){.found = reader, .has_points = true},
                    starts_with_coordinate ? RECORDS_OF_NUMBERS : RECORDS_OF_TOKENS, error);
}
