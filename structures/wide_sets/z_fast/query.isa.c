#include "structures/wide_sets/z_fast/z_fast.h"

/* The fat binary search: the length of the longest extent of an inner node that is a prefix of x.
 */
FID_INLINE unsigned longest_extent(const fid_z_fast *trie, const uint64_t *x, unsigned w) {
  fid_prefix_hasher hasher;
  fid_prefix_hasher_init(&hasher, x, trie->seed, w);
  unsigned matched = trie->root_length;
  for (unsigned most = trie->longest; matched < most;) {
    const unsigned handle = fid_fattest(matched, most);
    const uint64_t entry = fid_function_value(&trie->handles, fid_prefix_hash(&hasher, handle));
    const unsigned length = (unsigned)(entry % w);
    if (length >= handle && length <= most &&
        entry / w == fid_z_fast_signature(trie, &hasher, length)) {
      FID_TRACE("z_fast.hit");
      matched = length;
    } else {
      FID_TRACE("z_fast.miss");
      most = handle - 1;
    }
  }
  return matched;
}

/* The keys below a boundary; for any other string, some number. */
FID_INLINE uint64_t locate(const fid_z_fast *trie, const fid_wide_key *boundary, unsigned w) {
  FID_TRACE("z_fast.locate");
  fid_prefix_hasher hasher;
  fid_prefix_hasher_init(&hasher, boundary, trie->seed, w);
  const uint64_t entry = fid_function_value(&trie->boundaries, fid_prefix_hash(&hasher, w));
  const unsigned prefix = w - (unsigned)(entry >> FID_Z_FAST_BUCKET_LOG);
  return fid_function_value(&trie->buckets, fid_prefix_hash(&hasher, prefix)) +
         entry % FID_Z_FAST_BUCKET;
}

FID_OUTLINE fid_wide_place fall_back(const fid_wide_keys *keys, const uint64_t *x) {
  FID_TRACE("z_fast.fallback");
  return fid_wide_bisect(keys->bytes, keys->stride, keys->count, x, keys->width);
}

FID_INLINE fid_wide_place search(const fid_z_fast *trie, const uint64_t *x, unsigned w) {
  const fid_wide_keys *keys = &trie->keys;
  if (FID_UNLIKELY(!fid_wide_is_inside(&trie->span, x, w)))
    return fid_wide_place_outside(&trie->span, keys->count, x);
  const unsigned below_child = w - 1 - longest_extent(trie, x, w);
  const fid_wide_key lowest = fid_wide_pad(x, below_child, false, w);
  fid_wide_key beyond = fid_wide_pad(x, below_child, true, w);
  const uint64_t begin = fid_min(locate(trie, &lowest, w), keys->count - 1);
  const uint64_t end = fid_wide_increment(&beyond, w) ? locate(trie, &beyond, w) : keys->count;
  /* x lies between the first key and the last, so its rank is from 1 to n - 1. */
  const bool above = fid_wide_below(fid_wide_stored(keys, begin, w), x, w);
  const uint64_t rank = fid_min(fid_max(fid_choose(above, end, begin), 1), keys->count - 1);
  const void *next = fid_wide_stored(keys, rank, w);
  if (FID_UNLIKELY(!fid_wide_below(fid_wide_stored(keys, rank - 1, w), x, w) ||
                   fid_wide_below(next, x, w)))
    return fall_back(keys, x);
  return (fid_wide_place){rank, fid_wide_equal(next, x, w)};
}

FID_OUTLINE fid_wide_place find(const fid_z_fast *trie, const uint64_t *x, bool ranked) {
  (void)ranked;
  return FID_WIDE_DISPATCH(trie->keys.width, search, trie, x);
}

FID_DEFINE_WIDE_KERNELS(fid_z_fast_kernels, fid_z_fast, find, NULL, NULL)
