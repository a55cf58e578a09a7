/* The input of the `grid-majority` problem: coloured points in two or three dimensions.
 *
 * `values` holds columns of n: the colours, each below U and below 2^32, then x, y and perhaps z.
 * Points are in any order and may coincide. `detail` is as in structures/majority/input.h. */
#ifndef FID_GRID_MAJORITY_INPUT_H
#define FID_GRID_MAJORITY_INPUT_H

#include "structures/majority/points.h"

enum { FID_GRID_MAX_DIMENSIONS = 3 };

/* The columns of coordinates. For `range-majority` that is 0 for a string and 1 for a line. */
static inline unsigned fid_coordinate_columns(const fid_input *input, unsigned if_empty) {
  return input->n > 0 ? (unsigned)(input->value_count / input->n) - 1 : if_empty;
}

static inline unsigned fid_grid_dimensions(const fid_input *input) {
  return fid_coordinate_columns(input, 2);
}

static inline const uint64_t *fid_grid_axis(const fid_input *input, unsigned axis) {
  return input->values + (axis + 1) * input->n;
}

/* The colours alone, as a string. */
static inline fid_input fid_grid_colours(const fid_input *input) {
  fid_input string = *input;
  string.value_count = input->n;
  return string;
}

fid_status fid_grid_check_input(const fid_input *input, fid_error *error);

/* Arranges the numbers of the points, which go in the `colour` fields of `order`. `order` has room
 * for 2n. The first lists them as the input does, and the second sorts them stably by a column,
 * whose values it leaves in the `coordinate` fields. */
void fid_grid_number(fid_point *order, uint64_t n);
void fid_grid_sort_by(fid_point *order, uint64_t n, const uint64_t *column);

/* By x, then y and z, then colour. */
void fid_grid_sort(fid_point *order, const fid_input *input);

#endif
