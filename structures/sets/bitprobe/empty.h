/* Range emptiness from t bit probes, for any number of keys (the thesis, Theorem 4.6.3).
 *
 * In a binary tree over the universe, a range is a suffix of some left child and a prefix of its
 * sibling. A left child stores where its last key is and a right child where its first is, each as
 * a one-key rank scheme (Lemma 4.5.2) that is asked with t / 2 probes.
 *
 *   storage   | height 0: the bitmap | height 1: a scheme for each node | height 2 | ...
 *
 * Space is Theta(U log U) bits for t = 2 and Theta(U) from t = 4. The theorem's own t is half of
 * this one. For t = 1 the storage is Theorem 4.6.2's: one bit for each of the U (U + 1) / 2 ranges.
 */
#ifndef FID_BITPROBE_EMPTY_H
#define FID_BITPROBE_EMPTY_H

#include "structures/sets/bitprobe/scheme.h"

typedef struct fid_empty_level {
  uint64_t offset; /* of the first node's scheme */
  uint64_t root;   /* the layout that all nodes of this height share */
} fid_empty_level;

typedef struct fid_bitprobe_empty {
  fid_set_shape shape;
  fid_bitprobe_scheme scheme;
  const fid_empty_level *levels; /* by height; NULL for t = 1 */
} fid_bitprobe_empty;

FID_DECLARE_KERNELS(fid_bitprobe_empty_kernels)

fid_status fid_bitprobe_empty_init(fid_bitprobe_empty *ranges, fid_builder *builder,
                                   const fid_input *input, unsigned probes);

/* Where the scheme starts of the node of this height that holds x. */
FID_INLINE uint64_t fid_empty_node_at(const fid_bitprobe_empty *ranges, unsigned height,
                                      uint64_t x) {
  const fid_empty_level *level = &ranges->levels[height];
  return level->offset + (x >> height) * ranges->scheme.nodes[level->root].tree_bits;
}

/* How far x is, within its node, from the boundary with that node's sibling. */
FID_INLINE uint64_t fid_empty_depth_in_node(unsigned height, uint64_t x) {
  return fid_low_bits(x >> height & 1 ? x : ~x, height);
}

/* For t = 1: the bit of the range [a, b]. */
FID_INLINE uint64_t fid_empty_range_bit(uint64_t a, uint64_t b) {
  return b * (b + 1) / 2 + a;
}

#endif
