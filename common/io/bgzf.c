#include "common/io/bgzf.h"

#define ZLIB_CONST
#include <zlib.h>

enum { SUBFIELD_HEADER = 4, BLOCK_SIZE_OFFSET = 16, UNKNOWN_SYSTEM = 255 };

size_t bgzf_make_block(const uint8_t *bytes, size_t count, uint8_t block[BGZF_MOST_BLOCK]) {
  enum { GZIP_WRAPPER = MAX_WBITS + 16, MEMORY_LEVEL = 8 };
  uint8_t extra[] = {'B', 'C', 2, 0, 0, 0};
  gz_header header = {.extra = extra, .extra_len = sizeof extra, .os = UNKNOWN_SYSTEM};
  z_stream stream = {
      .next_in = bytes, .avail_in = (uInt)count, .next_out = block, .avail_out = BGZF_MOST_BLOCK};
  const bool made = deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, GZIP_WRAPPER,
                                 MEMORY_LEVEL, Z_DEFAULT_STRATEGY) == Z_OK &&
                    deflateSetHeader(&stream, &header) == Z_OK &&
                    deflate(&stream, Z_FINISH) == Z_STREAM_END;
  const size_t size = made ? stream.total_out : 0;
  deflateEnd(&stream);
  block[BLOCK_SIZE_OFFSET] = (uint8_t)(size - 1);
  block[BLOCK_SIZE_OFFSET + 1] = (uint8_t)((size - 1) >> 8);
  return size;
}

bool bgzf_is_marked(const uint8_t *extra, size_t length) {
  for (size_t at = 0; at + SUBFIELD_HEADER <= length;) {
    const size_t size = extra[at + 2] + 256U * extra[at + 3];
    if (extra[at] == 'B' && extra[at + 1] == 'C' && size == 2)
      return true;
    at += SUBFIELD_HEADER + size;
  }
  return false;
}
