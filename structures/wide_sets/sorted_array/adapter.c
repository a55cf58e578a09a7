#include "structures/wide_sets/sorted_array/sorted_array.h"

enum { PREFETCH };

static const fid_param params[] = {
    [PREFETCH] = {"prefetch", FID_CHOICE, "yes", 0, 0, "no|yes",
                  "fetch both keys that the next step might read, and the last 1 KiB at once"},
    {0},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_wide_array *array = *self = fid_alloc(builder, 1, sizeof *array, FID_HEADER, "header");
  if (array == NULL)
    return FID_NO_MEMORY;
  array->prefetch = builder->params[PREFETCH].integer != 0;
  const fid_wide_keys keys = fid_wide_keys_of(input);
  return fid_wide_copy(&array->keys, builder, &keys, 0, FID_DATA, "keys");
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_wide_array_kernels);

FID_ADAPTER(wide_sorted_array) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "wide-sorted-array",
    .problem = "wide-set",
    .summary = "w-bit keys in order, with binary search",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
