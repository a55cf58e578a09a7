/* Building the range tree, and keeping it in balance by building parts of it again. */
#include "structures/majority/dynamic/range_tree.h"

enum { FRESH_BUCKET = 3 * FID_BUCKET_POINTS / 4, LIGHTEST_NODE = FID_BUCKET_POINTS / 4 };

/* ---- Building ---- */

/* Returns the nodes of a fresh subtree. It has one more bucket than that. */
static uint64_t add_needs(const fid_forest *forest, uint32_t count, fid_forest_needs *needs) {
  if (count <= FRESH_BUCKET)
    return 0;
  fid_needs_of_build(forest, count, needs);
  return 1 + add_needs(forest, count / 2, needs) + add_needs(forest, count - count / 2, needs);
}

static fid_range_subtree build_subtree(fid_range_tree *tree, const fid_plane_point *points,
                                       uint32_t count, fid_point *scratch) {
  const bool is_bucket = count <= FRESH_BUCKET;
  const fid_range_subtree built = {fid_pool_take(is_bucket ? &tree->buckets : &tree->nodes), count,
                                   is_bucket};
  if (is_bucket) {
    memcpy(fid_bucket_of(tree, built), points, count * sizeof *points);
    return built;
  }
  for (uint32_t i = 0; i < count; i++)
    scratch[i] = (fid_point){points[i].y, points[i].colour};
  fid_sort_points(scratch, scratch + count, count, FID_BY_COORDINATE);
  fid_range_node *node = fid_range_node_of(tree, built);
  node->line = fid_line_build(&tree->forest, scratch, scratch + count, count);
  node->middle = points[count / 2];
  node->sides[0] = build_subtree(tree, points, count / 2, scratch);
  node->sides[1] = build_subtree(tree, points + count / 2, count - count / 2, scratch);
  return built;
}

static fid_status build(fid_range_tree *tree, const fid_plane_point *points, uint32_t count,
                        fid_range_subtree *built) {
  fid_builder *builder = tree->forest.builder;
  fid_forest_needs needs = {0};
  const uint64_t nodes = add_needs(&tree->forest, count, &needs);
  fid_needs_leave_room(&needs);
  FID_TRY(fid_forest_reserve(&tree->forest, needs));
  FID_TRY(fid_pool_reserve(&tree->nodes, builder, nodes));
  FID_TRY(fid_pool_reserve(&tree->buckets, builder, nodes + 1));
  fid_point *scratch = fid_alloc(builder, 2 * count, sizeof *scratch, FID_SCRATCH, "points");
  if (scratch == NULL)
    return FID_NO_MEMORY;
  *built = build_subtree(tree, points, count, scratch);
  fid_release(builder, scratch);
  return FID_OK;
}

static void release(fid_range_tree *tree) {
  fid_release(tree->forest.builder, tree->nodes.items);
  fid_release(tree->forest.builder, tree->buckets.items);
  fid_forest_release(&tree->forest);
}

fid_status fid_range_tree_init(fid_range_tree *tree, fid_builder *builder, fid_forest_shape shape,
                               const fid_plane_point *points, uint32_t count) {
  fid_range_tree fresh = {.forest = fid_forest_of(builder, shape),
                          .nodes = fid_pool_of(sizeof(fid_range_node), FID_INDEX, "range tree"),
                          .buckets =
                              fid_pool_of(FID_BUCKET_POINTS * sizeof *points, FID_DATA, "buckets"),
                          .most_points = count};
  const fid_status status = build(&fresh, points, count, &fresh.root);
  if (status == FID_OK)
    *tree = fresh;
  else
    release(&fresh);
  return status;
}

/* ---- Rebuilding ---- */

static void copy_out(const fid_range_tree *tree, fid_range_subtree at, fid_plane_point *points) {
  if (at.is_bucket) {
    memcpy(points, fid_bucket_of(tree, at), at.weight * sizeof *points);
    return;
  }
  const fid_range_node *node = fid_range_node_of(tree, at);
  copy_out(tree, node->sides[0], points);
  copy_out(tree, node->sides[1], points + node->sides[0].weight);
}

static void return_subtree(fid_range_tree *tree, fid_range_subtree at) {
  if (!at.is_bucket) {
    const fid_range_node *node = fid_range_node_of(tree, at);
    fid_line_return(&tree->forest, &node->line);
    return_subtree(tree, node->sides[0]);
    return_subtree(tree, node->sides[1]);
  }
  fid_pool_return(at.is_bucket ? &tree->buckets : &tree->nodes, at.number);
}

/* The way to a point: subtrees[0] is the root, and subtrees[depth] a bucket. */
typedef struct path {
  fid_range_subtree subtrees[FID_RANGE_TREE_DEPTH];
  bool went_right[FID_RANGE_TREE_DEPTH];
  uint32_t depth, offset;
} path;

static fid_range_subtree *link_to(fid_range_tree *tree, const path *way, uint32_t depth) {
  return depth == 0 ? &tree->root
                    : &fid_range_node_of(tree, way->subtrees[depth - 1])
                           ->sides[way->went_right[depth - 1]];
}

