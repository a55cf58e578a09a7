/* Insertions and deletions, with the splits and merges that keep weights in balance. */
#include "structures/majority/dynamic/line.h"

typedef struct edit {
  fid_forest *forest;
  fid_line *line;
  int change; /* +1 inserts the point, -1 erases it, and 0 overwrites another with it */
  fid_point point;
} edit;

static void edit_tree(const edit *work, fid_tree *tree, uint32_t position);

/* ---- Moving the boundary between two siblings ---- */

/* Two arrays hold `total` items, `before` of them in the left one. Leaves `after` there. */
static void shift_items(void *left, void *right, size_t size, size_t total, size_t before,
                        size_t after) {
  unsigned char *low = left, *high = right;
  if (after > before) {
    memcpy(low + before * size, high, (after - before) * size);
    memmove(high, high + (after - before) * size, (total - after) * size);
  } else {
    memmove(high + (before - after) * size, high, (total - before) * size);
    memcpy(high, low + after * size, (before - after) * size);
  }
}

#define SHIFT(left, right, field, total, before, after)                                            \
  shift_items((left)->field, (right)->field, sizeof *(left)->field, total, before, after)

static bool is_labelled(const fid_forest *forest, fid_tree tree) {
  return forest->shape.is_string && tree.order == FID_BY_COORDINATE;
}

/* Tells the tree by colour that a symbol of a string is going to the next leaf, or the one before.
 * Of that colour's entries for its leaf, the last or the first changes, so the order stands. */
static void follow_symbol(const edit *work, uint32_t colour, fid_tree from, fid_tree to,
                          bool rightwards) {
  FID_TRACE("majority.symbol-moved");
  const fid_tree_bound bound = {{fid_leaf_labels(work->forest)[from.number], colour}, rightwards};
  fid_tree *by_colour = &work->line->by_colour;
  const edit overwrite = {work->forest, work->line, 0, {to.number, colour}};
  edit_tree(&overwrite, by_colour,
            fid_tree_rank(work->forest, *by_colour, FID_BY_COLOUR, bound) - rightwards);
}

/* These two leave about `wanted` points on the left, and return how many. */
static uint32_t shift_points(const edit *work, fid_tree left, fid_tree right, uint32_t wanted) {
  fid_tree_leaf *low = fid_leaf_of(work->forest, left), *high = fid_leaf_of(work->forest, right);
  if (is_labelled(work->forest, left)) {
    for (uint32_t i = wanted; i < left.weight; i++)
      follow_symbol(work, low->colours[i], left, right, true);
    for (uint32_t i = 0; left.weight + i < wanted; i++)
      follow_symbol(work, high->colours[i], right, left, false);
  }
  SHIFT(low, high, colours, left.weight + right.weight, left.weight, wanted);
  SHIFT(low, high, coordinates, left.weight + right.weight, left.weight, wanted);
  return wanted;
}

static uint32_t shift_children(const fid_forest *forest, fid_tree left, fid_tree right,
                               uint32_t wanted) {
  fid_tree_node *low = fid_node_of(forest, left), *high = fid_node_of(forest, right);
  const uint32_t total = low->degree + high->degree;
  uint32_t ends[2 * FID_TREE_DEGREE + 1] = {0}, kept = 0;
  for (uint32_t i = 0; i < total; i++) {
    ends[i + 1] = i < low->degree ? low->ends[i] : left.weight + high->ends[i - low->degree];
    kept += ends[i] + (ends[i + 1] - ends[i]) / 2 <= wanted;
  }
  SHIFT(low, high, children, total, low->degree, kept);
  SHIFT(low, high, colours, total, low->degree, kept);
  SHIFT(low, high, coordinates, total, low->degree, kept);
  for (uint32_t i = 0; i < kept; i++)
    low->ends[i] = ends[i + 1];
  for (uint32_t i = kept; i < total; i++)
    high->ends[i - kept] = ends[i + 1] - ends[kept];
  low->degree = kept;
  high->degree = total - kept;
  return ends[kept];
}

/* ---- Rebalancing ---- */

static void copy_child(fid_tree_node *node, uint32_t to, uint32_t from) {
  node->ends[to] = node->ends[from];
  node->children[to] = node->children[from];
  node->colours[to] = node->colours[from];
  node->coordinates[to] = node->coordinates[from];
}

/* The path to a subtree is the top of the label of its first leaf, which is never the new one. */
static void relabel(const fid_forest *forest, fid_tree tree) {
  if (!is_labelled(forest, tree))
    return;
  FID_TRACE("majority.relabel");
  fid_tree first = tree;
  while (first.height > 0)
    first = fid_child_of(fid_node_of(forest, first), first, 0);
  fid_tree_relabel(forest, tree,
                   fid_leaf_labels(forest)[first.number] >> (FID_TREE_DEGREE_LOG * tree.height));
}

static void refresh_child(const fid_forest *forest, fid_tree parent, uint32_t index) {
  fid_tree_node *node = fid_node_of(forest, parent);
  const fid_tree child = fid_child_of(node, parent, index);
  fid_note_last_point(forest, node, index, child);
  if (fid_tree_has_list(forest, child))
    fid_list_rebuild(forest, child);
}

/* Shares the points of children `index` and `index + 1` evenly, or if they weigh no more than a
 * fresh subtree, gives them all to the first. */
