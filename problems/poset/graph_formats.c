/* Graph files that state their size and number their vertices, which keep those numbers as names.
 * Any other file is an edge list.
 *
 *   Matrix Market                                   DIMACS           .gra
 *   %%MatrixMarket matrix coordinate real general   c a comment      graph_for_greach
 *   % a comment                                     p sp 3 2         3
 *   3 3 2                                           a 1 2 7          0: 1 #
 *   1 2 0.5                                         a 2 3 9          1: 2 #
 *   2 3 1.5                                                          2: #
 */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/io/codec.h"
#include "common/io/records.h"
#include "common/io/text.h"
#include "common/number.h"
#include "problems/poset/poset.h"
#include "structures/posets/relation.h"

typedef enum graph_format { EDGE_LIST, MATRIX_MARKET, DIMACS, GRA, UNSTATED } graph_format;

typedef struct graph_reader {
  const file_request *request;
  record_reader *lines;
  record row;       /* the current line's words; none at the end */
  value_list edges; /* tail << 32 | head */
  uint64_t vertices, first_vertex;
  bool is_directed, is_reversed; /* by the options from and to */
  dataset *data;
} graph_reader;

/* ---- What the formats share ---- */

/* Passes over lines that start with one of `comment_marks`. */
static fid_status next_row(graph_reader *reader, const char *comment_marks, fid_error *error) {
  const record *line;
  reader->row.count = 0;
  do
    FID_TRY(records_next(reader->lines, &line, error));
  while (line != NULL && strchr(comment_marks, line->fields[0][0]) != NULL);
  reader->row.unfinished = line != NULL && line->unfinished;
  return line != NULL ? record_split(&reader->row, line->fields[0], ' ', error) : FID_OK;
}

static bool word_is(const graph_reader *reader, size_t index, const char *word) {
  return index < reader->row.count && strcasecmp(reader->row.fields[index], word) == 0;
}

static fid_status take_number(const graph_reader *reader, size_t index, uint64_t *value,
                              fid_error *error) {
  if (index >= reader->row.count)
    return RECORDS_FAIL(reader->lines, error, "expected at least %zu fields, not %zu", index + 1,
                        reader->row.count);
  const fid_status status =
      numeral_parse(reader->row.fields[index], (numeral_style){0}, value, error);
  if (status != FID_OK)
    records_locate(reader->lines, error);
  return status;
}

static fid_status take_vertex_count(graph_reader *reader, size_t index, fid_error *error) {
  enum { BYTES_PER_NAME = 40 };
  FID_TRY(take_number(reader, index, &reader->vertices, error));
  if (reader->vertices == 0 || reader->vertices > FID_POSET_MAX_VERTICES)
    return RECORDS_FAIL(reader->lines, error,
                        "a graph has from 1 to %" PRIu32 " vertices, not %" PRIu64,
                        FID_POSET_MAX_VERTICES, reader->vertices);
  if (reader->vertices > reader->request->memory_limit / BYTES_PER_NAME)
    return FID_FAIL(error, FID_NO_MEMORY,
                    "%.500s: %" PRIu64 " vertices would pass the memory limit",
                    reader->request->path, reader->vertices);
  return FID_OK;
}

static fid_status take_vertex(const graph_reader *reader, size_t index, uint64_t *vertex,
                              fid_error *error) {
  uint64_t number;
  FID_TRY(take_number(reader, index, &number, error));
  *vertex = number - reader->first_vertex;
  if (*vertex >= reader->vertices)
    return RECORDS_FAIL(reader->lines, error,
                        "vertex %" PRIu64 " is outside the range %" PRIu64 "..%" PRIu64, number,
                        reader->first_vertex, reader->first_vertex + reader->vertices - 1);
  return FID_OK;
}

static fid_status add_edge(graph_reader *reader, uint64_t tail, uint64_t head, bool is_symmetric,
                           fid_error *error) {
  const bool both_ways = is_symmetric && !reader->is_directed && tail != head;
  const uint64_t forwards = tail << 32 | head, backwards = head << 32 | tail;
  fid_status status =
      value_list_add(&reader->edges, reader->is_reversed ? backwards : forwards, error);
  if (status == FID_OK && both_ways)
    status = value_list_add(&reader->edges, backwards, error);
  if (both_ways && reader->data->notice[0] == '\0')
    DATASET_NOTICE(reader->data, "it is undirected, so each edge goes both ways; the options "
                                 "from=1,to=2 keep only the way that is written");
  return file_blame(reader->request->path, status, error);
}

