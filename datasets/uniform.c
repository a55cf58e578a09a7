/* `uniform`: every n-subset of [0, U) is equally likely. */
#include <inttypes.h>
#include <stdlib.h>

#include "datasets/dataset.h"
#include "datasets/random.h"

static int ascending(const void *a, const void *b) {
  const uint64_t left = *(const uint64_t *)a, right = *(const uint64_t *)b;
  return (left > right) - (left < right);
}

static fid_status generate(const generator_request *request, dataset *data, fid_error *error) {
  const uint64_t n = request->n;
  if (n > 0 && n - 1 > request->max_value)
    return FID_FAIL(error, FID_NOT_APPLICABLE, "n = %" PRIu64 " is larger than U", n);
  uint64_t *keys, count = 0;
  FID_TRY(dataset_alloc_values(data, n, request->memory_limit, &keys, error));
  data->input.n = n;
  data->input.max_value = request->max_value;
  rng random = rng_seeded(request->seed, "uniform");
  if (request->max_value / 32 < n) {
    for (uint64_t x = 0; count < n; x++)
      if (rng_between(&random, 0, request->max_value - x) < n - count)
        keys[count++] = x;
  }
  while (count < n) {
    for (; count < n; count++)
      keys[count] = rng_between(&random, 0, request->max_value);
    qsort(keys, n, sizeof *keys, ascending);
    count = 1;
    for (uint64_t i = 1; i < n; i++)
      if (keys[i] != keys[count - 1])
        keys[count++] = keys[i];
  }
  return FID_OK;
}

FID_GENERATOR(uniform) = {"uniform", "set", "every n-subset equally likely", NULL, generate};
