#include "common/io/text.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/arithmetic.h"
#include "common/io/files.h"
#include "common/io/signature.h"

enum { LONGEST_CHARACTER = 8, DOS_END_OF_FILE = 0x1a };

typedef struct encoding_mark {
  const char *name; /* NULL if the bytes need no decoding */
  const char *bytes;
  size_t length;
} encoding_mark;

/* In UTF-16 text of mostly ASCII, every other byte is zero and no character is. */
static bool is_utf16(const uint8_t *bytes, size_t count, size_t high_byte) {
  const size_t units = fid_min(count, 512) / 2;
  size_t ascii = 0;
  for (size_t i = 0; i < units; i++) {
    const uint8_t high = bytes[2 * i + high_byte], low = bytes[2 * i + 1 - high_byte];
    if (high == 0 && low < '\t')
      return false;
    ascii += high == 0;
  }
  return 2 * ascii > units;
}

static encoding_mark detect_encoding(const uint8_t *bytes, size_t count) {
  static const encoding_mark marks[] = {
      {NULL, "\xef\xbb\xbf", 3},   {"UTF-32LE", "\xff\xfe\0\0", 4}, {"UTF-32BE", "\0\0\xfe\xff", 4},
      {"UTF-16LE", "\xff\xfe", 2}, {"UTF-16BE", "\xfe\xff", 2},
  };
  for (size_t i = 0; i < FID_COUNT_OF(marks); i++)
    if (count >= marks[i].length && memcmp(bytes, marks[i].bytes, marks[i].length) == 0)
      return marks[i];
  if (is_utf16(bytes, count, 1))
    return (encoding_mark){"UTF-16LE", "", 0};
  return (encoding_mark){is_utf16(bytes, count, 0) ? "UTF-16BE" : NULL, "", 0};
}

/* The count that starts a binary file may spell a byte-order mark, but zeros follow it. */
bool text_is_plausible(const uint8_t *bytes, size_t count) {
  const encoding_mark mark = detect_encoding(bytes, count);
  const size_t unit = mark.name == NULL ? 1 : mark.length == 4 ? 4 : 2;
  for (size_t at = 0; at + unit <= fid_min(count, 512); at += unit)
    if (little_endian(bytes + at, (unsigned)unit) == 0)
      return false;
  return unit > 1 || !signature_has_controls(bytes, count);
}

fid_status text_open(text_reader *reader, source *in, const char *encoding, uint64_t longest_line,
                     fid_error *error) {
  *reader = (text_reader){.in = in, .longest_line = longest_line};
  const uint8_t *bytes;
  size_t count;
  FID_TRY(source_peek(in, SOURCE_WINDOW, &bytes, &count, error));
  const char *foreign = signature_describe(bytes, count);
  if (foreign != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "it is %s", foreign);
  const encoding_mark mark = detect_encoding(bytes, count);
  source_consume(in, mark.length);
  if (mark.length > 0 || encoding == NULL)
    encoding = mark.name;
  if (encoding == NULL)
    return FID_OK;
  reader->decoder = iconv_open("UTF-8", encoding);
  reader->decoding = (intptr_t)reader->decoder != -1;
  if (!reader->decoding)
    return FID_FAIL(error, FID_BAD_INPUT, "unknown encoding '%s'; `iconv -l` lists them",
                    text_show(encoding).text);
  return FID_OK;
}

void text_close(text_reader *reader) {
  if (reader->decoding)
    iconv_close(reader->decoder);
  free(reader->buffer);
  *reader = (text_reader){0};
}

/* Leaves room for a window of input and a terminator. */
static fid_status make_room(text_reader *reader, fid_error *error) {
  if (reader->end - reader->start > reader->longest_line)
    return FID_FAIL(error, FID_NO_MEMORY,
                    "line %" PRIu64 ": more than the limit of %" PRIu64 " bytes to hold at once",
                    reader->lines + 1, reader->longest_line);
  if (!reader->keeping && reader->start > 0) {
    memmove(reader->buffer, reader->buffer + reader->start, reader->end - reader->start);
    reader->end -= reader->start;
    reader->start = 0;
  }
  if (reader->capacity - reader->end > SOURCE_WINDOW)
    return FID_OK;
  const size_t capacity = reader->end + reader->end / 2 + SOURCE_WINDOW + 1;
  char *buffer = realloc(reader->buffer, capacity);
  if (buffer == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "line %" PRIu64 ": no memory for it", reader->lines + 1);
  reader->buffer = buffer;
  reader->capacity = capacity;
  return FID_OK;
}

/* The line on which the buffer's byte `at` falls. */
static uint64_t line_of(const text_reader *reader, size_t at) {
  uint64_t line = reader->lines + 1;
  for (size_t i = reader->start; i < at; i++)
    line += reader->buffer[i] == '\n';
  return line;
}

