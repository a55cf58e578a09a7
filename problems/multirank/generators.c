/* Generators of `multirank` inputs: sequences of nearly equal length, with n values in all. */
#include <inttypes.h>
#include <stdlib.h>

#include "datasets/generators/sample.h"
#include "problems/multirank/multirank.h"

fid_status multirank_alloc(dataset *data, uint64_t n, uint64_t sequences, uint64_t memory_limit,
                           uint64_t **values, uint64_t **offsets, fid_error *error) {
  const double bytes = ((double)n + (double)sequences + 1) * sizeof **values;
  if (bytes > (double)memory_limit)
    return FID_FAIL(error, FID_NO_MEMORY,
                    "%" PRIu64 " values in %" PRIu64
                    " sequences would take %.4g bytes, above the memory limit of %.4g",
                    n, sequences, bytes, (double)memory_limit);
  FID_TRY(dataset_alloc_values(data, n, memory_limit, values, error));
  data->input.offsets = *offsets = calloc(sequences + 1, sizeof **offsets);
  if (*offsets == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for %" PRIu64 " sequences", sequences);
  data->input.n = n;
  data->input.group_count = sequences;
  return FID_OK;
}

enum { LENGTH, LETTERS };

#define LENGTH_PARAM                                                                               \
  { "length", FID_INTEGER, "16", 1, 0x1p64, NULL, "the most values in a sequence" }

/* Each sequence is a uniform subset of [0, last]. */
static fid_status draw_sequences(const generator_request *request, rng *random, uint64_t last,
                                 dataset *data, uint64_t **values, fid_error *error) {
  const uint64_t n = request->n, length = fid_min(request->params[LENGTH].integer - 1, last) + 1;
  const uint64_t sequences = fid_ceil_div(n, length);
  uint64_t *offsets;
  FID_TRY(multirank_alloc(data, n, sequences, request->memory_limit, values, &offsets, error));
  data->input.max_value = request->max_value;
  for (uint64_t i = 0; i < sequences; i++) {
    offsets[i + 1] = (uint64_t)((fid_u128)n * (i + 1) / sequences);
    FID_TRY(
        sample_subset(random, *values + offsets[i], offsets[i + 1] - offsets[i], 0, last, error));
  }
  return FID_OK;
}

static fid_status generate_uniform(const generator_request *request, dataset *data,
                                   fid_error *error) {
  rng random = rng_seeded(request->seed, "multirank uniform");
  uint64_t *values;
  return draw_sequences(request, &random, request->max_value, data, &values, error);
}

static const fid_param uniform_params[] = {LENGTH_PARAM, {0}};

FID_GENERATOR(multirank_uniform) = {"uniform", "multirank", "independent uniform sequences",
                                    uniform_params, generate_uniform};

static fid_status generate_shared(const generator_request *request, dataset *data,
                                  fid_error *error) {
  rng random = rng_seeded(request->seed, "multirank shared");
  const uint64_t wanted = fid_min(request->params[LETTERS].integer, fid_max(request->n, 1));
  const uint64_t size = fid_min(wanted - 1, request->max_value) + 1;
  uint64_t *values;
  FID_TRY(draw_sequences(request, &random, size - 1, data, &values, error));
  uint64_t *letters = calloc(size, sizeof *letters);
  if (letters == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for %" PRIu64 " letters", size);
  const fid_status status = sample_subset(&random, letters, size, 0, request->max_value, error);
  for (uint64_t i = 0; i < request->n; i++)
    values[i] = letters[values[i]];
  free(letters);
  return status;
}

static const fid_param shared_params[] = {
    LENGTH_PARAM,
    {"letters", FID_INTEGER, "1024", 1, 0x1p64, NULL, "values in the alphabet; at most n and U"},
    {0},
};

FID_GENERATOR(multirank_shared) = {"shared", "multirank", "sequences over one small alphabet",
                                   shared_params, generate_shared};
