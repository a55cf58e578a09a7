/* The first bytes by which the binary formats are recognised. All are little-endian. */
#ifndef DATASETS_FORMATS_MARKS_H
#define DATASETS_FORMATS_MARKS_H

#include <stdbool.h>
#include <stdint.h>

#define NPY_MAGIC "\x93NUMPY"

/* A header that counts more than this is no header, and its file is not called truncated. */
#define BINARY_MOST_PLAUSIBLE (UINT64_C(1) << 40)

enum { ROARING_COOKIE = 12346, ROARING_COOKIE_WITH_RUNS = 12347 };

static inline bool roaring_is_cookie(uint64_t first_32_bits) {
  return first_32_bits == ROARING_COOKIE || (uint16_t)first_32_bits == ROARING_COOKIE_WITH_RUNS;
}

/* The first word of an sdsl vector. Version 3 has the width in its top byte. */
typedef struct sdsl_header {
  uint64_t bits;
  unsigned width; /* 0 in version 2 */
} sdsl_header;

static inline sdsl_header sdsl_header_of(uint64_t word) {
  return word >> 56 <= 64 ? (sdsl_header){word << 8 >> 8, (unsigned)(word >> 56)}
                          : (sdsl_header){word, 0};
}

#endif
