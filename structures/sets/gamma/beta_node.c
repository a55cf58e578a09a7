/* Sections 3.1 and 3.2. A set of the chunk's keys is a word with a flag for each. */
#include "structures/sets/gamma/beta_node.h"

typedef struct partition {
  uint64_t matching; /* the keys that start with p */
  unsigned length;   /* of p */
} partition;

typedef struct draft {
  const fid_signer *signer;
  const uint64_t *keys;
  fid_beta_node node;
  unsigned tests, leaves;
} draft;

/* Theorem 3.1: extends p towards the majority until at most two thirds start with it. Of four keys
 * or more, at least two are left, so p is shorter than a key. */
static partition find_partition(const uint64_t *keys, uint64_t set) {
  partition found = {set, 0};
  while (3 * fid_popcount(found.matching) > 2 * fid_popcount(set)) {
    const fid_trie_fork fork =
        fid_trie_fork_of(keys, fid_lowest_one(found.matching), fid_bit_width(found.matching));
    const uint64_t zeros = fid_low_bits(found.matching, fork.split), ones = found.matching ^ zeros;
    found = (partition){fid_popcount(zeros) >= fid_popcount(ones) ? zeros : ones, fork.bit + 1};
  }
  return found;
}

/* The flag of a set's largest key, if it has one. */
static uint64_t largest(uint64_t set) {
  return UINT64_C(1) << fid_bit_width(set) >> 1;
}

static void add_tree(draft *tree, uint64_t set) {
  if (fid_popcount(set) <= FID_BETA_LEAF_KEYS) {
    tree->node.leaves |= set << FID_CHUNK * tree->leaves++;
    return;
  }
  const partition cut = find_partition(tree->keys, set);
  const unsigned first = fid_lowest_one(cut.matching);
  const unsigned test = tree->tests++, leaves_before = tree->leaves;
  const uint64_t signature =
      fid_sign(tree->signer, tree->keys[first], cut.length, FID_BETA_SIGNATURE_WIDTH);
  tree->node.tests |= (signature << FID_BETA_LENGTH_WIDTH | cut.length)
                      << FID_BETA_TEST_WIDTH * test;
  add_tree(tree, cut.matching | largest(fid_low_bits(set, first))); /* S_R */
  tree->node.leaves |= (uint64_t)(tree->leaves - leaves_before)
                       << (FID_BETA_SHAPE_SHIFT + FID_BETA_SHAPE_WIDTH * test);
  add_tree(tree, (set ^ cut.matching) | largest(cut.matching)); /* S_L */
}

fid_beta_node fid_beta_make(const fid_signer *signer, const uint64_t *keys, unsigned count) {
  draft tree = {.signer = signer, .keys = keys};
  add_tree(&tree, fid_low_mask(count));
  tree.node.tests |= (uint64_t)tree.leaves << FID_BETA_COUNT_SHIFT;
  return tree.node;
}
