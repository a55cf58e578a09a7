/* The B+ tree of btree.h, on values that take 32 bits each if they all fit. A node has 16 values,
 * so a narrow one is a cache line and one vector comparison.
 *
 *   inner    | root | its 17 children | theirs ... |      node i has the children 17 i + 1 and on
 *   leaves   | v0 ... v15 | v16 ... | ... top |
 *
 * The numbering needs no table of levels, which would outweigh the tree of a small set. Nor is the
 * last leaf padded, or a lone root: each ends with `top`, which is above every query, and a search
 * ignores what follows that. So a tree shares a directory, an array of 32-bit cells, with others.
 */
#ifndef FID_PARTITIONED_TREE_H
#define FID_PARTITIONED_TREE_H

#include "structures/components/bits/line.h"
#include "structures/sets/btree/btree.h"

enum { FID_PART_TREE_NODE = 16 };

/* The cells that a directory has so far, and how many its loads reach. */
typedef struct fid_cells {
  uint64_t used, reached;
} fid_cells;

/* Appends `count` cells, and returns the first. */
static inline uint32_t fid_cells_take(fid_cells *cells, uint64_t count) {
  cells->used += count;
  cells->reached = fid_max(cells->reached, cells->used);
  return (uint32_t)(cells->used - count);
}

/* Fails if there are too many to number in 32 bits. */
fid_status fid_cells_alloc(uint32_t **directory, fid_builder *builder, fid_cells cells);

/* Where a tree lies in its directory. */
typedef struct fid_part_tree_site {
  uint32_t inner, leaves;
  uint32_t first_leaf; /* its number as a child */
} fid_part_tree_site;

/* Values have their top bit flipped, as in btree.h. */
typedef struct fid_part_tree {
  const uint32_t *inner, *leaves;
  uint64_t first_leaf;
  bool wide;
} fid_part_tree;

FID_INLINE fid_part_tree fid_part_tree_in(const uint32_t *directory, fid_part_tree_site site,
                                          uint64_t top) {
  return (fid_part_tree){directory + site.inner, directory + site.leaves, site.first_leaf,
                         top > UINT32_MAX};
}

/* Appends room for a tree over `count` increasing values from 0 to at most `top`. */
fid_part_tree_site fid_part_tree_place(fid_cells *cells, uint64_t count, uint64_t top);

void fid_part_tree_write(uint32_t *directory, fid_part_tree_site site, const uint64_t *values,
                         uint64_t count, uint64_t top);

/* A narrow tree may have shortcuts: the answer for every 2^shift-th query. They take at most 8 bits
 * for each value. This appends room for them and returns their cell, or 0 if the tree is wide, or
 * too low to gain by them. */
uint32_t fid_shortcuts_place(fid_cells *cells, uint8_t *shift, uint64_t count, uint64_t top);

void fid_shortcuts_write(uint32_t *directory, fid_part_tree_site site, uint32_t shortcuts,
                         unsigned shift, uint64_t top);

FID_INLINE int32_t fid_part_tree_narrow(uint64_t value) {
  return (int32_t)((uint32_t)value ^ UINT32_C(1) << 31);
}

/* Value i, or `top` for i = count. */
FID_INLINE uint64_t fid_part_tree_value(fid_part_tree tree, uint64_t i) {
  if (tree.wide)
    return fid_line_word(tree.leaves, i) ^ UINT64_C(1) << 63;
  return tree.leaves[i] ^ UINT32_C(1) << 31;
}

#if FID_HAS_AVX512
FID_INLINE uint64_t fid_first_of_sixteen(__mmask16 marks) {
  return _tzcnt_u32(_cvtmask16_u32(marks) | 1U << FID_PART_TREE_NODE);
}
#endif

