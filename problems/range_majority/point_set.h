/* The oracle for updates: coloured points in up to three dimensions, or a string, in sorted blocks
 * that a query counts. */
#ifndef PROBLEMS_RANGE_MAJORITY_POINT_SET_H
#define PROBLEMS_RANGE_MAJORITY_POINT_SET_H

#include "structures/majority/grid/input.h"

/* Ordered by each coordinate in turn, and then by colour. Unused coordinates are 0. A string's
 * symbols have none. */
typedef struct plain_point {
  uint64_t at[FID_GRID_MAX_DIMENSIONS];
  uint32_t colour;
  uint32_t number; /* of the colour, for the set's own use */
} plain_point;

typedef struct point_set point_set;

/* Close the set even if this fails. */
fid_status point_set_open(point_set **set, const fid_input *input, unsigned dimensions,
                          fid_error *error);
void point_set_close(point_set *set);

uint64_t point_set_size(const point_set *set);
plain_point point_set_get(const point_set *set, uint64_t position);

/* How many points come before this one. */
uint64_t point_set_rank(const point_set *set, const plain_point *point);

fid_status point_set_insert(point_set *set, uint64_t position, plain_point point, fid_error *error);
void point_set_erase(point_set *set, uint64_t position);

/* Lists the majorities among the points at positions [first, end) that also lie within `bounds`:
 * the least and greatest y, then z. Without bounds, all of them count. */
void point_set_list(point_set *set, uint64_t first, uint64_t end, const uint64_t *bounds,
                    fid_fraction threshold, fid_sink *sink);

#endif
