#include "structures/sets/fusion/tower.h"

fid_status fid_tower_init(fid_tower *tower, fid_builder *builder, const uint64_t *keys,
                          uint64_t count, fid_node_kind kind, fid_role key_role,
                          const char *key_part, const char *part) {
  *tower = (fid_tower){.count = count};
  if (count == 0)
    return FID_OK;
  const unsigned log_keys = kind.log_keys, per_node = 1U << log_keys;
  uint64_t upper_nodes = 0;
  for (; fid_tower_level_size(count, log_keys, tower->height) > per_node; tower->height++)
    upper_nodes += fid_tower_level_size(count, log_keys, tower->height + 2);
  const uint64_t all_nodes = upper_nodes + fid_ceil_div(count, per_node);
  uint64_t *copy = fid_alloc(builder, count, sizeof *copy, key_role, key_part);
  uint64_t *samples = fid_alloc(builder, upper_nodes * per_node, sizeof *samples, FID_INDEX, part);
  unsigned char *node = fid_alloc(builder, all_nodes, kind.size, FID_INDEX, part);
  if (copy == NULL || samples == NULL || node == NULL)
    return FID_NO_MEMORY;
  tower->keys = copy;
  tower->samples = samples;
  tower->nodes = node;

  for (unsigned level = tower->height + 1; level-- > 0;) {
    const uint64_t size = fid_tower_level_size(count, log_keys, level);
    uint64_t *level_keys = level > 0 ? samples : copy;
    for (uint64_t i = 0; i < size; i++)
      level_keys[i] = keys[i << (log_keys * level)];
    for (uint64_t first = 0; first < size; first += per_node, node += kind.size)
      kind.make(node, level_keys + first, (unsigned)fid_min(size - first, per_node));
    if (level > 0)
      samples += fid_ceil_div(size, per_node) * per_node;
  }
  return FID_OK;
}
