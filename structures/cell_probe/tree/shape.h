/* What the encoder and the decoder both derive from a node's height, length and label. */
#ifndef FID_CELL_SHAPE_H
#define FID_CELL_SHAPE_H

#include <gmp.h>

#include "structures/cell_probe/tree/tree.h"

_Static_assert(GMP_NUMB_BITS == 64 && sizeof(unsigned long) == 8, "a limb is a word");

typedef struct fid_cell_layout {
  unsigned children;
  uint64_t child_length; /* of all but the last */
  unsigned precision;    /* the children's r: their spills are below 2^(r+1) */
  unsigned label_bits;   /* 2^this exceeds the number of labels that a child can have */
  uint64_t point_bits;   /* W: the window, extended with ones if the memory is shorter */
} fid_cell_layout;

/* Of an inner node. */
fid_cell_layout fid_cell_layout_of(const fid_cell_tree *tree, const fid_cell_node *node);

/* How many points the node has. */
void fid_cell_count_points(mpz_t points, const fid_cell_tree *tree, const fid_cell_node *node,
                           const fid_cell_layout *layout);

/* The node's spill, followed by its fid_cell_window_bits bits. */
void fid_cell_join(mpz_t number, const fid_cell_node *node, const uint64_t *window, uint64_t bits);

/* That number, extended with ones to a point. */
void fid_cell_read_point(mpz_t point, const fid_cell_node *node, const fid_cell_layout *layout,
                         const uint64_t *window);

#endif
