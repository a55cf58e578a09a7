#include "structures/sets/elias_fano/adapter.h"

enum { PARAM_T, PARAM_STORE };
enum { STORE_KEYS, STORE_NON_KEYS };

static const fid_param params[] = {
    [PARAM_T] = {"t", FID_INTEGER, "9", FID_SELECT_MIN_T, FID_SELECT_MAX_T, NULL,
                 "samples the ones and the zeros about every 2^t high bits"},
    [PARAM_STORE] = {"store", FID_CHOICE, "keys", 0, 0, "keys|non-keys",
                     "non-keys is smaller, and needs the keys to fill at least half of U"},
    {0},
};

static const fid_kernel_set complement_kernels = FID_KERNEL_SET(fid_ef_complement_kernels);

static fid_status store_non_keys(fid_ef *ef, fid_builder *builder, const fid_input *input,
                                 const fid_ef_options *options) {
  if (input->n <= input->max_value / 2)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "store=non-keys needs the keys to fill at least half of U");
  const uint64_t universe = input->max_value + 1;
  fid_ef_writer writer;
  FID_TRY(fid_ef_begin(&writer, ef, builder, universe - input->n, input->max_value, options));
  for (uint64_t value = 0, i = 0; value < universe; value++) {
    if (i < input->n && input->values[i] == value)
      i++;
    else
      fid_ef_push(&writer, value);
  }
  builder->kernels = &complement_kernels;
  return fid_ef_finish(&writer, builder);
}

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_ef_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  set->shape = fid_shape_of(input);
  const fid_ef_options options = {.t = (unsigned)builder->params[PARAM_T].integer};
  if (builder->params[PARAM_STORE].integer == STORE_NON_KEYS)
    return store_non_keys(&set->stored, builder, input, &options);
  return fid_ef_init(&set->stored, builder, input->values, input->n, input->max_value, &options);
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
