/* A wavelet tree over a level's labels, with rank for many labels at once: Lemmas 3.6.1 and 3.7.2
 * of Nicholson's thesis (2013).
 *
 * Node s parts the labels below s from the others. In the skewed shape, label i lies at the end of
 * the Elias γ-code of i + 1, so the first m labels hang from O(m) nodes however many there are.
 *
 *   (1) --- (3) ------- (7) --- ...        a spine, with a balanced tree of 2^g labels at step g
 *    |       |           |
 *    0      (2)         (5)
 *           1 2      (4)   (6)
 *                    3 4   5 6
 *
 * The nodes' bits lie end to end in one bit vector, each from the start of a word. */
#ifndef FID_RANGE_MAJORITY_WAVELET_H
#define FID_RANGE_MAJORITY_WAVELET_H

#include "structures/majority/input.h"
#include "structures/sets/bitvector/bitvector.h"

typedef enum fid_wavelet_shape { FID_WAVELET_SKEWED, FID_WAVELET_BALANCED } fid_wavelet_shape;

/* A link is a node's number, or this plus a label. */
enum { FID_WAVELET_LEAF = 1 << 15 };

typedef struct fid_wavelet_node {
  uint64_t start;
  uint32_t ones_before; /* modulo 2^32 */
  uint16_t links[2];
} fid_wavelet_node;

typedef struct fid_wavelet {
  fid_bitvector bits;
  const fid_wavelet_node *nodes; /* node s is at s - 1 */
  uint16_t root;                 /* a leaf if every label is 0; then nothing is stored */
} fid_wavelet;

/* Reorders the labels, and uses `spare`, which is as long. count < 2^32. */
fid_status fid_wavelet_init(fid_wavelet *tree, fid_builder *builder, uint16_t *labels,
                            uint16_t *spare, uint64_t count, fid_wavelet_shape shape);

/* The positions [first, end) of a node. */
typedef struct fid_wavelet_span {
  uint32_t first, end;
  uint16_t link;
} fid_wavelet_span;

/* Spans that pass the limit are disjoint, so there are fewer of them than 1/α. The last entry of
 * each array takes the write for one that does not pass. */
typedef struct fid_wavelet_walk {
  fid_wavelet_span spans[2][FID_MAJORITY_MAX_ANSWERS];
  uint16_t labels[FID_MAJORITY_MAX_ANSWERS];
} fid_wavelet_walk;

/* Finds the labels from 1 to `last_label` that occur more than `limit` times in [first, end), puts
 * them in walk->labels and returns how many there are. Both ends go down the tree together, two
 * ranks a node. The walk goes a depth at a time without branching on the ranks, so that the cache
 * misses of one depth overlap. (end - first) / (limit + 1) < FID_MAJORITY_MAX_ANSWERS. */
FID_INLINE size_t fid_wavelet_frequent(const fid_wavelet *tree, uint32_t first, uint32_t end,
                                       uint64_t limit, uint64_t last_label,
                                       fid_wavelet_walk *walk) {
  size_t found = 0, width = tree->root < FID_WAVELET_LEAF;
  walk->spans[0][0] = (fid_wavelet_span){first, end, tree->root};
  for (unsigned depth = 0; width > 0; depth++) {
    const fid_wavelet_span *spans = walk->spans[depth % 2];
    fid_wavelet_span *next = walk->spans[(depth + 1) % 2];
    size_t kept = 0;
    for (size_t i = 0; i < width; i++) {
      FID_TRACE("majority.node");
      const fid_wavelet_span span = spans[i];
      const fid_wavelet_node node = tree->nodes[span.link - 1];
      const uint32_t ones_first =
          (uint32_t)fid_bitvector_rank(&tree->bits, node.start + span.first) - node.ones_before;
      const uint32_t ones_end =
          (uint32_t)fid_bitvector_rank(&tree->bits, node.start + span.end) - node.ones_before;
      const fid_wavelet_span children[2] = {
          {span.first - ones_first, span.end - ones_end, node.links[0]},
          {ones_first, ones_end, node.links[1]}};
      for (unsigned side = 0; side < 2; side++) {
        const fid_wavelet_span child = children[side];
        const bool passes =
            (child.end - child.first > limit) & ((side == 0) | (span.link <= last_label));
        next[kept] = child;
        kept += passes & (child.link < FID_WAVELET_LEAF);
        walk->labels[found] = child.link % FID_WAVELET_LEAF;
        found += passes & (child.link > FID_WAVELET_LEAF);
      }
    }
    width = kept;
  }
  return found;
}

#endif
