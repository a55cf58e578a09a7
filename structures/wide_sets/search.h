/* What the `wide-set` structures' queries share: the result of a search, bisection, and the
 * kernels.
 *
 * A search is written once, with w as its last argument. FID_WIDE_DISPATCH compiles it for each of
 * the five widths, behind a branch that always goes the same way. */
#ifndef FID_WIDE_SEARCH_H
#define FID_WIDE_SEARCH_H

#include "structures/components/bits/pipeline.h"
#include "structures/wide_sets/keys.h"

typedef struct fid_wide_place {
  uint64_t rank; /* keys below x */
  bool found;    /* whether x is the next */
} fid_wide_place;

/* The keys that are at most x. */
FID_INLINE uint64_t fid_wide_at_most(fid_wide_place place) {
  return place.rank + place.found;
}

/* Key i of an array made by fid_wide_copy. */
FID_INLINE const unsigned char *fid_wide_stored(const fid_wide_keys *keys, uint64_t i, unsigned w) {
  return keys->bytes + i * (w / 8);
}

/* The last step of a search, at the last key that is at most x, or else the first. */
FID_INLINE fid_wide_place fid_wide_place_at(const void *key, uint64_t rank, const uint64_t *x,
                                            unsigned w) {
  return (fid_wide_place){rank + fid_wide_below(key, x, w), fid_wide_equal(key, x, w)};
}

/* Fetches `bytes` > 0 bytes of which few will be read, so that they displace little in the cache.
 */
FID_INLINE void fid_wide_prefetch_once(const unsigned char *from, uint64_t bytes) {
  for (uint64_t at = 0; at < bytes; at += 64)
    __builtin_prefetch(from + at, 0, 0);
  __builtin_prefetch(from + bytes - 1, 0, 0);
}

/* One step of a binary search without branches, among the `*count` > 1 keys from `base`. Returns
 * the new base. */
FID_INLINE uint64_t fid_wide_halve(const unsigned char *keys, uint64_t stride, uint64_t base,
                                   uint64_t *count, const uint64_t *x, unsigned w) {
  const uint64_t half = *count / 2;
  *count -= half;
  return base + (half & ((uint64_t)fid_wide_below(x, keys + (base + half) * stride, w) - 1));
}

/* Among `count` keys that lie `stride` bytes apart. Reads ceil(log2 count) + 1 keys. */
FID_INLINE fid_wide_place fid_wide_bisect(const unsigned char *keys, uint64_t stride,
                                          uint64_t count, const uint64_t *x, unsigned w) {
  if (count == 0)
    return (fid_wide_place){0, false};
  uint64_t base = 0;
  while (count > 1)
    base = fid_wide_halve(keys, stride, base, &count, x, w);
  return fid_wide_place_at(keys + base * stride, base, x, w);
}

/* The first key and the last, which a structure keeps in its header. */
typedef struct fid_wide_span {
  fid_wide_key first, last;
} fid_wide_span;

static inline fid_wide_span fid_wide_span_of(const fid_wide_keys *keys) {
  if (keys->count == 0)
    return (fid_wide_span){{{0}}, {{0}}};
  return (fid_wide_span){fid_wide_load(fid_wide_at(keys, 0), keys->width),
                         fid_wide_load(fid_wide_at(keys, keys->count - 1), keys->width)};
}

/* Whether x lies strictly between them. */
FID_INLINE bool fid_wide_is_inside(const fid_wide_span *span, const uint64_t *x, unsigned w) {
  return fid_wide_below(&span->first, x, w) && fid_wide_below(x, &span->last, w);
}

/* The place among `count` keys of an x that does not. */
FID_OUTLINE fid_wide_place fid_wide_place_outside(const fid_wide_span *span, uint64_t count,
                                                  const uint64_t *x) {
  if (count == 0 || !fid_wide_below(&span->first, x, FID_WIDE_MAX))
    return (fid_wide_place){0, count > 0 && fid_wide_equal(&span->first, x, FID_WIDE_MAX)};
  const bool found = fid_wide_equal(&span->last, x, FID_WIDE_MAX);
  return (fid_wide_place){count - found, found};
}