static void regroup(const edit *work, fid_tree parent, uint32_t index) {
  fid_forest *forest = work->forest;
  fid_tree_node *node = fid_node_of(forest, parent);
  const fid_tree left = fid_child_of(node, parent, index);
  const fid_tree right = fid_child_of(node, parent, index + 1);
  const uint32_t total = left.weight + right.weight;
  const bool merges = fid_fresh_height(total) <= left.height;
  const uint32_t wanted = merges ? total : total / 2;
  node->ends[index] = fid_child_start(node, index) +
                      (left.height == 0 ? shift_points(work, left, right, wanted)
                                        : shift_children(forest, left, right, wanted));
  refresh_child(forest, parent, index);
  if (merges) {
    FID_TRACE("majority.merge");
    fid_tree_return_top(forest, right);
    node->degree--;
    for (uint32_t i = index + 1; i < node->degree; i++)
      copy_child(node, i, i + 1);
  } else {
    refresh_child(forest, parent, index + 1);
  }
  relabel(forest, parent);
}

/* A split is a regrouping with a new, empty sibling. */
static void split(const edit *work, fid_tree parent, uint32_t index) {
  FID_TRACE("majority.split");
  fid_tree_node *node = fid_node_of(work->forest, parent);
  for (uint32_t i = node->degree++; i > index; i--)
    copy_child(node, i, i - 1);
  node->children[index + 1] =
      fid_tree_take_top(work->forest, 0, parent.height - 1, parent.order).number;
  if (parent.height == 1)
    relabel(work->forest, parent);
  regroup(work, parent, index);
}

/* ---- Editing ---- */

static void edit_leaf(const edit *work, fid_tree tree, uint32_t position) {
  fid_tree_leaf *leaf = fid_leaf_of(work->forest, tree);
  const uint32_t from = position + (work->change < 0), to = position + (work->change > 0);
  memmove(leaf->colours + to, leaf->colours + from, (tree.weight - from) * sizeof *leaf->colours);
  if (!is_labelled(work->forest, tree))
    memmove(leaf->coordinates + to, leaf->coordinates + from,
            (tree.weight - from) * sizeof *leaf->coordinates);
  if (work->change >= 0) {
    leaf->colours[position] = work->point.colour;
    if (!is_labelled(work->forest, tree))
      leaf->coordinates[position] = work->point.coordinate;
  }
}

/* Returns the subtree as it has become. Its own weight is for the caller to keep in balance. */
static fid_tree edit_subtree(const edit *work, fid_tree tree, uint32_t position) {
  fid_tree edited = tree;
  edited.weight += (uint32_t)work->change;
  if (tree.height == 0) {
    edit_leaf(work, tree, position);
    return edited;
  }
  fid_tree_node *node = fid_node_of(work->forest, tree);
  if (fid_tree_has_list(work->forest, tree))
    fid_prefetch(fid_pool_at(&work->forest->lists, node->list.number));
  const uint32_t index = fid_child_index(node, position);
  const fid_tree child =
      edit_subtree(work, fid_child_of(node, tree, index), position - fid_child_start(node, index));
  for (uint32_t i = index, degree = node->degree; i < degree; i++)
    node->ends[i] += (uint32_t)work->change;
  if (!is_labelled(work->forest, tree))
    fid_note_last_point(work->forest, node, index, child);
  if (child.weight >= 2 * fid_tree_unit(child.height))
    split(work, edited, index);
  else if (child.weight < fid_tree_unit(child.height) / 2)
    regroup(work, edited, index > 0 ? index - 1 : 0);
  if (fid_tree_has_list(work->forest, tree))
    fid_list_note(work->forest, edited, work->point.colour, work->change);
  return edited;
}

static void edit_tree(const edit *work, fid_tree *tree, uint32_t position) {
  fid_forest *forest = work->forest;
  const fid_tree root = *tree = edit_subtree(work, *tree, position);
  if (root.weight >= 2 * fid_tree_unit(root.height)) {
    FID_TRACE("majority.taller");
    *tree = fid_tree_take_top(forest, root.weight, root.height + 1, root.order);
    fid_tree_node *node = fid_node_of(forest, *tree);
    node->degree = 1;
    node->ends[0] = root.weight;
    node->children[0] = root.number;
    split(work, *tree, 0);
    if (fid_tree_has_list(forest, *tree))
      fid_list_rebuild(forest, *tree);
  } else if (root.height > 0 && fid_node_of(forest, root)->degree == 1) {
    FID_TRACE("majority.shorter");
    *tree = fid_child_of(fid_node_of(forest, root), root, 0);
    fid_tree_return_top(forest, root);
  }
}

/* The tree by colour goes first, so that it knows every symbol that a split then moves. */
static void edit_line(edit work, uint32_t position) {
  fid_point key = work.point;
  if (work.forest->shape.is_string) {
    uint32_t offset = position;
    work.point.coordinate = fid_tree_leaf_at(work.forest, work.line->by_coordinate, &offset).number;
    key.coordinate = fid_leaf_labels(work.forest)[work.point.coordinate];
  }
  fid_tree *by_colour = &work.line->by_colour;
  edit_tree(&work, by_colour,
            fid_tree_rank(work.forest, *by_colour, FID_BY_COLOUR, (fid_tree_bound){key, false}));
  edit_tree(&work, &work.line->by_coordinate, position);
}

void fid_line_insert(fid_forest *forest, fid_line *line, uint32_t position, fid_point point) {
  edit_line((edit){forest, line, +1, point}, position);
}

void fid_line_erase(fid_forest *forest, fid_line *line, uint32_t position) {
  edit_line((edit){forest, line, -1, fid_tree_get(forest, line->by_coordinate, position)},
            position);
}
