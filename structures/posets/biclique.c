/* A greedy search finds bicliques several times larger than Mubayi and Turan's bound at any size
 * that fits in memory, but promises nothing. Their Find-Bipartite runs when it falls short. */
#include "structures/posets/biclique.h"

#include <math.h>

#define TAKEN UINT32_MAX /* in place of a lower element that has been removed */

enum { MOST_PROMISED = 4 }; /* the bound stays below this up to FID_POSET_MAX_ELEMENTS */

fid_status fid_bipartite_init(fid_bipartite *graph, fid_builder *builder,
                              const fid_relation *relation) {
  const uint64_t room = relation->order.count + 1, words = relation->row_words;
  uint32_t *numbers = fid_scratch_numbers(builder, 6 * room);
  uint64_t *rows =
      fid_alloc(builder, (MOST_PROMISED + 2) * words, sizeof *rows, FID_SCRATCH, "work arrays");
  if (numbers == NULL || rows == NULL)
    return FID_NO_MEMORY;
  *graph = (fid_bipartite){.relation = relation,
                           .lower = numbers,
                           .degree = numbers + room,
                           .members = numbers + 2 * room,
                           .by_degree = numbers + 3 * room,
                           .spare = numbers + 4 * room,
                           .counts = numbers + 5 * room,
                           .upper = rows,
                           .common = rows + words};
  return FID_OK;
}

static const uint64_t *row_at(const fid_bipartite *graph, uint32_t place) {
  return fid_relation_row(graph->relation, graph->lower[place]);
}

static uint32_t count_shared(const fid_bipartite *graph, const uint64_t *set, uint32_t place) {
  const uint64_t *row = row_at(graph, place);
  uint32_t count = 0;
  for (uint32_t word = graph->first_word; word < graph->end_word; word++)
    count += fid_popcount(set[word] & row[word]);
  return count;
}

static void intersect(const fid_bipartite *graph, uint64_t *into, const uint64_t *set,
                      uint32_t place) {
  const uint64_t *row = row_at(graph, place);
  for (uint32_t word = graph->first_word; word < graph->end_word; word++)
    into[word] = set[word] & row[word];
}

/* Lists the first `count` elements of `set`. */
static void list_upper(const fid_bipartite *graph, const uint64_t *set, uint32_t count,
                       uint32_t *out) {
  for (uint32_t i = 0, y = 64 * graph->first_word; i < count; i++, y++)
    out[i] = y = fid_next_one(set, y, 64 * graph->end_word);
}

void fid_bipartite_advance(fid_bipartite *graph, uint32_t first, uint32_t end,
                           const uint32_t *slot) {
  list_upper(graph, graph->upper, graph->upper_count, graph->lower + graph->lower_count);
  graph->lower_count += graph->upper_count;
  graph->upper_count = 0;
  memset(graph->upper + graph->first_word, 0,
         (graph->end_word - graph->first_word) * sizeof *graph->upper);
  graph->first_word = first / 64;
  graph->end_word = (uint32_t)fid_ceil_div(end, 64);
  for (uint32_t y = first; y < end; y++)
    if (slot[y] == UINT32_MAX) {
      fid_bit_set(graph->upper, y);
      graph->upper_count++;
    }
  graph->edges = 0;
  for (uint32_t place = 0; place < graph->lower_count; place++)
    graph->edges += graph->degree[place] = count_shared(graph, graph->upper, place);
}

/* Lists the places in `lower`, highest degree first. */
static void sort_by_degree(const fid_bipartite *graph) {
  fid_places_by_key(graph->degree, graph->lower_count, graph->upper_count + 1, graph->counts,
                    graph->spare);
  for (uint32_t place = 0; place < graph->lower_count; place++)
    graph->by_degree[graph->lower_count - 1 - graph->spare[place]] = place;
}

/* Both searches leave the places of the lower half in `members`. */

