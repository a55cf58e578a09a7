/* JSON and JSON lines: an array of values, or the member of each record that `column` names.
 *
 * A JSON library would hold the whole file in memory, at several words an element, and stop at
 * 2^63. So it is scanned a line at a time, and Jansson only undoes the escapes in strings.
 *
 * A value's path is the names of the members that it lies in, joined by points. Arrays add nothing
 * to it, unless `column` is a number, which picks a place in each row. */
#include <inttypes.h>
#include <jansson.h>
#include <string.h>

#include "common/arithmetic.h"
#include "common/io/text.h"
#include "common/suggest.h"
#include "datasets/formats/formats.h"

enum { MOST_DEPTH = 100, TOKEN_SIZE = 512 };

/* Any other token is its own punctuation mark. */
enum { END = 0, WORD = 'w', STRING = 's' };

typedef struct scanner {
  key_column *cells;
  text_reader text;
  text_line line;
  const char *at; /* in the line */
  char token, word[TOKEN_SIZE];
  const char *column; /* a path; "" if there is no option */
  uint64_t place;     /* from 1, if the option is a number; otherwise 0 */
  bool takes_all;
  char path[TOKEN_SIZE];
  uint64_t found, lacking; /* values, and records without one */
  char paths_seen[256];    /* the first few, for a message */
  text_excerpt first_path;
  char row_path[TOKEN_SIZE]; /* where the first value lay that `place` picked */
  unsigned row_depth;
} scanner;

/* ---- Tokens ---- */

static void keep_word(scanner *from, const char *text, size_t length) {
  const size_t kept = fid_min(length, TOKEN_SIZE - 1);
  memcpy(from->word, text, kept);
  from->word[kept] = '\0';
}

static fid_status scan_string(scanner *from, fid_error *error) {
  const char *start = from->at, *line_end = from->line.text + from->line.length, *end = start + 1;
  while (end < line_end && *end != '"')
    end += *end == '\\' ? 2 : 1;
  if (end >= line_end)
    return FID_FAIL(error, FID_BAD_INPUT, "%sa string is never closed",
                    from->line.unfinished ? "the file is truncated: " : "");
  const size_t length = (size_t)(end - start) - 1;
  json_t *unescaped = memchr(start, '\\', length + 1) != NULL
                          ? json_loadb(start, length + 2, JSON_DECODE_ANY, NULL)
                          : NULL;
  if (unescaped != NULL)
    keep_word(from, json_string_value(unescaped), json_string_length(unescaped));
  else
    keep_word(from, start + 1, length);
  json_decref(unescaped);
  from->token = STRING;
  from->at = end + 1;
  return FID_OK;
}

static fid_status advance(scanner *from, fid_error *error) {
  while ((from->at += strspn(from->at, " \t")) >= from->line.text + from->line.length) {
    text_line next;
    const fid_status status = text_next_line(&from->text, &next, error);
    from->token = END;
    from->line = (text_line){.text = from->at = ""};
    if (status != FID_OK)
      from->cells->line = 0; /* the message has its own */
    if (status != FID_OK || next.text == NULL)
      return status;
    from->line = next;
    from->at = next.text;
    from->cells->line = next.number;
  }
  if (*from->at == '"')
    return scan_string(from, error);
  const size_t length = strcspn(from->at, " \t\r\n,[]{}\"");
  const bool is_word = length > 0 && *from->at != ':';
  from->token = is_word ? WORD : *from->at;
  keep_word(from, from->at, is_word ? length : 1);
  from->at += is_word ? length : 1;
  return FID_OK;
}

static fid_status fail_to_find(const scanner *from, const char *expected, fid_error *error) {
  if (from->token == END)
    return FID_FAIL(error, FID_BAD_INPUT, "the file is truncated: a bracket is never closed");
  return FID_FAIL(error, FID_BAD_INPUT, "expected %s, not '%s'", expected,
                  text_show(from->word).text);
}

/* ---- Values ---- */

