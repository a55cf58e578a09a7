/* Edge lists: a line has the names of an edge's two ends, or one name to declare a vertex. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/io/text.h"
#include "problems/poset/edge_header.h"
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
  bool guesses_delimiter;
  bool has_spaced_name; /* on a line that is plainly an edge */
  uint64_t split_line;  /* the first whose space was taken for a tab, or 0 */
  uint64_t first_line;  /* that of the first edge */
  fid_error doubt;      /* about a lone field that may yet prove to be a title; or empty */
  dataset *data;
} edge_reader;

static bool take_usual_header(edge_reader *reader, const record *row) {
  size_t ignored[2];
  if (!edge_header_is_usual(row, reader->columns_are_stated ? ignored : reader->columns))
    return false;
  reader->has_columns = reader->columns_are_stated || row->count > 2;
  return true;
}

static fid_status add_vertex(edge_reader *reader, const char *name, uint64_t *vertex,
                             fid_error *error) {
  const fid_status status =
      name_table_add_read(&reader->names, name, vertex, reader->data->notice, error);
  if (status != FID_OK)
    records_locate(reader->records, error);
  else if (*vertex == FID_POSET_MAX_VERTICES)
    return RECORDS_FAIL(reader->records, error, "more than %" PRIu32 " vertices",
                        FID_POSET_MAX_VERTICES);
  return status;
}

static fid_status add_edge(edge_reader *reader, const record *row, const char *const names[2],
                           fid_error *error) {
  if (reader->awaits_header && reader->edges.count == 0)
    reader->first_line = row->line;
  uint64_t ends[2];
  for (size_t i = 0; i < 2; i++)
    FID_TRY(add_vertex(reader, names[i], &ends[i], error));
  const fid_status status = value_list_add(&reader->edges, ends[0] << 32 | ends[1], error);
  if (status != FID_OK)
    records_locate(reader->records, error);
  return status;
}

static fid_status add_two_fields(edge_reader *reader, const record *row, fid_error *error) {
  const char *names[2];
  for (size_t i = 0; i < 2; i++) {
    if (reader->has_columns)
      FID_TRY(records_cell(reader->records, reader->columns[i], &names[i], error));
    else if ((names[i] = row->fields[reader->columns[i]])[0] == '\0')
      return RECORDS_FAIL(reader->records, error, "column 1 is empty" ADVICE_TO_SKIP);
    FID_TRY(records_check_header(reader->records, reader->columns[i], error));
    reader->has_spaced_name |= strchr(names[i], ' ') != NULL;
    if (reader->guesses_delimiter && records_delimiter(reader->records) == ' ' && !row->quoted &&
        strpbrk(names[i], ",;") != NULL)
      DATASET_NOTICE(
          reader->data,
          "split at spaces, so that some names have a comma or semicolon; delimiter= changes that");
  }
  if (reader->has_spaced_name && reader->split_line > 0)
    return RECORDS_FAIL(reader->records, error,
                        "a name has a space, so line %" PRIu64 " may be an edge or a vertex; give "
                        "it a tab, or add delimiter=tab if it is a vertex",
                        reader->split_line);
  return add_edge(reader, row, names, error);
}

/* A lone field is a vertex, unless it may be an edge that was typed with another delimiter. Where
 * no name has a space, a space does for a tab. */
static fid_status add_lone_field(edge_reader *reader, const record *row, fid_error *error) {
  char *name = row->fields[0];
  char *mark = strpbrk(name, reader->has_spaced_name ? "\t,;|" : " \t,;|");
  uint64_t vertex;
  if (!reader->guesses_delimiter || row->quoted || row->width > 1 ||
      name_table_find(&reader->names, name, &vertex))
    mark = NULL;
  else if (mark == NULL && strchr(name, ' ') != NULL)
    DATASET_NOTICE(reader->data,
                   "took each line without a delimiter for one vertex, spaces and all");
  char *second = mark != NULL ? mark + strspn(mark, " ") : NULL;
  if (mark != NULL && records_delimiter(reader->records) == '\t' && *mark == ' ' &&
      strchr(second, ' ') == NULL) {
    *mark = '\0';
    if (reader->awaits_header && reader->names.count == 0 &&
        take_usual_header(reader, &(record){.fields = (char *[]){name, second}, .count = 2})) {
      reader->awaits_header = false;
      return FID_OK;
    }
    reader->split_line = reader->split_line > 0 ? reader->split_line : row->line;
    const char *const names[] = {reader->columns[0] == 0 ? name : second,
                                 reader->columns[0] == 0 ? second : name};
    return add_edge(reader, row, names, error);
  }
  if (mark != NULL && reader->doubt.message[0] == '\0')
    (void)RECORDS_FAIL(
        reader->records, &reader->doubt,
        "'%s' lacks the delimiter of the other lines; mend it if it is an edge, put it in "
        "quotes if it is a vertex, or pass a title with skip=N",
        text_show(name).text);
  if (row->unfinished && reader->edges.count > 0)
    DATASET_NOTICE(reader->data,
                   "line %" PRIu64 " has one name and no line end, so it may be half an edge",
                   row->line);
  return add_vertex(reader, name, &vertex, error);
}

