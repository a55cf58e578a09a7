/* Pruned landmark labelling of a graph's components. Everything here is scratch. */
#ifndef FID_POSET_LABELLING_H
#define FID_POSET_LABELLING_H

#include "structures/posets/components.h"
#include "structures/posets/two_hop/two_hop.h"

typedef struct fid_hop_list {
  uint64_t start, count;
} fid_hop_list;

typedef struct fid_labelling {
  fid_components order; /* numbered by importance; its layers no longer apply */
  fid_hop_list *labels; /* by 2 * element + side. Each ends with the element itself */
  uint32_t *pool;
  uint64_t used, capacity; /* of the pool */
} fid_labelling;

fid_status fid_label_graph(fid_labelling *found, fid_builder *builder, const fid_input *graph);

#endif
