#include "structures/sets/veb_tree/veb_set.h"

#include "structures/components/bits/copy.h"

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_veb_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  set->shape = fid_shape_of(input);
  set->keys = fid_copy_words(builder, input->values, input->n, FID_DATA, "keys");
  if (set->keys == NULL)
    return FID_NO_MEMORY;
  return fid_veb_init(&set->tree, builder, input->values, input->n, FID_VEB_WORD_LEAF_BITS, "tree");
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_veb_set_kernels);

FID_ADAPTER(veb_tree) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "veb-tree",
    .problem = "set",
    .summary = "64-bit keys under Patrascu and Thorup's van Emde Boas tree, a few words per key",
    .kernels = &kernels,
    .build = build,
};