static fid_status ask_for_column(const scanner *from, fid_error *error) {
  if (from->column[0] == '\0')
    return FID_FAIL(error, FID_BAD_INPUT,
                    "it holds records; choose a member with an option such as column=%s (the first "
                    "record has %s)",
                    from->first_path.text, from->paths_seen);
  return FID_FAIL(error, FID_BAD_INPUT, "a record has no member '%s'%s%s" ADVICE_TO_SKIP,
                  text_show(from->column).text, from->found == 0 ? ", only " : "",
                  from->found == 0 ? from->paths_seen : "");
}

static void remember_path(scanner *from) {
  char shown[sizeof(text_excerpt) + 2];
  const size_t used = strlen(from->paths_seen);
  snprintf(shown, sizeof shown, "'%s'", text_show(from->path).text);
  if (used == 0)
    from->first_path = text_show(from->path);
  if (used + sizeof shown + 2 < sizeof from->paths_seen && strstr(from->paths_seen, shown) == NULL)
    snprintf(from->paths_seen + used, sizeof from->paths_seen - used, "%s%s", used > 0 ? ", " : "",
             shown);
}

static fid_status end_lacking_record(scanner *from, fid_error *error) {
  if (from->column[0] == '\0' || !from->cells->skips_empty)
    return ask_for_column(from, error);
  from->lacking++;
  return key_column_add_missing(from->cells, "", error);
}

static fid_status check_row(scanner *from, unsigned depth, fid_error *error) {
  if (from->found == 0) {
    from->row_depth = depth;
    memcpy(from->row_path, from->path, TOKEN_SIZE);
  }
  if (depth == from->row_depth && strcmp(from->path, from->row_path) == 0)
    return FID_OK;
  return FID_FAIL(
      error, FID_BAD_INPUT,
      "column=%s is ambiguous, since there are arrays at several levels or in several members",
      text_show(from->column).text);
}

/* JSON has no thousands separator, and with a fourth decimal 1.250 cannot seem to have one. */
static fid_status take_key(scanner *from, fid_error *error) {
  if (from->token == WORD && numeral_may_be_grouped(from->word + numeral_minus_length(from->word)))
    memcpy(strchr(from->word, '\0'), "0", 2);
  return key_column_add_text(from->cells, from->word, error);
}

static fid_status take_scalar(scanner *from, unsigned depth, uint64_t place, fid_error *error) {
  const bool stands_for_record =
      from->path[0] == '\0' && (from->place == 0 || depth == 0 || depth < from->row_depth);
  const bool is_wanted = from->takes_all || strcmp(from->path, from->column) == 0 ||
                         (from->place > 0 && place == from->place && !stands_for_record);
  if (is_wanted && from->place > 0)
    FID_TRY(check_row(from, depth, error));
  if (is_wanted)
    FID_TRY(take_key(from, error));
  else if (stands_for_record && !numeral_is_missing(from->word))
    return fail_to_find(from, "a record", error);
  else if (stands_for_record)
    FID_TRY(end_lacking_record(from, error));
  else if (from->found + from->lacking == 0)
    remember_path(from);
  from->found += is_wanted;
  return advance(from, error);
}

static fid_status scan_value(scanner *from, unsigned depth, uint64_t place, fid_error *error);

static fid_status scan_array(scanner *from, unsigned depth, fid_error *error) {
  const uint64_t before = from->found + from->lacking;
  uint64_t place = 0;
  FID_TRY(advance(from, error));
  while (from->token != ']') {
    if (from->token == '[' && from->column[0] == '\0' && from->path[0] == '\0' && !from->takes_all)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "it holds rows; add the option column=NUMBER to read one place of each, or "
                      "column=all");
    FID_TRY(scan_value(from, depth + 1, ++place, error));
    if (from->token == ',')
      FID_TRY(advance(from, error));
    else if (from->token != ']')
      return fail_to_find(from, "a comma", error);
  }
  if (from->place > 0 && place > 0 && from->found + from->lacking == before)
    return end_lacking_record(from, error);
  from->found += place == 0 && strcmp(from->path, from->column) == 0;
  return FID_OK;
}

