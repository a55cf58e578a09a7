/* A range tree over x for a sequence of points, in one bit for each point and level.
 *
 * x is a rank, and a column is 64 consecutive ranks. Level k has the sequence stably sorted by the
 * top k bits of the column, as a wavelet matrix does. A range of the sequence stays a range in each
 * subtree, and two ranks take it down a level. That is the range tree's fractional cascading, and
 * also Chazelle's structure for counting.
 *
 *   level 0   | 0 1 1 0 1 0 |      the top bit of each point's column
 *   level 1   | 1 0 0 | 0 1 1 |    the next bit: points with a 0 above, then those with a 1 */
#ifndef FID_GRID_MAJORITY_PLANE_H
#define FID_GRID_MAJORITY_PLANE_H

#include "structures/sets/bitvector/bitvector.h"

enum { FID_COLUMN_LOG = 6, FID_COLUMN_POINTS = 1 << FID_COLUMN_LOG };

typedef struct fid_span {
  uint32_t first, end;
} fid_span;

FID_INLINE uint32_t fid_span_length(fid_span span) {
  return span.end - span.first;
}

/* A range in one subtree. */
typedef struct fid_plane_node {
  fid_span points;
  uint32_t first_column;
} fid_plane_node;

/* Goes down both ends of a range of columns. */
typedef struct fid_plane_walk {
  const fid_bitvector *bits; /* of the open nodes' level */
  uint32_t width;            /* of an open node, in columns */
  fid_span columns;
  fid_plane_node open[2]; /* partly in the range */
  size_t open_count;
} fid_plane_walk;

/* columns.first < columns.end < 2^depth. */
FID_INLINE fid_plane_walk fid_plane_begin(const fid_bitvector *levels, unsigned depth,
                                          fid_span points, fid_span columns) {
  return (fid_plane_walk){
      levels, UINT32_C(1) << depth, columns, {{points, 0}}, points.first < points.end};
}

/* Goes down a level. Gives the ranges, two at most, of the nodes that are wholly in the columns. */
FID_INLINE size_t fid_plane_step(fid_plane_walk *walk, fid_span *whole) {
  const fid_bitvector *bits = walk->bits++;
  const uint32_t zeros = (uint32_t)(bits->length - bits->ones), width = walk->width /= 2;
  const fid_plane_node above[2] = {walk->open[0], walk->open[1]};
  const size_t above_count = walk->open_count;
  size_t whole_count = 0;
  walk->open_count = 0;
  for (const fid_plane_node *node = above; node < above + above_count; node++) {
    const fid_span ones = {(uint32_t)fid_bitvector_rank(bits, node->points.first),
                           (uint32_t)fid_bitvector_rank(bits, node->points.end)};
    const fid_plane_node children[2] = {
        {{node->points.first - ones.first, node->points.end - ones.end}, node->first_column},
        {{zeros + ones.first, zeros + ones.end}, node->first_column + width}};
    for (size_t side = 0; side < 2; side++) {
      const uint32_t first = children[side].first_column, end = first + width;
      if (end <= walk->columns.first || first >= walk->columns.end ||
          fid_span_length(children[side].points) == 0)
        continue;
      if (first >= walk->columns.first && end <= walk->columns.end)
        whole[whole_count++] = children[side].points;
      else
        walk->open[walk->open_count++] = children[side];
    }
  }
  return whole_count;
}

#define FID_COUNT_EXACTLY UINT64_MAX

/* One level of the way to a column. Returns the points that it leaves on its left. */
FID_INLINE uint32_t fid_plane_follow(const fid_bitvector *bits, fid_span *points, bool right) {
  const uint32_t zeros = (uint32_t)(bits->length - bits->ones);
  const uint32_t first = (uint32_t)fid_bitvector_rank(bits, points->first);
  const uint32_t end = (uint32_t)fid_bitvector_rank(bits, points->end);
  const fid_span left = {points->first - first, points->end - end};
  points->first = (uint32_t)fid_choose(right, zeros + first, left.first);
  points->end = (uint32_t)fid_choose(right, zeros + end, left.end);
  return (uint32_t)fid_choose(right, fid_span_length(left), 0);
}

/* The points of a new walk that are in its columns: those left of their end, less those left of
 * their start. Given a limit, it stops once it can tell whether there are more than that, and the
 * result says no more. */
FID_INLINE uint64_t fid_plane_count(fid_plane_walk walk, uint64_t limit) {
  fid_span at_first = walk.open[0].points, at_end = at_first;
  int64_t count = 0;
  for (uint32_t bit = walk.width / 2; bit > 0; bit /= 2, walk.bits++) {
    if (limit != FID_COUNT_EXACTLY && count + fid_span_length(at_end) <= (int64_t)limit)
      return 0;
    if (limit != FID_COUNT_EXACTLY && count - fid_span_length(at_first) > (int64_t)limit)
      return limit + 1;
    count += fid_plane_follow(walk.bits, &at_end, walk.columns.end & bit);
    count -= fid_plane_follow(walk.bits, &at_first, walk.columns.first & bit);
  }
  return (uint64_t)count;
}

#endif