static fid_status take_edge(graph_reader *reader, size_t index, bool is_symmetric,
                            fid_error *error) {
  uint64_t tail, head;
  FID_TRY(take_vertex(reader, index, &tail, error));
  FID_TRY(take_vertex(reader, index + 1, &head, error));
  return add_edge(reader, tail, head, is_symmetric, error);
}

static fid_status check_count(const graph_reader *reader, uint64_t found, uint64_t stated,
                              const char *things, fid_error *error) {
  if (found == stated)
    return FID_OK;
  return FID_FAIL(
      error, FID_BAD_INPUT, "%.500s: it %shas %" PRIu64 " %s where its header states %" PRIu64,
      reader->request->path, found < stated ? "is truncated: it " : "", found, things, stated);
}

/* ---- Matrix Market: entry (i, j) is an edge from i to j ---- */

static bool has_nonzero(const graph_reader *reader, size_t from) {
  bool found = from >= reader->row.count; /* a pattern has no values */
  for (size_t i = from; i < reader->row.count; i++)
    found |= strtod(reader->row.fields[i], NULL) != 0;
  return found;
}

static fid_status check_value(const graph_reader *reader, size_t parts, fid_error *error) {
  bool is_value = reader->row.count == parts;
  for (size_t i = 0; is_value && i < parts; i++)
    is_value = numeral_is_attempt(reader->row.fields[i], (numeral_style){0}) ||
               strtod(reader->row.fields[i], NULL) != 0; /* inf and nan */
  return is_value
             ? FID_OK
             : RECORDS_FAIL(reader->lines, error, "expected one value of the matrix on each line");
}

static fid_status read_coordinates(graph_reader *reader, bool is_symmetric, bool has_values,
                                   fid_error *error) {
  uint64_t stated, found = 0, zeros = 0;
  FID_TRY(take_number(reader, 2, &stated, error));
  for (;; found++) {
    FID_TRY(next_row(reader, "%", error));
    if (reader->row.count == 0)
      break;
    if (has_values && reader->row.count < 3 && reader->row.unfinished)
      return RECORDS_FAIL(reader->lines, error,
                          "the file is truncated: its last entry has no value");
    FID_TRY(take_edge(reader, 0, is_symmetric, error));
    zeros += !has_nonzero(reader, 2);
  }
  if (zeros > 0)
    DATASET_NOTICE(reader->data, "took every listed entry for an edge, with the %" PRIu64 " of 0",
                   zeros);
  return check_count(reader, found, stated, "entries", error);
}

/* Every value, column after column. A symmetric matrix has only its lower triangle, and a
 * skew-symmetric one not even the diagonal. */
static fid_status read_array(graph_reader *reader, bool is_symmetric, bool is_skew, size_t parts,
                             fid_error *error) {
  const uint64_t n = reader->vertices;
  const uint64_t stated = is_symmetric ? fid_pairs(n) + (is_skew ? 0 : n) : n * n;
  for (uint64_t found = 0, row = is_skew, column = 0;; found++) {
    FID_TRY(next_row(reader, "%", error));
    if (reader->row.count == 0)
      return check_count(reader, found, stated, "entries", error);
    FID_TRY(check_value(reader, parts, error));
    if (found < stated && has_nonzero(reader, 0))
      FID_TRY(add_edge(reader, row, column, is_symmetric, error));
    if (++row == n) {
      column++;
      row = is_symmetric ? column + is_skew : 0;
    }
  }
}

