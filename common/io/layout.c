/* Learning a text file's delimiter, titles and header from its first lines. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "common/arithmetic.h"
#include "common/io/record_reader.h"

enum { SAMPLE_LINES = 40, SAMPLE_BYTES = 1 << 20 };
enum { HEADER_AUTO, HEADER_YES, HEADER_NO };

static fid_status apply_options(record_reader *reader, size_t *header, fid_error *error) {
  static const char *const delimiters[] = {"auto", "comma", "semicolon", "tab",
                                           "pipe", "space", "none",      NULL};
  static const char *const marks[] = {"none", "comma", "point", "space", NULL};
  static const char *const bases[] = {"10", "16", NULL};
  static const char *const headers[] = {"auto", "yes", "no", NULL};
  size_t delimiter = 0, mark = 0, base = 0;
  FID_TRY(file_request_choice(reader->request, "delimiter", delimiters, &delimiter, error));
  FID_TRY(file_request_choice(reader->request, "thousands", marks, &mark, error));
  FID_TRY(file_request_choice(reader->request, "base", bases, &base, error));
  FID_TRY(file_request_choice(reader->request, "header", headers, header, error));
  reader->delimiter = "\0,;\t| \n"[delimiter];
  reader->style = (numeral_style){.hexadecimal = base == 1, .thousands = "\0,. "[mark]};
  return FID_OK;
}

/* Steps over the lines that `skip` names, then over a spreadsheet's "sep=;" line. */
static fid_status skip_preface(record_reader *reader, fid_error *error) {
  uint64_t skip = 0;
  FID_TRY(file_request_integer(reader->request, "skip", 0, UINT64_MAX, &skip, error));
  text_line line = {.text = ""};
  for (; skip > 0 && line.text != NULL; skip--)
    FID_TRY(text_next_line(&reader->text, &line, error));
  text_mark mark = text_set_mark(&reader->text);
  FID_TRY(text_next_line(&reader->text, &line, error));
  if (line.text != NULL && line.length == 5 && strncasecmp(line.text, "sep=", 4) == 0) {
    if (reader->delimiter == '\0')
      reader->delimiter = line.text[4];
    mark = text_set_mark(&reader->text);
  }
  text_rewind(&reader->text, mark);
  return FID_OK;
}

static bool sample_is_full(const record_reader *reader, text_mark mark, size_t taken) {
  return taken == SAMPLE_LINES || (taken > 0 && reader->text.start - mark.start > SAMPLE_BYTES);
}

/* ---- The delimiter ---- */

static const char candidates[] = "\t;|,"; /* the earlier wins a tie */
enum { CANDIDATES = sizeof candidates - 1 };

typedef struct line_marks {
  size_t counts[CANDIDATES];
  bool starts_with_digit;
} line_marks;

