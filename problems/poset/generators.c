/* Graphs. Each is drawn on positions 0 to n - 1, which a random permutation turns into vertices, so
 * that numbers give nothing away. U plays no part. */
#include <inttypes.h>
#include <stdlib.h>

#include "problems/poset/poset.h"
#include "structures/posets/relation.h"

/* Counts the edges of one position, and writes their heads too unless `heads` is NULL. */
typedef struct edge_output {
  const uint64_t *vertex_at;
  uint64_t *heads;
  uint64_t count;
} edge_output;

typedef void edge_rule(const generator_request *request, rng *random, uint64_t position,
                       edge_output *out);

static void add_edge(edge_output *out, uint64_t position) {
  if (out->heads != NULL)
    out->heads[out->count] = out->vertex_at[position];
  out->count++;
}

fid_status graph_alloc(dataset *data, uint64_t vertices, uint64_t edges, uint64_t memory_limit,
                       uint64_t **offsets, uint64_t **heads, fid_error *error) {
  FID_TRY(dataset_alloc_values(data, edges, memory_limit, heads, error));
  data->input.offsets = *offsets = calloc(vertices + 1, sizeof **offsets);
  data->input.n = data->input.group_count = vertices;
  data->input.max_value = vertices - 1;
  return *offsets != NULL
             ? FID_OK
             : FID_FAIL(error, FID_NO_MEMORY, "no memory for %" PRIu64 " vertices", vertices);
}

/* Draws the edges twice from the same stream: to count them, and to write them. */
static fid_status draw_edges(const generator_request *request, edge_rule *rule,
                             const uint64_t *position_of, edge_output out, dataset *data,
                             fid_error *error) {
  const rng start = rng_seeded(request->seed, "edges");
  rng random = start;
  for (uint64_t vertex = 0; vertex < request->n; vertex++) {
    rule(request, &random, position_of[vertex], &out);
    if (out.count > request->memory_limit / sizeof(uint64_t))
      return FID_FAIL(error, FID_NO_MEMORY, "the edges would pass the memory limit of %.4g bytes",
                      (double)request->memory_limit);
  }
  uint64_t *offsets;
  FID_TRY(
      graph_alloc(data, request->n, out.count, request->memory_limit, &offsets, &out.heads, error));
  random = start;
  out.count = 0;
  for (uint64_t vertex = 0; vertex < request->n; offsets[++vertex] = out.count)
    rule(request, &random, position_of[vertex], &out);
  return FID_OK;
}

