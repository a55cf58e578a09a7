/* Dynamic range majority in the plane: Theorem 3.9.4 of Nicholson's thesis (2013), for d = 2.
 *
 * A binary tree divides the points by x. Each of its nodes keeps its points again by y, as a line
 * of line.h.
 *
 *                  [ line of all points ]
 *            [ line ]                [ line ]
 *      bucket      bucket       bucket      bucket           up to 64 points each, in order
 *
 * A rectangle is a range of y on O(log n) lines, and parts of two buckets. A majority of the whole
 * is a majority of one part, and each of those is counted on every line. A subtree whose lighter
 * side falls below a quarter is rebuilt.
 *
 * Space: O(n log n) words. A query takes O((log^3 n) / α) time, and an update O((log^2 n) / α),
 * amortised. */
#ifndef FID_DYNAMIC_MAJORITY_RANGE_TREE_H
#define FID_DYNAMIC_MAJORITY_RANGE_TREE_H

#include "structures/majority/dynamic/line.h"

enum {
  FID_BUCKET_POINTS = 64,
  FID_RANGE_TREE_DEPTH = 72 /* above log(2^30) / log(4/3) */
};

/* Ordered by x, then y, then colour. */
typedef struct fid_plane_point {
  uint64_t x, y;
  uint32_t colour;
} fid_plane_point;

typedef struct fid_range_subtree {
  uint32_t number, weight;
  bool is_bucket;
} fid_range_subtree;

typedef struct fid_range_node {
  fid_range_subtree sides[2];
  fid_plane_point middle; /* no point on the left is after it, and none on the right before it */
  fid_line line;
} fid_range_node;

typedef struct fid_range_tree {
  fid_forest forest;
  fid_pool nodes, buckets;
  fid_range_subtree root;
  uint32_t most_points; /* as in dynamic.h */
} fid_range_tree;

#define fid_range_tree_init FID_ISA_NAME(fid_range_tree_init)
#define fid_range_tree_insert FID_ISA_NAME(fid_range_tree_insert)
#define fid_range_tree_erase FID_ISA_NAME(fid_range_tree_erase)

/* The points are in order. On failure nothing is left allocated and *tree is as it was. */
fid_status fid_range_tree_init(fid_range_tree *tree, fid_builder *builder, fid_forest_shape shape,
                               const fid_plane_point *points, uint32_t count);

/* Updates in the sense of <fidbench/updates.h>: `x y colour`, and `x y`. */
fid_status fid_range_tree_insert(fid_range_tree *tree, const uint64_t *args, bool *changed);
fid_status fid_range_tree_erase(fid_range_tree *tree, const uint64_t *args, bool *changed);

FID_INLINE fid_range_node *fid_range_node_of(const fid_range_tree *tree, fid_range_subtree at) {
  return (fid_range_node *)(void *)tree->nodes.items + at.number;
}

FID_INLINE fid_plane_point *fid_bucket_of(const fid_range_tree *tree, fid_range_subtree at) {
  return fid_pool_at(&tree->buckets, at.number);
}

FID_INLINE bool fid_plane_point_before(fid_plane_point a, fid_plane_point b) {
  return a.x != b.x ? a.x < b.x : a.y != b.y ? a.y < b.y : a.colour < b.colour;
}

/* How many points come before `key`. */
FID_OUTLINE uint32_t fid_range_tree_rank(const fid_range_tree *tree, fid_plane_point key) {
  uint32_t rank = 0, offset = 0;
  fid_range_subtree at = tree->root;
  while (!at.is_bucket) {
    const fid_range_node *node = fid_range_node_of(tree, at);
    const bool right = fid_plane_point_before(node->middle, key);
    rank += right ? node->sides[0].weight : 0;
    at = node->sides[right];
  }
  const fid_plane_point *points = fid_bucket_of(tree, at);
  for (uint32_t count = at.weight, half; (half = (count + 1) / 2) > 0; count -= half)
    offset += fid_plane_point_before(points[offset + half - 1], key) ? half : 0;
  return rank + offset;
}

FID_DECLARE_KERNELS(fid_range_tree_kernels)

#endif
