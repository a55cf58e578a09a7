#include "structures/posets/matrix.h"

fid_status fid_poset_matrix_init(fid_poset_matrix *matrix, fid_builder *builder,
                                 const fid_input *graph, fid_relation_kind kind) {
  fid_relation relation;
  FID_TRY(fid_relation_init(&relation, builder, graph, kind));
  const uint32_t count = relation.order.count;
  FID_TRY(fid_packed_init(&matrix->elements, builder, graph->n, fid_ceil_log2(count), FID_INDEX,
                          "elements"));
  uint64_t *triangle = fid_alloc_bits(builder, fid_pairs(count), FID_DATA, "triangle");
  if (triangle == NULL)
    return FID_NO_MEMORY;
  for (uint64_t vertex = 0; vertex < graph->n; vertex++)
    fid_packed_put(&matrix->elements, vertex, relation.order.element[vertex]);
  for (uint32_t y = 0; y < count; y++)
    for (uint32_t x = 0; x < y; x += 64)
      fid_bits_put(
          triangle, fid_pairs(y) + x,
          fid_low_bits(fid_relation_row(&relation, y)[x / 64], (unsigned)fid_min(y - x, 64)));
  matrix->vertices = graph->n;
  matrix->triangle = triangle;
  return FID_OK;
}
