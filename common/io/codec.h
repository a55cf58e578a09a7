/* zstd, gzip, xz and bzip2 behind one streaming interface. Each format's own library does the
 * work, checks the checksums, and lets us bound the memory that a file may ask for. */
#ifndef COMMON_IO_CODEC_H
#define COMMON_IO_CODEC_H

#include "fidbench/adapter.h"

typedef struct codec_format codec_format;
typedef struct codec codec;

/* The format that a file's first bytes or its name's ending shows, or NULL. */
const codec_format *codec_for_bytes(const uint8_t *bytes, size_t count);
const codec_format *codec_for_path(const char *path);

/* The length of the path without a final .zst, .gz, .bgz, .xz or .bz2. */
size_t codec_stem_length(const char *path);

/* Each step moves `in` and `out` past the bytes that it took and gave. */
typedef struct codec_buffers {
  const uint8_t *in;
  uint8_t *out;
  size_t in_left, out_left;
  bool last; /* no input follows this */
  bool done; /* set once the input has ended and all its output has been given */
} codec_buffers;

/* NULL if memory runs out. `memory_limit` bounds the history that decompression keeps. */
codec *codec_open(const codec_format *format, bool compressing, uint64_t memory_limit);
void codec_close(codec *coder);

/* Needs input, unless `last` is set, and room for output. Decompression reads through any number
 * of concatenated streams, as bgzip and the parallel compressors write them. */
fid_status codec_step(codec *coder, codec_buffers *at, fid_error *error);

/* Once decompression is done: whether it was of BGZF, and stopped between two blocks. */
bool codec_lacks_closing_block(const codec *coder);

#endif
