#include "structures/sets/bitvector/adapter.h"

#include "fidbench/words.h"
#include "structures/sets/bitvector/coarse.h"

static const fid_param params[] = {
    {"t", FID_INTEGER, "9", FID_BITVECTOR_DEFAULT_T, FID_BITVECTOR_MAX_T, NULL,
     "a counter for every 2^t bits: indexes of 3.5%, 1.7%, 0.9% or 0.5%"},
    {0},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  FID_TRY(fid_require_room(builder, (double)fid_universe(input) / 8 * 1.04, "U plain bits"));
  if (input->max_value == UINT64_MAX)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE, "a bit vector has fewer than 2^64 bits");
  const unsigned t = (unsigned)builder->params[0].integer;
  if (t > FID_BITVECTOR_DEFAULT_T) {
    *self = fid_alloc(builder, 1, sizeof(fid_coarse_set), FID_HEADER, "header");
    return *self != NULL ? fid_coarse_init(*self, builder, input, t) : FID_NO_MEMORY;
  }
  fid_bitvector_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  return set != NULL ? fid_bitvector_set_init(set, builder, input) : FID_NO_MEMORY;
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_bitvector_kernels);

FID_ADAPTER(bitvector) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "bitvector",
    .problem = "set",
    .summary = "U plain bits, with rank and select indexes of 3.5% down to 0.5%",
    .params = params,
    .kernels = &kernels,
    .build = build,
    .flags = FID_TAKES_WORDS | FID_TAKES_KEYS,
};
