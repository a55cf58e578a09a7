#include "structures/sets/gamma/alpha_node.h"

static uint64_t longest_extent(const uint64_t *keys, unsigned count) {
  uint64_t longest = 0;
  for (unsigned i = 1; i < count; i++)
    longest = fid_max(longest, fid_common_prefix(keys[i - 1], keys[i]));
  return longest;
}

/* The forks over keys[first..end). `parent` is NULL for the root. */
static void add_forks(fid_alpha_node *node, const fid_signer *signer, const uint64_t *keys,
                      unsigned first, unsigned end, const fid_trie_fork *parent) {
  if (end - first < 2)
    return;
  const fid_trie_fork fork = fid_trie_fork_of(keys, first, end);
  const unsigned shift = FID_ALPHA_LANE * (fork.split - 1);
  const unsigned handle = parent != NULL ? fid_fattest(parent->bit, fork.bit) : 0;
  const uint64_t signature = parent != NULL ? fid_sign(signer, keys[first], handle, FID_ALPHA_LANE)
                                            : longest_extent(keys, end);
  node->signatures |= signature << shift;
  node->handles |= (uint64_t)(first << FID_ALPHA_LENGTH_WIDTH | handle) << shift;
  node->extents |= (uint64_t)((end - 1) << FID_ALPHA_LENGTH_WIDTH | fork.bit) << shift;
  add_forks(node, signer, keys, first, fork.split, &fork);
  add_forks(node, signer, keys, fork.split, end, &fork);
}

/* The lanes that a short chunk leaves empty look like the root's, but come after it. */
fid_alpha_node fid_alpha_make(const fid_signer *signer, const uint64_t *keys, unsigned count) {
  fid_alpha_node node = {0};
  add_forks(&node, signer, keys, 0, count, NULL);
  return node;
}