static fid_status generate(const generator_request *request, edge_rule *rule, dataset *data,
                           fid_error *error) {
  const uint64_t n = request->n;
  if (n == 0 || n > FID_POSET_MAX_VERTICES)
    return FID_FAIL(error, FID_NOT_APPLICABLE, "a graph has from 1 to %" PRIu32 " vertices",
                    FID_POSET_MAX_VERTICES);
  uint64_t *vertex_at =
      3 * n * sizeof *vertex_at <= request->memory_limit ? calloc(2 * n, sizeof *vertex_at) : NULL;
  if (vertex_at == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for %" PRIu64 " vertices", n);
  uint64_t *position_of = vertex_at + n;
  rng random = rng_seeded(request->seed, "vertices");
  for (uint64_t position = 0; position < n; position++) {
    const uint64_t other = rng_below(&random, position + 1);
    vertex_at[position] = vertex_at[other];
    vertex_at[other] = position;
  }
  for (uint64_t position = 0; position < n; position++)
    position_of[vertex_at[position]] = position;
  const fid_status status =
      draw_edges(request, rule, position_of, (edge_output){vertex_at, NULL, 0}, data, error);
  free(vertex_at);
  return status;
}

/* ---- Layers ---- */

/* Each position of [first, end) with the probability given by the first parameter. */
static void add_some(const generator_request *request, rng *random, uint64_t first, uint64_t end,
                     edge_output *out) {
  const uint64_t threshold = (uint64_t)(request->params[0].real * 0x1p53);
  rng local = *random;
  for (; first < end; first += 64) {
    uint64_t chosen = 0;
    for (uint64_t i = 0; i < fid_min(64, end - first); i++)
      chosen |= (uint64_t)(rng_next(&local) >> 11 < threshold) << i;
    for (; chosen != 0; chosen &= chosen - 1)
      add_edge(out, first + fid_lowest_one(chosen));
  }
  *random = local;
}

static void three_layer_rule(const generator_request *request, rng *random, uint64_t position,
                             edge_output *out) {
  const uint64_t n = request->n, middle = (n + 2) / 4, top = n - middle;
  if (position < middle)
    add_some(request, random, middle, top, out);
  else if (position < top)
    add_some(request, random, top, n, out);
}

static void layered_rule(const generator_request *request, rng *random, uint64_t position,
                         edge_output *out) {
  const uint64_t width = fid_ceil_div(request->n, request->params[1].integer);
  const uint64_t next = (position / width + 1) * width;
  add_some(request, random, next, fid_min(next + width, request->n), out);
}

static void chain_rule(const generator_request *request, rng *random, uint64_t position,
                       edge_output *out) {
  (void)random;
  const uint64_t next = position + request->params[0].integer;
  if (next < request->n)
    add_edge(out, next);
}

static void antichain_rule(const generator_request *request, rng *random, uint64_t position,
                           edge_output *out) {
  (void)request, (void)random, (void)position, (void)out;
}

/* ---- Random graphs ---- */

/* Eight trials for each unit of the mean degree, rounded up, each with a uniform head. A head below
 * `lowest` is dropped. */
static void add_random(double degree, uint64_t n, rng *random, uint64_t lowest, edge_output *out) {
  const uint64_t trials = 8 * ((uint64_t)degree + 1);
  const uint64_t threshold = (uint64_t)(degree / (double)trials * 0x1p53);
  for (uint64_t trial = 0; trial < trials; trial++) {
    const uint64_t head = rng_below(random, n);
    if (rng_next(random) >> 11 < threshold && head >= lowest)
      add_edge(out, head);
  }
}

static void dag_rule(const generator_request *request, rng *random, uint64_t position,
                     edge_output *out) {
  add_random(2 * request->params[0].real, request->n, random, position + 1, out);
}

static void digraph_rule(const generator_request *request, rng *random, uint64_t position,
                         edge_output *out) {
  (void)position;
  add_random(request->params[0].real, request->n, random, 0, out);
}

#define BY_RULE(name)                                                                              \
  static fid_status name(const generator_request *request, dataset *data, fid_error *error) {      \
    return generate(request, name##_rule, data, error);                                            \
  }

BY_RULE(three_layer)
BY_RULE(layered)
BY_RULE(chain)
BY_RULE(antichain)
BY_RULE(dag)
BY_RULE(digraph)

#define EDGE_CHANCE                                                                                \
  { "p", FID_REAL, "0.5", 0, 1, NULL, "the chance of each edge between neighbouring layers" }

static const fid_param three_layer_params[] = {EDGE_CHANCE, {0}};

static const fid_param layered_params[] = {
    EDGE_CHANCE,
    {"layers", FID_INTEGER, "8", 1, FID_POSET_MAX_VERTICES, NULL, "how many there are"},
    {0},
};

static const fid_param chain_params[] = {
    {"paths", FID_INTEGER, "1", 1, FID_POSET_MAX_VERTICES, NULL,
     "how many run side by side; two relate half of all pairs"},
    {0},
};

static const fid_param dag_params[] = {
    {"degree", FID_REAL, "8", 0, 1e4, NULL, "edges for each vertex, on average"},
    {0},
};

static const fid_param digraph_params[] = {
    {"degree", FID_REAL, "1.5", 0, 1e4, NULL, "edges for each vertex, on average"},
    {0},
};

FID_GENERATOR(three_layer) = {"three-layer", "poset",
                              "layers of n/4, n/2 and n/4 vertices: the shape of almost all posets",
                              three_layer_params, three_layer};
FID_GENERATOR(layered) = {"layered", "poset", "equal layers, with random edges between neighbours",
                          layered_params, layered};
FID_GENERATOR(chain) = {"chain", "poset", "one path through all vertices, or several equal ones",
                        chain_params, chain};
FID_GENERATOR(antichain) = {"antichain", "poset", "no edges", NULL, antichain};
FID_GENERATOR(random_dag) = {"random-dag", "poset", "random edges that follow one hidden order",
                             dag_params, dag};
FID_GENERATOR(random_digraph) = {"random-digraph", "poset", "random edges, with cycles",
                                 digraph_params, digraph};
