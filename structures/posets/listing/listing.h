/* A poset that lists an element's predecessors or successors in constant time for each, in
 * n^2/4 + o(n^2) bits, or O(m log(n^2/m)) for m relations (the thesis, Theorem 2.4.5).
 *
 * The layers, bicliques and edge arrays are those of poset.h, with q at most 32, so that an entry
 * is one word. A relation is stored in one of three ways, and each can be listed from either end:
 *
 *   between a biclique's halves      implied: the other half is listed whole
 *   in an edge array                 from the later element, by `bicliques_of`: the bicliques whose
 *                                    entry for it has a relation (PredStr and SuccStr);
 *                                    from the member, by `stretches_of`: the stretches of 64
 *                                    entries that have a relation with it
 *   in neither                       in `sparse`, once for each end
 *
 * So every step of a listing reports an element after reading a bounded number of words. */
#ifndef FID_POSET_LISTING_H
#define FID_POSET_LISTING_H

#include "structures/posets/listing/members.h"
#include "structures/posets/listing/row_lists.h"
#include "structures/posets/poset.h"

enum { FID_LISTING_MOST_SIDE = 32, FID_LISTING_STRETCH = 64 };

/* For one direction. */
typedef struct fid_neighbours {
  fid_row_lists sparse;       /* by element: elements */
  fid_row_lists bicliques_of; /* by slot: bicliques */
  fid_row_lists stretches_of; /* by slot of a biclique's member: stretches of its edge array */
} fid_neighbours;

typedef struct fid_listing_poset {
  fid_poset poset;       /* without `sparse` and `survivors` */
  uint64_t in_bicliques; /* the slots that bicliques take, which come first */
  fid_packed in_slot;    /* each slot's element, with its layer above it; empty without bicliques */
  fid_neighbours towards[FID_DIRECTIONS];
  fid_members members;
} fid_listing_poset;

FID_DECLARE_KERNELS(fid_listing_poset_kernels)

#endif
