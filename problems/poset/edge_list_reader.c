/* Edge lists: a line has the names of an edge's two ends, or one name to declare a vertex. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

#include "common/io/records.h"
#include "common/io/text.h"
#include "datasets/formats/name_table.h"
#include "datasets/formats/value_list.h"
#include "problems/poset/poset.h"
#include "structures/posets/relation.h"

typedef struct edge_reader {
  record_reader *records;
  name_table names;
  value_list edges; /* tail << 32 | head */
  size_t columns[2];
  bool has_columns;        /* chosen by option or by header, so further ones are ignored */
  bool columns_are_stated; /* by option */
  bool awaits_header;      /* nothing yet says whether there is one */
  dataset *data;
} edge_reader;

#define NOTICE(reader, ...)                                                                        \
  snprintf((reader)->data->notice, sizeof(reader)->data->notice, __VA_ARGS__)

static size_t column_called(const record *row, const char *name) {
  size_t column = 0;
  while (column < row->count && strcasecmp(row->fields[column], name) != 0)
    column++;
  return column;
}

/* Among names, a header can be told from an edge only by its words. They also say which columns
 * hold the ends. */
static bool take_usual_header(edge_reader *reader, const record *row) {
  static const char *const usual[][2] = {
      {"from", "to"}, {"source", "target"}, {"source", "destination"}, {"src", "dst"}};
  for (size_t i = 0; i < FID_COUNT_OF(usual); i++) {
    const size_t from = column_called(row, usual[i][0]), to = column_called(row, usual[i][1]);
    if (fid_max(from, to) == row->count)
      continue;
    if (!reader->columns_are_stated) {
      reader->columns[0] = from;
      reader->columns[1] = to;
      reader->has_columns = row->count > 2;
    }
    return true;
  }
  return false;
}

/* The text layer takes words above numbers for a header, but here they may be an edge. */
static fid_status check_guessed_header(edge_reader *reader, const file_request *request,
                                       const record *header, fid_error *error) {
  for (size_t i = 0; header->count == 2 && i < 2; i++)
    if (isdigit((unsigned char)header->fields[i][0]))
      return FID_FAIL(error, FID_BAD_INPUT,
                      "%.500s: line %" PRIu64 " could be a heading or an edge; add header=no to "
                      "read every line, with skip=N to pass the first N",
                      request->path, header->line);
  NOTICE(reader, "took the text up to line %" PRIu64 " ('%s') for a heading; header=no keeps it",
         header->line, text_show(header->fields[0]).text);
  return FID_OK;
}

static fid_status add_vertex(edge_reader *reader, const char *name, uint64_t *vertex,
                             fid_error *error) {
  const fid_status status = name_table_add(&reader->names, name, vertex, error);
  if (status != FID_OK)
    records_locate(reader->records, error);
  else if (*vertex == FID_POSET_MAX_VERTICES)
    return RECORDS_FAIL(reader->records, error, "more than %" PRIu32 " vertices",
                        FID_POSET_MAX_VERTICES);
  return status;
}

static fid_status add_edge(edge_reader *reader, const record *row, fid_error *error) {
  uint64_t ends[2];
  for (size_t i = 0; i < 2; i++) {
    const char *name = row->fields[reader->has_columns ? 0 : reader->columns[i]];
    if (reader->has_columns)
      FID_TRY(records_cell(reader->records, reader->columns[i], &name, error));
    else if (name[0] == '\0')
      return RECORDS_FAIL(reader->records, error, "column 1 is empty");
    FID_TRY(add_vertex(reader, name, &ends[i], error));
  }
  const fid_status status = value_list_add(&reader->edges, ends[0] << 32 | ends[1], error);
  if (status != FID_OK)
    records_locate(reader->records, error);
  return status;
}

static fid_status add_record(edge_reader *reader, const record *row, fid_error *error) {
  if (reader->awaits_header && take_usual_header(reader, row)) {
    reader->awaits_header = false;
    name_table_clear(&reader->names);
    if (row->line > 1)
      NOTICE(reader, "took the text up to line %" PRIu64 " for a heading; header=no keeps it",
             row->line);
    return FID_OK;
  }
  reader->awaits_header &= row->count == 1;
  if (reader->has_columns || row->count == 2)
    return add_edge(reader, row, error);
  if (row->count > 2)
    return RECORDS_FAIL(reader->records, error,
                        "%zu fields where an edge has 2; choose its columns with from=1,to=2, "
                        "quote names that have spaces, or pass a title with skip=N",
                        row->count);
  if (row->unfinished && reader->edges.count > 0)
    NOTICE(reader, "line %" PRIu64 " has one name and no line end; is the file truncated?",
           row->line);
  uint64_t vertex;
  return add_vertex(reader, row->fields[0], &vertex, error);
}

