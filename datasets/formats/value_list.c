#include "datasets/formats/value_list.h"

#include <inttypes.h>
#include <stdlib.h>

#include "common/arithmetic.h"

static uint64_t most_values(const value_list *list) {
  return fid_min(list->memory_limit, INT64_MAX) / sizeof *list->values;
}

fid_status value_list_check(const value_list *list, uint64_t count, fid_error *error) {
  if (count <= most_values(list))
    return FID_OK;
  return FID_FAIL(error, FID_NO_MEMORY,
                  "%" PRIu64 " values are too many: the memory limit of %.4g bytes holds %" PRIu64,
                  count, (double)list->memory_limit, most_values(list));
}

static fid_status resize(value_list *list, uint64_t capacity, fid_error *error) {
  uint64_t *values = realloc(list->values, fid_max(capacity, 1) * sizeof *values);
  if (values == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for %" PRIu64 " values", capacity);
  list->values = values;
  list->capacity = capacity;
  return FID_OK;
}

/* Large blocks are remapped rather than copied, so small steps are cheap. */
fid_status value_list_grow(value_list *list, fid_error *error) {
  FID_TRY(value_list_check(list, list->count + 1, error));
  return resize(list, fid_min(list->count + list->count / 4 + 256, most_values(list)), error);
}

fid_status value_list_give(value_list *list, dataset *data, fid_error *error) {
  FID_TRY(resize(list, list->count, error));
  data->input.values = list->values;
  data->input.value_count = list->count;
  *list = (value_list){.memory_limit = list->memory_limit};
  return FID_OK;
}
