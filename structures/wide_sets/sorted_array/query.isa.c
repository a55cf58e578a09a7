#include "structures/wide_sets/sorted_array/sorted_array.h"

/* Keys that lie within so many bytes are all fetched at once, as a γ-node's chunk is. */
enum { LAST_BYTES = 1024 };

FID_INLINE fid_wide_place search(const fid_wide_array *array, const uint64_t *x, unsigned w) {
  const fid_wide_keys *keys = &array->keys;
  uint64_t base = 0, count = keys->count;
  if (array->prefetch) {
    while (count > LAST_BYTES / (w / 8)) {
      const uint64_t half = count / 2, next = base + (count - half) / 2;
      fid_prefetch(fid_wide_stored(keys, next, w));
      fid_prefetch(fid_wide_stored(keys, next + half, w));
      base = fid_wide_halve(keys->bytes, w / 8, base, &count, x, w);
    }
    fid_wide_prefetch_once(fid_wide_stored(keys, base, w), count * (w / 8));
  }
  fid_wide_place place = fid_wide_bisect(fid_wide_stored(keys, base, w), w / 8, count, x, w);
  place.rank += base;
  return place;
}

FID_OUTLINE fid_wide_place find(const fid_wide_array *array, const uint64_t *x, bool ranked) {
  (void)ranked;
  return FID_WIDE_DISPATCH(array->keys.width, search, array, x);
}

/* All the searches take the same step together, and each fetches the key for its next. */
FID_INLINE void search_group(const fid_wide_keys *keys, fid_wide_group *group, unsigned w) {
  uint64_t bases[FID_PIPELINE_GROUP] = {0};
  for (uint64_t count = keys->count; count > 1;) {
    const uint64_t half = count / 2;
    count -= half;
    for (size_t i = 0; i < group->count; i++) {
      const bool below = fid_wide_below(group->xs[i], fid_wide_stored(keys, bases[i] + half, w), w);
      bases[i] += half & ((uint64_t)below - 1);
      fid_prefetch(fid_wide_stored(keys, bases[i] + count / 2, w));
    }
  }
  for (size_t i = 0; i < group->count; i++)
    group->places[i] =
        fid_wide_place_at(fid_wide_stored(keys, bases[i], w), bases[i], group->xs[i], w);
}

static void find_group(const void *set, fid_wide_group *group, bool ranked) {
  (void)ranked;
  const fid_wide_array *array = set;
  FID_WIDE_DISPATCH(array->keys.width, search_group, &array->keys, group);
}

FID_DEFINE_WIDE_BATCHED_KERNELS(fid_wide_array_kernels, fid_wide_array, find, find_group)
