/* A static B+ tree without pointers: what a practitioner would use for predecessor search.
 *
 * A node is one or two cache lines, with B = 8 or 16 keys, and is searched by comparing x with all
 * of them at once. The leaves are the sorted keys. Node i of an inner level has the children
 * (B + 1) i to (B + 1) i + B of the level below, and holds the first key of each but the first.
 *
 *   inner    | root | level h-1 ... | level 1 ...... |      B keys a node
 *   leaves   | x0 ... x(B-1) | xB ... | ... padding |
 *
 * Keys are stored with their top bit flipped, since AVX2 compares only signed numbers, and padded
 * with the largest value, which is below no query.
 *
 * The inner nodes take 64 / B bits a key. A rank reads one node on each of about log(n / B) /
 * log(B + 1) + 1 levels. */
#ifndef FID_BTREE_H
#define FID_BTREE_H

#include "structures/components/bits/packed.h"

enum { FID_BTREE_LINE = 8, FID_BTREE_MAX_HEIGHT = 11 };

typedef struct fid_btree {
  const int64_t *leaves;
  const int64_t *levels[FID_BTREE_MAX_HEIGHT]; /* the inner ones, from the root */
  unsigned height;                             /* how many of them */
} fid_btree;

/* Over increasing keys, with `width` = 8 or 16 in a node; queries must be given the same width.
 * The leaves are counted under `leaf_role` and `leaf_part`, the rest as an index under `part`. */
fid_status fid_btree_init(fid_btree *tree, fid_builder *builder, const uint64_t *keys,
                          uint64_t count, unsigned width, fid_role leaf_role, const char *leaf_part,
                          const char *part);

FID_INLINE int64_t fid_btree_encode(uint64_t key) {
  return (int64_t)(key ^ UINT64_C(1) << 63);
}

FID_INLINE uint64_t fid_btree_key(const fid_btree *tree, uint64_t i) {
  return (uint64_t)tree->leaves[i] ^ UINT64_C(1) << 63;
}

/* How many keys of a node are below x. */
FID_INLINE uint64_t fid_btree_node_rank(const int64_t *node, unsigned width, int64_t x) {
#if FID_HAS_AVX512
  const __m512i query = _mm512_set1_epi64(x);
  const __mmask8 low = _mm512_cmpgt_epi64_mask(query, _mm512_load_si512(node));
  if (width == FID_BTREE_LINE)
    return fid_popcount(_cvtmask8_u32(low));
  const __mmask8 high = _mm512_cmpgt_epi64_mask(query, _mm512_load_si512(node + FID_BTREE_LINE));
  return fid_popcount(_cvtmask16_u32(_mm512_kunpackb(high, low)));
#elif FID_HAS_AVX2
  const __m256i query = _mm256_set1_epi64x(x), *quads = (const __m256i *)node;
  const __m256i low =
      _mm256_packs_epi32(_mm256_cmpgt_epi64(query, quads[0]), _mm256_cmpgt_epi64(query, quads[1]));
  if (width == FID_BTREE_LINE)
    return fid_popcount((uint32_t)_mm256_movemask_ps(_mm256_castsi256_ps(low)));
  const __m256i high =
      _mm256_packs_epi32(_mm256_cmpgt_epi64(query, quads[2]), _mm256_cmpgt_epi64(query, quads[3]));
  return fid_popcount((uint32_t)_mm256_movemask_epi8(_mm256_packs_epi32(low, high))) / 2;
#else
  uint64_t below = 0;
  for (unsigned i = 0; i < width; i++)
    below += node[i] < x;
  return below;
#endif
}

/* From a node of an inner level to its child on the way to x. */
FID_INLINE uint64_t fid_btree_child(const int64_t *level, unsigned width, uint64_t node,
                                    int64_t x) {
  return node * (width + 1) + fid_btree_node_rank(level + node * width, width, x);
}

FID_INLINE uint64_t fid_btree_leaf_rank(const fid_btree *tree, unsigned width, uint64_t leaf,
                                        int64_t x) {
  return leaf * width + fid_btree_node_rank(tree->leaves + leaf * width, width, x);
}

/* How many keys are below x, for any x. */
FID_INLINE uint64_t fid_btree_rank(const fid_btree *tree, unsigned width, uint64_t x) {
  uint64_t node = 0;
  for (unsigned depth = 0; depth < tree->height; depth++)
    node = fid_btree_child(tree->levels[depth], width, node, fid_btree_encode(x));
  return fid_btree_leaf_rank(tree, width, node, fid_btree_encode(x));
}

/* Takes a group of queries down to their leaves, a level at a time, and prefetches each node as
 * soon as it is known. Finish each with fid_btree_leaf_rank. */
FID_INLINE void fid_btree_find_leaves(const fid_btree *tree, unsigned width,
                                      const uint64_t *restrict xs, size_t count,
                                      uint64_t *restrict nodes) {
  memset(nodes, 0, count * sizeof *nodes);
  for (unsigned depth = 0; depth < tree->height; depth++) {
    const int64_t *level = tree->levels[depth];
    const int64_t *below = depth + 1 < tree->height ? tree->levels[depth + 1] : tree->leaves;
    for (size_t i = 0; i < count; i++) {
      nodes[i] = fid_btree_child(level, width, nodes[i], fid_btree_encode(xs[i]));
      for (unsigned key = 0; key < width; key += FID_BTREE_LINE)
        fid_prefetch(below + nodes[i] * width + key);
    }
  }
}

/* The `static-btree` adapter's instance. Each width has its own kernels. */
typedef struct fid_btree_set {
  fid_set_shape shape;
  fid_btree tree;
} fid_btree_set;

FID_DECLARE_KERNELS(fid_btree_narrow_kernels)
FID_DECLARE_KERNELS(fid_btree_wide_kernels)

#endif