/* Lone fields above a header were its title. */
static fid_status add_record(edge_reader *reader, const record *row, fid_error *error) {
  if (reader->awaits_header && take_usual_header(reader, row)) {
    if (reader->names.count > 0)
      DATASET_NOTICE(reader->data,
                     "took the text up to line %" PRIu64 " for a heading; header=no keeps it",
                     row->line);
    name_table_clear(&reader->names);
    reader->edges.count = reader->split_line = 0;
    reader->doubt.message[0] = '\0';
    reader->awaits_header = false;
    records_take_header(reader->records);
    return FID_OK;
  }
  if (!reader->has_columns && row->count == 1)
    return add_lone_field(reader, row, error);
  if (!reader->has_columns && row->count > 2)
    return RECORDS_FAIL(reader->records, error,
                        "%zu fields where an edge has 2; choose its columns with from=1,to=2, "
                        "quote names that have spaces, or pass a title with skip=N",
                        row->count);
  for (size_t i = 0; i < (reader->has_columns ? 2 : 1); i++)
    records_need_column(reader->records, reader->has_columns ? reader->columns[i] : 0);
  if (!records_passes_over(reader->records))
    FID_TRY(add_two_fields(reader, row, error));
  reader->awaits_header = false;
  return FID_OK;
}

fid_status graph_from_edges(dataset *data, const name_table *names, const value_list *edges,
                            fid_error *error) {
  uint64_t *offsets, *heads;
  FID_TRY(
      graph_alloc(data, names->count, edges->count, edges->memory_limit, &offsets, &heads, error));
  for (uint64_t i = 0; i < edges->count; i++)
    offsets[edges->values[i] >> 32]++;
  for (uint64_t vertex = 0; vertex < names->count; vertex++)
    offsets[vertex + 1] += offsets[vertex];
  for (uint64_t i = edges->count; i-- > 0;)
    heads[--offsets[edges->values[i] >> 32]] = edges->values[i] & UINT32_MAX;
  const name_table *copy;
  FID_TRY(name_table_copy(names, &copy, error));
  data->input.detail = copy;
  return FID_OK;
}

static fid_status choose_columns(edge_reader *reader, const file_request *request,
                                 fid_error *error) {
  const char *from = file_request_option(request, "from"), *to = file_request_option(request, "to");
  const char *stated = file_request_option(request, "header"),
             *delimiter = file_request_option(request, "delimiter");
  const record *header = records_header(reader->records);
  reader->awaits_header = header == NULL && (stated == NULL || strcmp(stated, "auto") == 0);
  reader->guesses_delimiter = delimiter == NULL || strcmp(delimiter, "auto") == 0;
  if (header != NULL && take_usual_header(reader, header)) {
    records_trust_header(reader->records);
  } else if (from == NULL && to == NULL && header != NULL && header->count == 3) {
    reader->columns[0] = records_first_column(reader->records, 2);
    reader->columns[1] = reader->columns[0] + 1;
    reader->has_columns = reader->columns[0] > 0;
  }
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
  if (reader->doubt.message[0] != '\0')
    return FID_FAIL(error, FID_BAD_INPUT, "%s", reader->doubt.message);
  if (reader->names.count == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.500s: it has no edges and no vertices", request->path);
  if (reader->edges.count == 0)
    DATASET_NOTICE(reader->data, "no line has two names, so the graph has no edges");
  if (reader->split_line > 0)
    DATASET_NOTICE(reader->data, "took a space for a tab, first on line %" PRIu64,
                   reader->split_line);
  edge_header_notice_doubts(records_header(reader->records), reader->first_line, &reader->names,
                            &reader->edges, reader->data->notice);
  DATASET_NOTICE(reader->data, "%s", records_notice(reader->records));
  return graph_from_edges(reader->data, &reader->names, &reader->edges, error);
}

fid_status edge_list_read(const file_request *request, dataset *data, fid_error *error) {
  static const char *const column_options[] = {"from", "to", NULL};
  edge_reader reader = {.names.memory_limit = request->memory_limit,
                        .edges.memory_limit = request->memory_limit,
                        .columns = {0, 1},
                        .data = data};
  FID_TRY(records_open_named(&reader.records, request, RECORDS_OF_NAMES, column_options, error));
  const fid_status status = read_records(&reader, request, error);
  records_close(reader.records);
  name_table_clear(&reader.names);
  free(reader.edges.values);
  return status;
}
