#include "fidbench/words.h"
#include "structures/sets/hybrid/hybrid.h"

static const fid_param params[] = {
    {"t", FID_INTEGER, "8", FID_HYBRID_MIN_T, FID_HYBRID_MAX_T, NULL, "a block has 2^t bits"},
    {0},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_hybrid *hybrid = *self = fid_alloc(builder, 1, sizeof *hybrid, FID_HEADER, "header");
  if (hybrid == NULL)
    return FID_NO_MEMORY;
  return fid_hybrid_init(hybrid, builder, input, (unsigned)builder->params[0].integer);
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_hybrid_kernels);

FID_ADAPTER(hybrid) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "hybrid",
    .problem = "set",
    .summary = "hybrid bit vector: each block as run ends, minority positions or plain bits",
    .params = params,
    .kernels = &kernels,
    .build = build,
    .flags = FID_TAKES_WORDS | FID_TAKES_KEYS,
};
