/* The B+ tree of btree.h, on values that take 32 bits each if they all fit. A node has 16 values,
 * so a narrow one is a cache line and one vector comparison.
 *
 *   inner    | root | its 17 children | theirs ... |      node i has the children 17 i + 1 and on
 *   leaves   | v0 ... v15 | v16 ... | ... padding |
 *
 * The numbering needs no table of levels, which would outweigh the tree of a small set. */
#ifndef FID_PARTITIONED_TREE_H
#define FID_PARTITIONED_TREE_H

#include "structures/sets/btree/btree.h"

enum { FID_PART_TREE_NODE = 16 };

/* Values have their top bit flipped, as in btree.h. */
typedef struct fid_part_tree {
  const void *inner, *leaves;
  uint64_t first_leaf; /* its number as a child */
  bool wide;
} fid_part_tree;

/* Over `count` increasing values from 0 to at most `top`. */
fid_status fid_part_tree_init(fid_part_tree *tree, fid_builder *builder, const uint64_t *values,
                              uint64_t count, uint64_t top);

/* The size of that tree's nodes. */
uint64_t fid_part_tree_bits(uint64_t count, uint64_t top);

/* For queries that are spread evenly below `top`, as ranks are: the answer for every 2^shift-th. */
typedef struct fid_part_tree_shortcuts {
  const uint32_t *starts; /* NULL for a tree that is wide, or too low to gain by them */
  unsigned shift;
} fid_part_tree_shortcuts;

/* For a tree that was built with this count and top. Takes at most 8 bits for each value. */
fid_status fid_part_tree_shortcuts_init(fid_part_tree_shortcuts *shortcuts, fid_builder *builder,
                                        const fid_part_tree *tree, uint64_t count, uint64_t top);

FID_INLINE int32_t fid_part_tree_narrow(uint64_t value) {
  return (int32_t)((uint32_t)value ^ UINT32_C(1) << 31);
}

FID_INLINE uint64_t fid_part_tree_value(const fid_part_tree *tree, uint64_t i) {
  if (tree->wide)
    return ((const uint64_t *)tree->leaves)[i] ^ UINT64_C(1) << 63;
  return ((const uint32_t *)tree->leaves)[i] ^ UINT32_C(1) << 31;
}

/* How many of 16 narrow values are below x. */
FID_INLINE uint64_t fid_part_tree_narrow_rank(const int32_t *node, uint64_t x) {
#if FID_HAS_AVX512
  return fid_popcount(_cvtmask16_u32(_mm512_cmpgt_epi32_mask(
      _mm512_set1_epi32(fid_part_tree_narrow(x)), _mm512_loadu_si512(node))));
#elif FID_HAS_AVX2
  const __m256i query = _mm256_set1_epi32(fid_part_tree_narrow(x)), *halves = (const __m256i *)node;
  const __m256i below =
      _mm256_packs_epi32(_mm256_cmpgt_epi32(query, _mm256_loadu_si256(halves)),
                         _mm256_cmpgt_epi32(query, _mm256_loadu_si256(halves + 1)));
  return fid_popcount((uint32_t)_mm256_movemask_epi8(below)) / 2;
#else
  uint32_t below = 0;
#pragma GCC unroll 1
  for (unsigned i = 0; i < FID_PART_TREE_NODE; i++)
    below += node[i] < fid_part_tree_narrow(x);
  return below;
#endif
}

FID_INLINE uint64_t fid_part_tree_node_rank(const void *nodes, bool wide, uint64_t index,
                                            uint64_t x) {
  if (wide)
    return fid_btree_node_rank((const int64_t *)nodes + index * FID_PART_TREE_NODE,
                               FID_PART_TREE_NODE, fid_btree_encode(x));
  return fid_part_tree_narrow_rank((const int32_t *)nodes + index * FID_PART_TREE_NODE, x);
}

FID_INLINE uint64_t fid_part_tree_descend(const fid_part_tree *tree, bool wide, uint64_t x) {
  uint64_t node = 0;
  while (node < tree->first_leaf) {
    FID_TRACE(wide ? "part-wide-node" : "part-narrow-node");
    node = node * (FID_PART_TREE_NODE + 1) + 1 +
           fid_part_tree_node_rank(tree->inner, wide, node, x + 1);
  }
  node -= tree->first_leaf;
  return node * FID_PART_TREE_NODE + fid_part_tree_node_rank(tree->leaves, wide, node, x + 1) - 1;
}

/* The index of the last value that is at most x. x < top. */
FID_INLINE uint64_t fid_part_tree_find(const fid_part_tree *tree, uint64_t x) {
  return tree->wide ? fid_part_tree_descend(tree, true, x) : fid_part_tree_descend(tree, false, x);
}

/* The same, by a shortcut if that lands within 16 values of the answer. */
FID_INLINE uint64_t fid_part_tree_find_near(const fid_part_tree *tree,
                                            const fid_part_tree_shortcuts *shortcuts, uint64_t x) {
  if (shortcuts->starts != NULL) {
    const uint64_t start = shortcuts->starts[x >> shortcuts->shift];
    const uint64_t passed = fid_part_tree_narrow_rank((const int32_t *)tree->leaves + start, x + 1);
    if (FID_LIKELY(passed < FID_PART_TREE_NODE)) {
      FID_TRACE("part-shortcut");
      return start + passed - 1;
    }
  }
  return fid_part_tree_find(tree, x);
}

#endif
