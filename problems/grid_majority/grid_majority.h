/* The `grid-majority` problem: coloured points in two or three dimensions, with a threshold α.
 *
 *   majority x0 x1 y0 y1              the colours of more than α of the points in the rectangle
 *   majority-3d x0 x1 y0 y1 z0 z1     the same in a box
 *
 * Both ends of a range belong to it. A rectangle takes in every z, and points in the plane have
 * z = 0. See structures/majority/grid/input.h for the input, whose detail is a majority_detail, and
 * problems/range_majority/updates.h for the updates. */
#ifndef PROBLEMS_GRID_MAJORITY_H
#define PROBLEMS_GRID_MAJORITY_H

#include "problems/range_majority/range_majority.h"
#include "structures/majority/grid/input.h"

fid_status grid_prepare(oracle *truth, fid_error *error);
void grid_list_rectangle(const oracle *truth, const uint64_t *args, fid_sink *sink);
void grid_list_box(const oracle *truth, const uint64_t *args, fid_sink *sink);

fid_status grid_small_inputs(input_visitor *visit, void *context, fid_error *error);

fid_status grid_read(const file_request *request, dataset *data, fid_error *error);
fid_status grid_write(const file_request *request, const fid_input *input, fid_error *error);

#endif
