#include "structures/sets/btree/btree.h"

#include <inttypes.h>

static int64_t key_or_padding(const uint64_t *keys, uint64_t count, uint64_t i) {
  return i < count ? fid_btree_encode(keys[i]) : INT64_MAX;
}

/* Fills the `nodes` nodes of a level whose children have `span` keys below each. */
static void fill_level(int64_t *level, uint64_t nodes, unsigned width, uint64_t span,
                       const uint64_t *keys, uint64_t count) {
  for (uint64_t node = 0; node < nodes; node++)
    for (unsigned slot = 0; slot < width; slot++)
      *level++ = key_or_padding(keys, count, (node * (width + 1) + slot + 1) * span);
}

fid_status fid_btree_init(fid_btree *tree, fid_builder *builder, const uint64_t *keys,
                          uint64_t count, unsigned width, fid_role leaf_role, const char *leaf_part,
                          const char *part) {
  uint64_t span = width, inner_nodes = 0;
  unsigned height = 0;
  for (; span < count; height++) {
    if (height == FID_BTREE_MAX_HEIGHT)
      return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                      "the B-tree holds at most %" PRIu64 " keys", span);
    span *= width + 1;
    inner_nodes += fid_ceil_div(count, span);
  }
  const uint64_t padded = fid_max(fid_ceil_div(count, width), 1) * width;
  int64_t *leaves = fid_alloc(builder, padded, sizeof *leaves, leaf_role, leaf_part);
  int64_t *inner = fid_alloc(builder, inner_nodes * width, sizeof *inner, FID_INDEX, part);
  if (leaves == NULL || inner == NULL)
    return FID_NO_MEMORY;

  for (uint64_t i = 0; i < padded; i++)
    leaves[i] = key_or_padding(keys, count, i);
  *tree = (fid_btree){.leaves = leaves, .height = height};
  for (unsigned depth = 0; depth < height; depth++) {
    const uint64_t nodes = fid_ceil_div(count, span);
    span /= width + 1;
    fill_level(inner, nodes, width, span, keys, count);
    tree->levels[depth] = inner;
    inner += nodes * width;
  }
  return FID_OK;
}
