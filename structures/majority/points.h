/* Coloured points, and sorting them in linear time. */
#ifndef FID_RANGE_MAJORITY_POINTS_H
#define FID_RANGE_MAJORITY_POINTS_H

#include "structures/components/bits/packed.h"
#include "structures/majority/input.h"

/* For an insertion into FID_MAJORITY_MAX_LENGTH points. */
static inline fid_status fid_majority_is_full(fid_error *error) {
  return FID_FAIL(error, FID_NOT_APPLICABLE, "range majority takes at most 2^30 points");
}

typedef struct fid_point {
  uint64_t coordinate;
  uint32_t colour;
} fid_point;

typedef enum fid_point_order { FID_BY_COORDINATE, FID_BY_COLOUR } fid_point_order;

FID_INLINE uint64_t fid_point_key(fid_point point, fid_point_order order) {
  return order == FID_BY_COLOUR ? point.colour : point.coordinate;
}

/* A stable radix sort on one field, which skips the bytes that do not vary. `spare` has room for
 * as many points. count < 2^32. */
FID_OUTLINE void fid_sort_points(fid_point *points, fid_point *spare, uint64_t count,
                                 fid_point_order order) {
  uint64_t varying = 0;
  for (uint64_t i = 1; i < count; i++)
    varying |= fid_point_key(points[i], order) ^ fid_point_key(points[0], order);
  fid_point *from = points, *to = spare;
  for (unsigned shift = 0; shift < 64; shift += 8) {
    if ((varying >> shift & 0xff) == 0)
      continue;
    uint32_t starts[257] = {0};
    for (uint64_t i = 0; i < count; i++)
      starts[(fid_point_key(from[i], order) >> shift & 0xff) + 1]++;
    for (size_t digit = 1; digit < 256; digit++)
      starts[digit] += starts[digit - 1];
    for (uint64_t i = 0; i < count; i++)
      to[starts[fid_point_key(from[i], order) >> shift & 0xff]++] = from[i];
    fid_point *const sorted = to;
    to = from;
    from = sorted;
  }
  if (from != points)
    memcpy(points, from, count * sizeof *points);
}

/* Sorts by colour each run of points that share a coordinate. */
FID_OUTLINE void fid_sort_ties(fid_point *points, fid_point *spare, uint64_t count) {
  for (uint64_t first = 0, end = 0; first < count; first = end) {
    while (end < count && points[end].coordinate == points[first].coordinate)
      end++;
    if (end - first > 1)
      fid_sort_points(points + first, spare, end - first, FID_BY_COLOUR);
  }
}

#endif
