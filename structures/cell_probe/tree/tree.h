/* Lemma 5 of Liang and Zhou for any branching factor B, in the cell-probe model: a sequence in at
 * most log2 N(length, label) + 2 bits, where the label is its sum and N counts the sequences with
 * that length and label. A query reads one window of O(1) cells on each level. There are no tables
 * and nothing is remembered: all else is computed from the parameters, with GMP.
 *
 * As in components/spill_tree/, a subtree is a number below K * 2^M, whose low M bits are in memory
 * and whose spill goes to its parent.
 *
 *   memory   | child 0 | child 1 | ... | child B-1 | the node's own bits |    spill < K
 *                                           |<-------- window -------->|
 *
 * The spill followed by the window is the node's point. The first child's label picks an interval
 * of points, by its distribution given the node's label; the second's picks a part of that, and so
 * on. The point's place in the last interval gives the B spills. The window has room for a label
 * and a spill for each child, and the root's spill follows the root's memory.
 *
 * A complete node of height k has leaf_length * B^k entries. A shorter tree lacks its last leaves.
 * Only descent.h reads the memory, so that the reads are counted. */
#ifndef FID_CELL_TREE_H
#define FID_CELL_TREE_H

#include "structures/components/bits/packed.h"

enum {
  FID_CELL_MAX_BRANCHING = 64,
  FID_CELL_MAX_LEAF = 1024,    /* bits */
  FID_CELL_MAX_GAP_LEAF = 128, /* gaps */
  FID_CELL_MAX_LENGTH_LOG = 28,
  FID_CELL_MAX_GAP_BITS = 32,
  FID_CELL_WINDOW_WORDS = 128 /* enough for any window or leaf within those limits */
};

typedef enum fid_cell_entries {
  FID_CELL_BITS, /* N(m, phi) = C(m, phi) */
  FID_CELL_GAPS  /* integers from 0 up: N(m, phi) = C(phi + m - 1, m - 1) */
} fid_cell_entries;

typedef struct fid_cell_tree {
  fid_cell_entries entries;
  uint32_t leaf_length;
  uint32_t branching; /* B */
  uint32_t height;    /* t: the levels above the leaves */
} fid_cell_tree;

/* A subtree, and its place in the sequence. */
typedef struct fid_cell_node {
  unsigned height;
  uint64_t length, label; /* m >= 1, and phi */
  uint64_t spills, bits;  /* K and M */
  uint64_t first, before; /* the entries to its left in the tree, and their sum */
  uint64_t start;         /* of its memory */
  uint64_t spill;
} fid_cell_node;

/* The last prefix, short of the whole sequence, for which
 * per_entry * its length + per_unit * its sum <= limit. */
typedef struct fid_cell_goal {
  uint64_t per_entry, per_unit, limit;
} fid_cell_goal;

typedef struct fid_cell_prefix {
  uint64_t length, sum;
} fid_cell_prefix;

FID_INLINE bool fid_cell_goal_allows(fid_cell_goal goal, fid_cell_prefix prefix) {
  return goal.per_entry * prefix.length + goal.per_unit * prefix.sum <= goal.limit;
}

/* ---- Sizes: shape.c ---- */

/* FID_NOT_APPLICABLE if a complete tree would have more than 2^FID_CELL_MAX_LENGTH_LOG entries. */
fid_status fid_cell_check_tree(const fid_cell_tree *tree, fid_error *error);

/* The entries of a complete node. */
uint64_t fid_cell_full_length(const fid_cell_tree *tree, unsigned height);

/* With its K and M, at the start of a sequence and of memory. */
fid_cell_node fid_cell_node_of(const fid_cell_tree *tree, unsigned height, uint64_t length,
                               uint64_t label);

/* The size of a whole tree, with its root's spill. */
uint64_t fid_cell_tree_bits(const fid_cell_tree *tree, uint64_t length, uint64_t label);

/* How many of the top bits of a node's memory decode it. For a leaf, all. */
uint64_t fid_cell_window_bits(const fid_cell_tree *tree, const fid_cell_node *node);

/* ---- Decoding, from a copy of those bits: node.c and leaf.c ---- */

/* The child in which the goal's prefix ends. */
fid_cell_node fid_cell_enter(const fid_cell_tree *tree, const fid_cell_node *node,
                             const uint64_t *window, fid_cell_goal goal);

fid_cell_prefix fid_cell_search_leaf(const fid_cell_tree *tree, const fid_cell_node *leaf,
                                     const uint64_t *window, fid_cell_goal goal);

/* ---- Encoding: encoder.c ---- */

/* The marks less `base` are the positions of the `label` ones, or the sums of the first 1 to
 * `length` gaps. Each gap is below 2^FID_CELL_MAX_GAP_BITS. */
typedef struct fid_cell_sequence {
  uint64_t length, label;
  const uint64_t *marks;
  uint64_t base;
} fid_cell_sequence;

/* Writes fid_cell_tree_bits bits, from bit `start` of a zeroed string from fid_alloc_bits. */
fid_status fid_cell_write_tree(const fid_cell_tree *tree, const fid_cell_sequence *sequence,
                               uint64_t *words, uint64_t start, fid_error *error);

#endif
