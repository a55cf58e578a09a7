/* Majorities by counting every point in the range of x. */
#include "common/grow.h"
#include "problems/grid_majority/grid_majority.h"

typedef struct grid_point {
  uint64_t x, y, z;
  uint32_t colour;
  uint32_t counter; /* shared by the points of one colour */
} grid_point;

/* The state is the points, sorted by x. The counts follow them, and are zero between queries. */
static uint32_t *counts_of(const oracle *truth) {
  return (uint32_t *)((grid_point *)truth->state + truth->input->n);
}

static int by_colour(const void *a, const void *b) {
  const grid_point *left = a, *right = b;
  return (left->colour > right->colour) - (left->colour < right->colour);
}

static int by_x(const void *a, const void *b) {
  const grid_point *left = a, *right = b;
  return (left->x > right->x) - (left->x < right->x);
}

fid_status grid_prepare(oracle *truth, fid_error *error) {
  const fid_input *input = truth->input;
  FID_TRY(fid_grid_check_input(input, error));
  grid_point *points = truth->state = calloc(input->n + 1, sizeof *points + sizeof(uint32_t));
  if (points == NULL)
    return out_of_memory(error);
  for (uint64_t i = 0; i < input->n; i++)
    points[i] = (grid_point){.x = fid_grid_axis(input, 0)[i],
                             .y = fid_grid_axis(input, 1)[i],
                             .z = fid_grid_dimensions(input) == 3 ? fid_grid_axis(input, 2)[i] : 0,
                             .colour = (uint32_t)input->values[i]};
  qsort(points, input->n, sizeof *points, by_colour);
  for (uint64_t i = 1; i < input->n; i++)
    points[i].counter = points[i - 1].counter + (points[i].colour != points[i - 1].colour);
  qsort(points, input->n, sizeof *points, by_x);
  return FID_OK;
}

static uint32_t is_inside(const grid_point *point, const uint64_t *box) {
  return (uint32_t)(point->y >= box[2]) & (point->y <= box[3]) & (point->z >= box[4]) &
         (point->z <= box[5]);
}

void grid_list_box(const oracle *truth, const uint64_t *args, fid_sink *sink) {
  const grid_point *first = truth->state, *end = first + truth->input->n, *point;
  uint32_t *counts = counts_of(truth);
  for (uint64_t count = truth->input->n, half; (half = (count + 1) / 2) > 0; count -= half)
    first += first[half - 1].x < args[0] ? half : 0;
  uint64_t total = 0;
  for (point = first; point < end && point->x <= args[1]; point++) {
    const uint32_t inside = is_inside(point, args);
    counts[point->counter] += inside;
    total += inside;
  }
  const uint64_t limit = fid_majority_limit(fid_majority_alpha(truth->input), total);
  for (end = point, point = first; point < end; point++) {
    if (counts[point->counter] > limit)
      fid_emit(sink, point->colour);
    counts[point->counter] = 0;
  }
}

void grid_list_rectangle(const oracle *truth, const uint64_t *args, fid_sink *sink) {
  grid_list_box(truth, (const uint64_t[]){args[0], args[1], args[2], args[3], 0, UINT64_MAX}, sink);
}
