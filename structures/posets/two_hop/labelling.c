#include "structures/posets/two_hop/labelling.h"

#include <stdlib.h>

/* The edges between components, without repeats. */
typedef struct dag {
  fid_hop_list *lists; /* by 2 * element + side: the heads of its edges, then the tails */
  uint32_t *neighbours;
} dag;

typedef struct candidate {
  uint64_t importance;
  uint32_t element;
} candidate;

typedef struct search {
  uint32_t *queue;
  uint32_t *visited, *in_hubs_label; /* by element: the number of the last search for which so */
  uint32_t number;
} search;

static void *alloc_work(fid_builder *builder, uint64_t count, size_t size) {
  return fid_alloc(builder, count, size, FID_SCRATCH, "work arrays");
}

/* Counts each list's edges, and writes them too if there is somewhere to. */
static void add_edges(const dag *edges, const fid_input *graph, const uint32_t *element) {
  for (uint64_t vertex = 0; vertex < graph->n; vertex++)
    for (uint64_t i = graph->offsets[vertex]; i < graph->offsets[vertex + 1]; i++) {
      const uint32_t ends[] = {element[vertex], element[graph->values[i]]};
      for (unsigned side = 0; side < FID_HOP_SIDES && ends[0] != ends[1]; side++) {
        fid_hop_list *list = &edges->lists[2 * (uint64_t)ends[side] + side];
        if (edges->neighbours != NULL)
          edges->neighbours[list->start + list->count] = ends[1 - side];
        list->count++;
      }
    }
}

static void drop_repeats(const dag *edges, uint64_t lists, uint32_t *last_list) {
  for (uint64_t i = 0; i < lists; i++) {
    uint32_t *items = edges->neighbours + edges->lists[i].start;
    uint64_t kept = 0;
    for (uint64_t k = 0; k < edges->lists[i].count; k++)
      if (last_list[items[k]] != i + 1) {
        last_list[items[k]] = (uint32_t)i + 1;
        items[kept++] = items[k];
      }
    edges->lists[i].count = kept;
  }
}

static fid_status condense(dag *edges, fid_builder *builder, const fid_input *graph,
                           const fid_components *order) {
  const uint64_t lists = 2 * (uint64_t)order->count;
  *edges = (dag){.lists = alloc_work(builder, lists, sizeof *edges->lists)};
  if (edges->lists == NULL)
    return FID_NO_MEMORY;
  add_edges(edges, graph, order->element);
  uint64_t total = 0;
  for (uint64_t i = 0; i < lists; i++) {
    total += edges->lists[i].count;
    edges->lists[i] = (fid_hop_list){total - edges->lists[i].count, 0};
  }
  edges->neighbours = fid_scratch_numbers(builder, total);
  uint32_t *last_list = fid_scratch_numbers(builder, order->count);
  if (edges->neighbours == NULL || last_list == NULL)
    return FID_NO_MEMORY;
  add_edges(edges, graph, order->element);
  drop_repeats(edges, lists, last_list);
  return FID_OK;
}

/* Ties are broken by a hash, which gives a path labels of O(log n) hubs instead of O(n). */
static int by_importance(const void *a, const void *b) {
  const candidate *left = a, *right = b;
  if (left->importance != right->importance)
    return left->importance > right->importance ? -1 : 1;
  const uint64_t first = fid_mix(left->element + 1), second = fid_mix(right->element + 1);
  return (first > second) - (first < second);
}

/* Renumbers the elements, and the edges with them. */
static fid_status order_by_importance(fid_components *order, dag *edges, fid_builder *builder,
                                      uint64_t vertices) {
  const uint64_t count = order->count;
  candidate *sorted = alloc_work(builder, count, sizeof *sorted);
  fid_hop_list *lists = alloc_work(builder, 2 * count, sizeof *lists);
  uint32_t *number = fid_scratch_numbers(builder, count);
  if (sorted == NULL || lists == NULL || number == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < count; i++)
    sorted[i] = (candidate){(edges->lists[2 * i].count + 1) * (edges->lists[2 * i + 1].count + 1),
                            (uint32_t)i};
  qsort(sorted, count, sizeof *sorted, by_importance);
  for (uint32_t i = 0; i < count; i++)
    number[sorted[i].element] = i;
  for (uint64_t i = 0; i < 2 * count; i++) {
    lists[i] = edges->lists[2 * (uint64_t)sorted[i / 2].element + i % 2];
    for (uint64_t k = lists[i].start; k < lists[i].start + lists[i].count; k++)
      edges->neighbours[k] = number[edges->neighbours[k]];
  }
  for (uint64_t vertex = 0; vertex < vertices; vertex++)
    order->element[vertex] = number[order->element[vertex]];
  edges->lists = lists;
  return FID_OK;
}

