/* A structure's own copy of an array, since it must not point into its input. */
#ifndef FID_BITS_COPY_H
#define FID_BITS_COPY_H

#include <string.h>

#include "fidbench/adapter.h"

/* NULL on failure, as from fid_alloc. `words` may be NULL if count is 0. */
static inline uint64_t *fid_copy_words(fid_builder *builder, const uint64_t *words, uint64_t count,
                                       fid_role role, const char *part) {
  uint64_t *copy = fid_alloc(builder, count, sizeof *copy, role, part);
  if (copy != NULL && count > 0)
    memcpy(copy, words, count * sizeof *copy);
  return copy;
}

#endif
