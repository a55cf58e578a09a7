#include "structures/sets/gors/string_btree.h"

fid_status fid_string_btree_level_init(const uint64_t **level, fid_builder *builder, unsigned shift,
                                       fid_string_reader *read, const void *keys, uint64_t count) {
  const uint64_t gaps = (count - 1) >> shift;
  fid_packed skips;
  FID_TRY(
      fid_packed_init(&skips, builder, gaps, FID_BTREE_SKIP_WIDTH, FID_INDEX, "string B-trees"));
  for (uint64_t i = 0; i < gaps; i++)
    fid_packed_put(&skips, i, fid_bit_width(read(keys, i << shift) ^ read(keys, (i + 1) << shift)));
  *level = skips.words;
  return FID_OK;
}

fid_status fid_string_btree_init(fid_string_btree *tree, fid_builder *builder,
                                 const fid_superblocks *keys, uint64_t span, unsigned leaf_log) {
  *tree = (fid_string_btree){.leaf_log = leaf_log};
  for (unsigned level = 0; level < fid_string_btree_height(span, leaf_log); level++)
    FID_TRY(fid_string_btree_level_init(&tree->skips[level], builder,
                                        leaf_log + FID_BTREE_FANOUT_LOG * level,
                                        fid_string_btree_read_low, keys, keys->code.count));
  return FID_OK;
}
