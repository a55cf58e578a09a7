/* Uniform points with planted colours.
 *
 * A point joins one of 1/α lanes at random. Each lane cuts the space into cells of all sizes and
 * has one colour in each, so that in a box within a cell that colour has a share of about α: by
 * chance a majority or a near miss. The remaining lanes hold noise. */
#include "problems/grid_majority/grid_majority.h"
#include "structures/components/bits/word.h"

enum { ALPHA, FILL, TURNOVER, BITS };

typedef struct planting {
  unsigned dimensions, bits;
  unsigned most_cuts;  /* so that a cell keeps a few of its lane's points */
  uint64_t cut_chance; /* out of 2^32 */
  uint64_t max_colour;
} planting;

/* A cell's own random numbers decide whether and where it is cut, so no cell needs storing. */
static uint64_t colour_at(const planting *plan, rng cell, const uint64_t *point) {
  uint64_t low[FID_GRID_MAX_DIMENSIONS] = {0}, high[FID_GRID_MAX_DIMENSIONS];
  for (size_t axis = 0; axis < FID_GRID_MAX_DIMENSIONS; axis++)
    high[axis] = fid_low_mask(plan->bits);
  for (unsigned cuts = 0; cuts < plan->most_cuts && rng_next(&cell) >> 32 < plan->cut_chance;
       cuts++) {
    const unsigned axis = cuts % plan->dimensions;
    const uint64_t margin = (high[axis] - low[axis]) / 4;
    const uint64_t cut = rng_between(&cell, low[axis] + margin, high[axis] - margin);
    const bool above = point[axis] > cut;
    *(above ? &low[axis] : &high[axis]) = cut + above;
    cell.state = fid_mix(cell.state + above);
  }
  return rng_between(&cell, 0, plan->max_colour);
}

static fid_status plant(const generator_request *request, unsigned dimensions, dataset *data,
                        fid_error *error) {
  const uint64_t n = request->n;
  if (n > FID_MAJORITY_MAX_LENGTH || request->max_value > UINT32_MAX)
    return FID_FAIL(error, FID_NOT_APPLICABLE,
                    "there are at most 2^30 points, and U, their colours, is at most 2^32");
  const fid_value thresholds[MAJORITY_PARAM_COUNT] = {[MAJORITY_ALPHA] = request->params[ALPHA]};
  uint64_t *values;
  FID_TRY(majority_set_detail(data, thresholds, NULL, error));
  FID_TRY(dataset_alloc_values(data, (dimensions + 1) * n, request->memory_limit, &values, error));
  data->input.n = n;
  data->input.max_value = request->max_value;
  const fid_fraction alpha = fid_majority_alpha(&data->input);
  const uint64_t places = fid_denominator(alpha) / fid_numerator(alpha);
  const uint64_t lanes = fid_max(1, (uint64_t)(request->params[FILL].real * (double)places));
  const planting plan = {dimensions, (unsigned)request->params[BITS].integer,
                         fid_bit_width(n / places / 4),
                         (uint64_t)(request->params[TURNOVER].real * 0x1p32), request->max_value};
  rng random = rng_seeded(request->seed, "planted points");
  const uint64_t cells = rng_next(&random);
  for (uint64_t i = 0; i < n; i++) {
    uint64_t point[FID_GRID_MAX_DIMENSIONS];
    for (unsigned axis = 0; axis < dimensions; axis++)
      values[(axis + 1) * n + i] = point[axis] = fid_low_bits(rng_next(&random), plan.bits);
    const uint64_t lane = rng_below(&random, fid_denominator(alpha)) / fid_numerator(alpha);
    values[i] = lane < lanes ? colour_at(&plan, (rng){fid_mix(cells + lane)}, point)
                             : rng_between(&random, 0, request->max_value);
  }
  return FID_OK;
}

static fid_status plant_plane(const generator_request *request, dataset *data, fid_error *error) {
  return plant(request, 2, data, error);
}

static fid_status plant_space(const generator_request *request, dataset *data, fid_error *error) {
  return plant(request, 3, data, error);
}

static const fid_param params[] = {
    {"alpha", FID_REAL, "1/8", 1.0 / FID_MAJORITY_MAX_ANSWERS, 1, NULL,
     "the threshold to build for"},
    {"fill", FID_REAL, "3/4", 0, 1, NULL, "the share of the points that is planted, not noise"},
    {"turnover", FID_REAL, "2/3", 0, 1, NULL, "the chance of cutting a colour's cell in two"},
    {"bits", FID_INTEGER, "32", 0, 64, NULL, "coordinates are uniform below 2^bits"},
    {0},
};

FID_GENERATOR(grid_planted_plane) = {
    .name = "planted-plane",
    .problem = "grid-majority",
    .summary =
        "uniform points in two dimensions, with colours of density alpha in cells of all sizes",
    .params = params,
    .generate = plant_plane,
};

FID_GENERATOR(grid_planted_space) = {
    .name = "planted-space",
    .problem = "grid-majority",
    .summary = "the same in three dimensions",
    .params = params,
    .generate = plant_space,
};
