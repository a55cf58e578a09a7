#include "problems/poset/edge_header.h"

#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

#include "common/arithmetic.h"
#include "common/io/text.h"

static size_t column_called(const record *row, const char *name) {
  size_t column = 0;
  while (column < row->count && strcasecmp(row->fields[column], name) != 0)
    column++;
  return column;
}

/* The first few pairs also say which way an edge points; with the others it points from left to
 * right. */
bool edge_header_is_usual(const record *row, size_t columns[2]) {
  enum { DIRECTED = 4 };
  static const char *const usual[][2] = {{"from", "to"},
                                         {"source", "target"},
                                         {"source", "destination"},
                                         {"src", "dst"},
                                         {"src", "dest"},
                                         {"parent", "child"},
                                         {"tail", "head"},
                                         {"predecessor", "successor"},
                                         {"ancestor", "descendant"},
                                         {"FromNodeId", "ToNodeId"},
                                         {"from_id", "to_id"},
                                         {"source_id", "target_id"},
                                         {"parent_id", "child_id"}};
  for (size_t i = 0; i < FID_COUNT_OF(usual); i++) {
    const size_t from = column_called(row, usual[i][0]), to = column_called(row, usual[i][1]);
    if (fid_max(from, to) == row->count)
      continue;
    columns[0] = i < DIRECTED ? from : fid_min(from, to);
    columns[1] = i < DIRECTED ? to : fid_max(from, to);
    return true;
  }
  return false;
}

void edge_header_notice_doubts(const record *header, uint64_t first_line, const name_table *names,
                               const value_list *edges, char *notice) {
  uint64_t vertex;
  for (size_t i = 0; header != NULL && header->count == 2 && i < 2; i++)
    if (name_table_find(names, header->fields[i], &vertex))
      notice_add(notice,
                 "took line %" PRIu64
                 " for a heading, though it names a vertex; header=no keeps it",
                 header->line);
  if (header != NULL || first_line == 0 || edges->count < 2)
    return;
  const uint64_t ends[] = {edges->values[0] >> 32, edges->values[0] & UINT32_MAX};
  const char *tail = name_table_at(names, ends[0]), *head = name_table_at(names, ends[1]);
  bool recurs[2] = {false, false};
  for (uint64_t i = 1; i < edges->count; i++)
    for (size_t end = 0; end < 2; end++)
      recurs[end] |=
          edges->values[i] >> 32 == ends[end] || (edges->values[i] & UINT32_MAX) == ends[end];
  const bool counts =
      strtoull(head, NULL, 10) == edges->count - 1 && strtoull(tail, NULL, 10) + 2 >= names->count;
  if (counts || (!recurs[0] && !recurs[1]))
    notice_add(notice,
               "took line %" PRIu64
               " ('%s', '%s') for an edge; if it %s, add header=yes, and if not, header=no",
               first_line, text_show(tail).text, text_show(head).text,
               counts ? "counts the vertices and edges" : "names the columns");
}
