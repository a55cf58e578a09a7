#include "structures/posets/relation.h"

#include <inttypes.h>

/* A whole number of 64 by 64 tiles. */
static uint64_t *alloc_matrix(fid_builder *builder, uint64_t row_words) {
  return fid_alloc(builder, 64 * row_words * row_words, sizeof(uint64_t), FID_SCRATCH, "matrix");
}

static void add_edges(const fid_relation *relation, const fid_input *graph) {
  const uint32_t *element = relation->order.element;
  for (uint64_t vertex = 0; vertex < graph->n; vertex++) {
    uint64_t *row = fid_relation_row(relation, element[vertex]);
    for (uint64_t edge = graph->offsets[vertex]; edge < graph->offsets[vertex + 1]; edge++)
      if (element[graph->values[edge]] != element[vertex])
        fid_bit_set(row, element[graph->values[edge]]);
  }
}

static void unite(uint64_t *restrict into, const uint64_t *restrict from, uint64_t first,
                  uint64_t end) {
  for (uint64_t word = first; word < end; word++)
    into[word] |= from[word];
}

/* From the top down. An element's edges are taken in order, so one that an earlier edge implies
 * costs nothing, and those left over are the reduction. `covers` receives them unless it is NULL.
 */
static fid_status close_rows(const fid_relation *relation, fid_builder *builder, uint64_t *covers) {
  const uint32_t count = relation->order.count;
  const uint64_t words = relation->row_words;
  uint32_t *first_above = fid_scratch_numbers(builder, count);
  uint64_t *implied = fid_alloc(builder, words, sizeof *implied, FID_SCRATCH, "work arrays");
  if (first_above == NULL || implied == NULL)
    return FID_NO_MEMORY;
  for (uint32_t x = count; x-- > 0;) {
    uint64_t *row = fid_relation_row(relation, x);
    memset(implied, 0, words * sizeof *implied);
    first_above[x] = fid_next_one(row, x, count);
    for (uint32_t y = first_above[x]; y < count; y = fid_next_one(row, y + 1, count))
      if (!fid_bit_get(implied, y))
        unite(implied, fid_relation_row(relation, y), first_above[y] / 64, words);
    for (uint64_t word = 0; covers != NULL && word < words; word++)
      covers[x * words + word] = row[word] & ~implied[word];
    unite(row, implied, 0, words);
  }
  return FID_OK;
}

/* Swaps ever smaller squares across the diagonal. */
static void transpose_tile(uint64_t tile[64]) {
  uint64_t low_halves = UINT32_MAX;
  for (unsigned side = 32; side > 0; side /= 2, low_halves ^= low_halves << side)
    for (unsigned corner = 0; corner < 64; corner += 2 * side)
      for (unsigned row = corner; row < corner + side; row++) {
        const uint64_t differing = (tile[row] >> side ^ tile[row + side]) & low_halves;
        tile[row] ^= differing << side;
        tile[row + side] ^= differing;
      }
}

static void mirror(const fid_relation *relation) {
  for (uint64_t down = 0; down < relation->row_words; down++)
    for (uint64_t across = down; across < relation->row_words; across++) {
      uint64_t tile[64];
      for (unsigned row = 0; row < 64; row++)
        tile[row] = fid_relation_row(relation, 64 * down + row)[across];
      transpose_tile(tile);
      for (unsigned row = 0; row < 64; row++)
        fid_relation_row(relation, 64 * across + row)[down] |= tile[row];
    }
}

fid_status fid_relation_init(fid_relation *relation, fid_builder *builder, const fid_input *graph,
                             fid_relation_kind kind) {
  FID_TRY(fid_check_graph(graph, builder->error));
  FID_TRY(fid_find_components(&relation->order, builder, graph));
  const uint32_t count = relation->order.count;
  if (count > FID_POSET_MAX_ELEMENTS)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "the graph has %" PRIu32 " components, and the most is %" PRIu32, count,
                    FID_POSET_MAX_ELEMENTS);
  FID_TRY(fid_require_room(builder, (double)count * count / 4, "the matrices to build from"));
  relation->row_words = fid_ceil_div(count, 64);
  relation->rows = alloc_matrix(builder, relation->row_words);
  uint64_t *covers = kind != FID_CLOSURE ? alloc_matrix(builder, relation->row_words) : NULL;
  if (relation->rows == NULL || (kind != FID_CLOSURE && covers == NULL))
    return FID_NO_MEMORY;
  add_edges(relation, graph);
  FID_TRY(close_rows(relation, builder, covers));
  if (kind == FID_REDUCTION) {
    fid_release(builder, relation->rows);
    relation->rows = covers;
  }
  mirror(relation);
  relation->covers = kind == FID_BOTH ? covers : NULL;
  if (kind == FID_BOTH)
    mirror(&(fid_relation){.row_words = relation->row_words, .rows = covers});
  return FID_OK;
}

fid_status fid_store_elements(fid_packed *elements, fid_builder *builder,
                              const fid_components *order, uint64_t vertices) {
  FID_TRY(fid_packed_init(elements, builder, vertices, fid_ceil_log2(order->count), FID_INDEX,
                          "elements"));
  for (uint64_t vertex = 0; vertex < vertices; vertex++)
    fid_packed_put(elements, vertex, order->element[vertex]);
  return FID_OK;
}

fid_status fid_relation_renumber(fid_relation *relation, fid_builder *builder, uint64_t vertices,
                                 const uint32_t *renumbered) {
  const fid_relation old = *relation;
  const uint32_t count = old.order.count;
  relation->rows = alloc_matrix(builder, old.row_words);
  if (relation->rows == NULL)
    return FID_NO_MEMORY;
  for (uint32_t x = 0; x < count; x++) {
    const uint64_t *row = fid_relation_row(&old, x);
    for (uint32_t y = fid_next_one(row, x, count); y < count; y = fid_next_one(row, y + 1, count))
      fid_bit_set(fid_relation_row(relation, renumbered[x]), renumbered[y]);
  }
  fid_release(builder, old.rows);
  mirror(relation);
  for (uint64_t vertex = 0; vertex < vertices; vertex++)
    relation->order.element[vertex] = renumbered[relation->order.element[vertex]];
  return FID_OK;
}
