/* The memory that a forest's trees share. */
#include "structures/majority/dynamic/line.h"

fid_forest fid_forest_of(fid_builder *builder, fid_forest_shape shape) {
  fid_forest forest = {.builder = builder,
                       .shape = shape,
                       .list_height = 1,
                       .leaves = fid_pool_of(sizeof(fid_tree_leaf), FID_DATA, "leaves"),
                       .nodes = fid_pool_of(sizeof(fid_tree_node), FID_INDEX, "nodes"),
                       .lists = fid_pool_of(shape.list_capacity * sizeof(fid_colour_count),
                                            FID_INDEX, "candidate lists"),
                       .labels = fid_pool_of(sizeof(uint64_t), FID_INDEX, "labels"),
                       .counters = fid_pool_of(sizeof(fid_colour_count), FID_INDEX, "counters")};
  while (shape.lists != FID_LISTS_UNPRUNED &&
         fid_tree_unit(forest.list_height) < 2 * shape.list_capacity)
    forest.list_height++;
  return forest;
}

void fid_forest_release(fid_forest *forest) {
  const fid_pool *pools[] = {&forest->leaves, &forest->nodes, &forest->lists, &forest->labels,
                             &forest->counters};
  for (size_t i = 0; i < FID_COUNT_OF(pools); i++)
    fid_release(forest->builder, pools[i]->items);
}

/* For `copies` subtrees of each order. Their children have two weights, which differ by one. */
static void add_subtrees(const fid_forest *forest, uint64_t weight, uint32_t height,
                         uint64_t copies, fid_forest_needs *needs) {
  *(height == 0 ? &needs->leaves : &needs->nodes) += 2 * copies;
  needs->lists += height >= forest->list_height ? copies : 0;
  if (height == 0 || copies == 0)
    return;
  const uint64_t degree = fid_fresh_degree(weight, height), heavier = weight % degree;
  add_subtrees(forest, weight / degree, height - 1, copies * (degree - heavier), needs);
  add_subtrees(forest, weight / degree + 1, height - 1, copies * heavier, needs);
}

void fid_needs_of_build(const fid_forest *forest, uint64_t count, fid_forest_needs *needs) {
  add_subtrees(forest, count, fid_fresh_height(count), 1, needs);
  needs->weight = fid_max(needs->weight, count);
}

/* An insertion may split every node on its path, and add a root. A deletion takes nothing. */
void fid_needs_of_update(const fid_forest *forest, const fid_line *line, fid_forest_needs *needs) {
  const uint32_t levels = line->by_coordinate.height + 2;
  needs->leaves += 2;
  needs->nodes += levels + line->by_colour.height;
  needs->lists += levels > forest->list_height ? levels - forest->list_height : 0;
  needs->weight = fid_max(needs->weight, line->by_coordinate.weight + 1);
}

fid_status fid_forest_reserve(fid_forest *forest, fid_forest_needs needs) {
  fid_builder *builder = forest->builder;
  FID_TRY(fid_pool_reserve(&forest->leaves, builder, needs.leaves));
  FID_TRY(fid_pool_reserve(&forest->nodes, builder, needs.nodes));
  FID_TRY(fid_pool_reserve(&forest->lists, builder, needs.lists));
  if (forest->shape.is_string)
    FID_TRY(fid_pool_reserve(&forest->labels, builder, forest->leaves.capacity));
  return fid_pool_reserve(&forest->counters, builder,
                          UINT64_C(1) << fid_counters_log(forest, needs.weight));
}
