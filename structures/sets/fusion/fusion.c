#include "structures/sets/fusion/fusion.h"

/* The bits at which the keys' trie forks. */
static uint64_t telling_bits(const uint64_t *keys, unsigned count) {
  uint64_t mask = 0;
  for (unsigned i = 1; i < count; i++)
    mask |= UINT64_C(1) << fid_floor_log2(keys[i - 1] ^ keys[i]);
  return mask;
}

static uint64_t pack_sketches(fid_sketcher *sketch, const void *node, unsigned width,
                              const uint64_t *keys, unsigned count) {
  uint64_t fields = 0;
  for (unsigned i = 0; i < count; i++)
    fields |= (sketch(node, keys[i]) | UINT64_C(1) << width) << i * (width + 1);
  return fields;
}

/* The node that sends the mask's bits, in order, to the places in the window that `kept` has. */
static fid_fusion_node aim_bits(uint64_t mask, uint64_t kept) {
  int shift = 0;
  for (uint64_t from = mask, to = kept; from != 0; from &= from - 1, to &= to - 1) {
    const int gap = (int)fid_lowest_one(from) - (int)fid_lowest_one(to);
    shift = gap > shift ? gap : shift;
  }
  fid_fusion_node node = {.mask = mask,
                          .fields = (uint64_t)shift << FID_FUSION_WINDOW_SHIFT |
                                    kept << FID_FUSION_KEPT_SHIFT};
  for (uint64_t from = mask, to = kept; from != 0; from &= from - 1, to &= to - 1)
    node.multiplier |= UINT64_C(1) << ((unsigned)shift + fid_lowest_one(to) - fid_lowest_one(from));
  return node;
}

/* Whether every value of the mask's bits gives the sketch that it should. */
static bool sketches_are_exact(const fid_fusion_node *node, uint64_t kept) {
  uint64_t bits = 0, expected = 0;
  do {
    if (fid_fusion_sketch(node, bits) != expected)
      return false;
    bits = (bits - node->mask) & node->mask;
    expected = (expected - kept) & kept;
  } while (bits != 0);
  return true;
}

/* Tries the windows in order of width. Some window of FID_FUSION_WINDOW bits suits every mask of up
 * to three bits: tests/structures/sets/test_predecessor_trees.c tries them all. */
static fid_fusion_node find_multiplier(uint64_t mask) {
  fid_fusion_node node = {0};
  for (uint64_t kept = 1; mask != 0 && kept < 1U << FID_FUSION_WINDOW; kept += 2)
    if (fid_popcount(kept) == fid_popcount(mask)) {
      node = aim_bits(mask, kept);
      if (sketches_are_exact(&node, kept))
        break;
    }
  return node;
}

static void make_multiplying(void *memory, const uint64_t *keys, unsigned count) {
  fid_fusion_node *node = memory;
  *node = find_multiplier(telling_bits(keys, count));
  node->fields |= pack_sketches(fid_fusion_sketch, node, FID_FUSION_WINDOW, keys, count);
}

static void make_hardware(void *memory, const uint64_t *keys, unsigned count) {
  fid_fusion_hardware_node *node = memory;
  node->mask = telling_bits(keys, count);
  node->fields =
      pack_sketches(fid_fusion_hardware_sketch, node, FID_FUSION_HARDWARE_SKETCH, keys, count);
}

fid_node_kind fid_fusion_node_kind(fid_sketch_kind sketch) {
  if (sketch == FID_SKETCH_HARDWARE)
    return (fid_node_kind){FID_FUSION_HARDWARE_LOG_KEYS, sizeof(fid_fusion_hardware_node),
                           make_hardware};
  return (fid_node_kind){FID_FUSION_LOG_KEYS, sizeof(fid_fusion_node), make_multiplying};
}
