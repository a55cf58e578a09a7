/* Willard's y-fast trie, static: an x-fast trie over one key in `bucket`, then a binary search.
 *
 * The x-fast trie is a hash table of all prefixes of those splitters. A binary search over lengths
 * finds the longest prefix of x in it. That trie node lacks the child that x would go to, so x has
 * as many splitters below it as the node's midpoint has, and the table stores that number.
 *
 *   prefixes   1, prefix of 0 to w - 1 bits  ->  splitters below prefix 1 0 0 ... 0
 *   keys       | x0 ... x(b-1) | xb ... x(2b-1) | x2b ... |     splitters xb, x2b, ...
 *
 * Here w is the width of the largest splitter. With b = 64 the table has O(n) entries, and a rank
 * makes ceil(log w) lookups of constant time and reads log b + 1 keys. b = 1 is the x-fast trie. */
#ifndef FID_Y_FAST_H
#define FID_Y_FAST_H

#include "structures/components/bits/search.h"
#include "structures/components/hashing/dictionary.h"

enum { FID_Y_FAST_BUCKET = 64 }; /* w */

typedef struct fid_y_fast {
  uint64_t count, bucket; /* n, b */
  const uint64_t *keys;
  fid_dictionary prefixes; /* but for the empty one */
  uint64_t last_splitter;  /* or 0 */
  uint64_t splitters;      /* how many there are */
  uint64_t below_root;     /* the empty prefix's entry */
  unsigned width;          /* w */
} fid_y_fast;

/* The keys are counted under `key_role` and `key_part`, the table as an index under `part`. */
fid_status fid_y_fast_init(fid_y_fast *trie, fid_builder *builder, const uint64_t *keys,
                           uint64_t count, uint64_t bucket, fid_role key_role, const char *key_part,
                           const char *part);

/* The table's key for the first `length` of x's w bits. 0 < length < w. */
FID_INLINE uint64_t fid_y_fast_name(const fid_y_fast *trie, uint64_t x, unsigned length) {
  return UINT64_C(1) << length | x >> (trie->width - length);
}

/* How many splitters are below x; x itself may be counted, if it is one. */
FID_INLINE uint64_t fid_y_fast_bucket_of(const fid_y_fast *trie, uint64_t x) {
  if (x >= trie->last_splitter)
    return trie->splitters;
  uint64_t below = trie->below_root;
  for (unsigned matched = 0, lengths = trie->width; lengths > 1;) {
    const unsigned half = lengths / 2;
    uint64_t entry;
    const bool found =
        fid_dictionary_find(&trie->prefixes, fid_y_fast_name(trie, x, matched + half), &entry);
    FID_TRACE(found ? "y_fast.hit" : "y_fast.miss");
    below = fid_choose(found, entry, below);
    matched += (unsigned)fid_choose(found, half, 0);
    lengths -= half;
  }
  return below;
}

/* How many keys are below x, for any x. */
FID_INLINE uint64_t fid_y_fast_rank(const fid_y_fast *trie, uint64_t x) {
  const uint64_t first = fid_y_fast_bucket_of(trie, x) * trie->bucket;
  return first + fid_count_below(trie->keys + first, fid_min(trie->bucket, trie->count - first), x);
}

/* The `y-fast` adapter's instance. */
typedef struct fid_y_fast_set {
  fid_set_shape shape;
  fid_y_fast trie;
} fid_y_fast_set;

FID_DECLARE_KERNELS(fid_y_fast_kernels)

#endif
