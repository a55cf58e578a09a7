#include <inttypes.h>
#include <math.h>

#include "structures/wide_sets/btree/btree.h"

/* Searches for TRIALS evenly spaced keys choose h, and show on which levels more than one search in
 * COMMON_TIES ties. */
enum { TRIALS = 509, COMMON_TIES = 16, NODE_BYTES = FID_WIDE_NODE_BITS / 8 };

/* A run, and its start. */
enum { RUN_LINES = sizeof(fid_wide_run) / NODE_BYTES + 1 };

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

static bool ties_often(trials tried) {
  return tried.tied * COMMON_TIES > tried.searches;
}

static double mean_lines(trials tried) {
  return (double)tried.lines / (double)fid_max(tried.searches, 1);
}

/* What a search reads from this level up, if every level keeps its nodes. */
static double lines_in_nodes(level_plan level) {
  double lines = 0;
  do
    lines += mean_lines(try_level(&level));
  while (go_up(&level));
  return lines;
}

/* The same if the level is stored as runs. Evenly spaced samples stand in for the separators, and
 * a long separator makes the queries on both its sides tie. */
static double lines_in_runs(const level_plan *level, fid_wide_run_count count) {
  const fid_wide_keys firsts =
      fid_wide_sample(&level->samples, level->samples.count / count.runs, false);
  double fewest = (double)INFINITY;
  for (unsigned head_bits = 16; head_bits <= 64; head_bits *= 2)
    fewest = fmin(fewest, lines_in_nodes(lowest_level(&firsts, head_bits)));
  return RUN_LINES + fewest + 2.0 * (double)count.inner / (double)count.runs;
}

/* The runs that take this level's place; none if it keeps its nodes. */
static fid_wide_run_count runs_for(const level_plan *level, bool allowed) {
  const fid_wide_run_count none = {0, 0};
  if (!allowed || level->keys->width <= 64 || !ties_often(try_level(level)))
    return none;
  const fid_wide_run_count count = fid_wide_count_runs(&level->samples);
  return count.runs > 0 && lines_in_runs(level, count) < lines_in_nodes(*level) ? count : none;
}

static double lines_read(const fid_wide_keys *keys, fid_wide_btree_shape shape) {
  level_plan level = lowest_level(keys, shape.head_bits);
  double lines = 0;
  do {
    const fid_wide_run_count count = runs_for(&level, shape.runs);
    if (count.runs > 0)
      return lines + lines_in_runs(&level, count);
    lines += mean_lines(try_level(&level));
  } while (go_up(&level));
  return lines;
}

fid_wide_btree_shape fid_wide_btree_best_shape(const fid_wide_keys *keys, bool runs) {
  fid_wide_btree_shape best = {keys->width, runs};
  double fewest = (double)INFINITY;
  for (unsigned head_bits = 16; keys->width > 64 && head_bits <= 64; head_bits *= 2) {
    const double lines = lines_read(keys, (fid_wide_btree_shape){head_bits, runs});
    if (lines < fewest) {
      fewest = lines;
      best.head_bits = head_bits;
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
  if (is_lowest || !ties_often(try_level(level)))
    return FID_OK;
  return fid_wide_copy(&stored->samples, builder, &level->samples, 0, FID_INDEX, part);
}

static fid_status store_runs(fid_wide_btree *tree, fid_builder *builder,
                             const fid_wide_keys *samples, uint64_t count, const char *part) {
  fid_wide_run *runs = fid_alloc(builder, count, sizeof *runs, FID_INDEX, part);
  uint64_t *starts = fid_alloc(builder, count + 1, sizeof *starts, FID_INDEX, part);
  fid_wide_btree *above = fid_alloc(builder, 1, sizeof *above, FID_HEADER, "header");
  fid_wide_key *cuts = fid_alloc(builder, count, sizeof *cuts, FID_SCRATCH, "separators");
  if (runs == NULL || starts == NULL || above == NULL || cuts == NULL)
    return FID_NO_MEMORY;
  fid_wide_cut_runs(samples, runs, starts, cuts);
  tree->run_starts = starts;
  if (tree->height > 0)
    tree->under[0] = (fid_wide_entries){tree->levels[tree->height - 1].nodes, NODE_BYTES};
  tree->runs = runs;
  tree->run_samples = *samples;
  tree->separators = above;
  const fid_wide_keys separators = {(const unsigned char *)cuts, count - 1, sizeof *cuts,
                                    samples->width};
  return fid_wide_btree_init(above, builder, &separators,
                             fid_wide_btree_best_shape(&separators, true), FID_INDEX, part, part);
}

fid_status fid_wide_btree_init(fid_wide_btree *tree, fid_builder *builder,
                               const fid_wide_keys *keys, fid_wide_btree_shape shape,
                               fid_role key_role, const char *key_part, const char *part) {
  const unsigned head_bits = shape.head_bits;
  *tree = (fid_wide_btree){.span = fid_wide_span_of(keys), .head_bits = head_bits};
  level_plan level = lowest_level(keys, head_bits);
  FID_TRY(fid_wide_copy(&tree->keys, builder, keys,
                        head_bits == keys->width ? padding_of(&level) : 0, key_role, key_part));
  if (keys->count == 0)
    return FID_OK;
  level = lowest_level(&tree->keys, head_bits);
  do {
    const uint64_t runs = runs_for(&level, shape.runs).runs;
    if (runs > 0)
      return store_runs(tree, builder, &level.samples, runs, part);
    if (tree->height == FID_WIDE_BTREE_MAX_HEIGHT)
      return FID_FAIL(builder->error, FID_NOT_APPLICABLE,
                      "%" PRIu64 " keys need a B-tree of more than %d levels", keys->count,
                      FID_WIDE_BTREE_MAX_HEIGHT);
    FID_TRY(store_level(&tree->levels[tree->height++], builder, &level, part));
  } while (go_up(&level));
  return FID_OK;
}
