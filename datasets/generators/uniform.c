/* `uniform`: every n-subset of [0, U) is equally likely. */
#include "datasets/generators/sample.h"

static fid_status generate(const generator_request *request, dataset *data, fid_error *error) {
  uint64_t *keys;
  FID_TRY(sample_begin_set(request, data, &keys, error));
  rng random = rng_seeded(request->seed, "uniform");
  return sample_subset(&random, keys, request->n, 0, request->max_value, error);
}

FID_GENERATOR(uniform) = {"uniform", "set", "every n-subset equally likely", NULL, generate};
