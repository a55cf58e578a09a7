#include <math.h>
#include <string.h>

#include "common/io/records.h"
#include "problems/grid_majority/grid_majority.h"
#include "problems/range_majority/updates.h"

/* Up to EVERY_PAIR points, boundary queries include the box around every two. */
enum { EVERY_PAIR = 8, SAMPLED_POINTS = 8 };

/* Boxes of one cell spell out the input: a multiset of n out of M kinds of coloured point, of which
 * there are at least M^n / n!. */
static double bound_bits(const fid_input *input) {
  double kinds_log = log2((double)fid_universe(input));
  for (unsigned axis = 0; axis < fid_grid_dimensions(input); axis++) {
    uint64_t largest = 0;
    for (uint64_t i = 0; i < input->n; i++)
      largest = fid_max(largest, fid_grid_axis(input, axis)[i]);
    kinds_log += log2((double)largest + 1);
  }
  return fmax(0, (double)input->n * kinds_log - lgamma((double)input->n + 1) / log(2));
}

static void box_around(const fid_input *input, uint64_t one, uint64_t other, size_t arity,
                       uint64_t *args) {
  for (unsigned axis = 0; axis < arity / 2; axis++) {
    const bool present = axis < fid_grid_dimensions(input);
    const uint64_t a = present ? fid_grid_axis(input, axis)[one] : 0;
    const uint64_t b = present ? fid_grid_axis(input, axis)[other] : 0;
    args[2 * axis] = fid_min(a, b);
    args[2 * axis + 1] = fid_max(a, b);
  }
}

static bool draw(const fid_input *input, rng *random, size_t arity, uint64_t *args) {
  if (input->n == 0 || arity / 2 > fid_grid_dimensions(input))
    return false;
  const uint64_t one = rng_below(random, input->n);
  box_around(input, one, rng_below(random, input->n), arity, args);
  return true;
}

static bool draw_rectangle(const oracle *truth, rng *random, uint64_t *args) {
  return draw(truth->input, random, 4, args);
}

static bool draw_box(const oracle *truth, rng *random, uint64_t *args) {
  return draw(truth->input, random, 6, args);
}

/* A box, and the same with each axis in turn unbounded, reversed, and narrowed at either end. */
static void add_variants(query_list *out, const uint64_t *box) {
  query_list_add(out, box);
  for (size_t low = 0; low < out->arity; low += 2) {
    const uint64_t ranges[][2] = {{0, UINT64_MAX},
                                  {box[low + 1], box[low]},
                                  {box[low] + 1, box[low + 1]},
                                  {box[low], box[low + 1] - 1}};
    for (size_t i = 0; i < FID_COUNT_OF(ranges); i++) {
      uint64_t args[FID_MAX_ARITY];
      memcpy(args, box, sizeof args);
      memcpy(args + low, ranges[i], sizeof ranges[i]);
      query_list_add(out, args);
    }
  }
}

static void edges(const oracle *truth, query_list *out) {
  const fid_input *input = truth->input;
  const uint64_t n = input->n;
  uint64_t box[FID_MAX_ARITY] = {0, UINT64_MAX, 0, UINT64_MAX, 0, UINT64_MAX};
  add_variants(out, box);
  for (uint64_t i = 0; i < fid_min(n, SAMPLED_POINTS); i++)
    for (uint64_t j = i; j < (n <= EVERY_PAIR ? n : i + 1); j++) {
      box_around(input, i, n <= EVERY_PAIR ? j : i * (n / SAMPLED_POINTS), out->arity, box);
      add_variants(out, box);
    }
}

/* A range that starts past 2^64 - 1 must not take in a point there. */
static bool answer_wide(const fid_input *input, const char *op, const fid_u128 *args,
                        fid_u128 *answer, bool *found) {
  (void)input;
  (void)op;
  *answer = 0;
  *found = false;
  return args[0] > UINT64_MAX || args[2] > UINT64_MAX || args[4] > UINT64_MAX;
}

static void print_colour(const oracle *truth, uint64_t colour, FILE *out) {
  majority_print_symbol(truth->input, colour, out);
}

static const problem_op ops[] = {
    {.name = "majority",
     .arity = 4,
     .usage = "x0 x1 y0 y1",
     .by_default = true,
     .list = grid_list_rectangle,
     .draw = draw_rectangle,
     .edges = edges,
     .print = print_colour},
    {.name = "majority-3d",
     .arity = 6,
     .usage = "x0 x1 y0 y1 z0 z1",
     .list = grid_list_box,
     .draw = draw_box,
     .edges = edges,
     .print = print_colour},
    {0},
};

static const char *const file_options[] = {"alpha", "x", "y", "z", TEXT_FILE_OPTIONS, NULL};

static const problem_size check_sizes[] = {{5, 1}, {64, 15}, {700, 999}, {0, 0}};

FID_PROBLEM(grid_majority) = {
    .name = "grid-majority",
    .summary = "the colours of more than a fraction alpha of the points in a rectangle or a box",
    .ops = ops,
    .model = &grid_majority_model,
    .bound_bits = bound_bits,
    .prepare = grid_prepare,
    .default_dataset = "planted-plane",
    .default_n = "2^16",
    .default_universe = "2^16",
    .default_queries = 1 << 12,
    .file_options = file_options,
    .read = grid_read,
    .write = grid_write,
    .small_inputs = grid_small_inputs,
    .check_sizes = check_sizes,
    .answer_wide = answer_wide,
};
