#include "structures/wide_sets/sorted_array/sorted_array.h"

FID_INLINE fid_wide_place search(const fid_wide_array *array, const uint64_t *x, bool ranked,
                                 unsigned w) {
  (void)ranked;
  const fid_wide_keys *keys = &array->keys;
  return array->prefetch ? fid_wide_bisect(keys->bytes, w / 8, keys->count, x, true, w)
                         : fid_wide_bisect(keys->bytes, w / 8, keys->count, x, false, w);
}

FID_DEFINE_WIDE_KERNELS(fid_wide_array_kernels, fid_wide_array, search, NULL, NULL)
