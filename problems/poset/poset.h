/* The `poset` problem: a directed graph on n vertices, ordered by reachability.
 *
 *   reaches a b    1 if a path, possibly empty, leads from a to b
 *   precedes a b   1 if a reaches b but b does not reach a
 *   cover a b      1 if a precedes b and no vertex lies between them: the transitive reduction
 *   related a b    1 if a path of at least one edge leads from a to b. If the edges are a
 * transitive relation, this is that relation relation a b   1 if b covers a, 2 if a precedes b
 * otherwise predecessors a, successors a    the vertices that precede a, and those that a precedes
 *
 * Each gives 0, or no list, if a or b is not a vertex. See structures/posets/components.h for the
 * input. Its `detail` is a name_table for a graph from a file, and otherwise NULL. */
#ifndef PROBLEMS_POSET_H
#define PROBLEMS_POSET_H

#include "datasets/formats/name_table.h"
#include "datasets/formats/value_list.h"
#include "problems/problem.h"

fid_status poset_prepare(oracle *truth, fid_error *error);
fid_answer poset_reaches(const oracle *truth, const uint64_t *args);
fid_answer poset_precedes(const oracle *truth, const uint64_t *args);
fid_answer poset_cover(const oracle *truth, const uint64_t *args);
fid_answer poset_related(const oracle *truth, const uint64_t *args);
fid_answer poset_relation(const oracle *truth, const uint64_t *args);
void poset_predecessors(const oracle *truth, const uint64_t *args, fid_sink *sink);
void poset_successors(const oracle *truth, const uint64_t *args, fid_sink *sink);

fid_status poset_small_inputs(input_visitor *visit, void *context, fid_error *error);

/* In any format, of which an edge list is one. */
fid_status graph_read(const file_request *request, dataset *data, fid_error *error);
fid_status graph_write(const file_request *request, const fid_input *graph, fid_error *error);
fid_status edge_list_read(const file_request *request, dataset *data, fid_error *error);
fid_status edge_list_write(const file_request *request, const fid_input *graph, fid_error *error);

/* Gives `data` the shape of a graph, with zeroed offsets and room for the edges. */
fid_status graph_alloc(dataset *data, uint64_t vertices, uint64_t edges, uint64_t memory_limit,
                       uint64_t **offsets, uint64_t **heads, fid_error *error);

/* Makes `data` the graph on these vertices. An edge is tail << 32 | head. */
fid_status graph_from_edges(dataset *data, const name_table *names, const value_list *edges,
                            fid_error *error);

#endif
