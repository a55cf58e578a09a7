#include "structures/sets/partitioned/tree.h"

enum { CHILDREN = FID_PART_TREE_NODE + 1 };

fid_status fid_cells_alloc(uint32_t **directory, fid_builder *builder, fid_cells cells) {
  if (cells.reached > UINT32_MAX)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "the directory would pass 16 GiB; a larger t makes it smaller");
  *directory = fid_alloc(builder, cells.reached, sizeof **directory, FID_INDEX, "directory");
  return *directory != NULL ? FID_OK : FID_NO_MEMORY;
}

typedef struct outline {
  uint64_t span; /* the values that the root has room for */
  uint64_t first_leaf, inner_values;
} outline;

/* The last inner level stops at its last node that has a child. */
static outline outline_of(uint64_t count) {
  outline tree = {.span = FID_PART_TREE_NODE};
  for (; tree.span < count; tree.span *= CHILDREN)
    tree.first_leaf = tree.first_leaf * CHILDREN + 1;
  const uint64_t leaves = fid_ceil_div(count, FID_PART_TREE_NODE);
  tree.inner_values = tree.first_leaf == 1 ? fid_min(leaves, FID_PART_TREE_NODE)
                                           : fid_ceil_div(tree.first_leaf + leaves - 1, CHILDREN) *
                                                 FID_PART_TREE_NODE;
  return tree;
}

/* Nodes start on cache lines once the tree is large enough to hide the padding. */
fid_part_tree_site fid_part_tree_place(fid_cells *cells, uint64_t count, uint64_t top) {
  const outline plan = outline_of(count);
  const uint64_t value_cells = top > UINT32_MAX ? 2 : 1;
  if (plan.first_leaf > 1)
    fid_cells_take(cells, -cells->used % (FID_LINE_BYTES / sizeof(uint32_t)));
  fid_part_tree_site site = {.first_leaf = (uint32_t)plan.first_leaf};
  site.inner = fid_cells_take(cells, plan.inner_values * value_cells);
  const uint64_t whole_leaves = fid_ceil_div(count, FID_PART_TREE_NODE) * FID_PART_TREE_NODE;
  cells->reached = fid_max(cells->reached, cells->used + whole_leaves * value_cells);
  site.leaves = fid_cells_take(cells, (count + 1) * value_cells);
  return site;
}

static void store(uint32_t *nodes, uint64_t slot, uint64_t value, uint64_t top) {
  const int64_t wide = fid_btree_encode(value);
  if (top > UINT32_MAX)
    memcpy(nodes + 2 * slot, &wide, sizeof wide);
  else
    nodes[slot] = (uint32_t)fid_part_tree_narrow(value);
}

void fid_part_tree_write(uint32_t *directory, fid_part_tree_site site, const uint64_t *values,
                         uint64_t count, uint64_t top) {
  const outline plan = outline_of(count);
  for (uint64_t i = 0; i <= count; i++)
    store(directory + site.leaves, i, i < count ? values[i] : top, top);
  uint64_t span = plan.span;
  for (uint64_t level = 0; level < plan.first_leaf; level = level * CHILDREN + 1) {
    span /= CHILDREN;
    const uint64_t end = fid_min((level * CHILDREN + 1) * FID_PART_TREE_NODE, plan.inner_values);
    for (uint64_t slot = level * FID_PART_TREE_NODE; slot < end; slot++) {
      const uint64_t node = slot / FID_PART_TREE_NODE - level;
      const uint64_t i = (node * CHILDREN + slot % FID_PART_TREE_NODE + 1) * span;
      store(directory + site.inner, slot, i < count ? values[i] : top, top);
    }
  }
}

static uint64_t shortcut_count(unsigned shift, uint64_t top) {
  return ((top - 1) >> shift) + 1;
}

uint32_t fid_shortcuts_place(fid_cells *cells, uint8_t *shift, uint64_t count, uint64_t top) {
  enum { LEAST_VALUES_APART = 4 };
  if (top > UINT32_MAX || outline_of(count).first_leaf <= 1)
    return 0;
  *shift = (uint8_t)fid_ceil_log2(fid_ceil_div(top * LEAST_VALUES_APART, count));
  cells->reached = fid_max(cells->reached, cells->used + FID_PART_TREE_NODE);
  return fid_cells_take(cells, shortcut_count(*shift, top));
}

void fid_shortcuts_write(uint32_t *directory, fid_part_tree_site site, uint32_t shortcuts,
                         unsigned shift, uint64_t top) {
  const fid_part_tree tree = fid_part_tree_in(directory, site, top);
  for (uint64_t i = 0; shortcuts != 0 && i < shortcut_count(shift, top); i++)
    directory[shortcuts + i] = (uint32_t)fid_part_tree_find(tree, i << shift);
}
