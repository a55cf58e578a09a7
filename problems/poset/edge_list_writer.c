/* Writes the edges, and then the vertices that have none. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/io/sink.h"
#include "datasets/formats/name_table.h"
#include "problems/poset/poset.h"

typedef struct edge_writer {
  const fid_input *graph;
  const bool *has_edge; /* by vertex */
} edge_writer;

static bool needs_quotes(const char *name) {
  for (; *name != '\0'; name++)
    if (!isalnum((unsigned char)*name) && (unsigned char)*name < 0x80 && !strchr("_-.:/", *name))
      return true;
  return false;
}

static void write_vertex(FILE *out, const name_table *names, uint64_t vertex, char after) {
  const char *name = names != NULL ? name_table_at(names, vertex) : NULL;
  if (name == NULL) {
    fprintf(out, "%" PRIu64, vertex);
  } else if (!needs_quotes(name)) {
    fputs(name, out);
  } else {
    putc('"', out);
    for (; *name != '\0'; name++)
      fprintf(out, *name == '"' ? "\"%c" : "%c", *name);
    putc('"', out);
  }
  putc(after, out);
}

static void write_edges(FILE *out, const void *context) {
  const edge_writer *writer = context;
  const fid_input *graph = writer->graph;
  for (uint64_t vertex = 0; vertex < graph->n; vertex++)
    for (uint64_t edge = graph->offsets[vertex]; edge < graph->offsets[vertex + 1]; edge++) {
      write_vertex(out, graph->detail, vertex, ' ');
      write_vertex(out, graph->detail, graph->values[edge], '\n');
    }
  for (uint64_t vertex = 0; vertex < graph->n; vertex++)
    if (!writer->has_edge[vertex])
      write_vertex(out, graph->detail, vertex, '\n');
}

fid_status edge_list_write(const file_request *request, const fid_input *graph, fid_error *error) {
  if (request->option_count > 0)
    return FID_FAIL(error, FID_BAD_INPUT, "an edge list is written one way only; leave out '%s'",
                    request->options[0].key);
  bool *has_edge = calloc(graph->n + 1, sizeof *has_edge);
  if (has_edge == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory to write %" PRIu64 " vertices", graph->n);
  for (uint64_t vertex = 0; vertex < graph->n; vertex++)
    has_edge[vertex] = graph->offsets[vertex + 1] > graph->offsets[vertex];
  for (uint64_t edge = 0; edge < graph->value_count; edge++)
    has_edge[graph->values[edge]] = true;
  const fid_status status =
      sink_write(request->path, write_edges, &(edge_writer){graph, has_edge}, error);
  free(has_edge);
  return status;
}
