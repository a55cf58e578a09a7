#include "structures/sets/btree/btree.h"

enum { LINES };

static const fid_param params[] = {
    [LINES] = {"lines", FID_INTEGER, "1", 1, 2, NULL, "cache lines in a node, of 8 keys each"},
    {0},
};

static const fid_kernel_set narrow = FID_KERNEL_SET(fid_btree_narrow_kernels);
static const fid_kernel_set wide = FID_KERNEL_SET(fid_btree_wide_kernels);

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_btree_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  const unsigned lines = (unsigned)builder->params[LINES].integer;
  builder->kernels = lines == 1 ? &narrow : &wide;
  set->shape = fid_shape_of(input);
  return fid_btree_init(&set->tree, builder, input->values, input->n, lines * FID_BTREE_LINE,
                        FID_DATA, "keys", "inner nodes");
}

FID_ADAPTER(static_btree) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "static-btree",
    .problem = "set",
    .summary = "a B+ tree without pointers, with cache-line nodes and vector compares",
    .params = params,
    .kernels = &narrow,
    .build = build,
};
