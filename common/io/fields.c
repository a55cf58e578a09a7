/* Splitting lines into fields. libcsv takes the records that have quotes. */
#include <csv.h>
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/arithmetic.h"
#include "common/grow.h"
#include "common/io/record_reader.h"
#include "common/suggest.h"

static bool is_blank(char symbol) {
  return symbol == ' ' || symbol == '\t' || symbol == '\f' || symbol == '\v';
}

/* The length of a blank or invisible character at the start or end of the text, or 0. */
static size_t padding_length(const char *text, size_t length, bool at_end) {
  static const char *const invisible[] = {"\xc2\xa0",     "\xef\xbb\xbf", "\xe2\x80\x8b",
                                          "\xe2\x80\x8e", "\xe2\x80\xaf", "\xe3\x80\x80"};
  if (length == 0)
    return 0;
  const char edge = text[at_end ? length - 1 : 0];
  if ((unsigned char)edge < 0x80)
    return is_blank(edge);
  for (size_t i = 0; i < FID_COUNT_OF(invisible); i++) {
    const size_t size = strlen(invisible[i]);
    if (size <= length && memcmp(text + (at_end ? length - size : 0), invisible[i], size) == 0)
      return size;
  }
  return 0;
}

typedef struct splitting {
  record_store *store;
  char delimiter;
  uint64_t limit; /* bytes, for the text and the pointers to it */
  bool keeps_padding, complete, no_room;
} splitting;

static bool reserve(splitting *split, size_t length) {
  record_store *store = split->store;
  const size_t needed = store->used + length + 1;
  if (needed + store->row.width * sizeof(char *) > split->limit)
    return false;
  if (needed <= store->capacity)
    return true;
  char *bytes = realloc(store->bytes, needed + needed / 2);
  if (bytes == NULL)
    return false;
  store->bytes = bytes;
  store->capacity = needed + needed / 2;
  return true;
}

static void add_field(splitting *split, const char *text, size_t length) {
  record_store *store = split->store;
  for (size_t size; !split->keeps_padding && (size = padding_length(text, length, false)) > 0;
       length -= size)
    text += size;
  for (size_t size; !split->keeps_padding && (size = padding_length(text, length, true)) > 0;)
    length -= size;
  if (length == 0 && split->delimiter == ' ')
    return;
  split->no_room = split->no_room || !reserve(split, length);
  if (split->no_room)
    return;
  memcpy(store->bytes + store->used, text, length);
  store->used += length;
  store->bytes[store->used++] = '\0';
  store->row.width++;
  if (length > 0)
    store->row.count = store->row.width;
}

static void split_plain(splitting *split, const text_line *line) {
  const bool by_blanks = split->delimiter == ' ';
  for (size_t start = 0, at = 0; at <= line->length; at++)
    if (at == line->length || line->text[at] == split->delimiter ||
        (by_blanks && is_blank(line->text[at]))) {
      add_field(split, line->text + start, at - start);
      start = at + 1;
    }
}

static void on_field(void *bytes, size_t length, void *context) {
  add_field(context, length > 0 ? bytes : "", length);
}

static void on_record(int terminator, void *context) {
  (void)terminator;
  ((splitting *)context)->complete = true;
}

static void feed(struct csv_parser *parser, splitting *split, const char *text, size_t length) {
  if (csv_parse(parser, text, length, on_field, on_record, split) != length)
    split->no_room = true;
}

static void feed_line(struct csv_parser *parser, splitting *split, const text_line *line) {
  size_t start = 0;
  for (size_t at = 0; split->delimiter == ' ' && at < line->length; at++)
    if (line->text[at] == '\t') {
      feed(parser, split, line->text + start, at - start);
      feed(parser, split, " ", 1);
      start = at + 1;
    }
  feed(parser, split, line->text + start, line->length - start);
  const char *end = line->text + line->length;
  feed(parser, split, *end == '\r' ? end : "\n", *end == '\r' && end[1] == '\n' ? 2 : 1);
}

/* Takes further lines while a quote is open. */
static fid_status split_quoted(record_reader *reader, splitting *split, text_line line,
                               fid_error *error) {
  struct csv_parser parser;
  csv_init(&parser, 0);
  csv_set_delim(&parser, split->delimiter == '\n' ? 0 : (unsigned char)split->delimiter);
  fid_status status = FID_OK;
  for (uint64_t taken = 0; status == FID_OK;) {
    taken += line.length + 1;
    split->no_room |= taken > split->limit;
    csv_set_blk_size(&parser, fid_max(taken, 128)); /* it grows by this much at a time */
    feed_line(&parser, split, &line);
    split->store->row.unfinished = line.unfinished;
    if (split->complete || split->no_room)
      break;
    status = text_next_line(&reader->text, &line, error);
    reader->ends_in_quote = status == FID_OK && line.text == NULL;
    if (reader->ends_in_quote)
      status = FID_FAIL(error, FID_BAD_INPUT, "line %" PRIu64 ": a quote is never closed",
                        split->store->row.line);
    if (reader->spanning_line == 0)
      reader->spanning_line = split->store->row.line;
  }
  csv_free(&parser);
  return status;
}

