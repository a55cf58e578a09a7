#include "structures/sets/shuffled_buckets/shuffled_buckets.h"

static const fid_param params[] = {
    {"t", FID_INTEGER, "7", FID_SB_MIN_T, FID_SB_MAX_T, NULL, "an anchor for every 2^t buckets"},
    {0},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  *self = fid_alloc(builder, 1, sizeof(fid_shuffled_buckets), FID_HEADER, "header");
  return *self == NULL ? FID_NO_MEMORY
                       : fid_shuffled_buckets_init(*self, builder, input,
                                                   (unsigned)builder->params[0].integer);
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_shuffled_buckets_kernels);

FID_ADAPTER(shuffled_buckets) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "shuffled-buckets",
    .problem = "set",
    .summary = "small buckets whose order stores some of their keys' bits",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
