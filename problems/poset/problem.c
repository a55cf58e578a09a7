#include <inttypes.h>

#include "common/io/text.h"
#include "datasets/formats/name_table.h"
#include "problems/poset/poset.h"
#include "structures/components/bits/search.h"

/* Up to EVERY_PAIR vertices, boundary queries are all queries. */
enum { EVERY_PAIR = 64, SAMPLES = 128 };

/* Kleitman and Rothschild: there are 2^(n^2/4 + O(n)) posets on n elements. */
static double bound_bits(const fid_input *graph) {
  return (double)graph->n * (double)graph->n / 4;
}

static bool draw_pair(const oracle *truth, rng *random, uint64_t *args) {
  return draw_below_n(truth, random, args) && draw_below_n(truth, random, args + 1);
}

static void edge_at(const fid_input *graph, uint64_t edge, uint64_t *args) {
  args[0] = fid_count_below(graph->offsets + 1, graph->n, edge + 1);
  args[1] = graph->values[edge];
}

/* In a sparse graph a random pair is almost never a cover, so half of the pairs are edges. */
static bool draw_pair_or_edge(const oracle *truth, rng *random, uint64_t *args) {
  const fid_input *graph = truth->input;
  if (graph->value_count == 0 || (rng_next(random) & 1))
    return draw_pair(truth, random, args);
  edge_at(graph, rng_below(random, graph->value_count), args);
  return true;
}

static void add_both_ways(query_list *out, uint64_t a, uint64_t b) {
  query_list_add(out, (const uint64_t[]){a, b});
  query_list_add(out, (const uint64_t[]){b, a});
}

static void pair_edges(const oracle *truth, query_list *out) {
  const fid_input *graph = truth->input;
  const uint64_t n = graph->n, ends[] = {0, n - 1, n, UINT64_MAX};
  for (size_t i = 0; i < FID_COUNT_OF(ends); i++)
    for (size_t j = 0; j < FID_COUNT_OF(ends); j++)
      query_list_add(out, (const uint64_t[]){ends[i], ends[j]});
  if (n <= EVERY_PAIR) {
    for (uint64_t pair = 0; pair < n * n; pair++)
      query_list_add(out, (const uint64_t[]){pair / n, pair % n});
    return;
  }
  for (uint64_t sample = 0; sample < SAMPLES && graph->value_count > 0; sample++) {
    uint64_t edge[2];
    edge_at(graph, sample * graph->value_count / SAMPLES, edge);
    add_both_ways(out, edge[0], edge[1]);
    query_list_add(out, (const uint64_t[]){edge[0], edge[0]});
  }
}

static void vertex_edges(const oracle *truth, query_list *out) {
  const uint64_t n = truth->input->n, samples = fid_min(n, SAMPLES);
  for (uint64_t sample = 0; sample < samples; sample++)
    query_list_add(out, (const uint64_t[]){sample * n / samples});
  query_list_add(out, (const uint64_t[]){n});
  query_list_add(out, (const uint64_t[]){UINT64_MAX});
}

static void print_vertex(const oracle *truth, uint64_t vertex, FILE *out) {
  const name_table *names = truth->input->detail;
  if (names != NULL)
    fputs(name_table_at(names, vertex), out);
  else
    fprintf(out, "%" PRIu64, vertex);
}

/* A file's vertices go by their names, even those that look like numbers. */
static fid_status parse_vertex(const oracle *truth, size_t position, const char *text,
                               uint64_t *arg, bool *handled, fid_error *error) {
  (void)position;
  const name_table *names = truth->input->detail;
  *handled = names != NULL;
  if (names == NULL || name_table_find(names, text, arg))
    return FID_OK;
  return FID_FAIL(error, FID_BAD_INPUT, "the graph has no vertex '%s'", text_show(text).text);
}

#define OP(op, swept, drawn)                                                                       \
  {                                                                                                \
    .name = #op, .arity = 2, .usage = "a b", .by_default = (swept), .answer = poset_##op,          \
    .draw = (drawn), .edges = pair_edges, .parse = parse_vertex                                    \
  }

#define LIST_OP(op)                                                                                \
  {                                                                                                \
    .name = #op, .arity = 1, .usage = "a", .list = poset_##op, .draw = draw_below_n,               \
    .edges = vertex_edges, .parse = parse_vertex, .print = print_vertex                            \
  }

static const problem_op ops[] = {
    OP(precedes, true, draw_pair),
    OP(reaches, false, draw_pair),
    OP(cover, true, draw_pair_or_edge),
    OP(related, false, draw_pair),
    OP(relation, false, draw_pair_or_edge),
    LIST_OP(predecessors),
    LIST_OP(successors),
    {0},
};

static const char *const file_options[] = {"from",     "to",     "delimiter", "header",  "skip",
                                           "encoding", "format", "empty",     "partial", NULL};

static const problem_size check_sizes[] = {{3, 2}, {64, 63}, {301, 300}, {0, 0}};

FID_PROBLEM(poset) = {
    .name = "poset",
    .summary = "a directed graph on n vertices, ordered by reachability",
    .units = {.per_pair = true, .implies_universe = true},
    .ops = ops,
    .bound_bits = bound_bits,
    .prepare = poset_prepare,
    .default_dataset = "three-layer",
    .default_n = "2^12",
    .default_universe = "n",
    .file_options = file_options,
    .read = graph_read,
    .write = graph_write,
    .small_inputs = poset_small_inputs,
    .check_sizes = check_sizes,
};
