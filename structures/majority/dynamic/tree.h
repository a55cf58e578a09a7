/* The weight-balanced B-tree of Section 3.9.3 of Nicholson's thesis (2013), over coloured points.
 *
 * A subtree of height h holds from half of 32 * 8^h points to just under twice that, except that
 * the root may hold fewer. A node therefore has at most 32 children, and is split or merged only
 * after a number of updates proportional to its weight, which pays for rebuilding its list.
 *
 *   node   list  | colour, count | ...            candidates, on high nodes of trees by coordinate
 *          ends  | 40 | 85 | 121 | ...            the points up to the end of each child
 *          children, and the last point of each
 *   leaf   | colours ... | coordinates ... |      16 to 63 points
 *
 * A tree is ordered by coordinate and then colour, or by colour and then coordinate. It is edited
 * by position, and fid_tree_rank turns a key into a position. Many trees share one forest's pools.
 *
 * In a string, a tree by coordinate is in the string's order, and has no keys. Each of its leaves
 * has a label, the path to it, so that labels increase from left to right. In the tree by colour, a
 * symbol's coordinate is the number of the leaf that holds it, and is compared by that leaf's
 * label. So relabelling a subtree leaves the tree by colour alone. */
#ifndef FID_DYNAMIC_MAJORITY_TREE_H
#define FID_DYNAMIC_MAJORITY_TREE_H

#include "structures/majority/dynamic/pool.h"
#include "structures/majority/points.h"
#include "structures/majority/text/census.h"

enum {
  FID_TREE_LEAF = 32,         /* g */
  FID_TREE_BRANCHING_LOG = 3, /* log f */
  FID_TREE_DEGREE_LOG = 5,
  FID_TREE_DEGREE = 1 << FID_TREE_DEGREE_LOG,
  FID_TREE_HEIGHT = 9 /* of 2^30 points, at most */
};

typedef struct fid_tree_leaf {
  uint32_t colours[2 * FID_TREE_LEAF];
  uint64_t coordinates[2 * FID_TREE_LEAF];
} fid_tree_leaf;

/* L(v). Its counts are exact. */
typedef struct fid_tree_list {
  uint32_t number, length; /* in the pool of lists */
  uint32_t most_unlisted;  /* no other colour has more points in the subtree */
} fid_tree_list;

typedef struct fid_tree_node {
  uint32_t degree;
  fid_tree_list list;
  _Alignas(64) uint32_t ends[FID_TREE_DEGREE];
  uint32_t children[FID_TREE_DEGREE];
  uint32_t colours[FID_TREE_DEGREE];
  uint64_t coordinates[FID_TREE_DEGREE];
} fid_tree_node;

/* A tree or a subtree. */
typedef struct fid_tree {
  uint32_t number; /* of a leaf if the height is 0, and otherwise of a node */
  uint32_t weight, height;
  fid_point_order order;
} fid_tree;

/* How a node is searched: by comparisons alone, or by comparing all its keys side by side. */
typedef enum fid_node_search { FID_SEARCH_PARALLEL, FID_SEARCH_BISECT } fid_node_search;

/* The second and third each do without one idea, to show what it buys: they rebuild a list at every
 * update, or keep lists on light nodes too. */
typedef enum fid_list_policy {
  FID_LISTS_LAZY,
  FID_LISTS_EAGER,
  FID_LISTS_UNPRUNED
} fid_list_policy;

typedef struct fid_forest_shape {
  fid_fraction alpha;
  uint32_t max_colour;
  uint32_t list_capacity; /* 2/β, where β is at most α/3 */
  fid_node_search search;
  fid_list_policy lists;
  bool is_string;
} fid_forest_shape;

typedef struct fid_forest {
  fid_builder *builder;
  fid_forest_shape shape;
  uint32_t list_height; /* lower subtrees have O(1/α) points, and are scanned instead */
  fid_pool leaves, nodes, lists;
  fid_pool labels;   /* by leaf, for a string. Only its capacity is used */
  fid_pool counters; /* likewise: D, where lists are rebuilt. Empty between rebuilds */
} fid_forest;

FID_INLINE uint64_t fid_tree_unit(uint32_t height) {
  return (uint64_t)FID_TREE_LEAF << (FID_TREE_BRANCHING_LOG * height);
}

FID_INLINE fid_tree_leaf *fid_leaf_of(const fid_forest *forest, fid_tree tree) {
  return (fid_tree_leaf *)(void *)forest->leaves.items + tree.number;
}

