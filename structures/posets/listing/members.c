#include "structures/posets/listing/members.h"

fid_status fid_members_init(fid_members *members, fid_builder *builder, const fid_components *order,
                            uint64_t vertices) {
  uint32_t *counts = fid_scratch_numbers(builder, order->count);
  uint32_t *places = fid_scratch_numbers(builder, vertices);
  if (counts == NULL || places == NULL)
    return FID_NO_MEMORY;
  *members = (fid_members){.has_cycles = order->count < vertices};
  FID_TRY(fid_packed_init(&members->vertices, builder, vertices, fid_ceil_log2(vertices), FID_INDEX,
                          "vertices"));
  fid_places_by_key(order->element, (uint32_t)vertices, order->count, counts, places);
  for (uint64_t vertex = 0; vertex < vertices; vertex++)
    fid_packed_put(&members->vertices, places[vertex], vertex);
  if (!members->has_cycles)
    return FID_OK;
  FID_TRY(fid_packed_init(&members->starts, builder, order->count + UINT64_C(1),
                          fid_bit_width(vertices), FID_INDEX, "vertices"));
  for (uint64_t place = 0; place < vertices; place++) {
    const uint32_t element = order->element[fid_packed_get(&members->vertices, place)];
    if (place + 1 == vertices ||
        order->element[fid_packed_get(&members->vertices, place + 1)] != element)
      fid_packed_put(&members->starts, element + UINT64_C(1), place + 1);
  }
  return FID_OK;
}
