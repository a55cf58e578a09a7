#include "structures/sets/gors/string_btree.h"

fid_status fid_string_btree_init(fid_string_btree *tree, fid_builder *builder,
                                 const fid_superblocks *keys, uint64_t span, unsigned leaf_log) {
  *tree = (fid_string_btree){.leaf_log = leaf_log};
  for (unsigned level = 0; level < fid_string_btree_height(span, leaf_log); level++) {
    const unsigned shift = leaf_log + FID_BTREE_FANOUT_LOG * level;
    const uint64_t count = (keys->code.count - 1) >> shift;
    fid_packed skips;
    FID_TRY(
        fid_packed_init(&skips, builder, count, FID_BTREE_SKIP_WIDTH, FID_INDEX, "string B-trees"));
    for (uint64_t i = 0; i < count; i++)
      fid_packed_put(&skips, i,
                     fid_bit_width(fid_superblocks_low(keys, i << shift) ^
                                   fid_superblocks_low(keys, (i + 1) << shift)));
    tree->skips[level] = skips.words;
  }
  return FID_OK;
}
