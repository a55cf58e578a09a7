/* The bytes of a file or a pipe, read once from the start, with look-ahead. A zstd stream is
 * decompressed on the way. Messages do not name the file: the caller adds that. */
#ifndef COMMON_IO_SOURCE_H
#define COMMON_IO_SOURCE_H

#include "fidbench/adapter.h"

#define SOURCE_SIZE_UNKNOWN UINT64_MAX
enum { SOURCE_WINDOW = 1 << 16 };

typedef struct source source;

/* Both leave NULL on failure. An attached FILE, such as one from fmemopen, stays the caller's. */
fid_status source_open(source **in, const char *path, fid_error *error);
fid_status source_attach(source **in, FILE *file, fid_error *error);
void source_close(source *in);

/* The whole length, after decompression. A pipe's is unknown until its end is in the window. */
uint64_t source_size(const source *in);

/* How many bytes have been consumed. */
uint64_t source_offset(const source *in);

/* Shows the next bytes without consuming them: at least `wanted` <= SOURCE_WINDOW of them, unless
 * the input ends first. They stay valid until the next peek or read. */
fid_status source_peek(source *in, size_t wanted, const uint8_t **bytes, size_t *count,
                       fid_error *error);
void source_consume(source *in, size_t count);

/* Consumes a little-endian integer of up to 8 bytes. Fails if the input ends first. */
fid_status source_read_integer(source *in, unsigned width, uint64_t *value, fid_error *error);

fid_status source_at_end(source *in, bool *ended, fid_error *error);

static inline uint64_t little_endian(const uint8_t *bytes, unsigned width) {
  uint64_t value = 0;
  for (unsigned i = 0; i < width; i++)
    value |= (uint64_t)bytes[i] << (8 * i);
  return value;
}

#endif
