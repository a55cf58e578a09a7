/* Patrascu's spill-over aB-tree (Lemma 5 of Liang and Zhou, ICALP 2025): a sequence stored in
 * about log2 N(length, label) bits, where the label is its sum and N counts the sequences that
 * have that length and label. A query decodes one path from the root to a leaf.
 *
 * A subtree is a number below K * 2^M. The low M bits are in memory. The rest, the spill, is
 * handed to the parent, which codes both children's spills and the left child's label in its own
 * spill and a few bits of its own. K and M follow from the length and the label, so there are no
 * pointers, and only the root's spill is ever rounded to whole bits.
 *
 *            start                                              start + M
 *   memory     | right subtree | left subtree | the node's own bits |    spill < K
 *                                    |<----- FID_SPILL_WINDOW ----->|
 *
 * Significance rises with the address, so a descent reads a node from its end: own bits, left,
 * right. The spill followed by the window is the node's point. A split model gives each left label
 * an interval of points. Without the children's bits the point is w, and w mod (K1 * K2) is the
 * pair of spills. A tree may start at any bit of a string from fid_alloc_bits.
 *
 * The left child of a node takes the largest power of two below the node's length, so a tree of
 * any length is complete except along its right edge. A node no longer than the model's leaf
 * length, a power of two, is a leaf.
 *
 * This file has the arithmetic of one node. descent.h and encoder.h bind it to a split model. */
#ifndef FID_SPILL_TREE_H
#define FID_SPILL_TREE_H

#include "structures/components/bits/packed.h"

/* How many memory bits a point includes. A node with fewer is extended with zeros. A model may
 * define another width before any of these headers is included. */
#ifndef FID_SPILL_WINDOW
#define FID_SPILL_WINDOW 48
#endif
_Static_assert(FID_SPILL_WINDOW <= FID_SHORT_FIELD, "a window is one load");

/* K stays within [2^r, 2^(r+1)], and a point within 64 bits. */
#define FID_SPILL_MAX_PRECISION (63 - FID_SPILL_WINDOW)

typedef struct fid_spill_shape {
  uint64_t spills; /* K: the spill is below this; from 1 to 2^(64 - FID_SPILL_WINDOW) */
  uint64_t bits;   /* M: the memory of the whole subtree */
} fid_spill_shape;

/* The least shape with room for `count` >= 1 codes, at precision r. */
FID_INLINE fid_spill_shape fid_spill_shape_for(uint64_t count, unsigned precision) {
  const unsigned width = fid_bit_width(count);
  const unsigned bits = width > precision + 1 ? width - precision - 1 : 0;
  return (fid_spill_shape){((count - 1) >> bits) + 1, bits};
}

/* A subtree, and its place in the sequence. */
typedef struct fid_spill_node {
  fid_spill_shape shape;
  uint64_t spill;
  uint64_t end;    /* the bit after its memory */
  uint64_t length; /* m: its entries */
  uint64_t label;  /* phi: their sum */
  uint64_t first;  /* the entries to its left in the tree */
  uint64_t before; /* their sum */
} fid_spill_node;

/* An inner node's children, but for their spills, which are still combined. */
typedef struct fid_spill_fork {
  uint64_t left_length, left_label;
  fid_spill_shape left, right;
  uint64_t own_bits;
  uint64_t combined; /* w */
} fid_spill_fork;

FID_INLINE fid_spill_node fid_spill_root(fid_spill_shape shape, uint64_t start, uint64_t spill,
                                         uint64_t length, uint64_t label) {
  return (fid_spill_node){shape, spill, start + shape.bits, length, label, 0, 0};
}

/* length >= 2. */
FID_INLINE uint64_t fid_spill_left_length(uint64_t length) {
  return UINT64_C(1) << fid_floor_log2(length - 1);
}

/* ---- Decoding ---- */

/* Below K * 2^FID_SPILL_WINDOW. */
FID_INLINE uint64_t fid_spill_point(const uint64_t *words, const fid_spill_node *node) {
  const unsigned width = (unsigned)fid_min(node->shape.bits, FID_SPILL_WINDOW);
  const uint64_t window = fid_bits_get_short(words, node->end - width, width);
  return node->spill << FID_SPILL_WINDOW | window << (FID_SPILL_WINDOW - width);
}

/* How many low bits of a point are not the node's own. Own bits beyond the window are padding. */
FID_INLINE unsigned fid_spill_foreign_bits(uint64_t own_bits) {
  return FID_SPILL_WINDOW - (unsigned)fid_min(own_bits, FID_SPILL_WINDOW);
}