/* The whole tree is rebuilt in new pools, which gives back what the old ones no longer need. */
static fid_status rebuild(fid_range_tree *tree, const path *way, uint32_t depth) {
  FID_TRACE(depth == 0 ? "majority.global-rebuild" : "majority.partial-rebuild");
  fid_builder *builder = tree->forest.builder;
  const fid_range_subtree old = way->subtrees[depth];
  fid_plane_point *points = fid_alloc(builder, old.weight, sizeof *points, FID_SCRATCH, "points");
  if (points == NULL)
    return FID_NO_MEMORY;
  copy_out(tree, old, points);
  fid_range_tree before = *tree;
  fid_range_subtree built = old;
  const fid_status status =
      depth == 0 ? fid_range_tree_init(tree, builder, before.forest.shape, points, old.weight)
                 : build(tree, points, old.weight, &built);
  fid_release(builder, points);
  if (status == FID_OK && depth == 0) {
    release(&before);
  } else if (status == FID_OK) {
    return_subtree(tree, old);
    *link_to(tree, way, depth) = built;
  }
  return status;
}

static bool is_out_of_balance(const fid_range_tree *tree, fid_range_subtree at) {
  if (at.is_bucket)
    return at.weight == FID_BUCKET_POINTS;
  const fid_range_subtree *sides = fid_range_node_of(tree, at)->sides;
  return at.weight < LIGHTEST_NODE || 4 * fid_min(sides[0].weight, sides[1].weight) < at.weight;
}

/* To the point at `position`; or, given a key, to where that key belongs. */
static void find_path(const fid_range_tree *tree, const fid_plane_point *key, uint32_t position,
                      path *way) {
  fid_range_subtree at = way->subtrees[0] = tree->root;
  for (way->depth = 0; !at.is_bucket; way->subtrees[++way->depth] = at) {
    const fid_range_node *node = fid_range_node_of(tree, at);
    const bool right = way->went_right[way->depth] =
        key != NULL ? fid_plane_point_before(node->middle, *key)
                    : position >= node->sides[0].weight;
    position -= right ? node->sides[0].weight : 0;
    at = node->sides[right];
  }
  way->offset = position;
}

/* find_path, after rebuilding the highest subtree on the way that is out of balance. */
static fid_status find_balanced_path(fid_range_tree *tree, const fid_plane_point *key,
                                     uint32_t position, path *way) {
  find_path(tree, key, position, way);
  const bool too_roomy = tree->root.weight + FID_BUCKET_POINTS < tree->most_points / 2;
  for (uint32_t depth = 0; depth <= way->depth; depth++)
    if (too_roomy || is_out_of_balance(tree, way->subtrees[depth])) {
      FID_TRY(rebuild(tree, way, depth));
      find_path(tree, key, position, way);
      break;
    }
  return FID_OK;
}

/* ---- Updates ---- */

static void edit_path(fid_range_tree *tree, const path *way, fid_plane_point point, bool inserts) {
  const fid_point on_line = {point.y, point.colour};
  for (uint32_t depth = 0; depth < way->depth; depth++) {
    fid_line *line = &fid_range_node_of(tree, way->subtrees[depth])->line;
    const uint32_t position = fid_line_position(&tree->forest, line, on_line);
    if (inserts)
      fid_line_insert(&tree->forest, line, position, on_line);
    else
      fid_line_erase(&tree->forest, line, position);
  }
  for (uint32_t depth = 0; depth <= way->depth; depth++)
    link_to(tree, way, depth)->weight += inserts ? 1 : UINT32_MAX;
  fid_plane_point *at = fid_bucket_of(tree, way->subtrees[way->depth]) + way->offset;
  const uint32_t after = way->subtrees[way->depth].weight - way->offset - !inserts;
  memmove(at + inserts, at + !inserts, after * sizeof *at);
  if (inserts)
    *at = point;
}

fid_status fid_range_tree_insert(fid_range_tree *tree, const uint64_t *args, bool *changed) {
  if (args[2] > tree->forest.shape.max_colour)
    return FID_OK;
  if (tree->root.weight == FID_MAJORITY_MAX_LENGTH)
    return fid_majority_is_full(tree->forest.builder->error);
  const fid_plane_point point = {args[0], args[1], (uint32_t)args[2]};
  path way;
  FID_TRY(find_balanced_path(tree, &point, fid_range_tree_rank(tree, point), &way));
  fid_forest_needs needs = {0};
  for (uint32_t depth = 0; depth < way.depth; depth++)
    fid_needs_of_update(&tree->forest, &fid_range_node_of(tree, way.subtrees[depth])->line, &needs);
  FID_TRY(fid_forest_reserve(&tree->forest, needs));
  edit_path(tree, &way, point, true);
  tree->most_points = (uint32_t)fid_max(tree->most_points, tree->root.weight);
  *changed = true;
  return FID_OK;
}

fid_status fid_range_tree_erase(fid_range_tree *tree, const uint64_t *args, bool *changed) {
  const uint32_t position = fid_range_tree_rank(tree, (fid_plane_point){args[0], args[1], 0});
  if (position == tree->root.weight)
    return FID_OK;
  path way;
  FID_TRY(find_balanced_path(tree, NULL, position, &way));
  const fid_plane_point point = fid_bucket_of(tree, way.subtrees[way.depth])[way.offset];
  if ((*changed = point.x == args[0] && point.y == args[1]))
    edit_path(tree, &way, point, false);
  return FID_OK;
}
