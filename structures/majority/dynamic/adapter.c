#include "structures/majority/dynamic/blocks.h"
#include "structures/majority/dynamic/dynamic.h"
#include "structures/majority/dynamic/range_tree.h"

enum { RATIO, SEARCH, LISTS };

static const fid_param params[] = {
    {"ratio", FID_INTEGER, "4", 3, 16, NULL,
     "alpha / beta, where lists keep every beta-majority; the thesis has 11.18"},
    {"search", FID_CHOICE, "parallel", 0, 0, "parallel|bisect",
     "compare a node's integer keys side by side, or one by one; strings always bisect"},
    {"lists", FID_CHOICE, "lazy", 0, 0, "lazy|eager|unpruned",
     "as the thesis has them; rebuilt at every update; or on light nodes too"},
    {0},
};

static fid_forest_shape chosen_shape(fid_builder *builder, const fid_input *input, bool is_string) {
  if (is_string)
    fid_resolve(&builder->params[SEARCH], FID_SEARCH_BISECT);
  const fid_value *values = builder->params;
  const fid_fraction alpha = fid_majority_alpha(input);
  return (fid_forest_shape){
      .alpha = alpha,
      .max_colour = (uint32_t)fid_min(input->max_value, UINT32_MAX),
      .list_capacity = (uint32_t)fid_ceil_div(2 * values[RATIO].integer * fid_denominator(alpha),
                                              fid_numerator(alpha)),
      .search = (fid_node_search)values[SEARCH].integer,
      .lists = (fid_list_policy)values[LISTS].integer,
      .is_string = is_string};
}

static fid_status build_line(fid_builder *builder, const fid_input *input, void **self) {
  FID_TRY(fid_majority_check_input(input, builder->error));
  const uint64_t n = input->n;
  const bool is_string = !fid_majority_has_points(input);
  *self = fid_alloc(builder, 1, sizeof(fid_dynamic_majority), FID_HEADER, "header");
  fid_point *points = fid_alloc(builder, 2 * n, sizeof *points, FID_SCRATCH, "points");
  if (*self == NULL || points == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < n; i++)
    points[i] = (fid_point){is_string ? 0 : input->values[n + i], (uint32_t)input->values[i]};
  return fid_dynamic_majority_init(*self, builder, chosen_shape(builder, input, is_string), points,
                                   (uint32_t)n);
}

static fid_status build_range_tree(fid_builder *builder, const fid_input *input, void **self) {
  FID_TRY(fid_grid_check_input(input, builder->error));
  if (fid_grid_dimensions(input) != 2)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "it takes points in two dimensions only");
  const uint64_t n = input->n;
  *self = fid_alloc(builder, 1, sizeof(fid_range_tree), FID_HEADER, "header");
  fid_point *order = fid_alloc(builder, 2 * n, sizeof *order, FID_SCRATCH, "order");
  fid_plane_point *points = fid_alloc(builder, n, sizeof *points, FID_SCRATCH, "points");
  if (*self == NULL || order == NULL || points == NULL)
    return FID_NO_MEMORY;
  fid_grid_sort(order, input);
  for (uint64_t i = 0; i < n; i++) {
    const uint32_t point = order[i].colour;
    points[i] = (fid_plane_point){fid_grid_axis(input, 0)[point], fid_grid_axis(input, 1)[point],
                                  (uint32_t)input->values[point]};
  }
  fid_release(builder, order);
  return fid_range_tree_init(*self, builder, chosen_shape(builder, input, false), points,
                             (uint32_t)n);
}

static fid_status build_blocks(fid_builder *builder, const fid_input *input, unsigned dimensions,
                               void **self) {
  if ((*self = fid_alloc(builder, 1, sizeof(fid_point_blocks), FID_HEADER, "header")) == NULL)
    return FID_NO_MEMORY;
  return fid_point_blocks_init(*self, builder, input, dimensions);
}

static fid_status build_line_blocks(fid_builder *builder, const fid_input *input, void **self) {
  FID_TRY(fid_majority_check_input(input, builder->error));
  return build_blocks(builder, input, fid_majority_has_points(input), self);
}

static fid_status build_grid_blocks(fid_builder *builder, const fid_input *input, void **self) {
  FID_TRY(fid_grid_check_input(input, builder->error));
  return build_blocks(builder, input, fid_grid_dimensions(input), self);
}

static const fid_kernel_set line_kernels = FID_KERNEL_SET(fid_dynamic_majority_kernels);
static const fid_kernel_set range_tree_kernels = FID_KERNEL_SET(fid_range_tree_kernels);
static const fid_kernel_set line_blocks_kernels = FID_KERNEL_SET(fid_line_blocks_kernels);
static const fid_kernel_set grid_blocks_kernels = FID_KERNEL_SET(fid_grid_blocks_kernels);

FID_ADAPTER(range_majority_dynamic) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "range-majority-dynamic",
    .problem = "range-majority",
    .summary = "lazy candidate lists on a weight-balanced B-tree: O((log n)/alpha) with updates",
    .params = params,
    .kernels = &line_kernels,
    .build = build_line,
};

FID_ADAPTER(range_majority_dynamic_scan) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "range-majority-dynamic-scan",
    .problem = "range-majority",
    .summary = "sorted blocks that take updates, counted by each query",
    .kernels = &line_blocks_kernels,
    .build = build_line_blocks,
};

FID_ADAPTER(range_majority_grid_dynamic) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "range-majority-grid-dynamic",
    .problem = "grid-majority",
    .summary = "a range tree of dynamic lines, for the plane: O((log^3 n)/alpha) with updates",
    .params = params,
    .kernels = &range_tree_kernels,
    .build = build_range_tree,
};

FID_ADAPTER(range_majority_grid_scan) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "range-majority-grid-scan",
    .problem = "grid-majority",
    .summary = "blocks sorted by x that take updates, filtered and counted by each query",
    .kernels = &grid_blocks_kernels,
    .build = build_grid_blocks,
};
