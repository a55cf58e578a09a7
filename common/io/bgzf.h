/* BGZF, as the SAM specification defines it: gzip members of at most 64 KiB, each with its own size
 * in an extra field, and an empty one to close the file. */
#ifndef COMMON_IO_BGZF_H
#define COMMON_IO_BGZF_H

#include "fidbench/adapter.h"

/* So many bytes fit in a block even if they do not compress. */
enum { BGZF_MOST_INPUT = 0xff00, BGZF_MOST_BLOCK = 1 << 16 };

/* Returns the block's size, or 0 if memory runs out. No bytes give the closing block. */
size_t bgzf_make_block(const uint8_t *bytes, size_t count, uint8_t block[BGZF_MOST_BLOCK]);

/* Whether this extra field of a gzip header marks a block. */
bool bgzf_is_marked(const uint8_t *extra, size_t length);

#endif
