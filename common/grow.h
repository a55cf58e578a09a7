/* Growing arrays of any type. */
#ifndef COMMON_GROW_H
#define COMMON_GROW_H

#include <stdlib.h>
#include <string.h>

#include "fidbench/adapter.h"

static inline fid_status out_of_memory(fid_error *error) {
  return FID_FAIL(error, FID_NO_MEMORY, "out of memory");
}

/* `array` points to an array's pointer. The capacity is not stored: it doubles whenever the count
 * reaches a power of two. */
static inline void *grow_by_one(void *array, size_t *count, size_t size) {
  char *items;
  memcpy(&items, array, sizeof items);
  if (items == NULL || (*count & (*count - 1)) == 0) {
    items = reallocarray(items, *count == 0 ? 1 : 2 * *count, size);
    if (items == NULL)
      return NULL;
    memcpy(array, &items, sizeof items);
  }
  return memset(items + (*count)++ * size, 0, size);
}

/* Appends a zeroed item and points to it; NULL, with nothing changed, if memory runs out. */
#define APPEND(items, count) grow_by_one(&(items), &(count), sizeof(__typeof__(*(items))))

#endif