/* Keeps adding the candidate that leaves the most common neighbours, while those are enough. */
static uint32_t search_greedily(const fid_bipartite *graph, uint32_t pool) {
  uint32_t *candidates = graph->spare, count = (uint32_t)fid_min(pool, graph->lower_count) - 1;
  memcpy(candidates, graph->by_degree + 1, count * sizeof *candidates);
  graph->members[0] = graph->by_degree[0];
  intersect(graph, graph->common, graph->upper, graph->members[0]);
  for (uint32_t side = 1;; side++) {
    uint32_t kept = 0, best = 0, most = 0;
    for (uint32_t i = 0; i < count; i++) {
      const uint32_t shared = count_shared(graph, graph->common, candidates[i]);
      if (shared <= side)
        continue;
      if (shared > most) {
        most = shared;
        best = kept;
      }
      candidates[kept++] = candidates[i];
    }
    if (kept == 0)
      return side;
    graph->members[side] = candidates[best];
    intersect(graph, graph->common, graph->common, candidates[best]);
    count = kept - 1;
    candidates[best] = candidates[count];
  }
}

/* Find-Bipartite: tries every way of completing `chosen` members from by_degree[from .. end).
 * Row `chosen` of `common` holds their common neighbours. */
static bool search_subsets(const fid_bipartite *graph, uint32_t side, uint32_t chosen,
                           uint32_t from, uint32_t end) {
  if (chosen == side)
    return true;
  const uint64_t words = graph->relation->row_words;
  const uint64_t *set = chosen == 0 ? graph->upper : graph->common + chosen * words;
  for (uint32_t i = from; i < end; i++) {
    if (count_shared(graph, set, graph->by_degree[i]) < side)
      continue;
    intersect(graph, graph->common + (chosen + 1) * words, set, graph->by_degree[i]);
    if (search_subsets(graph, side, chosen + 1, i + 1, end)) {
      graph->members[chosen] = graph->by_degree[i];
      return true;
    }
  }
  return false;
}

uint32_t fid_promised_side(uint64_t vertices, uint64_t edges) {
  const double n = (double)vertices, m = (double)edges;
  if (m < 8 * n * sqrt(n))
    return 0;
  return (uint32_t)fmin(log(n / 2) / log(2 * M_E * n * n / m), MOST_PROMISED);
}

void fid_remove_biclique(fid_bipartite *graph, uint32_t side) {
  for (uint32_t i = 0; i < side; i++) {
    const uint32_t y = graph->members[side + i];
    graph->upper[y / 64] ^= UINT64_C(1) << y % 64;
    graph->lower[graph->spare[i]] = TAKEN;
  }
  graph->upper_count -= side;
  uint32_t kept = 0;
  for (uint32_t place = 0; place < graph->lower_count; place++)
    if (graph->lower[place] != TAKEN) {
      graph->degree[kept] = graph->degree[place];
      graph->lower[kept++] = graph->lower[place];
    }
  graph->lower_count = kept;
  for (uint32_t i = side; i < 2 * side; i++) {
    const uint64_t *row = fid_relation_row(graph->relation, graph->members[i]);
    for (uint32_t place = 0; place < kept; place++)
      graph->degree[place] -= fid_bit_get(row, graph->lower[place]);
  }
  graph->edges = 0;
  for (uint32_t place = 0; place < kept; place++)
    graph->edges += graph->degree[place];
}

uint32_t fid_find_biclique(fid_bipartite *graph, uint32_t pool, uint32_t most_side) {
  const uint64_t vertices = graph->lower_count + graph->upper_count;
  const uint32_t promised = fid_promised_side(vertices, graph->edges);
  const uint64_t top = fid_min(promised * vertices * vertices / graph->edges, graph->lower_count);
  sort_by_degree(graph);
  uint32_t side = search_greedily(graph, pool);
  const uint64_t *common = graph->common;
  if (side < promised && search_subsets(graph, promised, 0, 0, (uint32_t)top)) {
    side = promised;
    common += side * graph->relation->row_words;
  }
  side = (uint32_t)fid_min(side, most_side);
  list_upper(graph, common, side, graph->members + side);
  for (uint32_t i = 0; i < side; i++) {
    graph->spare[i] = graph->members[i]; /* its place, for fid_remove_biclique */
    graph->members[i] = graph->lower[graph->spare[i]];
  }
  return side;
}
