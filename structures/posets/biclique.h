/* Finds vertex-disjoint balanced bicliques between two sets of elements. */
#ifndef FID_POSET_BICLIQUE_H
#define FID_POSET_BICLIQUE_H

#include "structures/posets/relation.h"

typedef struct fid_bipartite {
  const fid_relation *relation;
  uint32_t *lower; /* A1, as a list */
  uint64_t *upper; /* A2, as a row; zero outside the words [first_word, end_word) */
  uint32_t lower_count, upper_count, first_word, end_word;
  uint64_t edges;
  uint32_t *degree;  /* by place in `lower` */
  uint32_t *members; /* of the biclique found last: its lower half, then its upper half */
  /* Working space. */
  uint32_t *by_degree, *spare, *counts;
  uint64_t *common;
} fid_bipartite;

/* Both sets start empty. */
fid_status fid_bipartite_init(fid_bipartite *graph, fid_builder *builder,
                              const fid_relation *relation);

/* Moves what is left of the upper set to the lower one. The new upper set is the elements of
 * [first, end) whose `slot` is UINT32_MAX. */
void fid_bipartite_advance(fid_bipartite *graph, uint32_t first, uint32_t end,
                           const uint32_t *slot);

/* The side of the biclique that Lemma 2.7.1 promises, or 0. */
uint32_t fid_promised_side(uint64_t vertices, uint64_t edges);

/* Finds a biclique of at least that side, cuts it down to `most_side` if it is larger, and returns
 * its side. There must be an edge. */
uint32_t fid_find_biclique(fid_bipartite *graph, uint32_t pool, uint32_t most_side);

/* Removes the biclique found last. */
void fid_remove_biclique(fid_bipartite *graph, uint32_t side);

#endif
