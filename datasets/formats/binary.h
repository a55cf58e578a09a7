/* What the binary formats share, and the marks by which they are recognised. All are little-endian.
 * A stated length is checked against the file's size, where that is known, and against the memory
 * limit; memory is then taken only as keys arrive. */
#ifndef DATASETS_FORMATS_BINARY_H
#define DATASETS_FORMATS_BINARY_H

#include "common/io/source.h"

/* Refuses a file too short for `count` more items of `size` bytes. If they come to at most
 * `most_bytes`, a compressed file may expand that far. */
fid_status binary_expect(source *in, uint64_t count, unsigned size, uint64_t most_bytes,
                         fid_error *error);
fid_status binary_expect_end(source *in, fid_error *error);

#define NPY_MAGIC "\x93NUMPY"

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
