#include <inttypes.h>

#include "structures/wide_sets/btree/btree.h"

/* Searches for TRIALS evenly spaced keys choose h, and show on which levels more than one search in
 * COMMON_TIES ties. */
enum { TRIALS = 509, COMMON_TIES = 16, NODE_BYTES = FID_WIDE_NODE_BITS / 8 };

/* One level before it is stored. */
typedef struct level_plan {
  const fid_wide_keys *keys;
  fid_wide_keys samples;
  unsigned head_bits, fanout; /* h, F */
} level_plan;

static level_plan lowest_level(const fid_wide_keys *keys, unsigned head_bits) {
  return (level_plan){keys, *keys, head_bits, FID_WIDE_NODE_BITS / head_bits};
}

/* False at the root. */
static bool go_up(level_plan *level) {
  if (level->samples.count <= level->fanout)
    return false;
  level->samples = fid_wide_sample(&level->samples, level->fanout, true);
  return true;
}

/* Of the node whose first sample is `first`. The last node's upper fence is the last key. */
static unsigned shift_of(const level_plan *level, uint64_t first) {
  const void *upper = first + level->fanout < level->samples.count
                          ? fid_wide_at(&level->samples, first + level->fanout)
                          : fid_wide_at(level->keys, level->keys->count - 1);
  const unsigned parting =
      fid_wide_parting(fid_wide_at(&level->samples, first), upper, level->keys->width);
  return parting > level->head_bits ? parting - level->head_bits : 0;
}

static uint64_t head_of(const level_plan *level, const void *key, unsigned shift) {
  return fid_wide_field(key, shift, level->head_bits, level->keys->width);
}

/* The other samples with which a search for key i ties on this level. */
static unsigned count_ties(const level_plan *level, uint64_t i) {
  const uint64_t sample = i * level->keys->stride / level->samples.stride;
  const uint64_t first = sample - sample % level->fanout;
  const unsigned shift = shift_of(level, first);
  const void *key = fid_wide_at(level->keys, i);
  unsigned ties = 0;
  for (uint64_t j = first + 1; j < fid_min(first + level->fanout, level->samples.count); j++) {
    const void *other = fid_wide_at(&level->samples, j);
    ties += other != key && head_of(level, other, shift) == head_of(level, key, shift);
  }
  return ties;
}

typedef struct trials {
  uint64_t searches, tied, lines;
} trials;

static trials try_level(const level_plan *level) {
  trials result = {.searches = fid_min(level->keys->count, TRIALS)};
  for (uint64_t trial = 0; trial < result.searches; trial++) {
    const unsigned ties = count_ties(level, trial * level->keys->count / result.searches);
    result.tied += ties > 0;
    result.lines += 1 + fid_bit_width(ties);
  }
  return result;
}

unsigned fid_wide_btree_best_head(const fid_wide_keys *keys) {
  if (keys->width <= 64)
    return keys->width;
  unsigned best = 0;
  uint64_t fewest = UINT64_MAX;
  for (unsigned head_bits = 16; head_bits <= 64; head_bits *= 2) {
    level_plan level = lowest_level(keys, head_bits);
    uint64_t lines = 0;
    do
      lines += try_level(&level).lines;
    while (go_up(&level));
    if (lines < fewest) {
      fewest = lines;
      best = head_bits;
    }
  }
  return best;
}

static uint64_t padding_of(const level_plan *level) {
  return -level->samples.count % level->fanout;
}

static void fill_nodes(const level_plan *level, unsigned char *nodes) {
  unsigned shift = 0;
  for (uint64_t i = 0; i < level->samples.count + padding_of(level); i++) {
    uint64_t slot = UINT64_MAX;
    if (i % level->fanout == 0)
      slot = shift = shift_of(level, i);
    else if (i < level->samples.count)
      slot = head_of(level, fid_wide_at(&level->samples, i), shift);
    memcpy(nodes + i * (level->head_bits / 8), &slot, level->head_bits / 8);
  }
}

static fid_status store_level(fid_wide_level *stored, fid_builder *builder, const level_plan *level,
                              const char *part) {
  const bool is_lowest = level->samples.stride == level->keys->stride;
  stored->samples = level->samples;
  if (level->head_bits == level->keys->width) {
    if (!is_lowest)
      FID_TRY(fid_wide_copy(&stored->samples, builder, &level->samples, padding_of(level),
                            FID_INDEX, part));
    stored->nodes = stored->samples.bytes;
    return FID_OK;
  }
  unsigned char *nodes = fid_alloc(builder, fid_ceil_div(level->samples.count, level->fanout),
                                   NODE_BYTES, FID_INDEX, part);
  if (nodes == NULL)
    return FID_NO_MEMORY;
  fill_nodes(level, nodes);
  stored->nodes = nodes;
  const trials tried = try_level(level);
  if (is_lowest || tried.tied * COMMON_TIES <= tried.searches)
    return FID_OK;
  return fid_wide_copy(&stored->samples, builder, &level->samples, 0, FID_INDEX, part);
}

fid_status fid_wide_btree_init(fid_wide_btree *tree, fid_builder *builder,
                               const fid_wide_keys *keys, unsigned head_bits, fid_role key_role,
                               const char *key_part, const char *part) {
  *tree = (fid_wide_btree){.span = fid_wide_span_of(keys), .head_bits = head_bits};
  level_plan level = lowest_level(keys, head_bits);
  FID_TRY(fid_wide_copy(&tree->keys, builder, keys,
                        head_bits == keys->width ? padding_of(&level) : 0, key_role, key_part));
  if (keys->count == 0)
    return FID_OK;
  level = lowest_level(&tree->keys, head_bits);
  do {
    if (tree->height == FID_WIDE_BTREE_MAX_HEIGHT)
      return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                      "%" PRIu64 " keys need a B-tree of more than %d levels", keys->count,
                      FID_WIDE_BTREE_MAX_HEIGHT);
    FID_TRY(store_level(&tree->levels[tree->height++], builder, &level, part));
  } while (go_up(&level));
  return FID_OK;
}
