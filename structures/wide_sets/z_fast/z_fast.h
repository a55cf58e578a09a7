/* The probabilistic z-fast trie of Belazzougui, Boldi, Pagh and Vigna, over all the keys: Table 1's
 * other row of O(n log w) bits. It stores no prefix of any key, only lengths and signatures.
 *
 * A node of the keys' compacted trie has an extent, the prefix that its keys share. Its handle is
 * the extent cut to the fattest length, the one with the most trailing zeros, that is longer than
 * its parent's extent. A fat binary search over lengths looks up O(log w) prefixes of x as handles,
 * and finds the deepest node whose extent e is a prefix of x. x leaves the trie in that node's
 * child.
 *
 * The range locator turns the child into ranks. A node's boundaries are e00...0, e10...0 and
 * e11...1 + 1, and a monotone hash gives the keys below each boundary. It puts the sorted
 * boundaries in buckets of 32, and knows a bucket by the prefix that its boundaries share.
 *
 *   handles      handle        ->  | signature of the extent | its length: log w |
 *   boundaries   boundary      ->  | bits below its bucket's prefix: log w + 1 | rank in bucket: 5
 * | buckets      that prefix   ->  | keys below the bucket: log n |
 *
 * All the child's keys are on one side of x, so one of them decides between its two ranks. A second
 * and perhaps a third key check the answer. If a false signature has misled the search, it bisects
 * the keys. So a query takes O(log w) probes and O(1) key reads in expectation, and O(log n) at
 * worst. */
#ifndef FID_WIDE_Z_FAST_H
#define FID_WIDE_Z_FAST_H

#include "structures/components/bits/fattest.h"
#include "structures/components/hashing/dictionary.h"
#include "structures/wide_sets/search.h"

enum { FID_Z_FAST_BUCKET_LOG = 5, FID_Z_FAST_BUCKET = 1 << FID_Z_FAST_BUCKET_LOG };

typedef struct fid_z_fast {
  fid_wide_keys keys;
  fid_wide_span span;
  fid_dictionary handles, boundaries, buckets; /* as functions: without their keys */
  uint64_t seed;
  unsigned signature_bits;
  unsigned root_length, longest; /* of the root's extent, and of any inner node's */
} fid_z_fast;

/* What it takes to hash any prefix of one key in constant time. */
typedef struct fid_prefix_hasher {
  uint64_t limbs[FID_WIDE_LIMBS + 1];  /* from the most significant, aligned left */
  uint64_t before[FID_WIDE_LIMBS + 1]; /* a hash of the limbs before each */
} fid_prefix_hasher;

FID_INLINE void fid_prefix_hasher_init(fid_prefix_hasher *hasher, const void *key, uint64_t seed,
                                       unsigned w) {
  const unsigned count = fid_wide_limb_count(w);
  hasher->before[0] = seed;
  for (unsigned i = 0; i < count; i++) {
    hasher->limbs[i] = fid_wide_limb(key, count - 1 - i, w) << (64 - fid_wide_limb_bits(w));
    hasher->before[i + 1] = fid_mix(hasher->before[i] ^ hasher->limbs[i]) + seed;
  }
  hasher->limbs[count] = 0;
}

/* Stands for the key's first `length` <= w bits. Prefixes that end in the same limb, and agree
 * before it, never collide; others do with probability 2^-64. */
FID_INLINE uint64_t fid_prefix_hash(const fid_prefix_hasher *hasher, unsigned length) {
  return hasher->before[length / 64] ^ (hasher->limbs[length / 64] >> (63 - length % 64) | 1)
                                           << (63 - length % 64);
}

FID_INLINE uint64_t fid_z_fast_signature(const fid_z_fast *trie, const fid_prefix_hasher *hasher,
                                         unsigned length) {
  return fid_mix(fid_prefix_hash(hasher, length)) >> (64 - trie->signature_bits);
}

FID_DECLARE_KERNELS(fid_z_fast_kernels)

#endif
