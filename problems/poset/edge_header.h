/* The header of an edge list. Among names, it can be told from an edge only by its words, or by the
 * rest of the graph. */
#ifndef PROBLEMS_POSET_EDGE_HEADER_H
#define PROBLEMS_POSET_EDGE_HEADER_H

#include "common/io/records.h"
#include "datasets/formats/name_table.h"
#include "datasets/formats/value_list.h"

/* Whether the row has a usual pair of names, such as source and target. If so, sets the columns of
 * an edge's tail and head. */
bool edge_header_is_usual(const record *row, size_t columns[2]);

/* Adds a notice if the header, which may be NULL, names a vertex, or if the first edge looks like a
 * header. `first_line` is that edge's, or 0 if it is beyond doubt. An edge is tail << 32 | head. */
void edge_header_notice_doubts(const record *header, uint64_t first_line, const name_table *names,
                               const value_list *edges, char *notice);

#endif
