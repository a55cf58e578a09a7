/* A leaf's number, below N(length, label). Bits are a set of positions, and so are gaps when they
 * are written in unary. The set p_1 < p_2 < ... has the number C(p_1, 1) + C(p_2, 2) + ... */
#ifndef FID_CELL_LEAF_H
#define FID_CELL_LEAF_H

#include "structures/cell_probe/tree/shape.h"

void fid_cell_number_leaf(mpz_t number, const fid_cell_tree *tree, const fid_cell_node *leaf,
                          const fid_cell_sequence *sequence);

#endif
