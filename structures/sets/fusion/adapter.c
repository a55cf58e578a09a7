#include "structures/sets/fusion/fusion.h"

enum { SKETCH };

static const fid_param params[] = {
    [SKETCH] = {"sketch", FID_CHOICE, "multiply", 0, 0, "multiply|hardware",
                "by multiplication, with 4 keys per node, or by PEXT, with 8"},
    {0},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_fusion_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  set->shape = fid_shape_of(input);
  set->sketch = (fid_sketch_kind)builder->params[SKETCH].integer;
  return fid_tower_init(&set->tower, builder, input->values, input->n,
                        fid_fusion_node_kind(set->sketch), FID_DATA, "keys", "nodes and samples");
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_fusion_kernels);

FID_ADAPTER(fusion_tree) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "fusion-tree",
    .problem = "set",
    .summary = "Fredman and Willard's tree, which compares sketches of a node's keys in one word",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
