/* The γ-node's binary search over the leaves of a blind trie (Cohen, Fiat, Hershcovitch and Kaplan,
 * Section 4.2), for any k from 4 to 32. `gamma-node` and `wide-gamma-node` differ only in how they
 * pack these fields.
 *
 * A round compares the bits of x on the way to a leaf q, x[I_q], with that way's turns ζ_q. By
 * Lemma 4.2 the blind search ends at q or later exactly if x[I_q] >= ζ_q. The path to q starts like
 * that to one of the search's two boundaries, so only its tail is stored. The tails are disjoint: I
 * lists their k - 1 forks from leaf 1's on, and Z has their turns in the same order.
 *
 *   boundary's path   | common part | dropped |
 *   path to q         | common part | tail of q |
 *   x[I], and Z       | tail of 1 | ... | tail of q | tail of q + 1 | ... | tail of k - 1 |
 *                                       <------------------- rest ----------------------->  */
#ifndef FID_GAMMA_TAILS_H
#define FID_GAMMA_TAILS_H

#include "structures/components/bits/word.h"

enum { FID_TAILS_MAX_KEYS = 32 };

/* Both numbers are below k. */
typedef struct fid_tail {
  uint64_t drop;   /* the boundary's forks below the common part: its depth less j(q) */
  uint64_t rest;   /* the forks in the tails of leaves q to k - 1: k - 1 - s_q */
  bool from_right; /* the side of the boundary that has the longer path in common with q */
} fid_tail;

typedef struct fid_tails {
  fid_tail of[FID_TAILS_MAX_KEYS];     /* each leaf but the first, which is never compared */
  uint8_t indices[FID_TAILS_MAX_KEYS]; /* I: one fewer than there are keys, then zeros */
  uint64_t turns;                      /* Z, with I's first fork in bit k - 2 */
} fid_tails;

/* For 1 to k increasing keys, of which key i has its first shared[i] bits in common with key i - 1.
 */
fid_tails fid_tails_cut(const uint8_t *shared, unsigned count, unsigned k);

/* The way to one leaf, with the root's bit leftmost. */
typedef struct fid_gamma_path {
  uint64_t taken; /* x[I_q] */
  uint64_t turns; /* ζ_q */
} fid_gamma_path;

typedef struct fid_tail_search {
  fid_gamma_path left, right; /* to the boundaries */
  uint64_t leaf;              /* the left boundary; after the last round, bs(x, S) */
} fid_tail_search;

FID_INLINE fid_gamma_path fid_gamma_choose(bool condition, fid_gamma_path when_true,
                                           fid_gamma_path when_false) {
  return (fid_gamma_path){fid_choose(condition, when_true.taken, when_false.taken),
                          fid_choose(condition, when_true.turns, when_false.turns)};
}

/* A leaf turns the other way than its boundary at their last common fork. The first boundaries are
 * made up so that this leaves nothing. */
FID_INLINE fid_tail_search fid_tail_search_begin(void) {
  return (fid_tail_search){.left = {0, 1}, .right = {0, 1}};
}

/* Compares the leaf that lies `step` after the left boundary; steps go from k / 2 down to 1.
 * `later` is the next leaf's `rest`, or 0. `selected` and `turns` have x[I] and Z in their low k -
 * 1 bits. */
FID_INLINE void fid_tail_search_round(fid_tail_search *search, uint64_t step, fid_tail tail,
                                      uint64_t later, uint64_t selected, uint64_t turns) {
  FID_TRACE("gamma.round");
  FID_TRACE(tail.from_right ? "gamma.right_boundary" : "gamma.left_boundary");
  const fid_gamma_path boundary = fid_gamma_choose(tail.from_right, search->right, search->left);
  const unsigned rest = (unsigned)tail.rest;
  const fid_gamma_path path = {
      (boundary.taken >> tail.drop << rest | fid_low_bits(selected, rest)) >> later,
      ((boundary.turns >> tail.drop ^ 1) << rest | fid_low_bits(turns, rest)) >> later};
  const bool reached = path.taken >= path.turns;
  search->leaf += step & -(uint64_t)reached;
  search->left = fid_gamma_choose(reached, path, search->left);
  search->right = fid_gamma_choose(reached, search->right, path);
}

#endif