FID_INLINE fid_tree_node *fid_node_of(const fid_forest *forest, fid_tree tree) {
  return (fid_tree_node *)(void *)forest->nodes.items + tree.number;
}

FID_INLINE uint64_t *fid_leaf_labels(const fid_forest *forest) {
  return (uint64_t *)(void *)forest->labels.items;
}

FID_INLINE bool fid_tree_has_list(const fid_forest *forest, fid_tree tree) {
  return tree.order == FID_BY_COORDINATE && tree.height >= forest->list_height;
}

FID_INLINE uint32_t fid_child_start(const fid_tree_node *node, uint32_t index) {
  return index > 0 ? node->ends[index - 1] : 0;
}

FID_INLINE fid_tree fid_child_of(const fid_tree_node *node, fid_tree parent, uint32_t index) {
  return (fid_tree){node->children[index], node->ends[index] - fid_child_start(node, index),
                    parent.height - 1, parent.order};
}

/* The child that holds `position`; the last child for the position after the last point. */
FID_INLINE uint32_t fid_child_index(const fid_tree_node *node, uint32_t position) {
#if FID_HAS_AVX512
  const __m512i sought = _mm512_set1_epi32((int)position);
  uint64_t passed = _mm512_cmple_epu32_mask(_mm512_load_si512(node->ends), sought);
  if (FID_UNLIKELY(node->degree > 16))
    passed |= (uint64_t)_mm512_cmple_epu32_mask(_mm512_load_si512(node->ends + 16), sought) << 16;
  return fid_popcount(fid_low_bits(passed, node->degree - 1));
#else
  uint32_t index = 0;
  for (uint32_t i = 0; i + 1 < node->degree; i++)
    index += node->ends[i] <= position;
  return index;
#endif
}

/* The leaf that holds *position, which becomes a position in that leaf. */
FID_INLINE fid_tree fid_tree_leaf_at(const fid_forest *forest, fid_tree tree, uint32_t *position) {
  while (tree.height > 0) {
    const fid_tree_node *node = fid_node_of(forest, tree);
    fid_prefetch(node->children);
    const uint32_t index = fid_child_index(node, *position);
    *position -= fid_child_start(node, index);
    tree = fid_child_of(node, tree, index);
  }
  for (size_t i = 0; i < 3 * FID_TREE_LEAF / 2; i += 16)
    fid_prefetch(fid_leaf_of(forest, tree)->colours + i);
  return tree;
}

/* position < tree.weight. A symbol of a string has no coordinate. */
FID_INLINE fid_point fid_tree_get(const fid_forest *forest, fid_tree tree, uint32_t position) {
  const fid_tree_leaf *leaf = fid_leaf_of(forest, fid_tree_leaf_at(forest, tree, &position));
  return (fid_point){forest->shape.is_string ? 0 : leaf->coordinates[position],
                     leaf->colours[position]};
}

/* A leaf, or a node with room for its list. Neither has contents yet. */
static inline fid_tree fid_tree_take_top(fid_forest *forest, uint32_t weight, uint32_t height,
                                         fid_point_order order) {
  const fid_tree tree = {fid_pool_take(height == 0 ? &forest->leaves : &forest->nodes), weight,
                         height, order};
  if (height > 0)
    fid_node_of(forest, tree)->degree = 0;
  if (fid_tree_has_list(forest, tree))
    fid_node_of(forest, tree)->list.number = fid_pool_take(&forest->lists);
  return tree;
}

static inline void fid_tree_return_top(fid_forest *forest, fid_tree tree) {
  if (fid_tree_has_list(forest, tree))
    fid_pool_return(&forest->lists, fid_node_of(forest, tree)->list.number);
  fid_pool_return(tree.height == 0 ? &forest->leaves : &forest->nodes, tree.number);
}

/* Copies a child's last point into its parent. The child is not empty. */
FID_INLINE void fid_note_last_point(const fid_forest *forest, fid_tree_node *parent, uint32_t index,
                                    fid_tree child) {
  if (child.height == 0) {
    const fid_tree_leaf *leaf = fid_leaf_of(forest, child);
    parent->colours[index] = leaf->colours[child.weight - 1];
    parent->coordinates[index] = leaf->coordinates[child.weight - 1];
  } else {
    const fid_tree_node *node = fid_node_of(forest, child);
    parent->colours[index] = node->colours[node->degree - 1];
    parent->coordinates[index] = node->coordinates[node->degree - 1];
  }
}

#endif
