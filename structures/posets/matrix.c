#include "structures/posets/matrix.h"

fid_status fid_poset_matrix_init(fid_poset_matrix *matrix, fid_builder *builder,
                                 const fid_input *graph, fid_relation_kind kind) {
  fid_relation relation;
  FID_TRY(fid_relation_init(&relation, builder, graph, kind));
  const uint32_t count = relation.order.count;
  FID_TRY(fid_store_elements(&matrix->elements, builder, &relation.order, graph->n));
  uint64_t *triangle = fid_alloc_bits(builder, fid_pairs(count), FID_DATA, "triangle");
  if (triangle == NULL)
    return FID_NO_MEMORY;
  for (uint32_t y = 0; y < count; y++)
    for (uint32_t x = 0; x < y; x += 64)
      fid_bits_put(
          triangle, fid_pairs(y) + x,
          fid_low_bits(fid_relation_row(&relation, y)[x / 64], (unsigned)fid_min(y - x, 64)));
  matrix->vertices = graph->n;
  matrix->triangle = triangle;
  return FID_OK;
}
