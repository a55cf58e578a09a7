/* `uniform`: every n-subset of [0, U) is equally likely. With `run`, that many keys in the middle
 * are then moved together, which leaves one tight spot in an even set. */
#include "datasets/generators/sample.h"

static const fid_param params[] = {
    {"run", FID_INTEGER, "1", 1, 0x1p64, NULL,
     "so many keys in the middle are made consecutive; at most n"},
    {0},
};

static fid_status generate(const generator_request *request, dataset *data, fid_error *error) {
  rng random = rng_seeded(request->seed, "uniform");
  if (request->params[0].integer == 1 && set_is_smaller_as_words(request->n, request->max_value) &&
      sample_is_dense(request->n, 0, request->max_value)) {
    uint64_t *words;
    FID_TRY(sample_begin_words(request, data, &words, error));
    sample_dense_words(&random, words, request->n, request->max_value);
    return FID_OK;
  }
  uint64_t *keys;
  FID_TRY(sample_begin_set(request, data, &keys, error));
  FID_TRY(sample_subset(&random, keys, request->n, 0, request->max_value, error));
  const uint64_t run = fid_min(request->params[0].integer, request->n),
                 first = (request->n - run) / 2;
  for (uint64_t i = 1; i < run; i++)
    keys[first + i] = keys[first] + i;
  return FID_OK;
}

FID_GENERATOR(uniform) = {"uniform", "set", "every n-subset equally likely", params, generate};