static bool index_fields(record_store *store) {
  record *row = &store->row;
  if (row->count > store->field_capacity) {
    char **fields = realloc(row->fields, row->count * sizeof *fields);
    if (fields == NULL)
      return false;
    row->fields = fields;
    store->field_capacity = row->count;
  }
  for (size_t i = 0, at = 0; i < row->count; at += strlen(row->fields[i++]) + 1)
    row->fields[i] = store->bytes + at;
  return true;
}

/* Markdown's code fences count too. A spreadsheet's #N/A or #VALUE! is a lost value, and "#,"
 * starts a header. Collections of graphs use "% " and "%%". */
bool fields_is_comment(const record_reader *reader, const text_line *line) {
  size_t at = 0;
  while (at < line->length && is_blank(line->text[at]))
    at++;
  if (reader->kind >= RECORDS_OF_TOKENS || at == line->length)
    return false;
  if (line->text[at] == '%' && reader->kind == RECORDS_OF_NAMES)
    return strchr("% \t\r\n", line->text[at + 1]) != NULL;
  if (line->text[at] != '#')
    return strncmp(line->text + at, "```", 3) == 0;
  const char *rest = line->text + at + 1;
  const size_t code = strspn(rest, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
  const bool lost_value = code > 0 && (rest[code] == '!' || rest[code] == '?');
  return !lost_value && strncmp(rest, "N/A", 3) != 0 && *rest != ',' && *rest != ';';
}

bool fields_are_spaced_numbers(const char *text, size_t length) {
  if (strspn(text, "0123456789 \t") < length)
    return false;
  for (size_t at = 1; at < length; at++)
    if (text[at] == ' ' && isdigit((unsigned char)text[at - 1])) {
      const size_t digits = strspn(text + at + strspn(text + at, " "), "0123456789");
      if (digits > 0 && digits != 3)
        return true;
    }
  return false;
}

fid_status fields_split(record_reader *reader, const text_line *line, fid_error *error) {
  record_store *store = &reader->current;
  record *row = &store->row;
  store->used = row->count = row->width = 0;
  row->line = line->number;
  row->unfinished = line->unfinished;
  const size_t indent = strspn(line->text, " \t");
  const bool has_quoting = reader->quoting == QUOTES_ENCLOSE;
  row->quoted = has_quoting && line->text[indent] == '"';
  splitting split = {.store = store,
                     .delimiter = reader->kind == RECORDS_OF_LINES ? '\n' : reader->delimiter,
                     .limit = 2 * reader->text.longest_line,
                     .keeps_padding = reader->kind == RECORDS_OF_CELLS};
  const bool spaces_stand_for_tabs = split.delimiter == '\t' &&
                                     reader->kind == RECORDS_OF_NUMBERS &&
                                     memchr(line->text, '\t', line->length) == NULL &&
                                     fields_are_spaced_numbers(line->text, line->length);
  if (spaces_stand_for_tabs)
    split.delimiter = ' ';
  const bool needs_libcsv = split.keeps_padding
                                ? indent < line->length
                                : has_quoting && memchr(line->text, '"', line->length) != NULL;
  if (needs_libcsv)
    FID_TRY(split_quoted(reader, &split, *line, error));
  else if (indent < line->length)
    split_plain(&split, line);
  if (split.no_room || !index_fields(store))
    return FID_FAIL(error, FID_NO_MEMORY, "line %" PRIu64 ": too long for the memory limit",
                    row->line);
  return FID_OK;
}

fid_status record_split(record *row, char *line, char delimiter, fid_error *error) {
  const char marks[] = {delimiter, delimiter == ' ' ? '\t' : '\0', '\0'};
  row->count = 0;
  for (char *field; (field = strsep(&line, marks)) != NULL;) {
    if (delimiter == ' ' && *field == '\0')
      continue;
    if (row->count == row->width && APPEND(row->fields, row->width) == NULL)
      return out_of_memory(error);
    row->fields[row->count++] = fid_trim(field);
  }
  return FID_OK;
}

void fields_free(record_store *store) {
  free(store->bytes);
  free(store->row.fields);
  *store = (record_store){0};
}
