#include "structures/sets/sorted_array/sorted_array.h"

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_sorted_array *array = *self = fid_alloc(builder, 1, sizeof *array, FID_HEADER, "header");
  uint64_t *keys = fid_alloc(builder, input->n, sizeof *keys, FID_DATA, "keys");
  if (array == NULL || keys == NULL)
    return FID_NO_MEMORY;
  if (input->n > 0)
    memcpy(keys, input->values, input->n * sizeof *keys);
  *array = (fid_sorted_array){.shape = fid_shape_of(input), .keys = keys};
  return FID_OK;
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_sorted_array_kernels);

FID_ADAPTER(sorted_array) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "sorted-array",
    .problem = "set",
    .summary = "64-bit keys in order, with branchless binary search",
    .kernels = &kernels,
    .build = build,
};