/* The place of the first of 16 narrow values that is above x, or 16. */
FID_INLINE uint64_t fid_part_tree_narrow_rank(const uint32_t *node, uint64_t x) {
#if FID_HAS_AVX512
  return fid_first_of_sixteen(_mm512_cmplt_epi32_mask(_mm512_set1_epi32(fid_part_tree_narrow(x)),
                                                      _mm512_loadu_si512(node)));
#elif FID_HAS_AVX2
  const __m256i query = _mm256_set1_epi32(fid_part_tree_narrow(x));
  const __m256i above =
      _mm256_packs_epi32(_mm256_cmpgt_epi32(_mm256_loadu_si256((const void *)node), query),
                         _mm256_cmpgt_epi32(_mm256_loadu_si256((const void *)(node + 8)), query));
  return _tzcnt_u32((uint32_t)_mm256_movemask_epi8(_mm256_permute4x64_epi64(above, 0xd8))) / 2;
#else
  int32_t first = FID_PART_TREE_NODE;
#pragma GCC unroll 1
  for (int32_t i = 0; i < FID_PART_TREE_NODE; i++) {
    const int32_t place = (int32_t)node[i] > fid_part_tree_narrow(x) ? i : FID_PART_TREE_NODE;
    first = place < first ? place : first;
  }
  return (uint64_t)first;
#endif
}

FID_INLINE uint64_t fid_part_tree_wide_rank(const uint32_t *node, uint64_t x) {
  const int64_t query = fid_btree_encode(x);
#if FID_HAS_AVX512
  const __m512i queries = _mm512_set1_epi64(query);
  return fid_first_of_sixteen(
      _mm512_kunpackb(_mm512_cmplt_epi64_mask(queries, _mm512_loadu_si512(node + 16)),
                      _mm512_cmplt_epi64_mask(queries, _mm512_loadu_si512(node))));
#else
  uint64_t above = 1;
#if FID_HAS_AVX2
  for (size_t i = FID_PART_TREE_NODE / 4; i-- > 0;)
    above = above << 4 |
            (uint64_t)_mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpgt_epi64(
                _mm256_loadu_si256((const void *)(node + 8 * i)), _mm256_set1_epi64x(query))));
#else
  for (size_t i = FID_PART_TREE_NODE; i-- > 0;)
    above = 2 * above + ((int64_t)fid_line_word(node, i) > query);
#endif
  return fid_lowest_one(above);
#endif
}

FID_INLINE uint64_t fid_part_tree_node_rank(const uint32_t *nodes, bool wide, uint64_t index,
                                            uint64_t x) {
  return wide ? fid_part_tree_wide_rank(nodes + 2 * index * FID_PART_TREE_NODE, x)
              : fid_part_tree_narrow_rank(nodes + index * FID_PART_TREE_NODE, x);
}

FID_INLINE uint64_t fid_part_tree_descend(fid_part_tree tree, bool wide, uint64_t x) {
  uint64_t node = 0;
  while (node < tree.first_leaf) {
    FID_TRACE(wide ? "part-wide-node" : "part-narrow-node");
    node = node * (FID_PART_TREE_NODE + 1) + 1 + fid_part_tree_node_rank(tree.inner, wide, node, x);
  }
  node -= tree.first_leaf;
  return node * FID_PART_TREE_NODE + fid_part_tree_node_rank(tree.leaves, wide, node, x) - 1;
}

/* The index of the last value that is at most x. x < top. */
FID_INLINE uint64_t fid_part_tree_find(fid_part_tree tree, uint64_t x) {
  return tree.wide ? fid_part_tree_descend(tree, true, x) : fid_part_tree_descend(tree, false, x);
}

/* The same, by a shortcut if there is one that lands within 16 values of the answer. */
FID_INLINE uint64_t fid_part_tree_find_near(fid_part_tree tree, const uint32_t *directory,
                                            uint32_t shortcuts, unsigned shift, uint64_t x) {
  if (shortcuts != 0) {
    const uint64_t start = directory[shortcuts + (x >> shift)];
    const uint64_t passed = fid_part_tree_narrow_rank(tree.leaves + start + 1, x);
    if (FID_LIKELY(passed < FID_PART_TREE_NODE)) {
      FID_TRACE("part-shortcut");
      return start + passed;
    }
  }
  return fid_part_tree_find(tree, x);
}

#endif
