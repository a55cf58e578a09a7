/* Answers by plain graph search, forwards and backwards. It shares no step with the structures:
 * no components, no topological order and no closure. Searches are remembered, as far as they fit.
 */
#include <stdlib.h>

#include "problems/poset/poset.h"
#include "structures/posets/relation.h"

static const uint64_t MOST_REMEMBERED_WORDS = UINT64_C(1) << 24;

/* The edges in one direction. A vertex has a list of neighbours, or a set where that is shorter. */
typedef struct direction {
  uint64_t *degree, *start, *neighbours;
  uint64_t *searched_from; /* by remembered set: its vertex plus one, or 0 */
  uint64_t *sets;
} direction;

typedef struct searcher {
  uint64_t set_words, remembered;
  direction forwards, backwards;
  uint64_t *stack, *pending, *between;
  uint64_t memory[];
} searcher;

static void add_neighbour(const searcher *self, const direction *way, uint64_t vertex,
                          uint64_t neighbour) {
  uint64_t *neighbours = way->neighbours + way->start[vertex];
  if (way->start[vertex + 1] - way->start[vertex] == self->set_words)
    fid_bit_set(neighbours, neighbour);
  else
    neighbours[--way->degree[vertex]] = neighbour;
}

static void add_edges(const searcher *self, const fid_input *graph) {
  const direction *forwards = &self->forwards, *backwards = &self->backwards;
  for (uint64_t edge = 0; edge < graph->value_count; edge++)
    backwards->degree[graph->values[edge]]++;
  for (uint64_t v = 0; v < graph->n; v++) {
    forwards->degree[v] = graph->offsets[v + 1] - graph->offsets[v];
    forwards->start[v + 1] = forwards->start[v] + fid_min(forwards->degree[v], self->set_words);
    backwards->start[v + 1] = backwards->start[v] + fid_min(backwards->degree[v], self->set_words);
  }
  for (uint64_t v = 0; v < graph->n; v++)
    for (uint64_t edge = graph->offsets[v]; edge < graph->offsets[v + 1]; edge++) {
      add_neighbour(self, forwards, v, graph->values[edge]);
      add_neighbour(self, backwards, graph->values[edge], v);
    }
}

static uint64_t *take(uint64_t **memory, uint64_t words) {
  *memory += words;
  return *memory - words;
}