static fid_status read_matrix_market(graph_reader *reader, fid_error *error) {
  enum { OBJECT = 1, LAYOUT, FIELD, SYMMETRY };
  FID_TRY(next_row(reader, "", error));
  const bool is_array = word_is(reader, LAYOUT, "array");
  const size_t parts = word_is(reader, FIELD, "complex") ? 2 : !word_is(reader, FIELD, "pattern");
  const bool is_skew = word_is(reader, SYMMETRY, "skew-symmetric");
  const bool is_symmetric =
      is_skew || word_is(reader, SYMMETRY, "symmetric") || word_is(reader, SYMMETRY, "hermitian");
  if (!word_is(reader, OBJECT, "matrix") || (!is_array && !word_is(reader, LAYOUT, "coordinate")) ||
      (!is_symmetric && !word_is(reader, SYMMETRY, "general")))
    return RECORDS_FAIL(reader->lines, error,
                        "expected a first line such as '%%%%MatrixMarket matrix coordinate pattern "
                        "general'; for an edge list, add the option format=edges");
  uint64_t columns;
  FID_TRY(next_row(reader, "%", error));
  FID_TRY(take_vertex_count(reader, 0, error));
  FID_TRY(take_number(reader, 1, &columns, error));
  if (columns != reader->vertices)
    return RECORDS_FAIL(reader->lines, error,
                        "a graph's matrix is square, and this is %" PRIu64 " by %" PRIu64,
                        reader->vertices, columns);
  return is_array ? read_array(reader, is_symmetric, is_skew, parts, error)
                  : read_coordinates(reader, is_symmetric, parts > 0, error);
}

/* ---- DIMACS: `a` is an arc; `e`, which PACE leaves out, is an undirected edge ---- */

static fid_status read_dimacs(graph_reader *reader, fid_error *error) {
  uint64_t stated, found = 0;
  bool is_undirected = false;
  FID_TRY(next_row(reader, "c", error));
  if (!word_is(reader, 0, "p"))
    return RECORDS_FAIL(reader->lines, error, "expected 'p PROBLEM VERTICES EDGES'");
  if (word_is(reader, 1, "cnf") || word_is(reader, 1, "wcnf"))
    return RECORDS_FAIL(reader->lines, error, "it holds a formula's clauses, not a graph");
  FID_TRY(take_vertex_count(reader, 2, error));
  FID_TRY(take_number(reader, 3, &stated, error));
  for (;; found++) {
    FID_TRY(next_row(reader, "cndvx", error)); /* the others describe vertices or parameters */
    if (reader->row.count == 0)
      break;
    is_undirected = !word_is(reader, 0, "a");
    FID_TRY(take_edge(reader, !is_undirected || word_is(reader, 0, "e"), is_undirected, error));
  }
  const bool counts_both_ways = is_undirected && 2 * found == stated;
  if (counts_both_ways)
    DATASET_NOTICE(reader->data, "took its header to count each edge twice");
  return counts_both_ways ? FID_OK : check_count(reader, found, stated, "edges", error);
}

/* ---- .gra: a line for each vertex ---- */

static fid_status read_gra(graph_reader *reader, fid_error *error) {
  reader->first_vertex = 0;
  FID_TRY(next_row(reader, "", error));
  if (word_is(reader, 0, "graph_for_greach"))
    FID_TRY(next_row(reader, "", error));
  FID_TRY(take_vertex_count(reader, 0, error));
  for (uint64_t found = 0, tail, head;; found++) {
    const record *line;
    FID_TRY(records_next(reader->lines, &line, error));
    if (line == NULL)
      return check_count(reader, found, reader->vertices, "vertices", error);
    char *colon = strchr(line->fields[0], ':'), *end = strchr(line->fields[0], '#');
    if (colon == NULL || end == NULL || end[1] != '\0')
      return RECORDS_FAIL(reader->lines, error, "%sexpected 'VERTEX: SUCCESSOR ... #'",
                          end == NULL && line->unfinished ? "the file is truncated: " : "");
    *colon = ' ';
    *end = '\0';
    FID_TRY(record_split(&reader->row, line->fields[0], ' ', error));
    FID_TRY(take_vertex(reader, 0, &tail, error));
    for (size_t i = 1; i < reader->row.count; i++) {
      FID_TRY(take_vertex(reader, i, &head, error));
      FID_TRY(add_edge(reader, tail, head, false, error));
    }
  }
}

/* ---- Choosing ---- */

static bool is_named(const file_request *request, const char *ending) {
  char plain[FILE_PATH_SIZE];
  snprintf(plain, sizeof plain, "%.*s", (int)codec_stem_length(request->path), request->path);
  return path_ends_with(plain, ending);
}

/* A matrix whose first line is damaged must not pass for an edge list, with its size as an edge. */
static bool is_named_as_matrix(const file_request *request) {
  return is_named(request, ".mtx") && file_request_option(request, "skip") == NULL &&
         file_request_option(request, "header") == NULL;
}

