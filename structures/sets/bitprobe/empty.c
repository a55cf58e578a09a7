#include "structures/sets/bitprobe/empty.h"

#include "structures/sets/bitprobe/fill.h"
#include "structures/sets/bitprobe/layout.h"
#include "structures/sets/bitprobe/sizes.h"

/* Theorem 4.6.2. The range [a, b] has a key if a is at most the last key up to b. */
static fid_status store_all_ranges(fid_bitprobe_empty *ranges, fid_builder *builder,
                                   const fid_input *input) {
  const uint64_t last = input->max_value;
  const uint64_t bits = last < UINT32_MAX ? fid_empty_range_bit(last, last) + 1 : UINT64_MAX;
  uint64_t *storage;
  FID_TRY(fid_alloc_storage(builder, bits, &storage));
  for (uint64_t i = 0; i < input->n; i++) {
    const uint64_t key = input->values[i], end = i + 1 < input->n ? input->values[i + 1] : last + 1;
    for (uint64_t b = key; b < end; b++)
      fid_fill_ones(storage, fid_empty_range_bit(0, b), fid_empty_range_bit(key, b) + 1);
  }
  ranges->scheme.storage = storage;
  return FID_OK;
}

/* Most nodes are tiny, and for them fewer probes take less space. */
static unsigned best_probes(uint64_t max_key, unsigned most) {
  unsigned best = 1;
  for (unsigned probes = 2; probes <= most; probes++)
    if (fid_one_key_rank_bits(max_key, probes) < fid_one_key_rank_bits(max_key, best))
      best = probes;
  return best;
}

/* Each node stores the key nearest to its sibling. */
static void store_level(const fid_bitprobe_empty *ranges, uint64_t *storage, const fid_input *input,
                        unsigned height) {
  const uint64_t *keys = input->values;
  for (uint64_t i = 0; i < input->n; i++) {
    const uint64_t node = keys[i] >> height;
    const bool nearest = node & 1 ? i == 0 || keys[i - 1] >> height != node
                                  : i + 1 == input->n || keys[i + 1] >> height != node;
    if (nearest)
      fid_store_one_key_rank(ranges->scheme.nodes, ranges->levels[height].root, storage,
                             fid_empty_node_at(ranges, height, keys[i]),
                             fid_empty_depth_in_node(height, keys[i]));
  }
}

fid_status fid_bitprobe_empty_init(fid_bitprobe_empty *ranges, fid_builder *builder,
                                   const fid_input *input, unsigned probes) {
  *ranges = (fid_bitprobe_empty){.shape = fid_shape_of(input)};
  if (probes == 1)
    return store_all_ranges(ranges, builder, input);

  const unsigned heights = fid_bit_width(input->max_value | 1);
  fid_empty_level *levels = fid_alloc(builder, heights, sizeof *levels, FID_TABLE, "layout");
  if (levels == NULL)
    return FID_NO_MEMORY;
  fid_layout layout = {0};
  uint64_t bits = 0, *storage;
  for (unsigned height = 0; height < heights; height++) {
    const fid_set_shape node = {1, fid_low_mask(height)};
    FID_TRY(fid_layout_rank(&layout, builder, node, best_probes(node.max_key, probes / 2)));
    levels[height] = (fid_empty_level){bits, layout.count - 1};
    const uint64_t nodes = fid_capped_sum(input->max_value >> height, 1);
    bits = fid_capped_sum(bits, fid_capped_product(nodes, fid_layout_root(&layout)->tree_bits));
  }
  FID_TRY(fid_alloc_storage(builder, bits, &storage));
  ranges->scheme = (fid_bitprobe_scheme){layout.nodes, storage};
  ranges->levels = levels;
  for (unsigned height = 0; height < heights; height++)
    store_level(ranges, storage, input, height);
  return FID_OK;
}