fid_status poset_prepare(oracle *truth, fid_error *error) {
  const fid_input *graph = truth->input;
  FID_TRY(fid_check_graph(graph, error));
  const uint64_t n = graph->n, words = n / 64 + 1;
  const uint64_t remembered = fid_min(n, MOST_REMEMBERED_WORDS / words) + 1;
  const uint64_t edge_words = fid_min(graph->value_count, n * words);
  const uint64_t each_way = 2 * n + 1 + edge_words + remembered * (1 + words);
  searcher *self = truth->state =
      calloc(1, sizeof *self + (2 * each_way + n + 2 * words) * sizeof(uint64_t));
  if (self == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for the oracle");
  self->set_words = words;
  self->remembered = remembered;
  uint64_t *memory = self->memory;
  direction *ways[] = {&self->forwards, &self->backwards};
  for (size_t i = 0; i < FID_COUNT_OF(ways); i++) {
    ways[i]->degree = take(&memory, n);
    ways[i]->start = take(&memory, n + 1);
    ways[i]->neighbours = take(&memory, edge_words);
    ways[i]->searched_from = take(&memory, remembered);
    ways[i]->sets = take(&memory, remembered * words);
  }
  self->stack = take(&memory, n);
  self->pending = take(&memory, words);
  self->between = take(&memory, words);
  add_edges(self, graph);
  return FID_OK;
}

static void gather(uint64_t *restrict pending, const uint64_t *restrict set, uint64_t words) {
  for (uint64_t word = 0; word < words; word++)
    pending[word] |= set[word];
}

/* Follows lists at once. Sets are gathered in `pending`; returns whether there was any. */
static bool follow_edges(const searcher *self, const direction *way, uint64_t *seen,
                         uint64_t depth) {
  bool gathered = false;
  while (depth > 0) {
    const uint64_t vertex = self->stack[--depth];
    const uint64_t *neighbours = way->neighbours + way->start[vertex];
    const uint64_t length = way->start[vertex + 1] - way->start[vertex];
    if (length == self->set_words) {
      gather(self->pending, neighbours, length);
      gathered = true;
      continue;
    }
    for (uint64_t i = 0; i < length; i++)
      if (!fid_bit_get(seen, neighbours[i])) {
        fid_bit_set(seen, neighbours[i]);
        self->stack[depth++] = neighbours[i];
      }
  }
  return gathered;
}

/* The vertices that a search from `source` finds. Valid until the next search in this direction. */
static const uint64_t *found_from(const searcher *self, const direction *way, uint64_t source) {
  uint64_t *seen = way->sets + source % self->remembered * self->set_words;
  if (way->searched_from[source % self->remembered] == source + 1)
    return seen;
  way->searched_from[source % self->remembered] = source + 1;
  memset(seen, 0, self->set_words * sizeof *seen);
  fid_bit_set(seen, source);
  self->stack[0] = source;
  for (uint64_t depth = 1; follow_edges(self, way, seen, depth);) {
    depth = 0;
    for (uint64_t word = 0; word < self->set_words; word++) {
      for (uint64_t fresh = self->pending[word] & ~seen[word]; fresh != 0; fresh &= fresh - 1)
        self->stack[depth++] = 64 * word + fid_lowest_one(fresh);
      seen[word] |= self->pending[word];
      self->pending[word] = 0;
    }
  }
  return seen;
}

fid_answer poset_reaches(const oracle *truth, const uint64_t *args) {
  const searcher *self = truth->state;
  return fid_some(fid_max(args[0], args[1]) < truth->input->n &&
                  fid_bit_get(found_from(self, &self->forwards, args[0]), args[1]));
}

fid_answer poset_precedes(const oracle *truth, const uint64_t *args) {
  return fid_some(poset_reaches(truth, args).value &&
                  !poset_reaches(truth, (const uint64_t[]){args[1], args[0]}).value);
}

fid_answer poset_cover(const oracle *truth, const uint64_t *args) {
  const searcher *self = truth->state;
  if (!poset_precedes(truth, args).value)
    return fid_some(0);
  const uint64_t *after = found_from(self, &self->forwards, args[0]);
  const uint64_t *before = found_from(self, &self->backwards, args[0]);
  for (uint64_t word = 0; word < self->set_words; word++)
    self->between[word] = after[word] & ~before[word];
  after = found_from(self, &self->forwards, args[1]);
  before = found_from(self, &self->backwards, args[1]);
  for (uint64_t word = 0; word < self->set_words; word++)
    if ((self->between[word] & before[word] & ~after[word]) != 0)
      return fid_some(0);
  return fid_some(1);
}

fid_answer poset_related(const oracle *truth, const uint64_t *args) {
  const fid_input *graph = truth->input;
  const searcher *self = truth->state;
  if (args[0] != args[1] || args[0] >= graph->n)
    return poset_reaches(truth, args);
  const uint64_t *before = found_from(self, &self->backwards, args[0]);
  for (uint64_t edge = graph->offsets[args[0]]; edge < graph->offsets[args[0] + 1]; edge++)
    if (fid_bit_get(before, graph->values[edge]))
      return fid_some(1);
  return fid_some(0);
}

fid_answer poset_relation(const oracle *truth, const uint64_t *args) {
  return fid_some(poset_cover(truth, args).value ? 1 : 2 * poset_precedes(truth, args).value);
}

/* The vertices that a search finds in one direction, and not in the other. */
static void list_one_way(const oracle *truth, uint64_t vertex, bool forwards, fid_sink *sink) {
  const searcher *self = truth->state;
  if (vertex >= truth->input->n)
    return;
  const uint64_t *after = found_from(self, &self->forwards, vertex);
  const uint64_t *before = found_from(self, &self->backwards, vertex);
  for (uint64_t word = 0; word < self->set_words; word++)
    for (uint64_t ones = (forwards ? after : before)[word] & (after[word] ^ before[word]);
         ones != 0; ones &= ones - 1)
      fid_emit(sink, 64 * word + fid_lowest_one(ones));
}

void poset_predecessors(const oracle *truth, const uint64_t *args, fid_sink *sink) {
  list_one_way(truth, args[0], false, sink);
}

void poset_successors(const oracle *truth, const uint64_t *args, fid_sink *sink) {
  list_one_way(truth, args[0], true, sink);
}