static fid_status group_by_tail(const edge_reader *reader, fid_error *error) {
  const value_list *edges = &reader->edges;
  uint64_t *offsets, *heads;
  FID_TRY(graph_alloc(reader->data, reader->names.count, edges->count, edges->memory_limit,
                      &offsets, &heads, error));
  for (uint64_t i = 0; i < edges->count; i++)
    offsets[edges->values[i] >> 32]++;
  for (uint64_t vertex = 0; vertex < reader->names.count; vertex++)
    offsets[vertex + 1] += offsets[vertex];
  for (uint64_t i = edges->count; i-- > 0;)
    heads[--offsets[edges->values[i] >> 32]] = edges->values[i] & UINT32_MAX;
  const name_table *names;
  FID_TRY(name_table_copy(&reader->names, &names, error));
  reader->data->input.detail = names;
  return FID_OK;
}

static fid_status choose_columns(edge_reader *reader, const file_request *request,
                                 fid_error *error) {
  const char *from = file_request_option(request, "from"), *to = file_request_option(request, "to");
  const char *stated = file_request_option(request, "header");
  const bool guessing = (stated == NULL || strcmp(stated, "auto") == 0) &&
                        file_request_option(request, "column") == NULL;
  const record *header = records_header(reader->records);
  const bool is_usual = header != NULL && take_usual_header(reader, header);
  reader->awaits_header = guessing && header == NULL;
  if (guessing && header != NULL && !is_usual)
    FID_TRY(check_guessed_header(reader, request, header, error));
  if (from == NULL && to == NULL)
    return FID_OK;
  reader->has_columns = reader->columns_are_stated = true;
  FID_TRY(
      records_find_column(reader->records, from != NULL ? from : "1", &reader->columns[0], error));
  FID_TRY(records_find_column(reader->records, to != NULL ? to : "2", &reader->columns[1], error));
  if (reader->columns[0] == reader->columns[1])
    return FID_FAIL(error, FID_BAD_INPUT, "%.500s: from and to are both column %zu", request->path,
                    reader->columns[0] + 1);
  return FID_OK;
}

static fid_status read_records(edge_reader *reader, const file_request *request, fid_error *error) {
  FID_TRY(choose_columns(reader, request, error));
  const record *row;
  FID_TRY(records_next(reader->records, &row, error));
  while (row != NULL) {
    FID_TRY(add_record(reader, row, error));
    FID_TRY(records_next(reader->records, &row, error));
  }
  if (reader->names.count == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.500s: it has no edges and no vertices", request->path);
  if (reader->edges.count == 0)
    NOTICE(reader, "no line has two names, so the graph has no edges");
  return group_by_tail(reader, error);
}

/* The text layer finds the header by the name in a `column` option. */
static file_request with_named_column(const file_request *request) {
  file_request named = *request;
  for (size_t i = 0; i < request->option_count && named.option_count < FILE_MAX_OPTIONS; i++) {
    const file_option *option = &request->options[i];
    if ((strcmp(option->key, "from") == 0 || strcmp(option->key, "to") == 0) &&
        option->value[strspn(option->value, "0123456789")] != '\0') {
      named.options[named.option_count] = *option;
      snprintf(named.options[named.option_count++].key, sizeof option->key, "column");
      break;
    }
  }
  return named;
}

fid_status edge_list_read(const file_request *request, dataset *data, fid_error *error) {
  const file_request named = with_named_column(request);
  edge_reader reader = {.names.memory_limit = request->memory_limit,
                        .edges.memory_limit = request->memory_limit,
                        .columns = {0, 1},
                        .data = data};
  FID_TRY(records_open(&reader.records, &named, RECORDS_OF_NAMES, error));
  const fid_status status = read_records(&reader, &named, error);
  records_close(reader.records);
  name_table_clear(&reader.names);
  free(reader.edges.values);
  return status;
}
