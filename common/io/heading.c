/* Telling titles and the header from data. Every reader's first row passes through here, so this
 * is where a damaged one is kept from being lost as a heading. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/arithmetic.h"
#include "common/grow.h"
#include "common/io/record_reader.h"

bool heading_is_column_name(const char *text) {
  return text != NULL && strcmp(text, "all") != 0 && text[strspn(text, "0123456789")] != '\0';
}

/* A lone column's name may have been split at its spaces. */
static bool spells(const record *header, const char *name) {
  for (size_t i = 0; i < header->count; i++) {
    const size_t length = strlen(header->fields[i]);
    if (strncasecmp(name, header->fields[i], length) != 0)
      return false;
    name += length + strspn(name + length, " ");
  }
  return *name == '\0';
}

bool heading_find_name(const record *header, const char *name, size_t *column) {
  for (int exact = 1; exact >= 0; exact--)
    for (*column = 0; *column < header->count; ++*column)
      if ((exact ? strcmp : strcasecmp)(header->fields[*column], name) == 0)
        return true;
  *column = 0;
  return spells(header, name);
}

/* ---- The first records, by which of their first 64 fields are numbers and which are words ---- */

/* A value in the reader's own notation counts as a number, and so does a missing one that is to be
 * skipped. */
bool heading_is_value(const record_reader *reader, const char *text) {
  if (*text == '\0')
    return false;
  const bool has_own_test = reader->is_attempt != NULL;
  const bool takes_numbers = reader->kind == RECORDS_OF_NUMBERS || !has_own_test;
  return (takes_numbers && numeral_is_attempt(text, reader->style)) ||
         (has_own_test && reader->is_attempt(text)) ||
         (reader->skips_empty && numeral_is_missing(text));
}

typedef struct record_shape {
  uint64_t numbers, words;
  size_t count;
  bool quoted;
  bool has_name; /* the one that a column option gives */
} record_shape;

typedef struct sample {
  record_shape shapes[SAMPLE_LINES + 1];
  size_t count;
} sample;

static fid_status take_sample(record_reader *reader, sample *seen, fid_error *error) {
  const record *row = &reader->current.row;
  const text_mark mark = text_set_mark(&reader->text);
  for (*seen = (sample){0}; !layout_sample_is_full(reader, mark, seen->count);) {
    FID_TRY(layout_read_record(reader, error));
    if (row->count == 0)
      break;
    size_t column;
    record_shape *shape = &seen->shapes[seen->count++];
    *shape = (record_shape){.count = row->count, .quoted = row->quoted};
    shape->has_name =
        reader->column_name != NULL && heading_find_name(row, reader->column_name, &column);
    for (size_t i = 0; i < fid_min(row->count, 64); i++)
      if (heading_is_value(reader, row->fields[i]))
        shape->numbers |= UINT64_C(1) << i;
      else if (row->fields[i][0] != '\0')
        shape->words |= UINT64_C(1) << i;
  }
  text_rewind(&reader->text, mark);
  return FID_OK;
}

static bool starts_with_number(record_shape shape) {
  return (shape.numbers & 1) != 0;
}

static bool starts_with_word(record_shape shape) {
  return (shape.words & 1) != 0;
}

static bool is_heading(record_shape shape, record_shape data) {
  const bool is_mostly_numbers = fid_popcount(shape.numbers) >= fid_popcount(shape.words);
  if (shape.words == 0 || (starts_with_number(shape) && is_mostly_numbers))
    return false;
  const bool names_the_numbers =
      fid_popcount(shape.words & data.numbers) > fid_popcount(shape.numbers & data.numbers);
  return shape.numbers == 0 || data.words == 0 || names_the_numbers;
}

/* R's write.table names every column but the first, which holds the rows' names. */
static bool omits_row_names(const record_reader *reader, record_shape header, record_shape data) {
  return header.quoted && data.quoted && header.count + 1 == data.count &&
         (reader->delimiter == ' ' || reader->delimiter == '\t');
}

/* Whether this is a header of R or pandas, which number the rows in a first column without a name.
 */
static bool heads_numbered_rows(const record_reader *reader, record_shape header,
                                record_shape data) {
  if (header.numbers != 0 || !starts_with_number(data))
    return false;
  if (omits_row_names(reader, header, data))
    return data.count > 2;
  return !starts_with_word(header) && (header.quoted || header.count > 2);
}

/* How many records come before the data. The last one with a number shows what data looks like.
 * Among words, only numbered rows give a header away. */
static size_t guess_headings(const record_reader *reader, const sample *seen) {
  const record_shape *shapes = seen->shapes;
  size_t last = seen->count, headings = 0;
  while (last > 0 && shapes[last - 1].numbers == 0)
    last--;
  while (headings + 1 < last && is_heading(shapes[headings], shapes[last - 1]))
    headings++;
  bool has_words = false;
  for (size_t i = headings; i < seen->count; i++)
    has_words |= shapes[i].words != 0;
  if (reader->kind == RECORDS_OF_NUMBERS || reader->is_attempt != NULL ||
      (reader->kind == RECORDS_OF_NAMES && !has_words))
    return headings;
  return heads_numbered_rows(reader, shapes[0], shapes[1]) ? 1 : 0;
}

/* The record with the column's name, from 1; or 0. A title may mention the column too, so a name
 * among the guessed headings counts from below. */
