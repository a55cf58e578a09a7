#include "structures/sets/gors/whole_btree.h"

#include "structures/components/bits/copy.h"
#include "structures/components/bits/search.h"

/* The one pair of samples on a level that differ in the top bit is never inside a node. */
static uint64_t read_without_top_bit(const void *keys, uint64_t i) {
  return fid_read_array(keys, i) & INT64_MAX;
}

fid_status fid_whole_btree_init(fid_whole_btree *tree, fid_builder *builder, const uint64_t *keys,
                                uint64_t count, unsigned leaf_log) {
  *tree = (fid_whole_btree){.count = count,
                            .lower = fid_count_below(keys, count, UINT64_C(1) << 63),
                            .leaf_log = leaf_log};
  const unsigned height =
      fid_string_btree_height(fid_max(tree->lower, count - tree->lower), leaf_log);
  if (height > FID_WHOLE_BTREE_MAX_LEVELS)
    return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                    "the String B-tree would have more than %d levels", FID_WHOLE_BTREE_MAX_LEVELS);
  for (unsigned level = 0; level < height; level++)
    FID_TRY(fid_string_btree_level_init(&tree->skips[level], builder,
                                        leaf_log + FID_BTREE_FANOUT_LOG * level,
                                        read_without_top_bit, keys, count));
  return FID_OK;
}

enum { LEAF };

static const fid_param params[] = {
    [LEAF] = {"leaf", FID_CHOICE, "1", 0, 0, "1|2|4|8|16|32|64",
              "keys in a leaf, which is bisected; 1 puts every key in a Patricia trie"},
    {0},
};

static fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  fid_string_btree_set *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  set->shape = fid_shape_of(input);
  set->keys = fid_copy_words(builder, input->values, input->n, FID_DATA, "keys");
  if (set->keys == NULL)
    return FID_NO_MEMORY;
  return fid_whole_btree_init(&set->tree, builder, input->values, input->n,
                              (unsigned)builder->params[LEAF].integer);
}

static const fid_kernel_set kernels = FID_KERNEL_SET(fid_string_btree_kernels);

FID_ADAPTER(string_btree) = {
    .interface_version = FID_INTERFACE_VERSION,
    .name = "string-btree",
    .problem = "set",
    .summary = "64-bit keys under a String B-tree, which stores only where they part",
    .params = params,
    .kernels = &kernels,
    .build = build,
};
