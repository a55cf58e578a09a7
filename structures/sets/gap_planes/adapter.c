#include "structures/sets/gap_planes/gap_planes.h"

enum { PARAM_T };

static const fid_param params[] = {
    [PARAM_T] = {"t", FID_INTEGER, "8", FID_GP_MIN_T, FID_GP_MAX_T, NULL, "blocks of 2^t keys"},
    {0},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_gap_planes *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  return fid_gap_planes_init(set, builder, input, (unsigned)builder->params[PARAM_T].integer);
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_gap_planes_kernels);

FID_ADAPTER(gap_planes) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "gap-planes",
    .problem = "set",
    .summary = "Rice-coded gaps with their remainders in bit planes",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