/* One child, without its spill and without a branch. */
FID_INLINE fid_spill_node fid_spill_child(const fid_spill_node *node, const fid_spill_fork *fork,
                                          bool right) {
  const uint64_t mask = -(uint64_t)right;
  return (fid_spill_node){
      .shape = {fid_choose(right, fork->right.spills, fork->left.spills),
                fid_choose(right, fork->right.bits, fork->left.bits)},
      .end = node->end - fork->own_bits - (fork->left.bits & mask),
      .length = fid_choose(right, node->length - fork->left_length, fork->left_length),
      .label = fid_choose(right, node->label - fork->left_label, fork->left_label),
      .first = node->first + (fork->left_length & mask),
      .before = node->before + (fork->left_label & mask),
  };
}

/* Moves to one child. */
FID_INLINE void fid_spill_enter(fid_spill_node *node, const fid_spill_fork *fork, bool right) {
  *node = fid_spill_child(node, fork, right);
  node->spill = fork->combined / fid_choose(right, 1, fork->right.spills) % node->shape.spills;
}

/* The number that the model gave a leaf's entries. Its shape has fewer than 64 bits. */
FID_INLINE uint64_t fid_spill_leaf_code(const uint64_t *words, const fid_spill_node *leaf) {
  const unsigned bits = (unsigned)leaf->shape.bits;
  return leaf->spill << bits | fid_bits_get(words, leaf->end - bits, bits);
}

/* ---- Encoding ---- */

/* fid_bits_put for a run of neighbouring fields. A compiler that joins its two writes into one
 * vector makes each stall on the one before. */
FID_INLINE void fid_spill_put(uint64_t *words, uint64_t position, uint64_t value) {
  uint64_t *next = words + position / 64 + 1;
  FID_OPAQUE(next);
  words[position / 64] |= value << position % 64;
  *next |= value >> 1 >> (63 - position % 64);
}

/* Writes a leaf's memory and sets its spill. False if the code does not fit its shape. */
FID_INLINE bool fid_spill_write_leaf(uint64_t *words, fid_spill_node *leaf, uint64_t code) {
  if (leaf->shape.bits >= 64 || code >> leaf->shape.bits >= leaf->shape.spills)
    return false;
  const unsigned bits = (unsigned)leaf->shape.bits;
  if (bits > 0)
    fid_spill_put(words, leaf->end - bits, fid_low_bits(code, bits));
  leaf->spill = code >> bits;
  return true;
}

/* What fid_spill_point gives for a leaf with this code. */
FID_INLINE uint64_t fid_spill_leaf_point(const fid_spill_node *leaf, uint64_t code) {
  const uint64_t bits = leaf->shape.bits;
  return bits <= FID_SPILL_WINDOW ? code << (FID_SPILL_WINDOW - bits)
                                  : code >> (bits - FID_SPILL_WINDOW);
}

/* Finds an inner node's point from its children's, and writes its own bits. It is the first from
 * `least_point` on that gives their spills back. False if the node has no such point. The caller
 * checks that the point still lies in the interval that it meant. */
FID_INLINE bool fid_spill_write_node(uint64_t *words, const fid_spill_node *node,
                                     const fid_spill_fork *fork, uint64_t left_point,
                                     uint64_t right_point, uint64_t least_point, uint64_t *point) {
  const unsigned foreign = fid_spill_foreign_bits(fork->own_bits), own = FID_SPILL_WINDOW - foreign;
  const uint64_t children =
      (fid_low_bits(left_point, FID_SPILL_WINDOW) |
       fid_low_bits(right_point, FID_SPILL_WINDOW) >> fid_min(fork->left.bits, FID_SPILL_WINDOW)) >>
      own;
  const uint64_t least = (least_point >> foreign) + (children < fid_low_bits(least_point, foreign));
  const uint64_t pairs = fork->left.spills * fork->right.spills, reached = least % pairs;
  const uint64_t pair =
      (left_point >> FID_SPILL_WINDOW) * fork->right.spills + (right_point >> FID_SPILL_WINDOW);
  const uint64_t combined = least + (pair - reached) + fid_choose(pair < reached, pairs, 0);
  if (combined < least || combined >> own >= node->shape.spills)
    return false;
  fid_spill_put(words, node->end - own, fid_low_bits(combined, own));
  *point = combined << foreign | children;
  return true;
}

#endif
