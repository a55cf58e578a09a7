#include "structures/sets/partitioned/tree.h"

enum { CHILDREN = FID_PART_TREE_NODE + 1 };

typedef struct outline {
  uint64_t span; /* the values that the root has room for */
  uint64_t first_leaf, inner_count, leaf_count;
  bool wide;
  size_t node_size;
} outline;

/* The last inner level stops at its last node that has a child. */
static outline outline_of(uint64_t count, uint64_t top) {
  outline tree = {.span = FID_PART_TREE_NODE, .wide = top > UINT32_MAX};
  for (; tree.span < count; tree.span *= CHILDREN)
    tree.first_leaf = tree.first_leaf * CHILDREN + 1;
  tree.leaf_count = fid_ceil_div(count, FID_PART_TREE_NODE);
  tree.inner_count = fid_ceil_div(tree.first_leaf + tree.leaf_count - 1, CHILDREN);
  tree.node_size = FID_PART_TREE_NODE * (tree.wide ? sizeof(int64_t) : sizeof(int32_t));
  return tree;
}

uint64_t fid_part_tree_bits(uint64_t count, uint64_t top) {
  const outline tree = outline_of(count, top);
  return 8 * tree.node_size * (tree.inner_count + tree.leaf_count);
}

/* Stores value i in a slot. Past the last value comes padding, which is below no query. */
static void store(const fid_part_tree *tree, void *nodes, uint64_t slot, const uint64_t *values,
                  uint64_t count, uint64_t i) {
  const uint64_t value = i < count ? values[i] : UINT64_MAX;
  if (tree->wide)
    ((int64_t *)nodes)[slot] = fid_btree_encode(value);
  else
    ((int32_t *)nodes)[slot] = fid_part_tree_narrow(value);
}

fid_status fid_part_tree_init(fid_part_tree *tree, fid_builder *builder, const uint64_t *values,
                              uint64_t count, uint64_t top) {
  const outline plan = outline_of(count, top);
  void *inner = fid_alloc(builder, plan.inner_count, plan.node_size, FID_INDEX, "directory");
  void *leaves = fid_alloc(builder, plan.leaf_count, plan.node_size, FID_INDEX, "directory");
  if (inner == NULL || leaves == NULL)
    return FID_NO_MEMORY;
  *tree = (fid_part_tree){inner, leaves, plan.first_leaf, plan.wide};
  for (uint64_t i = 0; i < plan.leaf_count * FID_PART_TREE_NODE; i++)
    store(tree, leaves, i, values, count, i);
  uint64_t span = plan.span;
  for (uint64_t level = 0; level < plan.first_leaf; level = level * CHILDREN + 1) {
    span /= CHILDREN;
    for (uint64_t node = level; node <= level * CHILDREN && node < plan.inner_count; node++)
      for (uint64_t slot = 0; slot < FID_PART_TREE_NODE; slot++)
        store(tree, inner, node * FID_PART_TREE_NODE + slot, values, count,
              ((node - level) * CHILDREN + slot + 1) * span);
  }
  return FID_OK;
}

fid_status fid_part_tree_shortcuts_init(fid_part_tree_shortcuts *shortcuts, fid_builder *builder,
                                        const fid_part_tree *tree, uint64_t count, uint64_t top) {
  enum { LEAST_VALUES_APART = 4 };
  *shortcuts = (fid_part_tree_shortcuts){0};
  if (tree->wide || tree->first_leaf <= 1)
    return FID_OK;
  shortcuts->shift = fid_ceil_log2(fid_ceil_div(top * LEAST_VALUES_APART, count));
  const uint64_t start_count = ((top - 1) >> shortcuts->shift) + 1;
  uint32_t *starts = fid_alloc(builder, start_count, sizeof *starts, FID_INDEX, "directory");
  if (starts == NULL)
    return FID_NO_MEMORY;
  const uint64_t last_leaf = (count - 1) / FID_PART_TREE_NODE * FID_PART_TREE_NODE;
  for (uint64_t i = 0; i < start_count; i++)
    starts[i] = (uint32_t)fid_min(fid_part_tree_find(tree, i << shortcuts->shift), last_leaf);
  shortcuts->starts = starts;
  return FID_OK;
}