/* A label that fills a power of two moves to the end of the pool, into twice the room. */
static fid_status append(fid_labelling *found, fid_builder *builder, fid_hop_list *label,
                         uint32_t hub) {
  if ((label->count & (label->count - 1)) == 0) {
    const uint64_t end = found->used + fid_max(2 * label->count, 1);
    if (end > found->capacity) {
      found->capacity = 2 * end;
      uint32_t *pool = fid_resize(builder, found->pool, found->capacity, sizeof *pool);
      if (pool == NULL)
        return FID_NO_MEMORY;
      found->pool = pool;
    }
    memcpy(found->pool + found->used, found->pool + label->start, label->count * sizeof hub);
    label->start = found->used;
    found->used = end;
  }
  found->pool[label->start + label->count++] = hub;
  return FID_OK;
}

static bool is_answered(const fid_labelling *found, const fid_hop_list *label, const search *walk) {
  for (uint64_t k = label->start; k < label->start + label->count; k++)
    if (walk->in_hubs_label[found->pool[k]] == walk->number)
      return true;
  return false;
}

/* Follows the hub's edges on one side, and joins the other side's label of what it finds. An
 * earlier hub has answered for itself and for all beyond it. */
static fid_status spread(fid_labelling *found, fid_builder *builder, const dag *edges, search *walk,
                         uint32_t hub, unsigned side) {
  const fid_hop_list own = found->labels[2 * (uint64_t)hub + side];
  walk->number++;
  for (uint64_t k = own.start; k < own.start + own.count; k++)
    walk->in_hubs_label[found->pool[k]] = walk->number;
  walk->queue[0] = hub;
  for (uint64_t next = 0, end = 1; next < end; next++) {
    const uint64_t element = walk->queue[next];
    fid_hop_list *label = &found->labels[2 * element + 1 - side];
    if (next > 0 && is_answered(found, label, walk))
      continue;
    FID_TRY(append(found, builder, label, hub));
    const fid_hop_list list = edges->lists[2 * element + side];
    for (uint64_t k = list.start; k < list.start + list.count; k++) {
      const uint32_t neighbour = edges->neighbours[k];
      if (neighbour > hub && walk->visited[neighbour] != walk->number) {
        walk->visited[neighbour] = walk->number;
        walk->queue[end++] = neighbour;
      }
    }
  }
  return FID_OK;
}

fid_status fid_label_graph(fid_labelling *found, fid_builder *builder, const fid_input *graph) {
  *found = (fid_labelling){0};
  FID_TRY(fid_check_graph(graph, builder->error));
  FID_TRY(fid_find_components(&found->order, builder, graph));
  const uint64_t count = found->order.count;
  if (count > INT32_MAX)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "2-hop labels need under 2^31 components");
  dag edges;
  FID_TRY(condense(&edges, builder, graph, &found->order));
  FID_TRY(order_by_importance(&found->order, &edges, builder, graph->n));
  found->labels = alloc_work(builder, 2 * count, sizeof *found->labels);
  found->pool = fid_scratch_numbers(builder, found->capacity = 2 * count);
  uint32_t *work = fid_scratch_numbers(builder, 3 * count);
  if (found->labels == NULL || found->pool == NULL || work == NULL)
    return FID_NO_MEMORY;
  search walk = {work, work + count, work + 2 * count, 0};
  for (uint32_t hub = 0; hub < count; hub++)
    for (unsigned side = 0; side < FID_HOP_SIDES; side++)
      FID_TRY(spread(found, builder, &edges, &walk, hub, side));
  return FID_OK;
}