static size_t find_named(const sample *seen, size_t guessed) {
  if (guessed > 0 && seen->shapes[guessed - 1].has_name)
    return guessed;
  for (size_t i = 0; i < seen->count; i++)
    if (seen->shapes[i].has_name)
      return i + 1;
  return 0;
}

/* ---- Headings that may be data ---- */

/* Above a column of numbers, a missing one is refused in a table. A mistyped or hexadecimal number
 * looks like any word, so it only raises a doubt. */
static fid_status weigh_heading(const record *row, record_shape data, bool *doubtful,
                                fid_error *error) {
  for (size_t i = 0; i < fid_min(row->width, 64); i++) {
    const char *text = i < row->count ? row->fields[i] : "";
    if ((data.numbers >> i & 1) == 0)
      continue;
    if (row->count > 1 && *text != '\0' && numeral_is_missing(text))
      return FID_FAIL(error, FID_BAD_INPUT,
                      "line %" PRIu64 ": '%s' stands where a number should; add the option "
                      "header=yes if it names a column" ADVICE_TO_SKIP,
                      row->line, text_show(text).text);
    *doubtful |= strpbrk(text, "0123456789") != NULL || numeral_is_missing(text) ||
                 text[strspn(text, "abcdefABCDEF")] == '\0';
  }
  return FID_OK;
}

fid_status heading_check_column(const record_reader *reader, size_t column, fid_error *error) {
  const record *header = &reader->header.row, *row = &reader->current.row;
  if (!reader->header_is_guess || header->count != row->count || header->count == 1)
    return FID_OK;
  const char *name = header->fields[column];
  const bool numeric = heading_is_value(reader, name);
  if (!numeric && strcmp(name, row->fields[column]) != 0)
    return FID_OK;
  return FID_FAIL(error, FID_BAD_INPUT,
                  "line %" PRIu64 " could be a heading or data, since '%s' %s; add the option "
                  "header=yes if it names the columns, or else header=no",
                  header->line, text_show(name).text,
                  numeric ? "is a number" : "comes again below it");
}

/* ---- Taking the header ---- */

void heading_take_current(record_reader *reader) {
  fields_free(&reader->header);
  reader->header = reader->current;
  reader->current = (record_store){0};
}

/* SNAP and NumPy put the names in the last comment before the data. */
static fid_status take_commented_header(record_reader *reader, size_t width, fid_error *error) {
  text_line line, last = {0};
  const text_mark mark = text_set_mark(&reader->text);
  size_t last_start = 0;
  for (;;) {
    FID_TRY(text_next_line(&reader->text, &line, error));
    if (line.text == NULL || (line.length > 0 && !fields_is_comment(reader, &line)))
      break;
    const size_t sign = strspn(line.text, "#% ");
    if (sign < line.length) {
      last = (text_line){NULL, line.length - sign, line.number, false};
      last_start = (size_t)(line.text + sign - reader->text.buffer);
    }
  }
  last.text = reader->text.buffer + last_start;
  if (last.length > 0 && memchr(last.text, '"', last.length) == NULL) {
    FID_TRY(fields_split(reader, &last, error));
    if (reader->current.row.count >= width)
      heading_take_current(reader);
  }
  text_rewind(&reader->text, mark);
  return FID_OK;
}

static fid_status add_unnamed_column(record *header, fid_error *error) {
  char **fields = realloc(header->fields, (header->count + 1) * sizeof *fields);
  if (fields == NULL)
    return out_of_memory(error);
  memmove(fields + 1, fields, header->count * sizeof *fields);
  fields[0] = strchr(fields[1], '\0');
  header->fields = fields;
  header->width = ++header->count;
  return FID_OK;
}

fid_status heading_skip(record_reader *reader, bool stated, fid_error *error) {
  sample seen;
  FID_TRY(take_sample(reader, &seen, error));
  if (seen.count == 0)
    return FID_OK;
  size_t headings = guess_headings(reader, &seen);
  const size_t named = find_named(&seen, headings);
  if (reader->column_name != NULL && named == 0 && headings == 0 && !stated) {
    FID_TRY(take_commented_header(reader, seen.shapes[0].count, error));
    if (reader->header.row.count > 0 || seen.shapes[0].numbers != 0)
      return FID_OK;
  }
  stated |= reader->column_name != NULL;
  headings = named > 0 ? named : fid_max(headings, stated);
  bool doubtful = headings > 1 || seen.shapes[0].numbers != 0 || reader->kind == RECORDS_OF_NAMES;
  for (size_t i = 0; i < headings; i++) {
    FID_TRY(layout_read_record(reader, error));
    if ((!stated || i > 0) && reader->kind != RECORDS_OF_CELLS)
      FID_TRY(weigh_heading(&reader->current.row, seen.shapes[seen.count - 1], &doubtful, error));
    heading_take_current(reader);
  }
  if (headings == 0)
    return FID_OK;
  record *header = &reader->header.row;
  reader->header_is_guess = !stated;
  if (!stated && doubtful && header->fields[0][0] != '\0')
    notice_add(reader->heading_notice,
               "took the text up to line %" PRIu64 " ('%s') for a heading; header=no keeps it",
               header->line, text_show(header->fields[0]).text);
  return omits_row_names(reader, seen.shapes[headings - 1], seen.shapes[headings])
             ? add_unnamed_column(header, error)
             : FID_OK;
}
