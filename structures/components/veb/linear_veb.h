/* The van Emde Boas tree of veb.h in linear space, with the keys.
 *
 * The tree holds one key in `stride` and has one-word tables. From a stride of 8, its at most five
 * levels take O(n) words together. A binary search between two samples ends a query.
 *
 *   keys   | x0 | x1 | ... | x7 | x8 | ... | x15 | ...      packed, as wide as the largest
 *   tree                     x7              x15
 *
 * Rank takes O(log log(U/n) + log stride) time; select reads one field. */
#ifndef FID_LINEAR_VEB_H
#define FID_LINEAR_VEB_H

#include "structures/components/bits/search.h"
#include "structures/components/veb/veb.h"

typedef struct fid_linear_veb {
  uint64_t count;
  uint64_t stride;
  fid_packed keys;
  fid_veb tree;
} fid_linear_veb;

/* The keys are in order and may repeat; stride > 0. Their copy is counted as data and the tree as
 * an index, both under `part`. */
fid_status fid_linear_veb_init(fid_linear_veb *set, fid_builder *builder, const uint64_t *keys,
                               uint64_t count, uint64_t stride, const char *part);

/* How many keys are below x, for any x. */
FID_INLINE uint64_t fid_linear_veb_rank(const fid_linear_veb *set, uint64_t x) {
  const uint64_t first = fid_veb_rank(&set->tree, x) * set->stride;
  const uint64_t between = fid_min(set->stride - 1, set->count - first);
  return first + fid_packed_count_below(&set->keys, first, between, x);
}

/* i < count. */
FID_INLINE uint64_t fid_linear_veb_select(const fid_linear_veb *set, uint64_t i) {
  return fid_packed_get(&set->keys, i);
}

#endif
