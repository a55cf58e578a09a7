/* The one way in: the contents of a file or a pipe, read from the start, with look-ahead. A pipe
 * may be opened any number of times (stored.h), and compression is undone on the way (codec.h).
 * Messages do not name the file: the caller adds that.
 *
 * A compressed file may expand to the largest of SOURCE_FREE_EXPANSION bytes, the memory limit over
 * SOURCE_LIMIT_PARTS, and SOURCE_MOST_RATIO times the bytes read so far. So a small file costs
 * little time, whatever it holds, and a higher limit lets any file through. */
#ifndef COMMON_IO_SOURCE_H
#define COMMON_IO_SOURCE_H

#include "common/io/request.h"

#define SOURCE_SIZE_UNKNOWN UINT64_MAX
enum { SOURCE_WINDOW = 1 << 16 };
enum { SOURCE_FREE_EXPANSION = 1 << 26, SOURCE_LIMIT_PARTS = 64, SOURCE_MOST_RATIO = 1000 };

typedef struct source source;

/* Leaves NULL on failure. "-" is standard input. */
fid_status source_open(source **in, const char *path, uint64_t memory_limit, fid_error *error);
void source_close(source *in);

/* The same for a dataset, whose option partial=yes admits, with a notice, a BGZF file that is cut
 * short. The notice must outlive the source. */
fid_status source_open_request(source **in, const file_request *request, char *notice,
                               fid_error *error);

/* The same for `size` bytes that a function gives, such as a member of an archive. It fills `room`
 * unless they end first. Such a source cannot be rewound. */
typedef fid_status source_filler(void *context, uint8_t *bytes, size_t room, size_t *count,
                                 fid_error *error);
fid_status source_open_filled(source **in, source_filler *filler, void *context, uint64_t size,
                              fid_error *error);

/* Whether it has been found to be such a BGZF file. */
bool source_is_cut_short(const source *in);

fid_status source_rewind(source *in, fid_error *error);

/* Lifts the limit on expansion to `size` bytes, for a header whose length has been checked. */
void source_allow(source *in, uint64_t size);

/* Learns the size if it is at most `most`, which it allows, by reading on and starting again. */
fid_status source_measure(source *in, uint64_t most, fid_error *error);

/* All that is left, up to the memory limit, with a terminating zero, from malloc. Both leave NULL
 * on failure. The second, for files of at most SOURCE_LARGEST_WHOLE bytes, does name the file. */
enum { SOURCE_LARGEST_WHOLE = 1 << 28 };
fid_status source_read_rest(source *in, char **bytes, size_t *size, fid_error *error);
fid_status source_read_file(const char *path, char **bytes, size_t *size, fid_error *error);

/* The whole length. That of a pipe or a compressed file is unknown until its end has been seen. */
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
