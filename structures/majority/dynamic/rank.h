/* Range counting in a tree of tree.h: the structures F and F_c of Section 3.9.4. */
#ifndef FID_DYNAMIC_MAJORITY_RANK_H
#define FID_DYNAMIC_MAJORITY_RANK_H

#include "structures/majority/dynamic/tree.h"

/* Stands for the points that come before a key, or for those and its equals. In a string the key's
 * coordinate is a label. */
typedef struct fid_tree_bound {
  fid_point key;
  bool with_equals;
} fid_tree_bound;

FID_INLINE bool fid_within_bound(uint64_t coordinate, uint32_t colour, fid_point_order order,
                                 fid_tree_bound bound) {
  const fid_point key = bound.key;
  const bool left = coordinate < key.coordinate, level = coordinate == key.coordinate;
  const bool less = colour < key.colour, same = colour == key.colour;
  return (order == FID_BY_COLOUR ? less | (same & left) : left | (level & less)) |
         (bound.with_equals & level & same);
}

/* Every key is loaded at once, so a node costs one cache miss in time. The arrays hold a multiple
 * of eight entries. */
FID_INLINE uint32_t fid_count_side_by_side(const uint64_t *coordinates, const uint32_t *colours,
                                           uint32_t count, fid_point_order order,
                                           fid_tree_bound bound) {
  FID_TRACE("majority.parallel-search");
#if FID_HAS_AVX512
  const __m512i key_coordinate = _mm512_set1_epi64((long long)bound.key.coordinate);
  const __m256i key_colour = _mm256_set1_epi32((int)bound.key.colour);
  uint64_t within = 0;
  for (uint32_t i = 0; i < count; i += 8) {
    const __m512i some_coordinates = _mm512_loadu_si512(coordinates + i);
    const __m256i some_colours = _mm256_loadu_si256((const __m256i *)(const void *)(colours + i));
    const uint64_t left = _mm512_cmplt_epu64_mask(some_coordinates, key_coordinate);
    const uint64_t level = _mm512_cmpeq_epu64_mask(some_coordinates, key_coordinate);
    const uint64_t less = _mm256_cmplt_epu32_mask(some_colours, key_colour);
    const uint64_t same = _mm256_cmpeq_epu32_mask(some_colours, key_colour);
    within |= ((order == FID_BY_COLOUR ? less | (same & left) : left | (level & less)) |
               (bound.with_equals ? level & same : 0))
              << i;
  }
  return fid_popcount(fid_low_bits(within, count));
#else
  uint32_t within = 0;
  for (uint32_t i = 0; i < count; i++)
    within += fid_within_bound(coordinates[i], colours[i], order, bound);
  return within;
#endif
}

/* `room` is a power of two above `count`. A bisection takes log2 of it in steps whatever the count
 * is, so that no branch is mispredicted and several searches overlap. */
FID_INLINE uint32_t fid_count_within(const fid_forest *forest, const uint64_t *coordinates,
                                     const uint32_t *colours, uint32_t count, uint32_t room,
                                     fid_point_order order, fid_tree_bound bound) {
  if (forest->shape.search == FID_SEARCH_PARALLEL)
    return fid_count_side_by_side(coordinates, colours, count, order, bound);
  const uint64_t *labels = forest->shape.is_string ? fid_leaf_labels(forest) : NULL;
  uint64_t base = 0;
  for (uint32_t half = count > 0 ? room / 2 : 0; half > 0; half /= 2) {
    const uint64_t at = fid_min(base + half, count) - 1;
    const uint64_t coordinate = labels != NULL ? labels[coordinates[at]] : coordinates[at];
    base += fid_choose(fid_within_bound(coordinate, colours[at], order, bound), half, 0);
  }
  return (uint32_t)fid_min(base, count);
}

/* The lines that a search reads of a leaf, or of a node with up to eight children. */
FID_INLINE void fid_tree_prefetch(const fid_forest *forest, fid_tree tree) {
  if (tree.height > 0) {
    const fid_tree_node *node = fid_node_of(forest, tree);
    const void *const lines[] = {node, node->ends, node->children, node->colours,
                                 node->coordinates};
    for (size_t i = 0; i < FID_COUNT_OF(lines); i++)
      fid_prefetch(lines[i]);
    return;
  }
  const fid_tree_leaf *leaf = fid_leaf_of(forest, tree);
  for (size_t i = 0; i < 3 * FID_TREE_LEAF / 2; i += 16) {
    fid_prefetch(leaf->colours + i);
    fid_prefetch(leaf->coordinates + i);
    fid_prefetch(leaf->coordinates + i + 8);
  }
}

/* Moves down to the child in which the bound falls, and returns the points left behind. */
FID_INLINE uint32_t fid_tree_step(const fid_forest *forest, fid_tree *tree, fid_tree_bound bound) {
  const fid_tree_node *node = fid_node_of(forest, *tree);
  const uint32_t index =
      fid_count_within(forest, node->coordinates, node->colours, node->degree - 1,
                       node->degree <= 8 ? 8 : FID_TREE_DEGREE, tree->order, bound);
  *tree = fid_child_of(node, *tree, index);
  fid_tree_prefetch(forest, *tree);
  return fid_child_start(node, index);
}

FID_INLINE uint32_t fid_tree_leaf_rank(const fid_forest *forest, fid_tree tree,
                                       fid_tree_bound bound) {
  const fid_tree_leaf *leaf = fid_leaf_of(forest, tree);
  return fid_count_within(forest, leaf->coordinates, leaf->colours, tree.weight, 2 * FID_TREE_LEAF,
                          tree.order, bound);
}

/* `order` is the tree's own. As a constant it specialises the search. */
FID_INLINE uint32_t fid_tree_rank(const fid_forest *forest, fid_tree tree, fid_point_order order,
                                  fid_tree_bound bound) {
  tree.order = order;
  uint32_t rank = 0;
  while (tree.height > 0)
    rank += fid_tree_step(forest, &tree, bound);
  return rank + fid_tree_leaf_rank(forest, tree, bound);
}

typedef struct fid_positions {
  uint32_t first, end;
} fid_positions;

/* The points from key `first` to key `last`. Both ends go down together, to overlap their misses.
 */
FID_INLINE fid_positions fid_tree_between(const fid_forest *forest, fid_tree tree, fid_point first,
                                          fid_point last) {
  const fid_tree_bound lower = {first, false}, upper = {last, true};
  fid_positions found = {0, 0};
  fid_tree other = tree;
  while (tree.height > 0) {
    found.first += fid_tree_step(forest, &tree, lower);
    found.end += fid_tree_step(forest, &other, upper);
  }
  found.first += fid_tree_leaf_rank(forest, tree, lower);
  found.end += fid_tree_leaf_rank(forest, other, upper);
  return found;
}

#endif
