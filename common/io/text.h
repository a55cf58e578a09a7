/* Text as people save it, decoded to lines of UTF-8.
 *
 * UTF-16 and UTF-32 are known by their byte-order mark, and UTF-16 also by its zero bytes. Other
 * text passes through as bytes unless an encoding is named. Lines end in LF, CRLF or CR. */
#ifndef COMMON_IO_TEXT_H
#define COMMON_IO_TEXT_H

#include <iconv.h>

#include "common/io/source.h"

typedef struct text_line {
  const char *text; /* not terminated, and valid until the next line is read; NULL at the end */
  size_t length;    /* without the line end */
  uint64_t number;  /* from 1 */
  bool unfinished;  /* the file stops without a line end */
} text_line;

typedef struct text_reader {
  source *in;
  iconv_t decoder;
  bool decoding, ended;
  bool keeping; /* lines already read stay in the buffer */
  char *buffer;
  size_t start, end, capacity;
  uint64_t lines, longest_line;
} text_reader;

/* `encoding` is an iconv name, or NULL. `longest_line` is in bytes. Close it even if this fails. */
fid_status text_open(text_reader *reader, source *in, const char *encoding, uint64_t longest_line,
                     fid_error *error);
void text_close(text_reader *reader);

fid_status text_next_line(text_reader *reader, text_line *line, fid_error *error);

/* Look-ahead, even on a pipe: text_rewind returns to the latest mark. */
typedef struct text_mark {
  size_t start;
  uint64_t lines;
} text_mark;

text_mark text_set_mark(text_reader *reader);
void text_rewind(text_reader *reader, text_mark mark);

/* Whether these first bytes of a file could be text in one of the encodings above. */
bool text_is_plausible(const uint8_t *bytes, size_t count);

/* A small whole file, such as a config, as a string from malloc: no byte-order mark, and LF line
 * ends. A lone CR ends a line only in a file with no LF, so one inside a quoted cell survives.
 * Leaves NULL on failure. Messages start with the path. */
fid_status text_read_file(const char *path, char **text, size_t *size, fid_error *error);

/* The bytes of the UTF-8 character at `text`, or 0 if there is none. */
size_t text_character_size(const char *text, size_t available);

/* The start of a user's text, made safe to print inside a message. */
typedef struct text_excerpt {
  char text[64];
} text_excerpt;

text_excerpt text_show(const char *text);

#endif
