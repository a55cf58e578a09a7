/* Entries for `partial-sums`: uniform ones, which meet the bound, and two kinds far from that. */
#include "problems/partial_sums/partial_sums.h"

#include "structures/components/bits/word.h"

/* Draws an entry, given the one before it. */
typedef uint64_t entry_law(const generator_request *request, rng *random, uint64_t previous);

static fid_status generate(const generator_request *request, entry_law *draw, dataset *data,
                           fid_error *error) {
  uint64_t *entries, total;
  FID_TRY(dataset_alloc_values(data, request->n, request->memory_limit, &entries, error));
  data->input.n = request->n;
  data->input.max_value = request->max_value;
  rng random = rng_seeded(request->seed, "partial sums");
  for (uint64_t i = 0, previous = 0; i < request->n; i++)
    previous = entries[i] = draw(request, &random, previous);
  return fid_sums_total(&data->input, &total, error) == FID_OK ? FID_OK : FID_NOT_APPLICABLE;
}

static uint64_t draw_uniform(const generator_request *request, rng *random, uint64_t previous) {
  (void)previous;
  return rng_between(random, 0, request->max_value);
}

static fid_status generate_uniform(const generator_request *request, dataset *data,
                                   fid_error *error) {
  return generate(request, draw_uniform, data, error);
}

FID_GENERATOR(sums_uniform) = {"uniform", "partial-sums", "independent entries, uniform in [0, U)",
                               NULL, generate_uniform};

static uint64_t draw_log_uniform(const generator_request *request, rng *random, uint64_t previous) {
  (void)previous;
  const uint64_t most =
      fid_low_mask((unsigned)rng_between(random, 0, fid_bit_width(request->max_value)));
  return rng_between(random, most - most / 2, fid_min(most, request->max_value));
}

static fid_status generate_log_uniform(const generator_request *request, dataset *data,
                                       fid_error *error) {
  return generate(request, draw_log_uniform, data, error);
}

FID_GENERATOR(sums_log_uniform) = {"log-uniform", "partial-sums",
                                   "every number of significant bits equally likely", NULL,
                                   generate_log_uniform};

static uint64_t draw_extreme(const generator_request *request, rng *random, uint64_t previous) {
  const bool switches = rng_below(random, request->params[0].integer) == 0;
  return switches ? request->max_value - previous : previous;
}

static fid_status generate_extremes(const generator_request *request, dataset *data,
                                    fid_error *error) {
  return generate(request, draw_extreme, data, error);
}

static const fid_param extremes_params[] = {
    {"length", FID_INTEGER, "100", 1, 1e12, NULL, "the mean length of a run"},
    {0},
};

FID_GENERATOR(sums_extremes) = {"extremes", "partial-sums", "runs of 0 and of U - 1",
                                extremes_params, generate_extremes};
