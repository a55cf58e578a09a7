#include "structures/majority/dynamic/dynamic.h"

#include "fidbench/updates.h"

fid_status fid_dynamic_majority_init(fid_dynamic_majority *majority, fid_builder *builder,
                                     fid_forest_shape shape, fid_point *points, uint32_t count) {
  fid_forest forest = fid_forest_of(builder, shape);
  fid_forest_needs needs = {0};
  fid_needs_of_build(&forest, count, &needs);
  fid_needs_leave_room(&needs);
  const fid_status status = fid_forest_reserve(&forest, needs);
  if (status != FID_OK) {
    fid_forest_release(&forest);
    return status;
  }
  const fid_line line = fid_line_build(&forest, points, points + count, count);
  *majority = (fid_dynamic_majority){forest, line, count};
  return FID_OK;
}

/* Without memory for the move, the structure stays in the pools that it has. */
static void move_to_smaller_pools(fid_dynamic_majority *majority) {
  FID_TRACE("majority.global-rebuild");
  fid_forest old = majority->forest;
  const uint32_t count = majority->most_points = majority->line.by_coordinate.weight;
  fid_point *points = fid_alloc(old.builder, 2 * count, sizeof *points, FID_SCRATCH, "points");
  if (points == NULL)
    return;
  fid_line_copy_out(&old, &majority->line, points);
  if (fid_dynamic_majority_init(majority, old.builder, old.shape, points, count) == FID_OK)
    fid_forest_release(&old);
  fid_release(old.builder, points);
}

static fid_status reserve(fid_dynamic_majority *majority) {
  fid_forest_needs needs = {0};
  fid_needs_of_update(&majority->forest, &majority->line, &needs);
  return fid_forest_reserve(&majority->forest, needs);
}

/* Where a new point goes. For a string, its coordinate is that position. */
static uint64_t place_of(const fid_dynamic_majority *majority, fid_point point) {
  return majority->forest.shape.is_string
             ? point.coordinate
             : fid_line_position(&majority->forest, &majority->line, point);
}

/* The position of the symbol at x, or of the point at x that has the least colour. */
static bool find(const fid_dynamic_majority *majority, uint64_t x, uint32_t *position) {
  const fid_tree tree = majority->line.by_coordinate;
  const uint64_t place = place_of(majority, (fid_point){x, 0});
  *position = (uint32_t)place;
  return place < tree.weight && (majority->forest.shape.is_string ||
                                 fid_tree_get(&majority->forest, tree, *position).coordinate == x);
}

static fid_status insert(fid_dynamic_majority *majority, const uint64_t *args, bool *changed) {
  const fid_point point = {args[0], (uint32_t)args[1]};
  const uint32_t count = majority->line.by_coordinate.weight;
  const uint64_t place = place_of(majority, point);
  if (args[1] > majority->forest.shape.max_colour || place > count)
    return FID_OK;
  if (count == FID_MAJORITY_MAX_LENGTH)
    return fid_majority_is_full(majority->forest.builder->error);
  FID_TRY(reserve(majority));
  fid_line_insert(&majority->forest, &majority->line, (uint32_t)place, point);
  majority->most_points = (uint32_t)fid_max(majority->most_points, count + 1);
  *changed = true;
  return FID_OK;
}

static fid_status erase(fid_dynamic_majority *majority, const uint64_t *args, bool *changed) {
  uint32_t position;
  if (!(*changed = find(majority, args[0], &position)))
    return FID_OK;
  fid_line_erase(&majority->forest, &majority->line, position);
  if (majority->line.by_coordinate.weight + FID_TREE_LEAF < majority->most_points / 2)
    move_to_smaller_pools(majority);
  return FID_OK;
}

static fid_status modify(fid_dynamic_majority *majority, const uint64_t *args, bool *changed) {
  uint32_t position;
  if (args[1] > majority->forest.shape.max_colour || !find(majority, args[0], &position))
    return FID_OK;
  FID_TRY(reserve(majority));
  fid_line_erase(&majority->forest, &majority->line, position);
  const fid_point point = {args[0], (uint32_t)args[1]};
  fid_line_insert(&majority->forest, &majority->line, (uint32_t)place_of(majority, point), point);
  *changed = true;
  return FID_OK;
}

FID_OUTLINE void search_beta(const fid_dynamic_majority *majority, const uint64_t *args,
                             fid_sink *sink) {
  const fid_forest *forest = &majority->forest;
  const fid_range_on_line range = fid_line_range(forest, &majority->line, args[0], args[1]);
  const fid_fraction alpha = forest->shape.alpha;
  const fid_fraction threshold = fid_fraction_below(args[2], alpha) ? alpha : args[2];
  fid_line_search(forest, &range, fid_majority_limit(threshold, range.length), sink);
}

FID_INLINE void search(const fid_dynamic_majority *majority, const uint64_t *args, fid_sink *sink) {
  search_beta(majority, (const uint64_t[]){args[0], args[1], majority->forest.shape.alpha}, sink);
}

FID_DEFINE_LIST_LOOPS(search, fid_dynamic_majority, 2)
FID_DEFINE_LIST_LOOPS(search_beta, fid_dynamic_majority, 3)
FID_DEFINE_UPDATE(insert, fid_dynamic_majority, 2)
FID_DEFINE_UPDATE(erase, fid_dynamic_majority, 1)
FID_DEFINE_UPDATE(modify, fid_dynamic_majority, 2)

const fid_kernel FID_ISA_NAME(fid_dynamic_majority_kernels)[] = {
    FID_LIST_KERNEL("majority", search), FID_LIST_KERNEL("beta-majority", search_beta),
    FID_UPDATE_KERNEL("insert", insert), FID_UPDATE_KERNEL("delete", erase),
    FID_UPDATE_KERNEL("modify", modify), FID_KERNEL_END};
