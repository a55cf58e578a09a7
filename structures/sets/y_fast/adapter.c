#include "structures/sets/y_fast/y_fast.h"

enum { BUCKET };

static const fid_param params[] = {
    [BUCKET] = {"bucket", FID_INTEGER, "64", 1, 1 << 24, NULL,
                "keys for each splitter in the hashed trie; 1 gives the x-fast trie"},
    {0},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_y_fast_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  set->shape = fid_shape_of(input);
  return fid_y_fast_init(&set->trie, builder, input->values, input->n,
                         builder->params[BUCKET].integer, FID_DATA, "keys", "prefixes");
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_y_fast_kernels);

FID_ADAPTER(y_fast) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "y-fast",
    .problem = "set",
    .summary = "Willard's trie: binary search over hashed prefixes of splitters, then in a bucket",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
