#include "structures/majority/grid/input.h"

fid_status fid_grid_check_input(const fid_input *input, fid_error *error) {
  const fid_input colours = fid_grid_colours(input);
  if (input->n <= FID_MAJORITY_MAX_LENGTH && input->value_count != 3 * input->n &&
      input->value_count != 4 * input->n)
    return FID_FAIL(error, FID_BAD_INPUT, "value_count must be 3n in the plane, or 4n in space");
  return fid_majority_check_input(&colours, error);
}

void fid_grid_number(fid_point *order, uint64_t n) {
  for (uint32_t i = 0; i < n; i++)
    order[i].colour = i;
}

void fid_grid_sort_by(fid_point *order, uint64_t n, const uint64_t *column) {
  for (uint64_t i = 0; i < n; i++)
    order[i].coordinate = column[order[i].colour];
  fid_sort_points(order, order + n, n, FID_BY_COORDINATE);
}

void fid_grid_sort(fid_point *order, const fid_input *input) {
  fid_grid_number(order, input->n);
  fid_grid_sort_by(order, input->n, input->values);
  for (unsigned axis = fid_coordinate_columns(input, 0); axis-- > 0;)
    fid_grid_sort_by(order, input->n, fid_grid_axis(input, axis));
}
