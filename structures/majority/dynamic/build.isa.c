/* Whole trees: building them from sorted points, and taking them apart. */
#include "structures/majority/dynamic/line.h"

/* Records in a string's points which leaf each has gone to. */
static void fill_leaf(const fid_forest *forest, fid_tree tree, fid_point *points) {
  fid_tree_leaf *leaf = fid_leaf_of(forest, tree);
  for (uint32_t i = 0; i < tree.weight; i++) {
    if (forest->shape.is_string && tree.order == FID_BY_COORDINATE)
      points[i].coordinate = tree.number;
    leaf->colours[i] = points[i].colour;
    leaf->coordinates[i] = points[i].coordinate;
  }
}

static fid_tree build_subtree(fid_forest *forest, fid_point *points, uint32_t weight,
                              uint32_t height, fid_point_order order) {
  const fid_tree tree = fid_tree_take_top(forest, weight, height, order);
  if (height == 0) {
    fill_leaf(forest, tree, points);
    return tree;
  }
  fid_tree_node *node = fid_node_of(forest, tree);
  node->degree = fid_fresh_degree(weight, height);
  for (uint32_t i = 0, start = 0; i < node->degree; start = node->ends[i++]) {
    node->ends[i] = (uint32_t)((uint64_t)weight * (i + 1) / node->degree);
    const fid_tree child =
        build_subtree(forest, points + start, node->ends[i] - start, height - 1, order);
    node->children[i] = child.number;
    fid_note_last_point(forest, node, i, child);
  }
  if (fid_tree_has_list(forest, tree)) {
    fid_list_rebuild(forest, tree);
    /* Lists start at all ages. Otherwise the first βn/2 updates would rebuild almost none, and a
     * short stream would look cheaper than a long one. */
    node->list.most_unlisted +=
        (uint32_t)(fid_mix(tree.number + 1) % (node->list.most_unlisted + 1));
  }
  return tree;
}

void fid_tree_relabel(const fid_forest *forest, fid_tree tree, uint64_t path) {
  if (tree.height == 0) {
    fid_leaf_labels(forest)[tree.number] = path;
    return;
  }
  const fid_tree_node *node = fid_node_of(forest, tree);
  for (uint32_t i = 0; i < node->degree; i++)
    fid_tree_relabel(forest, fid_child_of(node, tree, i), path << FID_TREE_DEGREE_LOG | i);
}

fid_line fid_line_build(fid_forest *forest, fid_point *points, fid_point *spare, uint32_t count) {
  const uint32_t height = fid_fresh_height(count);
  fid_line line;
  if (!forest->shape.is_string)
    fid_sort_ties(points, spare, count);
  line.by_coordinate = build_subtree(forest, points, count, height, FID_BY_COORDINATE);
  if (forest->shape.is_string)
    fid_tree_relabel(forest, line.by_coordinate, 0);
  fid_sort_points(points, spare, count, FID_BY_COLOUR);
  line.by_colour = build_subtree(forest, points, count, height, FID_BY_COLOUR);
  return line;
}

static void copy_subtree(const fid_forest *forest, fid_tree tree, fid_point *points) {
  if (tree.height == 0) {
    const fid_tree_leaf *leaf = fid_leaf_of(forest, tree);
    for (uint32_t i = 0; i < tree.weight; i++)
      points[i] = (fid_point){leaf->coordinates[i], leaf->colours[i]};
    return;
  }
  const fid_tree_node *node = fid_node_of(forest, tree);
  for (uint32_t i = 0; i < node->degree; i++)
    copy_subtree(forest, fid_child_of(node, tree, i), points + fid_child_start(node, i));
}

void fid_line_copy_out(const fid_forest *forest, const fid_line *line, fid_point *points) {
  copy_subtree(forest, line->by_coordinate, points);
}

static void return_subtree(fid_forest *forest, fid_tree tree) {
  if (tree.height > 0) {
    const fid_tree_node *node = fid_node_of(forest, tree);
    for (uint32_t i = 0; i < node->degree; i++)
      return_subtree(forest, fid_child_of(node, tree, i));
  }
  fid_tree_return_top(forest, tree);
}

void fid_line_return(fid_forest *forest, const fid_line *line) {
  return_subtree(forest, line->by_coordinate);
  return_subtree(forest, line->by_colour);
}
