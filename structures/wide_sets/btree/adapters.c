#include "structures/wide_sets/btree/btree.h"

enum { HEAD, RUNS };

static const fid_param params[] = {
    [HEAD] =
        {"head", FID_CHOICE, "auto", 0, 0, "16|32|64",
         "bits that a node keeps of each key; auto reads the fewest lines. Up to w = 64 it is w"},
    [RUNS] = {"runs", FID_CHOICE, "yes", 0, 0, "no|yes",
              "where heads often tie, end a level's nodes where the keys part"},
    {0},
};

static fid_status build_btree(fid_builder *builder, const fid_input *input, void **self) {
  fid_wide_btree *tree = *self = fid_alloc(builder, 1, sizeof *tree, FID_HEADER, "header");
  if (tree == NULL)
    return FID_NO_MEMORY;
  const fid_wide_keys keys = fid_wide_keys_of(input);
  fid_value *head = &builder->params[HEAD];
  const bool runs = builder->params[RUNS].integer != 0;
  if (head->automatic)
    fid_resolve(head, fid_floor_log2(fid_wide_btree_best_shape(&keys, runs).head_bits / 16));
  const unsigned head_bits = 16U << head->integer;
  if (keys.width <= 64 && head_bits != keys.width)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "at w = %u a node keeps whole keys, so head cannot be %u", keys.width,
                    head_bits);
  return fid_wide_btree_init(tree, builder, &keys, (fid_wide_btree_shape){head_bits, runs},
                             FID_DATA, "keys", "nodes");
}

static const fid_kernel_set btree_kernels = FID_KERNEL_SET(fid_wide_btree_kernels);

FID_ADAPTER(wide_btree) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "wide-btree",
    .problem = "wide-set",
    .summary = "a B+ tree of cache-line nodes, with prefix truncation and vector compares",
    .params = params,
    .kernels = &btree_kernels,
    .build = build_btree,
};

static fid_status build_copy_index(fid_builder *builder, const fid_input *input, void **self) {
  fid_wide_copy_index *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  const fid_wide_keys keys = fid_wide_keys_of(input);
  const fid_wide_keys copies = fid_wide_sample(&keys, FID_WIDE_COPY_STEP, false);
  FID_TRY(fid_wide_copy(&set->keys, builder, &keys, 0, FID_DATA, "keys"));
  return fid_wide_btree_init(&set->copies, builder, &copies,
                             fid_wide_btree_best_shape(&copies, true), FID_INDEX, "copies",
                             "nodes");
}

static const fid_kernel_set copy_index_kernels = FID_KERNEL_SET(fid_wide_copy_index_kernels);

FID_ADAPTER(wide_copy_index) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "wide-copy-index",
    .problem = "wide-set",
    .summary = "a control: reads 2 keys by copying every second key into its index",
    .kernels = &copy_index_kernels,
    .build = build_copy_index,
};
