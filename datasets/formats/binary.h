/* What the readers of binary formats share. A stated length is checked against the file's size,
 * where that is known, and against the memory limit; memory is then taken only as keys arrive. */
#ifndef DATASETS_FORMATS_BINARY_H
#define DATASETS_FORMATS_BINARY_H

#include "common/io/source.h"

/* Refuses a file too short for `count` more items of `size` bytes. If they come to at most
 * `most_bytes`, a compressed file may expand that far. */
fid_status binary_expect(source *in, uint64_t count, unsigned size, uint64_t most_bytes,
                         fid_error *error);
fid_status binary_expect_end(source *in, fid_error *error);

#endif
