/* A structure that stores nothing and echoes its argument: the cost of the loop around a query. */
#include "fidbench/words.h"
#include "structures/components/bits/variant.h"

FID_DECLARE_KERNELS(fid_null_kernels)

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_set_shape *shape = *self = fid_alloc(builder, 1, sizeof *shape, FID_HEADER, "header");
  if (shape == NULL)
    return FID_NO_MEMORY;
  *shape = fid_shape_of(input);
  return FID_OK;
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_null_kernels);

FID_ADAPTER(null) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "null",
    .problem = "set",
    .summary = "stores nothing and answers nothing: the overhead of the timed loop",
    .kernels = &kernels,
    .build = build,
    .flags = FID_REFERENCE | FID_TAKES_WORDS | FID_TAKES_KEYS,
};
