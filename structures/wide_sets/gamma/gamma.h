/* Predecessor search with O(n log w) index bits, for any w (Cohen, Fiat, Hershcovitch and Kaplan,
 * Theorem 4.1 and Section 2.1): the keys in chunks of k = w / log w, a γ-node for each, and a
 * B-tree over copies of the chunks' first keys.
 *
 *   top      over xk, x2k, ...                            w / k bits per key, and its nodes
 *   nodes    |     node 0      |      node 1       | ...
 *   keys     | x0  ...  x(k-1) | xk  ...  x(2k-1)  | ...
 *
 * A blind search follows x through the chunk's trie, looking only at the bits where it forks, and
 * ends at a key that shares a longest prefix with x. That key is read, x is padded from the bit
 * where they differ, and a second blind search ends beside x's place. Each selects the bits x[I]
 * once, and then takes the log k rounds of sets/gamma/tails.h. A node, from its lowest bit:
 *
 *   | D(I), or I in k bytes | Z: k - 1 | tail 1 | ... | tail k-1 | 0: log k |
 *   tail   | rest: log k | from the right: 1 | drop: log k |
 *
 * That is at most 6 words with the paper's selector and 4 with the processor's, at every w. A query
 * reads one key, O(1) words of a node and the top, in O(log w) operations besides the top's.
 *
 * With `levels` above 1, the first keys are indexed by γ-nodes in turn, and the B-tree comes last.
 */
#ifndef FID_WIDE_GAMMA_H
#define FID_WIDE_GAMMA_H

#include "structures/wide_sets/btree/btree.h"
#include "structures/wide_sets/gamma/selector.h"

typedef enum fid_wide_node_kind {
  FID_WIDE_PAPER,    /* the paper's selector, and tails */
  FID_WIDE_HARDWARE, /* the processor's selector, and tails */
  FID_WIDE_SCAN      /* the processor's selector, and scan.h */
} fid_wide_node_kind;

typedef struct fid_wide_gamma {
  fid_wide_keys keys;
  fid_wide_node_kind kind;
  bool fetches_chunk; /* all of a chunk's keys are prefetched, and not one line */
  const unsigned char *nodes;
  uint64_t node_bytes;
  struct fid_wide_gamma *upper; /* the same structure over the chunks' first keys, or NULL */
  fid_wide_btree top;           /* over them, if there is no `upper` */
} fid_wide_gamma;

/* Where Z starts. */
FID_INLINE unsigned fid_wide_turns_offset(bool hardware, unsigned w) {
  return hardware ? 8 * fid_wide_chunk(w) : fid_wide_selector_bits(w);
}

FID_INLINE unsigned fid_wide_tail_bits(unsigned w) {
  return 2 * fid_wide_chunk_log(w) + 1;
}

/* For leaves 1 to k. */
FID_INLINE uint64_t fid_wide_tail_offset(uint64_t leaf, bool hardware, unsigned w) {
  return fid_wide_turns_offset(hardware, w) + fid_wide_chunk(w) - 1 +
         (leaf - 1) * fid_wide_tail_bits(w);
}

/* A whole number of words. */
FID_INLINE uint64_t fid_wide_node_bytes(fid_wide_node_kind kind, unsigned w) {
  const unsigned k = fid_wide_chunk(w);
  const uint64_t bits =
      kind == FID_WIDE_SCAN
          ? 2 * 8 * k
          : fid_wide_tail_offset(k, kind == FID_WIDE_HARDWARE, w) + fid_wide_chunk_log(w);
  return fid_ceil_div(bits, w) * (w / 8);
}

FID_DECLARE_KERNELS(fid_wide_gamma_kernels)

#endif