static fid_status recognise(graph_reader *reader, graph_format *format, fid_error *error) {
  const numeral_style plain = {0};
  const record *row = &reader->row;
  *format = EDGE_LIST;
  FID_TRY(next_row(reader, "c", error));
  if ((row->count > 0 && strcasestr(row->fields[0], "%MatrixMarket") != NULL) ||
      is_named_as_matrix(reader->request)) {
    *format = MATRIX_MARKET;
  } else if (word_is(reader, 0, "graph_for_greach")) {
    *format = GRA;
  } else if (word_is(reader, 0, "p") && row->count == 4 &&
             numeral_is_attempt(row->fields[2], plain) &&
             numeral_is_attempt(row->fields[3], plain)) {
    *format = DIMACS;
  } else if (row->count == 1 && numeral_is_attempt(row->fields[0], plain)) {
    FID_TRY(next_row(reader, "", error));
    if (row->count > 0 && row->fields[0][strspn(row->fields[0], "0123456789")] == ':' &&
        path_ends_with(row->fields[row->count - 1], "#"))
      *format = GRA;
  }
  return FID_OK;
}

static fid_status apply_options(graph_reader *reader, fid_error *error) {
  const file_request *request = reader->request;
  uint64_t from = 0, to = 0;
  FID_TRY(file_request_integer(request, "from", 1, 2, &from, error));
  FID_TRY(file_request_integer(request, "to", 1, 2, &to, error));
  reader->is_directed = from + to > 0;
  reader->is_reversed = from == 2 || to == 1;
  if (from > 0 && from == to)
    return FID_FAIL(error, FID_BAD_INPUT, "from and to are both column %" PRIu64, from);
  return FID_OK;
}

static fid_status give_graph(const graph_reader *reader, fid_error *error) {
  name_table names = {.memory_limit = reader->request->memory_limit};
  fid_status status = FID_OK;
  for (uint64_t vertex = 0, number; status == FID_OK && vertex < reader->vertices; vertex++)
    status =
        name_table_add(&names, fid_decimal(reader->first_vertex + vertex).text, &number, error);
  if (status == FID_OK)
    status = graph_from_edges(reader->data, &names, &reader->edges, error);
  name_table_clear(&names);
  return file_blame(reader->request->path, status, error);
}

static fid_status read_stated(graph_reader *reader, graph_format format, fid_error *error) {
  FID_TRY(file_blame(reader->request->path, apply_options(reader, error), error));
  FID_TRY(format == MATRIX_MARKET ? read_matrix_market(reader, error)
          : format == DIMACS      ? read_dimacs(reader, error)
                                  : read_gra(reader, error));
  DATASET_NOTICE(reader->data, "%s", records_notice(reader->lines));
  return give_graph(reader, error);
}

fid_status graph_read(const file_request *request, dataset *data, fid_error *error) {
  static const char *const names[] = {"edges", "mtx", "dimacs", "gra", NULL};
  size_t stated = UNSTATED;
  FID_TRY(file_blame(request->path, file_request_choice(request, "format", names, &stated, error),
                     error));
  graph_format format = (graph_format)stated;
  graph_reader reader = {.request = request,
                         .edges.memory_limit = request->memory_limit,
                         .first_vertex = 1,
                         .data = data};
  fid_status status = FID_OK;
  if (format == UNSTATED) {
    FID_TRY(records_open(&reader.lines, request, RECORDS_OF_LINES, error));
    status = recognise(&reader, &format, error);
    records_close(reader.lines);
  }
  if (status == FID_OK && format == EDGE_LIST) {
    status = edge_list_read(request, data, error);
  } else if (status == FID_OK &&
             (status = records_open(&reader.lines, request, RECORDS_OF_LINES, error)) == FID_OK) {
    status = read_stated(&reader, format, error);
    records_close(reader.lines);
  }
  free(reader.row.fields);
  free(reader.edges.values);
  return status;
}

fid_status graph_write(const file_request *request, const fid_input *graph, fid_error *error) {
  static const char *const endings[] = {".mtx", ".gr", ".dimacs", ".gra"};
  for (size_t i = 0; i < FID_COUNT_OF(endings); i++)
    if (is_named(request, endings[i]))
      return FID_FAIL(error, FID_BAD_INPUT,
                      "%.500s: a graph is written as an edge list, so its name cannot end in %s",
                      request->path, endings[i]);
  return edge_list_write(request, graph, error);
}
