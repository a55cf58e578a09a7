/* Divides an inner node's points among its children's labels, one child after another.
 *
 * A label of probability p, given the labels so far, gets a reserve and at least (1 - 2^-r) p of
 * the points that are not reserved. The reserve is one point for each way to choose the remaining
 * labels and all the spills, so that even the least likely node is decoded from its window. */
#ifndef FID_CELL_SPLIT_H
#define FID_CELL_SPLIT_H

#include "structures/cell_probe/tree/shape.h"

typedef struct fid_cell_split {
  const fid_cell_tree *tree;
  const fid_cell_node *node;
  fid_cell_layout layout;
  unsigned known; /* children so far */
  fid_cell_node children[FID_CELL_MAX_BRANCHING];
  fid_cell_node rest; /* the length, label and place of all the others together */
  mpz_t low, points;  /* the interval that the known labels leave */
  mpz_t even, shared; /* of its points: those that each label gets, and those split by likelihood */
  mpz_t from, to, trial;
} fid_cell_split;

void fid_cell_split_open(fid_cell_split *split, const fid_cell_tree *tree,
                         const fid_cell_node *node);
void fid_cell_split_close(fid_cell_split *split);

/* Adds the next child, which has this label. */
void fid_cell_split_by_label(fid_cell_split *split, uint64_t label);

/* Adds the next child, with the label whose interval holds the point. */
void fid_cell_split_by_point(fid_cell_split *split, const mpz_t point);

/* Once all children are known: how many low bits of a point are not the node's own. Own bits below
 * the window are padding. */
uint64_t fid_cell_foreign_bits(const fid_cell_split *split);

#endif
