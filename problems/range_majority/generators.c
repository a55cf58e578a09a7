/* Strings over an alphabet of U symbols, and coloured points. */
#include "datasets/generators/sample.h"
#include "problems/range_majority/range_majority.h"
#include "structures/components/bits/word.h"

enum { FILL = MAJORITY_PARAM_COUNT, TURNOVER, BITS };
enum { EXPONENT = MAJORITY_PARAM_COUNT };

static fid_status begin(const generator_request *request, bool with_points, dataset *data,
                        uint64_t **values, fid_error *error) {
  if (request->n > FID_MAJORITY_MAX_LENGTH || request->max_value > UINT32_MAX)
    return FID_FAIL(error, FID_NOT_APPLICABLE,
                    "a string has at most 2^30 symbols, and U, its alphabet, at most 2^32");
  FID_TRY(majority_set_detail(data, request->params, NULL, error));
  data->input.n = request->n;
  data->input.max_value = request->max_value;
  return dataset_alloc_values(data, with_points ? 2 * request->n : request->n,
                              request->memory_limit, values, error);
}

/* The string is cut into periods of 1/density symbols, rounded up or down so that the density is
 * exact. A lane is one place in every period, and keeps a symbol for a stretch of periods. Within
 * a stretch, a range has that symbol within two occurrences of the threshold: by chance a majority
 * or a near miss. Places outside the lanes hold noise. */
typedef struct planting {
  uint64_t *symbols;
  uint64_t n, max_symbol;
  fid_fraction density;
  uint64_t cut_chance; /* out of 2^32 */
  rng random;
} planting;

static uint64_t period_start(const planting *plan, uint64_t period) {
  return fid_min(period * fid_denominator(plan->density) / fid_numerator(plan->density), plan->n);
}

/* A stretch may be cut again and again, so that they come in all lengths. */
static void plant_lane(planting *plan, uint64_t lane, uint64_t first, uint64_t end) {
  if (end - first >= 4 && rng_next(&plan->random) >> 32 < plan->cut_chance) {
    const uint64_t margin = (end - first) / 4;
    const uint64_t cut = rng_between(&plan->random, first + margin, end - margin);
    plant_lane(plan, lane, first, cut);
    plant_lane(plan, lane, cut, end);
    return;
  }
  const uint64_t symbol = rng_between(&plan->random, 0, plan->max_symbol);
  for (uint64_t period = first; period < end; period++)
    if (period_start(plan, period) + lane < plan->n)
      plan->symbols[period_start(plan, period) + lane] = symbol;
}

static void shuffle(rng *random, uint64_t *symbols, uint64_t count) {
  for (; count > 1; count--) {
    const uint64_t other = rng_below(random, count), last = symbols[count - 1];
    symbols[count - 1] = symbols[other];
    symbols[other] = last;
  }
}

static fid_status plant(const generator_request *request, bool with_points, dataset *data,
                        fid_error *error) {
  planting plan = {.n = request->n,
                   .max_symbol = request->max_value,
                   .cut_chance = (uint64_t)(request->params[TURNOVER].real * 0x1p32),
                   .random = rng_seeded(request->seed, "planted")};
  FID_TRY(begin(request, with_points, data, &plan.symbols, error));
  const majority_detail *detail = data->input.detail;
  plan.density = detail->beta != 0 ? detail->beta : detail->base.alpha;
  const uint64_t places = fid_denominator(plan.density) / fid_numerator(plan.density);
  const uint64_t lanes = fid_max(1, (uint64_t)(request->params[FILL].real * (double)places));
  const uint64_t periods = fid_majority_limit(plan.density, plan.n) + 1;
  for (uint64_t i = 0; i < plan.n; i++)
    plan.symbols[i] = rng_between(&plan.random, 0, plan.max_symbol);
  for (uint64_t lane = 0; lane < lanes; lane++)
    plant_lane(&plan, lane, 0, periods);
  for (uint64_t period = 0; period < periods; period++)
    shuffle(&plan.random, plan.symbols + period_start(&plan, period),
            period_start(&plan, period + 1) - period_start(&plan, period));
  if (with_points)
    sample_with_repeats(&plan.random, plan.symbols + plan.n, plan.n, 0,
                        fid_low_mask((unsigned)request->params[BITS].integer));
  return FID_OK;
}

static fid_status plant_string(const generator_request *request, dataset *data, fid_error *error) {
  return plant(request, false, data, error);
}

static fid_status plant_points(const generator_request *request, dataset *data, fid_error *error) {
  return plant(request, true, data, error);
}

/* Picks an octave, a value in it, and keeps that with probability (octave's first value) / value,
 * which makes value v exactly proportional to 1/v. */
static uint64_t draw_zipf(rng *random, uint64_t largest) {
  for (;;) {
    const uint64_t first = UINT64_C(1) << rng_below(random, fid_bit_width(largest));
    const uint64_t value = first + rng_below(random, first);
    if (value <= largest && rng_below(random, value) < first)
      return value;
  }
}

/* Each further power keeps a draw with probability 1 / value. */
static uint64_t draw_zipf_power(rng *random, uint64_t largest, uint64_t exponent) {
  for (;;) {
    const uint64_t value = draw_zipf(random, largest);
    uint64_t power = 1;
    while (power < exponent && rng_below(random, value) == 0)
      power++;
    if (power == exponent)
      return value;
  }
}

static fid_status generate_zipf(const generator_request *request, dataset *data, fid_error *error) {
  uint64_t *symbols;
  FID_TRY(begin(request, false, data, &symbols, error));
  rng random = rng_seeded(request->seed, "zipf");
  for (uint64_t i = 0; i < request->n; i++)
    symbols[i] =
        draw_zipf_power(&random, request->max_value + 1, request->params[EXPONENT].integer) - 1;
  return FID_OK;
}

#define FILL_PARAM                                                                                 \
  { "fill", FID_REAL, "3/4", 0, 1, NULL, "the share of the string that is planted, not noise" }
#define TURNOVER_PARAM                                                                             \
  { "turnover", FID_REAL, "2/3", 0, 1, NULL, "the chance of cutting a symbol's stretch in two" }

static const fid_param planted_params[] = {MAJORITY_PARAMS, FILL_PARAM, TURNOVER_PARAM, {0}};
static const fid_param points_params[] = {
    MAJORITY_PARAMS,
    FILL_PARAM,
    TURNOVER_PARAM,
    {"bits", FID_INTEGER, "40", 0, 64, NULL, "coordinates are uniform below 2^bits"},
    {0},
};
static const fid_param zipf_params[] = {
    MAJORITY_PARAMS,
    {"s", FID_INTEGER, "1", 1, 4, NULL, "the exponent; larger gives a lower entropy"},
    {0}};

FID_GENERATOR(majority_planted) = {
    .name = "planted",
    .problem = "range-majority",
    .summary = "majorities and near misses at every scale: symbols of density beta, or else alpha",
    .params = planted_params,
    .generate = plant_string,
};

FID_GENERATOR(majority_planted_points) = {
    .name = "planted-points",
    .problem = "range-majority",
    .summary = "a planted string as the colours of random points on a line",
    .params = points_params,
    .generate = plant_points,
};

FID_GENERATOR(majority_zipf) = {
    .name = "zipf",
    .problem = "range-majority",
    .summary = "independent symbols, the i-th with a probability proportional to 1/i^s",
    .params = zipf_params,
    .generate = generate_zipf,
};
