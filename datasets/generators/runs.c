/* `runs`: uniform over the sets that have exactly ceil(n / length) maximal runs of consecutive
 * keys, or as many as fit in U. */
#include "datasets/generators/sample.h"

static const fid_param params[] = {
    {"length", FID_INTEGER, "64", 1, 0x1p64, NULL, "mean keys per run"},
    {0},
};

/* Key i is i plus the number of non-keys before its run. Those numbers are a subset of [0, U - n],
 * and wait in the end of the key array, which filling the earlier runs never reaches. */
static fid_status generate(const generator_request *request, dataset *data, fid_error *error) {
  const uint64_t n = request->n;
  uint64_t *keys;
  FID_TRY(sample_begin_set(request, data, &keys, error));
  if (n == 0)
    return FID_OK;
  rng random = rng_seeded(request->seed, "runs");
  const uint64_t non_keys = request->max_value - (n - 1);
  uint64_t runs_left = fid_min((n - 1) / request->params[0].integer, non_keys) + 1;
  FID_TRY(sample_subset(&random, keys + n - runs_left, runs_left, 0, non_keys, error));
  for (uint64_t i = 0, skipped = 0; i < n; i++) {
    if (i == 0 || rng_below(&random, n - i) < runs_left)
      skipped = keys[n - runs_left--];
    keys[i] = i + skipped;
  }
  return FID_OK;
}

FID_GENERATOR(runs) = {"runs", "set", "runs of consecutive keys", params, generate};
