/* An array of values that grows as a file is read, within the memory limit. */
#ifndef DATASETS_FORMATS_VALUE_LIST_H
#define DATASETS_FORMATS_VALUE_LIST_H

#include "datasets/dataset.h"

/* Start with all but the limit zero. Free `values`, or pass them on with value_list_give. */
typedef struct value_list {
  uint64_t *values;
  uint64_t count, capacity;
  uint64_t memory_limit; /* bytes */
} value_list;

/* Refuses, before allocating, if `count` values would pass the limit. */
fid_status value_list_check(const value_list *list, uint64_t count, fid_error *error);
fid_status value_list_grow(value_list *list, fid_error *error);

static inline fid_status value_list_add(value_list *list, uint64_t value, fid_error *error) {
  if (list->count == list->capacity)
    FID_TRY(value_list_grow(list, error));
  list->values[list->count++] = value;
  return FID_OK;
}

/* Makes the list the dataset's `values` and `value_count`, returning any spare room. */
fid_status value_list_give(value_list *list, dataset *data, fid_error *error);

#endif
