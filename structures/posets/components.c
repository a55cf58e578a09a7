/* Strongly connected components by Tarjan's algorithm, without recursion, and their heights. */
#include <inttypes.h>

#include "structures/posets/components.h"

#define OPEN UINT32_MAX /* the component of a vertex that has none yet */

fid_status fid_check_graph(const fid_input *graph, fid_error *error) {
  if (graph->n > FID_POSET_MAX_VERTICES)
    return FID_FAIL(error, FID_BAD_INPUT, "a graph may have at most %" PRIu32 " vertices",
                    FID_POSET_MAX_VERTICES);
  if (graph->group_count != graph->n || graph->offsets == NULL || graph->offsets[0] != 0 ||
      graph->offsets[graph->n] != graph->value_count)
    return FID_FAIL(error, FID_BAD_INPUT, "a graph needs n + 1 offsets, from 0 to its edge count");
  for (uint64_t vertex = 0; vertex < graph->n; vertex++)
    if (graph->offsets[vertex] > graph->offsets[vertex + 1])
      return FID_FAIL(error, FID_BAD_INPUT, "the offsets decrease at vertex %" PRIu64, vertex);
  for (uint64_t edge = 0; edge < graph->value_count; edge++)
    if (graph->values[edge] >= graph->n)
      return FID_FAIL(error, FID_BAD_INPUT, "an edge leads to vertex %" PRIu64 " of %" PRIu64,
                      graph->values[edge], graph->n);
  return FID_OK;
}

void fid_places_by_key(const uint32_t *keys, uint32_t count, uint32_t key_range, uint32_t *counts,
                       uint32_t *places) {
  memset(counts, 0, key_range * sizeof *counts);
  for (uint32_t i = 0; i < count; i++)
    counts[keys[i]]++;
  for (uint32_t key = 0, before = 0; key < key_range; key++) {
    before += counts[key];
    counts[key] = before - counts[key];
  }
  for (uint32_t i = 0; i < count; i++)
    places[i] = counts[keys[i]]++;
}

typedef struct frame {
  uint64_t next_edge;
  uint32_t vertex;
  uint32_t low; /* the earliest visit of an open vertex that this one is known to reach */
} frame;

typedef struct search {
  const fid_input *graph;
  frame *frames;
  uint32_t *visit;   /* by vertex, from 1 */
  uint32_t *pending; /* the open vertices, as a stack */
  uint32_t *component;
  uint32_t *members; /* the closed vertices, each after all those that it reaches elsewhere */
  uint32_t depth, visits, pending_count, member_count, component_count;
} search;

static void enter(search *state, uint32_t vertex) {
  state->visit[vertex] = ++state->visits;
  state->component[vertex] = OPEN;
  state->pending[state->pending_count++] = vertex;
  state->frames[state->depth++] = (frame){state->graph->offsets[vertex], vertex, state->visits};
}

static void leave(search *state) {
  const frame done = state->frames[--state->depth];
  if (done.low < state->visit[done.vertex]) {
    frame *parent = &state->frames[state->depth - 1];
    parent->low = (uint32_t)fid_min(parent->low, done.low);
    return;
  }
  uint32_t member;
  do {
    member = state->pending[--state->pending_count];
    state->component[member] = state->component_count;
    state->members[state->member_count++] = member;
  } while (member != done.vertex);
  state->component_count++;
}

static void search_from(search *state, uint32_t root) {
  enter(state, root);
  while (state->depth > 0) {
    frame *top = &state->frames[state->depth - 1];
    if (top->next_edge == state->graph->offsets[top->vertex + 1]) {
      leave(state);
      continue;
    }
    const uint32_t head = (uint32_t)state->graph->values[top->next_edge++];
    if (state->visit[head] == 0)
      enter(state, head);
    else if (state->component[head] == OPEN)
      top->low = (uint32_t)fid_min(top->low, state->visit[head]);
  }
}

static void find_heights(const search *state, uint32_t *height) {
  const fid_input *graph = state->graph;
  for (uint64_t i = graph->n; i-- > 0;) {
    const uint32_t vertex = state->members[i], own = state->component[vertex];
    for (uint64_t edge = graph->offsets[vertex]; edge < graph->offsets[vertex + 1]; edge++) {
      const uint32_t other = state->component[graph->values[edge]];
      if (other != own && height[other] <= height[own])
        height[other] = height[own] + 1;
    }
  }
}

fid_status fid_find_components(fid_components *found, fid_builder *builder,
                               const fid_input *graph) {
  search state = {.graph = graph};
  state.members = fid_scratch_numbers(builder, graph->n);
  state.frames = fid_alloc(builder, graph->n, sizeof *state.frames, FID_SCRATCH, "work arrays");
  state.visit = fid_scratch_numbers(builder, graph->n);
  state.pending = fid_scratch_numbers(builder, graph->n);
  state.component = fid_scratch_numbers(builder, graph->n);
  uint32_t *height = fid_scratch_numbers(builder, graph->n);
  if (state.members == NULL || state.frames == NULL || state.visit == NULL ||
      state.pending == NULL || state.component == NULL || height == NULL)
    return FID_NO_MEMORY;
  for (uint32_t vertex = 0; vertex < graph->n; vertex++)
    if (state.visit[vertex] == 0)
      search_from(&state, vertex);
  find_heights(&state, height);

  /* The search's arrays are free again. */
  uint32_t *places = state.pending;
  *found = (fid_components){state.component_count, state.component, state.visit};
  fid_places_by_key(height, found->count, found->count, found->layer, places);
  for (uint32_t component = 0; component < found->count; component++)
    found->layer[places[component]] = height[component];
  for (uint64_t vertex = 0; vertex < graph->n; vertex++)
    found->element[vertex] = places[found->element[vertex]];
  return FID_OK;
}