/* Numbers between both spaces and tabs, where the spaces are not thousands separators. */
static bool mixes_blanks(const char *text, size_t length) {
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

static line_marks count_marks(const text_line *line, char thousands, bool *quoted) {
  const char *text = line->text;
  size_t start = 0, end = line->length;
  while (start < end && isblank((unsigned char)text[start]))
    start++;
  while (start < end && isblank((unsigned char)text[end - 1]))
    end--;
  line_marks marks = {.starts_with_digit = start < end && isdigit((unsigned char)text[start])};
  for (size_t at = start; at < end; at++) {
    const bool opens = at == start || strchr("\t;|, =\"", text[at - 1]) != NULL;
    *quoted ^= text[at] == '"' && (*quoted || opens);
    const bool groups = text[at] == thousands && at > start &&
                        isdigit((unsigned char)text[at - 1]) &&
                        strspn(text + at + 1, "0123456789") == 3;
    for (size_t c = 0; c < CANDIDATES; c++)
      marks.counts[c] += text[at] == candidates[c] && !*quoted && !groups;
  }
  if (marks.counts[0] > 0 && mixes_blanks(text, end))
    marks.counts[0] = 0;
  return marks;
}

/* Lines that have the candidate count, and more if they agree with the line before. It scores
 * nothing if only a title could have it. */
static size_t score_of(const line_marks *lines, size_t count, size_t candidate) {
  size_t score = 0;
  bool in_data = false;
  for (size_t i = 0; i < count; i++) {
    const size_t marks = lines[i].counts[candidate];
    if (marks > 0)
      score += i > 0 && marks == lines[i - 1].counts[candidate] ? 2 : 1;
    in_data |= marks > 0 && (lines[i].starts_with_digit || i >= count / 2 + (count == 3));
  }
  return in_data ? score : 0;
}

static fid_status detect_delimiter(record_reader *reader, fid_error *error) {
  line_marks lines[SAMPLE_LINES];
  size_t count = 0, best = 0;
  const text_mark mark = text_set_mark(&reader->text);
  for (bool quoted = false; !sample_is_full(reader, mark, count);) {
    text_line line;
    FID_TRY(text_next_line(&reader->text, &line, error));
    if (line.text == NULL)
      break;
    if (line.length > 0 && !fields_is_comment(reader, &line))
      lines[count++] = count_marks(&line, reader->style.thousands, &quoted);
  }
  text_rewind(&reader->text, mark);
  const bool keeps_spaces = reader->kind == RECORDS_OF_TOKENS || reader->style.thousands == ' ';
  reader->delimiter = keeps_spaces ? '\n' : ' ';
  for (size_t c = 0; c < CANDIDATES; c++) {
    const size_t score = score_of(lines, count, c);
    if (score > best) {
      best = score;
      reader->delimiter = candidates[c];
    }
  }
  return FID_OK;
}

/* ---- Titles and the header ---- */

bool layout_is_column_name(const char *text) {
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

bool layout_find_name(const record *header, const char *name, size_t *column) {
  for (int exact = 1; exact >= 0; exact--)
    for (*column = 0; *column < header->count; ++*column)
      if ((exact ? strcmp : strcasecmp)(header->fields[*column], name) == 0)
        return true;
  *column = 0;
  return spells(header, name);
}

/* Which of a record's first 64 fields are numbers and which are words. */
typedef struct record_shape {
  uint64_t numbers, words;
  bool has_name; /* the one that the `column` option gives */
} record_shape;

static record_shape shape_of(const record_reader *reader, const char *name) {
  const record *row = &reader->current.row;
  size_t column;
  record_shape shape = {.has_name = name != NULL && layout_find_name(row, name, &column)};
  for (size_t i = 0; i < fid_min(row->count, 64); i++)
    if (numeral_is_attempt(row->fields[i], reader->style))
      shape.numbers |= UINT64_C(1) << i;
    else if (row->fields[i][0] != '\0')
      shape.words |= UINT64_C(1) << i;
  return shape;
}

static bool is_heading(record_shape shape, record_shape data) {
  if ((shape.numbers & 1) != 0 && fid_popcount(shape.numbers) >= fid_popcount(shape.words))
    return false;
  return shape.words != 0 &&
         (shape.numbers == 0 || data.words == 0 || (data.numbers & ~shape.words) == 0 ||
          fid_popcount(shape.words & data.numbers) > fid_popcount(shape.numbers & data.numbers));
}

/* How many records come before the data. The last one with a number shows what data looks like. */
static size_t guess_headings(const record_shape *shapes, size_t count, record_kind kind) {
  size_t last = count, headings = 0;
  while (last > 0 && shapes[last - 1].numbers == 0)
    last--;
  while (headings + 1 < last && is_heading(shapes[headings], shapes[last - 1]))
    headings++;
  for (size_t i = headings; i < count && kind == RECORDS_OF_NAMES; i++)
    if (shapes[i].words != 0)
      return 0;
  return kind == RECORDS_OF_TOKENS ? 0 : headings;
}

/* A title may mention the column too, so a name among the guessed headings counts from below. */
static size_t count_headings(const record_shape *shapes, size_t count, size_t guessed) {
  if (guessed > 0 && shapes[guessed - 1].has_name)
    return guessed;
  for (size_t i = 0; i < count; i++)
    if (shapes[i].has_name)
      return i + 1;
  return guessed;
}

static fid_status sample_shapes(record_reader *reader, const char *name, record_shape *shapes,
                                size_t *count, fid_error *error) {
  const text_mark mark = text_set_mark(&reader->text);
  for (*count = 0; !sample_is_full(reader, mark, *count);) {
    FID_TRY(fields_read(reader, error));
    if (reader->current.row.count == 0)
      break;
    shapes[(*count)++] = shape_of(reader, name);
  }
  text_rewind(&reader->text, mark);
  return FID_OK;
}

static bool marks_a_missing_value(const char *text) {
  static const char *const marks[] = {"NaN", "NA",    "N/A",     "#N/A",    "null",  "None",
                                      "inf", "#REF!", "#VALUE!", "#DIV/0!", "#NUM!", "#NAME?"};
  for (size_t i = 0; i < FID_COUNT_OF(marks); i++)
    if (strcasecmp(text, marks[i]) == 0)
      return true;
  return false;
}

/* A mistyped, hexadecimal or missing number looks like a word. */
static bool might_be_data(const record *row) {
  const char *first = row->fields[0];
  return row->count == 1 &&
         (strpbrk(first, "0123456789") != NULL || first[strspn(first, "abcdefABCDEF")] == 0 ||
          marks_a_missing_value(first));
}

/* A table's first row must not be lost as a heading because its number is missing. */
static fid_status refuse_damaged_row(const record *row, uint64_t number_columns, fid_error *error) {
  for (size_t i = 0; row->count > 1 && i < fid_min(row->count, 64); i++)
    if ((number_columns >> i & 1) && marks_a_missing_value(row->fields[i]))
      return FID_FAIL(error, FID_BAD_INPUT,
                      "line %" PRIu64 ": '%s' stands where a number should; mend it, or add the "
                      "option header=yes if it names a column",
                      row->line, text_show(row->fields[i]).text);
  return FID_OK;
}

static fid_status skip_headings(record_reader *reader, size_t header_option, fid_error *error) {
  const char *column = file_request_option(reader->request, "column");
  const char *name = layout_is_column_name(column) ? column : NULL;
  record_shape shapes[SAMPLE_LINES];
  size_t count;
  FID_TRY(sample_shapes(reader, name, shapes, &count, error));
  size_t headings = count_headings(shapes, count, guess_headings(shapes, count, reader->kind));
  const bool stated = header_option == HEADER_YES || name != NULL;
  if (stated && count > 0)
    headings = fid_max(headings, 1);
  for (size_t i = 0; i < headings; i++) {
    FID_TRY(fields_read(reader, error));
    if (!stated || i > 0)
      FID_TRY(refuse_damaged_row(&reader->current.row, shapes[count - 1].numbers, error));
    fields_free(&reader->header);
    reader->header = reader->current;
    reader->current = (record_store){0};
  }
  const record *header = &reader->header.row;
  if (!stated && headings > 0 && (headings > 1 || shapes[0].numbers != 0 || might_be_data(header)))
    snprintf(reader->notice, sizeof reader->notice,
             "took the text up to line %" PRIu64 " ('%s') for a heading", header->line,
             text_show(header->fields[0]).text);
  return FID_OK;
}

fid_status layout_detect(record_reader *reader, fid_error *error) {
  size_t header_option = HEADER_AUTO;
  FID_TRY(apply_options(reader, &header_option, error));
  FID_TRY(skip_preface(reader, error));
  if (reader->delimiter == '\0')
    FID_TRY(detect_delimiter(reader, error));
  reader->style.decimal_comma = reader->delimiter != ' ' && reader->delimiter != ',';
  return header_option == HEADER_NO ? FID_OK : skip_headings(reader, header_option, error);
}
