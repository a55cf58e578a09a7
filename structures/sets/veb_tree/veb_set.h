/* `veb-tree`: the sorted keys with the tree of veb.h over all of them, with one-word tables. This
 * is Pătraşcu and Thorup's index of O(n) words before γ-nodes shrink it. Pred reads one key. */
#ifndef FID_VEB_TREE_VEB_SET_H
#define FID_VEB_TREE_VEB_SET_H

#include "structures/components/veb/veb.h"

typedef struct fid_veb_set {
  fid_set_shape shape;
  const uint64_t *keys;
  fid_veb tree;
} fid_veb_set;

FID_DECLARE_KERNELS(fid_veb_set_kernels)

#endif
