/* A JSON array of integers, which may be in quotes. A JSON library would hold all of it in memory,
 * at several words an element, and stop at 2^63; so it is scanned a line at a time. */
#include <inttypes.h>
#include <string.h>

#include "common/arithmetic.h"
#include "common/io/numeral.h"
#include "common/io/text.h"
#include "common/suggest.h"
#include "datasets/formats/formats.h"

typedef enum array_place { BEFORE, OPENED, AFTER_NUMBER, AFTER_COMMA, CLOSED } array_place;

static fid_status add_number(key_reading *file, const char *token, size_t length,
                             fid_error *error) {
  const bool quoted = length > 2 && token[0] == '"' && token[length - 1] == '"';
  char text[130] = "";
  memcpy(text, token + quoted, fid_min(length - 2 * quoted, sizeof text - 1));
  uint64_t value;
  FID_TRY(numeral_parse(text, (numeral_style){0}, &value, error));
  return value_list_add(&file->keys, value, error);
}

static fid_status scan_line(key_reading *file, const text_line *line, array_place *place,
                            fid_error *error) {
  static const char *const expected[] = {"the [ of an array", "a number", "a comma", "a number",
                                         "nothing more"};
  for (const char *at = line->text; (at += strspn(at, " \t")) < line->text + line->length;) {
    const size_t length = strcspn(at, " \t\r\n,[]{}");
    if (length > 0 && (*place == OPENED || *place == AFTER_COMMA)) {
      FID_TRY(add_number(file, at, length, error));
      *place = AFTER_NUMBER;
    } else if (*at == '[' && *place == BEFORE) {
      *place = OPENED;
    } else if (*at == ',' && *place == AFTER_NUMBER) {
      *place = AFTER_COMMA;
    } else if (*at == ']' && *place != BEFORE && *place != CLOSED) {
      *place = CLOSED;
    } else {
      return FID_FAIL(error, FID_BAD_INPUT,
                      "expected %s, not '%s'; of JSON, only one flat array of integers is read",
                      expected[*place], text_show((const char[]){*at, '\0'}).text);
    }
    at += fid_max(length, 1);
  }
  return FID_OK;
}

static fid_status scan(key_reading *file, text_reader *text, fid_error *error) {
  for (array_place place = BEFORE;;) {
    text_line line;
    FID_TRY(text_next_line(text, &line, error));
    if (line.text == NULL)
      return place == CLOSED
                 ? FID_OK
                 : FID_FAIL(error, FID_BAD_INPUT, "it is truncated: its array is never closed");
    const fid_status status = scan_line(file, &line, &place, error);
    if (status != FID_OK) {
      fid_add_context(error, "line %" PRIu64, line.number);
      return status;
    }
  }
}

fid_status read_json(key_reading *file, fid_error *error) {
  text_reader text;
  fid_status status =
      text_open(&text, file->in, NULL, file->request->memory_limit / 4 + SOURCE_WINDOW, error);
  if (status == FID_OK)
    status = scan(file, &text, error);
  text_close(&text);
  return status;
}
