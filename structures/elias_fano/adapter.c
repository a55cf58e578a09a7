#include "structures/elias_fano/adapter.h"

enum { PARAM_T };

static const fid_param params[] = {
    [PARAM_T] = {"t", FID_INTEGER, "9", FID_SELECT_MIN_T, FID_SELECT_MAX_T, NULL,
                 "samples the ones and the zeros about every 2^t high bits"},
    {NULL},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_ef_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  set->shape = fid_shape_of(input);
  const fid_ef_options options = {.t = (unsigned)builder->params[PARAM_T].integer};
  return fid_ef_init(&set->keys, builder, input->values, input->n, input->max_value, &options);
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_ef_kernels);

FID_ADAPTER(elias_fano) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "elias-fano",
    .problem = "set",
    .summary = "plain low bits and unary high bits, with constant-time select",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
