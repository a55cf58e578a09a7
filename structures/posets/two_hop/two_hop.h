/* The usual index for reachability: 2-hop labels, by pruned landmark labelling.
 *
 * Each element has two labels: some hubs that it reaches, and some that reach it. a reaches b
 * exactly if a's first label and b's second share a hub. Elements are numbered by importance, the
 * product of their degrees, and become hubs in that order. A hub's search stops wherever earlier
 * hubs already answer, so a label holds only lower numbers, and the element itself, which is not
 * stored.
 *
 *   elements  | the element of each vertex |
 *   labels    | start, mask, filter | ...             two for each element, and a last start
 *   hubs      | hub | hub | ...                       each label's in rising order
 *
 * The first few hubs are in most labels, so they are bits of the mask instead. The filter has a bit
 * for each residue of the other hubs, and spares most unrelated pairs the merge of their lists.
 * Space is near linear on sparse graphs, and O(n^2 log n) bits at worst. */
#ifndef FID_POSET_TWO_HOP_H
#define FID_POSET_TWO_HOP_H

#include "structures/components/bits/packed.h"

typedef enum fid_hop_side { FID_HOP_OUT, FID_HOP_IN, FID_HOP_SIDES } fid_hop_side;

typedef struct fid_two_hop {
  uint64_t vertices;
  fid_packed elements, hubs;
  const uint64_t *labels;
  unsigned start_width, mask_width, filter_width;
} fid_two_hop;

FID_DECLARE_KERNELS(fid_two_hop_kernels)

/* The bit at which label 2 * element + side begins. */
FID_INLINE uint64_t fid_two_hop_label_at(const fid_two_hop *index, uint64_t label) {
  return label * (index->start_width + index->mask_width + index->filter_width);
}

#endif
