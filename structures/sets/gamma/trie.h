/* What the nodes have in common: the blind trie of one chunk of keys (Section 4.1).
 *
 * The keys first..end-1 under an inner node agree up to its bit index, where the first `split -
 * first` of them have a 0. A chunk of k keys has k - 1 inner nodes, one for each split. */
#ifndef FID_GAMMA_TRIE_H
#define FID_GAMMA_TRIE_H

#include "structures/components/bits/prefix.h"

/* k = w / log w, rounded to the power of two that the Beneš networks need. */
enum { FID_CHUNK_LOG = 3, FID_CHUNK = 1 << FID_CHUNK_LOG };

typedef struct fid_trie_fork {
  unsigned bit;   /* i_u, from the most significant: the length of the common prefix */
  unsigned split; /* the first key of the right subtree */
} fid_trie_fork;

/* The inner node over keys[first..end), which are at least two. For builders. */
static inline fid_trie_fork fid_trie_fork_of(const uint64_t *keys, unsigned first, unsigned end) {
  fid_trie_fork fork = {fid_common_prefix(keys[first], keys[end - 1]), end};
  for (unsigned i = first; i < end; i++)
    fork.split -= fid_bit_after(keys[i], fork.bit);
  return fork;
}

#endif
