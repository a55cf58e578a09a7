/* Patrascu's Succincter (FOCS 2008), through Lemma 5 of Liang and Zhou (ICALP 2025): a bit vector
 * cut into blocks, each a spill-over aB-tree of depth t whose labels count ones.
 *
 *   payload     | block 0 | block 1 | ... | last block, which may be an incomplete tree |
 *   block       | the tree's M bits | the root's spill: ceil(log2 K) bits |
 *   directory   the ones before each block, and where it starts (directory.h)
 *   tables      the splits (splits.h), four-way nodes (quad.h) and leaves (leaf.h)
 *
 * With exact tables, a block of m bits and phi ones takes at most log2 C(m, phi) + 2 bits and holds
 * no pointer or label. So the redundancy is the directory entry and those two bits, once a block,
 * and halves with each level, but the tables double. By default the rows and the leaves' table get
 * a few bits per block, and the rest is computed, for a small fraction of a bit per upper node.
 * Every operation decodes one path of t nodes and one leaf, and stops early at a node whose bits
 * are all equal.
 *
 * The binary tree ends in pieces. A piece is a leaf or, at branching factor 4, a node with four
 * leaves. The last piece of the vector may be short; it is coded as a leaf of its length. */
#ifndef FID_SUCCINCTER_H
#define FID_SUCCINCTER_H

#include "structures/components/block_code/directory.h"
#include "structures/sets/succincter/quad.h"
#include "structures/sets/succincter/splits.h"

/* Zeros before the payload, so that a whole window can be read below the end of any node. */
enum { FID_PAYLOAD_MARGIN = 64 };

typedef struct fid_succincter {
  fid_set_shape shape;
  unsigned block_level; /* log2 of the block length, B^t leaves */
  bool four_way;
  const uint64_t *payload;
  uint64_t payload_bits;
  fid_block_directory directory; /* of the complete blocks */
  fid_split_model splits;
  fid_leaf_coder leaves;
  fid_quad_coder quads;
  fid_leaf_coder short_piece; /* `leaves`, unless a short piece can be wider than a leaf */
} fid_succincter;

typedef struct fid_succincter_options {
  unsigned depth;      /* t */
  unsigned leaf_width; /* 8, 16, 32 or 64 */
  unsigned precision;  /* r */
  bool four_way;       /* B = 4 in the lowest level */
  bool exact;          /* rows at every level, and a table for the whole leaf where U affords it */
} fid_succincter_options;

fid_status fid_succincter_init(fid_succincter *set, fid_builder *builder, const fid_input *input,
                               const fid_succincter_options *options);

/* The bits of a root's spill. */
FID_INLINE unsigned fid_root_spill_width(fid_spill_shape shape) {
  return fid_floor_log2(2 * shape.spills - 1);
}

FID_INLINE uint64_t fid_block_bits(fid_spill_shape shape) {
  return shape.bits + fid_root_spill_width(shape);
}

FID_DECLARE_KERNELS(fid_succincter_kernels)

#endif
