/* The β-node of Cohen, Fiat, Hershcovitch and Kaplan (Theorem 3.3): the rank of x among 8 keys, by
 * a balanced tree of prefix signatures.
 *
 * Some prefix p starts between a third and two thirds of any keys (Theorem 3.1). One child takes
 * those and the key before them; the other takes the rest and the last key that starts with p.
 * Either way x's predecessor goes where x does. A leaf names at most 3 keys, and 8 keys give at
 * most 5 tests and 6 leaves. Both are in preorder, the matching child first, from the low end:
 *
 *   tests    | leaf count:3 |  | h(p):6 | length of p:6 |  x 5
 *   leaves   | leaves under the matching child:3 |  x 5     | the leaf's keys, as flags:8 |  x 6
 *
 * Two words. A query makes O(log k) tests, then reads the leaf's keys and checks the result against
 * its neighbours: at most 4 keys, unless a signature matched by chance. */
#ifndef FID_GAMMA_BETA_NODE_H
#define FID_GAMMA_BETA_NODE_H

#include "structures/sets/gamma/signature.h"

enum {
  FID_BETA_LEAF_KEYS = 3,
  FID_BETA_LENGTH_WIDTH = 6,
  FID_BETA_SIGNATURE_WIDTH = 2 * FID_CHUNK_LOG,
  FID_BETA_TEST_WIDTH = FID_BETA_LENGTH_WIDTH + FID_BETA_SIGNATURE_WIDTH,
  FID_BETA_COUNT_SHIFT = 5 * FID_BETA_TEST_WIDTH,
  FID_BETA_SHAPE_SHIFT = 6 * FID_CHUNK,
  FID_BETA_SHAPE_WIDTH = 3
};

typedef struct fid_beta_node {
  uint64_t tests, leaves;
} fid_beta_node;

/* For 1 to 8 increasing keys. */
fid_beta_node fid_beta_make(const fid_signer *signer, const uint64_t *keys, unsigned count);

/* The flags of the leaf that x's signatures lead to. */
FID_INLINE uint64_t fid_beta_leaf(const fid_beta_node *node, const fid_signer *signer, uint64_t x) {
  uint64_t tests = node->tests, shape = node->leaves >> FID_BETA_SHAPE_SHIFT, leaf = 0;
  for (uint64_t leaves = tests >> FID_BETA_COUNT_SHIFT; leaves > 1;) {
    FID_TRACE("beta.test");
    const unsigned length = (unsigned)fid_low_bits(tests, FID_BETA_LENGTH_WIDTH);
    const bool matches = fid_sign(signer, x, length, FID_BETA_SIGNATURE_WIDTH) ==
                         fid_low_bits(tests >> FID_BETA_LENGTH_WIDTH, FID_BETA_SIGNATURE_WIDTH);
    const uint64_t matching = fid_low_bits(shape, FID_BETA_SHAPE_WIDTH);
    const uint64_t skipped = fid_choose(matches, 1, matching);
    tests >>= FID_BETA_TEST_WIDTH * skipped;
    shape >>= FID_BETA_SHAPE_WIDTH * skipped;
    leaf += fid_choose(matches, 0, matching);
    leaves = fid_choose(matches, matching, leaves - matching);
  }
  return fid_low_bits(node->leaves >> FID_CHUNK * leaf, FID_CHUNK);
}

/* How many of the node's keys are below x. */
FID_INLINE uint64_t fid_beta_rank(const fid_beta_node *node, const fid_signer *signer,
                                  const uint64_t *keys, unsigned count, uint64_t x) {
  uint64_t flags = fid_beta_leaf(node, signer, x), rank = 0;
  for (unsigned i = 0; i < FID_BETA_LEAF_KEYS; i++) {
    const unsigned key = fid_lowest_one(flags);
    rank = fid_choose(keys[key] < x, key + 1, rank);
    const uint64_t others = flags & (flags - 1);
    flags = fid_choose(others != 0, others, flags);
  }
  return fid_checked_rank(keys, count, x, rank);
}

#endif
