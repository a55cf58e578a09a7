/* The α-node of Cohen, Fiat, Hershcovitch and Kaplan (Section 3): a z-fast trie over 8 keys, with
 * its ranks stored outright.
 *
 * A fork's extent is the prefix that its keys share. Its handle is the prefix of that whose length,
 * among those past its parent's extent, has the most trailing zeros. A fat binary search over
 * lengths looks x's prefixes up among the handles, and ends at the fork where x leaves the trie or
 * at that one's parent. One key tells which.
 *
 * Each word has seven lanes of 9 bits, so that a lookup compares all handles at once. Lane i is the
 * fork between keys i and i + 1; the root's handle is empty, and in place of its signature is the
 * length of the longest extent, where the search starts.
 *
 *   signatures   | h(handle):9                      |  x 7
 *   handles      | first key below:3 | length:6     |  x 7
 *   extents      | last key below:3  | length:6     |  x 7
 *
 * Three words. A query makes O(log w) lookups, reads one key and checks the result against its
 * neighbours: at most 3 keys, unless a signature matched by chance. */
#ifndef FID_GAMMA_ALPHA_NODE_H
#define FID_GAMMA_ALPHA_NODE_H

#include "structures/components/bits/fattest.h"
#include "structures/sets/gamma/signature.h"

enum { FID_ALPHA_LANE = 9, FID_ALPHA_LENGTH_WIDTH = 6, FID_ALPHA_MAX_LENGTH = 63 };

#define FID_ALPHA_ONES UINT64_C(0x0040201008040201)

typedef struct fid_alpha_node {
  uint64_t signatures, handles, extents;
} fid_alpha_node;

/* For 1 to 8 increasing keys. */
fid_alpha_node fid_alpha_make(const fid_signer *signer, const uint64_t *keys, unsigned count);

/* A word whose lowest one, if it has any, is the first bit of the first lane that is zero. */
FID_INLINE uint64_t fid_alpha_zero_lanes(uint64_t word) {
  return ((word - FID_ALPHA_ONES) & ~word) >> (FID_ALPHA_LANE - 1) & FID_ALPHA_ONES;
}

FID_INLINE unsigned fid_alpha_extent(const fid_alpha_node *node, unsigned shift) {
  return node->extents >> shift & FID_ALPHA_MAX_LENGTH;
}

FID_INLINE unsigned fid_alpha_key(uint64_t word, unsigned shift) {
  return word >> shift >> FID_ALPHA_LENGTH_WIDTH & (FID_CHUNK - 1);
}

/* The fat binary search. Returns the first bit of the lane of the deepest fork that it matches. */
FID_INLINE unsigned fid_alpha_search(const fid_alpha_node *node, const fid_signer *signer,
                                     uint64_t x) {
  const uint64_t lengths = node->handles & FID_ALPHA_MAX_LENGTH * FID_ALPHA_ONES;
  unsigned shift = fid_lowest_one(fid_alpha_zero_lanes(lengths));
  unsigned high = node->signatures >> shift & FID_ALPHA_MAX_LENGTH;
  for (unsigned low = fid_alpha_extent(node, shift); low < high;) {
    const unsigned length = fid_fattest(low, high);
    const uint64_t signature = fid_sign(signer, x, length, FID_ALPHA_LANE);
    const uint64_t lanes = fid_alpha_zero_lanes((lengths ^ length * FID_ALPHA_ONES) |
                                                (node->signatures ^ signature * FID_ALPHA_ONES));
    FID_TRACE(lanes != 0 ? "alpha.hit" : "alpha.miss");
    shift = fid_lowest_one(fid_choose(lanes != 0, lanes, UINT64_C(1) << shift));
    high = (unsigned)fid_choose(lanes != 0, high, length - 1);
    low = fid_alpha_extent(node, shift);
  }
  return shift;
}

/* How many of the node's keys are below x. */
FID_INLINE uint64_t fid_alpha_rank(const fid_alpha_node *node, const fid_signer *signer,
                                   const uint64_t *keys, unsigned count, uint64_t x) {
  if (count == 1)
    return keys[0] < x;
  const unsigned shift = fid_alpha_search(node, signer, x), extent = fid_alpha_extent(node, shift);
  const unsigned first = fid_alpha_key(node->handles, shift), split = shift / FID_ALPHA_LANE + 1;
  const unsigned end = fid_alpha_key(node->extents, shift) + 1;
  const bool goes_right = fid_bit_after(x, extent);
  const uint64_t key = keys[split - 1 + goes_right];
  /* x falls between the children if it has the fork's extent and lies on their inner side. */
  const bool between = (fid_prefix(x ^ key, extent) == 0) & (goes_right == (x <= key));
  return fid_checked_rank(keys, count, x,
                          fid_choose(between, split, fid_choose(x <= key, first, end)));
}

#endif
