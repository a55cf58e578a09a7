/* Lemma 3.3's String B-tree over a whole sequence of 64-bit keys, which it reads through a
 * function: the row "Grossi et al." of the γ-node paper's Table 1. string_btree.h has the nodes and
 * levels.
 *
 * A skip value has 6 bits, which cover 63 bits of a key. So the tree keeps the number of keys whose
 * top bit is 0, and a search starts among those that have the top bit of x.
 *
 * Space 48 / (7 leaf) bits per key. A rank reads one key on each of log8(n / leaf) levels, and then
 * log leaf + 1 keys if leaf > 1. */
#ifndef FID_GORS_WHOLE_BTREE_H
#define FID_GORS_WHOLE_BTREE_H

#include "structures/sets/gors/string_btree.h"

enum { FID_WHOLE_BTREE_MAX_LEVELS = 14 };

typedef struct fid_whole_btree {
  uint64_t count, lower; /* all keys, and those below 2^63 */
  unsigned leaf_log;
  const uint64_t *skips[FID_WHOLE_BTREE_MAX_LEVELS];
} fid_whole_btree;

/* Over increasing keys, which it does not keep. */
fid_status fid_whole_btree_init(fid_whole_btree *tree, fid_builder *builder, const uint64_t *keys,
                                uint64_t count, unsigned leaf_log);

/* The first rank in `range` whose key is at least x, or its end. Reads floor(log2 size) + 1 keys at
 * most, and none of an empty range. */
FID_INLINE uint64_t fid_read_bisect(fid_string_reader *read, const void *keys, fid_ef_range range,
                                    uint64_t x) {
  uint64_t base = range.begin;
  for (uint64_t answers = range.end - range.begin + 1; answers > 1;) {
    const uint64_t half = answers / 2;
    base += half & -(uint64_t)(read(keys, base + half - 1) < x);
    answers -= half;
  }
  return base;
}

/* How many keys are below x, for any x. */
FID_INLINE uint64_t fid_whole_btree_rank(const fid_whole_btree *tree, fid_string_reader *read,
                                         const void *keys, uint64_t x) {
  fid_ef_range range =
      x > INT64_MAX ? (fid_ef_range){tree->lower, tree->count} : (fid_ef_range){0, tree->lower};
  for (unsigned level = fid_string_btree_height(range.end - range.begin, tree->leaf_log);
       level-- > 0;)
    range = fid_string_btree_step(tree->skips[level], tree->leaf_log + FID_BTREE_FANOUT_LOG * level,
                                  read, keys, range, x);
  return fid_read_bisect(read, keys, range, x);
}

FID_INLINE uint64_t fid_read_array(const void *keys, uint64_t i) {
  return ((const uint64_t *)keys)[i];
}

/* The `string-btree` adapter's instance. */
typedef struct fid_string_btree_set {
  fid_set_shape shape;
  const uint64_t *keys;
  fid_whole_btree tree;
} fid_string_btree_set;

FID_DECLARE_KERNELS(fid_string_btree_kernels)

#endif