/* Stops before a bad character, which fails only once it is the first. */
static fid_status decode(text_reader *reader, const uint8_t *bytes, size_t count,
                         fid_error *error) {
  char *from = (char *)bytes, *to = reader->buffer + reader->end;
  size_t left = count, room = SOURCE_WINDOW;
  iconv(reader->decoder, &from, &left, &to, &room);
  if (left == count)
    return FID_FAIL(error, FID_BAD_INPUT, "line %" PRIu64 ": %s", line_of(reader, reader->end),
                    errno == EINVAL ? "the file is truncated in the middle of a character"
                                    : "a character is not valid in the file's encoding");
  source_consume(reader->in, count - left);
  reader->end += SOURCE_WINDOW - room;
  return FID_OK;
}

static fid_status read_more(text_reader *reader, fid_error *error) {
  const uint8_t *bytes;
  size_t count;
  FID_TRY(make_room(reader, error));
  FID_TRY(source_peek(reader->in, LONGEST_CHARACTER, &bytes, &count, error));
  const size_t before = reader->end;
  reader->ended = count == 0;
  if (reader->decoding && count > 0) {
    FID_TRY(decode(reader, bytes, count, error));
  } else {
    memcpy(reader->buffer + before, bytes, count);
    source_consume(reader->in, count);
    reader->end += count;
  }
  if (reader->ended && before > reader->start && reader->buffer[before - 1] == DOS_END_OF_FILE)
    reader->end--;
  reader->buffer[reader->end] = '\0';
  const char *zero =
      reader->ended ? NULL : memchr(reader->buffer + before, 0, reader->end - before);
  if (zero != NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "line %" PRIu64 ": a zero byte; this is not text",
                    line_of(reader, (size_t)(zero - reader->buffer)));
  return FID_OK;
}

fid_status text_next_line(text_reader *reader, text_line *line, fid_error *error) {
  size_t length = 0;
  for (;;) { /* until the line's end is in the buffer, with the byte after it */
    const size_t held = reader->end - reader->start;
    length = fid_min(length, held);
    if (length < held)
      length += strcspn(reader->buffer + reader->start + length, "\r\n");
    if (length + 1 < held || reader->ended)
      break;
    FID_TRY(read_more(reader, error));
  }
  *line = (text_line){0};
  if (reader->start == reader->end)
    return FID_OK;
  const char *text = reader->buffer + reader->start;
  *line = (text_line){text, length, ++reader->lines, text[length] == '\0'};
  reader->start += length;
  if (!line->unfinished)
    reader->start += text[length] == '\r' && text[length + 1] == '\n' ? 2 : 1;
  return FID_OK;
}

text_mark text_set_mark(text_reader *reader) {
  reader->keeping = true;
  return (text_mark){reader->start, reader->lines};
}

void text_rewind(text_reader *reader, text_mark mark) {
  reader->keeping = false;
  reader->start = mark.start;
  reader->lines = mark.lines;
}

static size_t unify_line_ends(char *text) {
  const bool has_lf = strchr(text, '\n') != NULL;
  size_t size = 0;
  for (const char *at = text; *at != '\0'; at++)
    if (*at == '\r' && !has_lf)
      text[size++] = '\n';
    else if (*at != '\r' || at[1] != '\n')
      text[size++] = *at;
  text[size] = '\0';
  return size;
}

fid_status text_read_file(const char *path, char **text, size_t *size, fid_error *error) {
  source *in;
  text_reader reader = {0};
  *text = NULL;
  fid_status status = source_open(&in, path, SOURCE_LARGEST_WHOLE, error);
  if (status == FID_OK)
    status = text_open(&reader, in, NULL, SOURCE_LARGEST_WHOLE, error);
  while (status == FID_OK && !reader.ended)
    status = read_more(&reader, error);
  if (status == FID_OK) {
    *size = unify_line_ends(reader.buffer);
    *text = reader.buffer;
    reader.buffer = NULL;
  }
  text_close(&reader);
  source_close(in);
  return file_blame(path, status, error);
}

size_t text_character_size(const char *text, size_t available) {
  const uint8_t first = (uint8_t)text[0];
  const size_t size = first < 0x80 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  if ((size > 1 && (first < 0xc2 || first > 0xf4)) || size > available)
    return 0;
  for (size_t i = 1; i < size; i++)
    if ((text[i] & 0xc0) != 0x80)
      return 0;
  return size;
}

/* The length of the printable character here, or 0. */
static size_t printable_length(const unsigned char *at) {
  const bool control = *at < ' ' || *at == 0x7f || (*at == 0xc2 && at[1] < 0xa0);
  return control ? 0 : text_character_size((const char *)at, SIZE_MAX);
}

text_excerpt text_show(const char *text) {
  text_excerpt out = {""};
  size_t used = 0;
  while (*text != '\0' && used < 48) {
    const size_t length = printable_length((const unsigned char *)text);
    memcpy(out.text + used, text, length);
    used += length > 0 ? length : (size_t)sprintf(out.text + used, "\\x%02x", (uint8_t)*text);
    text += fid_max(length, 1);
  }
  if (*text != '\0')
    memcpy(out.text + used, "...", 4);
  return out;
}
