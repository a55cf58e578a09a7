#include "datasets/dataset.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "common/arithmetic.h"
#include "common/suggest.h"
#include "structures/core/params.h"

void dataset_free(dataset *data) {
  free((void *)data->input.values);
  free((void *)data->input.offsets);
  free((void *)data->input.detail);
  *data = (dataset){0};
}

/* Huge pages make a large input much faster to fill and to hand to a child process. Such a block is
 * a mapping of its own, so no structure's memory is affected. */
static void prefer_huge_pages(uint64_t *values, size_t bytes) {
  const size_t page = (size_t)sysconf(_SC_PAGESIZE), before = (uintptr_t)values % page;
  if (bytes >= (size_t)64 << 20)
    madvise((char *)values - before, before + bytes, MADV_HUGEPAGE);
}

fid_status dataset_alloc_values(dataset *data, uint64_t count, uint64_t memory_limit,
                                uint64_t **values, fid_error *error) {
  if (count > fid_min(memory_limit, INT64_MAX) / sizeof **values)
    return FID_FAIL(error, FID_NO_MEMORY,
                    "%" PRIu64 " values need %.4g bytes, above the memory limit of %.4g", count,
                    8.0 * (double)count, (double)memory_limit);
  *values = malloc(fid_max(count, 1) * sizeof **values);
  if (*values == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for %" PRIu64 " values", count);
  prefer_huge_pages(*values, count * sizeof **values);
  data->input.values = *values;
  data->input.value_count = count;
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
