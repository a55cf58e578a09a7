#include "datasets/dataset.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/arithmetic.h"
#include "common/suggest.h"
#include "structures/core/params.h"
#include "structures/core/set_form.h"

void dataset_free(dataset *data) {
  free((void *)data->input.values);
  free((void *)data->input.offsets);
  free((void *)data->input.detail);
  *data = (dataset){0};
}

fid_status dataset_alloc_values(dataset *data, uint64_t count, uint64_t memory_limit,
                                uint64_t **values, fid_error *error) {
  if (count > fid_min(memory_limit, INT64_MAX) / sizeof **values)
    return FID_FAIL(error, FID_NO_MEMORY,
                    "%" PRIu64 " values need %.4g bytes, above the memory limit of %.4g", count,
                    8.0 * (double)count, (double)memory_limit);
  *values = fid_input_block(count);
  if (*values == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for %" PRIu64 " values", count);
  data->input.values = *values;
  data->input.value_count = count;
  return FID_OK;
}

fid_status dataset_alloc_words(dataset *data, uint64_t max_key, uint64_t memory_limit,
                               uint64_t **words, fid_error *error) {
  const uint64_t count = max_key / 64 + 1;
  if (count > memory_limit / sizeof **words)
    return FID_FAIL(error, FID_NO_MEMORY,
                    "%.0f bits need %.4g bytes, above the memory limit of %.4g",
                    (double)max_key + 1, 8.0 * (double)count, (double)memory_limit);
  *words = fid_input_block(count);
  if (*words == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for %.0f bits", (double)max_key + 1);
  data->input = fid_input_of_words(*words, 0, max_key);
  return FID_OK;
}

fid_status dataset_to_keys(dataset *data, uint64_t memory_limit, fid_error *error) {
  fid_converted keys;
  FID_TRY(fid_as_keys(&data->input, memory_limit, &keys, error));
  if (keys.block != NULL)
    free((void *)data->input.detail);
  data->input = keys.input;
  return FID_OK;
}

#define ENTRY(name) extern FID_GENERATOR(name);
#include "generators.inc"
#undef ENTRY

const generator *generator_at(size_t index) {
  static const generator *const all[] = {
#define ENTRY(name) &generator_##name,
#include "generators.inc"
#undef ENTRY
      NULL};
  return index < FID_COUNT_OF(all) ? all[index] : NULL;
}

fid_status generator_parse(const char *problem, const char *text, generator_spec *spec,
                           fid_error *error) {
  char name[FID_SPEC_SIZE];
  const char *params;
  FID_TRY(fid_split_spec(text, name, &params, error));
  fid_suggestion suggestion = fid_suggest_for(name);
  for (size_t i = 0; generator_at(i) != NULL; i++) {
    const generator *candidate = generator_at(i);
    if (strcmp(candidate->problem, problem) != 0)
      continue;
    if (strcmp(candidate->name, name) == 0) {
      *spec = (generator_spec){.generator = candidate};
      const fid_status status = fid_parse_params(candidate->params, params, spec->params, error);
      if (status != FID_OK)
        fid_add_context(error, "%s", name);
      return status;
    }
    fid_suggest(&suggestion, candidate->name);
  }
  char kind[96];
  snprintf(kind, sizeof kind, "%s dataset", problem);
  return fid_fail_unknown(&suggestion, kind, error);
}