/* pandas writes a column as an object whose names are the rows' numbers. */
static fid_status scan_member(scanner *from, unsigned depth, fid_error *error) {
  if (from->token != STRING)
    return fail_to_find(from, "a name in quotes", error);
  const size_t length = strlen(from->path);
  const bool numbers_a_row = length > 0 && from->word[strspn(from->word, "0123456789")] == '\0' &&
                             strcmp(from->path, from->column) == 0;
  if (!numbers_a_row)
    snprintf(from->path + length, TOKEN_SIZE - length, "%s%.250s", length > 0 ? "." : "",
             from->word[0] != '\0' ? from->word : "\"\"");
  FID_TRY(advance(from, error));
  if (from->token != ':')
    return fail_to_find(from, "a colon", error);
  FID_TRY(advance(from, error));
  FID_TRY(scan_value(from, depth + 1, 0, error));
  from->path[length] = '\0';
  return FID_OK;
}

/* It is a record if the column's path leads through it. */
static fid_status scan_object(scanner *from, unsigned depth, fid_error *error) {
  const uint64_t before = from->found + from->lacking;
  const size_t length = strlen(from->path);
  const bool is_record = length == 0 || (strncmp(from->column, from->path, length) == 0 &&
                                         strchr(".", from->column[length]) != NULL);
  FID_TRY(advance(from, error));
  while (from->token != '}') {
    FID_TRY(scan_member(from, depth, error));
    if (from->token == ',')
      FID_TRY(advance(from, error));
    else if (from->token != '}')
      return fail_to_find(from, "a comma", error);
  }
  const bool lacks = is_record && !from->takes_all && from->found + from->lacking == before;
  return lacks ? end_lacking_record(from, error) : FID_OK;
}

/* `place` is the value's in its array, from 1; or 0. */
static fid_status scan_value(scanner *from, unsigned depth, uint64_t place, fid_error *error) {
  if (from->token == WORD || from->token == STRING)
    return take_scalar(from, depth, place, error);
  if (from->token != '[' && from->token != '{')
    return fail_to_find(from, "a value", error);
  if (depth == MOST_DEPTH)
    return FID_FAIL(error, FID_BAD_INPUT, "it is nested more than %d deep", MOST_DEPTH);
  FID_TRY((from->token == '[' ? scan_array : scan_object)(from, depth, error));
  return advance(from, error);
}

static fid_status scan(scanner *from, fid_error *error) {
  FID_TRY(advance(from, error));
  const bool is_one_array = from->token == '[' && from->column[0] == '\0' && !from->takes_all;
  while (from->token != END) {
    FID_TRY(scan_value(from, 0, 0, error));
    if (is_one_array && from->token != END)
      return fail_to_find(from, "nothing more, or the option column= for an array on each line",
                          error);
  }
  if (from->found == 0 && from->paths_seen[0] != '\0')
    return FID_FAIL(error, FID_BAD_INPUT, "no record has a member '%s'; the first has %s",
                    text_show(from->column).text, from->paths_seen);
  return FID_OK;
}

fid_status read_json(key_reading *file, fid_error *error) {
  const file_request *request = file->request;
  const char *column = file_request_option(request, "column");
  scanner from = {.cells = &file->cells, .at = "", .column = column != NULL ? column : ""};
  from.line.text = from.at;
  from.takes_all = strcmp(from.column, "all") == 0;
  if (from.column[strspn(from.column, "0123456789")] == '\0')
    FID_TRY(file_request_integer(request, "column", 0, UINT64_MAX, &from.place, error));
  fid_status status = text_open(&from.text, file->in, file_request_option(request, "encoding"),
                                request->memory_limit / 4 + SOURCE_WINDOW, error);
  if (status == FID_OK)
    status = scan(&from, error);
  if (status != FID_OK && file->cells.line > 0)
    fid_add_context(error, "line %" PRIu64, file->cells.line);
  text_close(&from.text);
  return status;
}
