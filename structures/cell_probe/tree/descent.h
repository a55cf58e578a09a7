/* The query: one window on each level, and a leaf. For *.isa.c files, whose reads are counted. */
#ifndef FID_CELL_DESCENT_H
#define FID_CELL_DESCENT_H

#include "structures/cell_probe/tree/tree.h"

/* Touches no word but those of the field, since any other could be one more cell. */
FID_INLINE uint64_t fid_cell_read(const uint64_t *words, uint64_t position, unsigned width) {
  if (width == 0)
    return 0;
  const uint64_t first = words[position / 64], last = words[(position + width - 1) / 64];
  return fid_low_bits(first >> position % 64 | last << 1 << (63 - position % 64), width);
}

/* Copies the top `bits` bits of a node's memory. */
FID_INLINE void fid_cell_read_window(const uint64_t *words, const fid_cell_node *node,
                                     uint64_t bits, uint64_t *window) {
  const uint64_t start = node->start + node->bits - bits;
  for (uint64_t done = 0; done < bits; done += 64)
    window[done / 64] = fid_cell_read(words, start + done, (unsigned)fid_min(bits - done, 64));
}

/* A tree in a bit string. Its length and label are kept elsewhere. */
typedef struct fid_cell_block {
  const uint64_t *words;
  uint64_t start, length, label;
} fid_cell_block;

FID_OUTLINE fid_cell_prefix fid_cell_find(const fid_cell_tree *tree, fid_cell_block block,
                                          fid_cell_goal goal) {
  fid_cell_node node = fid_cell_node_of(tree, tree->height, block.length, block.label);
  node.start = block.start;
  node.spill = fid_cell_read(block.words, node.start + node.bits, fid_ceil_log2(node.spills));
  for (uint64_t window[FID_CELL_WINDOW_WORDS];; node = fid_cell_enter(tree, &node, window, goal)) {
    fid_cell_read_window(block.words, &node, fid_cell_window_bits(tree, &node), window);
    if (node.height == 0)
      return fid_cell_search_leaf(tree, &node, window, goal);
    FID_TRACE(node.bits > 0 ? "cell node" : "cell node without memory");
  }
}

/* The sum of the first `count` < length entries. */
FID_INLINE uint64_t fid_cell_sum(const fid_cell_tree *tree, fid_cell_block block, uint64_t count) {
  return fid_cell_find(tree, block, (fid_cell_goal){.per_entry = 1, .limit = count}).sum;
}

#endif