/* The result of search(arguments..., w), with w as a constant. */
#define FID_WIDE_DISPATCH(w, search, ...)                                                          \
  ((w) == 256   ? search(__VA_ARGS__, 256)                                                         \
   : (w) == 128 ? search(__VA_ARGS__, 128)                                                         \
   : (w) == 64  ? search(__VA_ARGS__, 64)                                                          \
   : (w) == 32  ? search(__VA_ARGS__, 32)                                                          \
                : search(__VA_ARGS__, 16))

/* Whether x needs a search. If it does not, it is above every key. */
FID_INLINE bool fid_wide_accepts(const fid_wide_keys *keys, const uint64_t *x) {
  return keys->count > 0 && FID_WIDE_DISPATCH(keys->width, fid_wide_fits, x);
}

/* Defines the kernel table FID_ISA_NAME(name) of a `type` that has a member `fid_wide_keys keys`:
 *
 *   fid_wide_place find(const type *set, const uint64_t *x, bool ranked)
 *
 * The set is not empty and x is below 2^w. The rank may be left out unless `ranked`. The batch
 * kernels may be NULL. */
#define FID_DEFINE_WIDE_KERNELS(name, type, find, rank_batch, member_batch)                        \
  FID_INLINE fid_answer name##_rank(const type *set, const uint64_t *x) {                          \
    return fid_some(FID_LIKELY(fid_wide_accepts(&set->keys, x)) ? find(set, x, true).rank          \
                                                                : set->keys.count);                \
  }                                                                                                \
  FID_INLINE fid_answer name##_member(const type *set, const uint64_t *x) {                        \
    return fid_some(fid_wide_accepts(&set->keys, x) && find(set, x, false).found);                 \
  }                                                                                                \
  FID_DEFINE_LOOPS(name##_rank, type, FID_WIDE_LIMBS)                                              \
  FID_DEFINE_LOOPS(name##_member, type, FID_WIDE_LIMBS)                                            \
  const fid_kernel FID_ISA_NAME(name)[] = {FID_KERNEL("rank", name##_rank, rank_batch),            \
                                           FID_KERNEL("member", name##_member, member_batch),      \
                                           FID_KERNEL_END};

/* Up to FID_PIPELINE_GROUP queries below 2^w, whose cache misses can overlap. */
typedef struct fid_wide_group {
  size_t count;
  const uint64_t *xs[FID_PIPELINE_GROUP];
  fid_wide_place places[FID_PIPELINE_GROUP];
} fid_wide_group;

/* Sets the group's places, as `find` would. The set is not empty. */
typedef void fid_wide_group_finder(const void *set, fid_wide_group *group, bool ranked);

FID_OUTLINE void fid_wide_batch(fid_wide_group_finder *find_group, const void *set,
                                const fid_wide_keys *keys, bool ranked, const uint64_t *args,
                                size_t count, fid_answer *restrict out) {
  fid_wide_group group;
  size_t sources[FID_PIPELINE_GROUP];
  for (size_t next = 0; next < count;) {
    for (group.count = 0; next < count && group.count < FID_PIPELINE_GROUP; next++) {
      out[next] = fid_some(ranked ? keys->count : 0);
      group.xs[group.count] = args + next * FID_WIDE_LIMBS;
      sources[group.count] = next;
      group.count += fid_wide_accepts(keys, group.xs[group.count]);
    }
    if (group.count > 0)
      find_group(set, &group, ranked);
    for (size_t i = 0; i < group.count; i++)
      out[sources[i]] = fid_some(ranked ? group.places[i].rank : group.places[i].found);
  }
}

/* FID_DEFINE_WIDE_KERNELS, with batch kernels made from a fid_wide_group_finder. */
#define FID_DEFINE_WIDE_BATCHED_KERNELS(name, type, find, find_group)                              \
  static void name##_ranks(const void *set, const uint64_t *args, size_t count, fid_answer *out) { \
    fid_wide_batch(find_group, set, &((const type *)set)->keys, true, args, count, out);           \
  }                                                                                                \
  static void name##_members(const void *set, const uint64_t *args, size_t count,                  \
                             fid_answer *out) {                                                    \
    fid_wide_batch(find_group, set, &((const type *)set)->keys, false, args, count, out);          \
  }                                                                                                \
  FID_DEFINE_WIDE_KERNELS(name, type, find, name##_ranks, name##_members)

#endif
