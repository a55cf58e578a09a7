#include <stdlib.h>

#include "fidbench/updates.h"
#include "structures/majority/dynamic/range_tree.h"

/* A rectangle's points: ranges on lines, and the colours of those in buckets. */
typedef struct parts {
  uint64_t y_first, y_last, total;
  size_t range_count, loose_count;
  fid_range_on_line ranges[2 * FID_RANGE_TREE_DEPTH];
  uint32_t loose[2 * FID_RANGE_TREE_DEPTH * FID_BUCKET_POINTS];
} parts;

/* For the subtree's points [first, end). */
static void gather(const fid_range_tree *tree, fid_range_subtree at, uint32_t first, uint32_t end,
                   parts *found) {
  if (at.is_bucket) {
    const fid_plane_point *points = fid_bucket_of(tree, at);
    for (uint32_t i = first; i < end; i++)
      if (points[i].y >= found->y_first && points[i].y <= found->y_last) {
        found->loose[found->loose_count++] = points[i].colour;
        found->total++;
      }
    return;
  }
  const fid_range_node *node = fid_range_node_of(tree, at);
  if (end - first == at.weight) {
    FID_TRACE("majority.line");
    fid_range_on_line *range = &found->ranges[found->range_count];
    *range = fid_line_range(&tree->forest, &node->line, found->y_first, found->y_last);
    found->total += range->length;
    found->range_count += range->length > 0;
    return;
  }
  const uint32_t left = node->sides[0].weight;
  if (first < left)
    gather(tree, node->sides[0], first, (uint32_t)fid_min(end, left), found);
  if (end > left)
    gather(tree, node->sides[1], (uint32_t)fid_max(first, left) - left, end - left, found);
}

static void nominate(const fid_forest *forest, const fid_range_on_line *range, fid_census *census) {
  uint64_t majorities[FID_MAJORITY_MAX_ANSWERS];
  fid_sink sink = {.items = majorities, .capacity = FID_COUNT_OF(majorities)};
  fid_line_search(forest, range, fid_majority_limit(forest->shape.alpha, range->length), &sink);
  for (size_t i = 0; i < sink.count; i++)
    fid_census_add(census, (uint32_t)majorities[i], 1);
}

static int by_falling_length(const void *a, const void *b) {
  const uint32_t left = ((const fid_range_on_line *)a)->length;
  const uint32_t right = ((const fid_range_on_line *)b)->length;
  return (left < right) - (left > right);
}

/* The longest ranges come first, so the count can mostly stop after a few. */
static bool is_majority(const fid_forest *forest, const parts *found, uint32_t colour,
                        uint64_t limit) {
  uint64_t count = fid_count_colour(found->loose, found->loose_count, colour);
  uint64_t uncounted = found->total - found->loose_count;
  for (const fid_range_on_line *range = found->ranges; count <= limit && count + uncounted > limit;
       uncounted -= range++->length)
    count += fid_line_count(forest, range, colour);
  return count > limit;
}

FID_OUTLINE void search(const fid_range_tree *tree, const uint64_t *args, fid_sink *sink) {
  const uint32_t first = fid_range_tree_rank(tree, (fid_plane_point){args[0], 0, 0});
  const uint32_t end = args[1] == UINT64_MAX
                           ? tree->root.weight
                           : fid_range_tree_rank(tree, (fid_plane_point){args[1] + 1, 0, 0});
  if (first >= end)
    return;
  parts found;
  found.y_first = args[2];
  found.y_last = args[3];
  found.total = found.range_count = found.loose_count = 0;
  gather(tree, tree->root, first, end, &found);
  qsort(found.ranges, found.range_count, sizeof *found.ranges, by_falling_length);
  const fid_forest *forest = &tree->forest;
  const fid_fraction alpha = forest->shape.alpha;
  const uint64_t limit = fid_majority_limit(alpha, found.total);
  const uint64_t most_each = fid_denominator(alpha) / fid_numerator(alpha);
  fid_census census;
  for (fid_census_begin(&census, (found.range_count + 1) * most_each); fid_census_pass(&census);) {
    fid_nominate_majorities(found.loose, found.loose_count, alpha, &census);
    for (size_t i = 0; i < found.range_count; i++)
      nominate(forest, &found.ranges[i], &census);
    for (size_t i = 0; i < fid_census_size(&census); i++)
      if (is_majority(forest, &found, fid_census_at(&census, i).colour, limit))
        fid_emit(sink, fid_census_at(&census, i).colour);
  }
}

FID_INLINE fid_status insert(fid_range_tree *tree, const uint64_t *args, bool *changed) {
  return fid_range_tree_insert(tree, args, changed);
}

FID_INLINE fid_status erase(fid_range_tree *tree, const uint64_t *args, bool *changed) {
  return fid_range_tree_erase(tree, args, changed);
}

FID_DEFINE_LIST_LOOPS(search, fid_range_tree, 4)
FID_DEFINE_UPDATE(insert, fid_range_tree, 3)
FID_DEFINE_UPDATE(erase, fid_range_tree, 2)

const fid_kernel FID_ISA_NAME(fid_range_tree_kernels)[] = {
    FID_LIST_KERNEL("majority", search), FID_UPDATE_KERNEL("insert", insert),
    FID_UPDATE_KERNEL("delete", erase), FID_KERNEL_END};
