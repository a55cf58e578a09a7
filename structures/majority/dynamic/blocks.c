#include "structures/majority/dynamic/blocks.h"

fid_status fid_point_blocks_init(fid_point_blocks *points, fid_builder *builder,
                                 const fid_input *input, unsigned dimensions) {
  const uint64_t n = input->n, block_count = fid_ceil_div(n, FID_BLOCK_POINTS);
  const size_t point_size = sizeof(uint32_t) + dimensions * sizeof(uint64_t);
  *points =
      (fid_point_blocks){.builder = builder,
                         .alpha = fid_majority_alpha(input),
                         .max_colour = (uint32_t)fid_min(input->max_value, UINT32_MAX),
                         .count = (uint32_t)n,
                         .dimensions = dimensions,
                         .blocks = fid_pool_of(FID_BLOCK_POINTS * point_size, FID_DATA, "blocks"),
                         .directory = fid_pool_of(sizeof(fid_point_block), FID_INDEX, "directory")};
  FID_TRY(fid_pool_reserve(&points->blocks, builder, block_count));
  FID_TRY(fid_pool_reserve(&points->directory, builder, block_count));
  fid_point *order = fid_alloc(builder, 2 * n, sizeof *order, FID_SCRATCH, "order");
  if (order == NULL)
    return FID_NO_MEMORY;
  if (dimensions > 0)
    fid_grid_sort(order, input);
  else
    fid_grid_number(order, n);
  for (uint64_t i = 0; i < n; i++) {
    fid_point_block *block = &fid_point_directory(points)[i / FID_BLOCK_POINTS];
    if (block->count == 0)
      block->number = fid_pool_take(&points->blocks);
    const uint32_t point = order[i].colour, at = block->count++;
    fid_block_colours(points, *block)[at] = (uint32_t)input->values[point];
    for (unsigned axis = 0; axis < dimensions; axis++)
      fid_block_axis(points, *block, axis)[at] = fid_grid_axis(input, axis)[point];
  }
  return FID_OK;
}
