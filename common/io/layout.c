/* Learning a text file's delimiter from its first lines. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "common/io/record_reader.h"

enum { SAMPLE_BYTES = 1 << 20 };

static fid_status apply_options(record_reader *reader, fid_error *error) {
  static const char *const delimiters[] = {"auto", "comma", "semicolon", "tab",
                                           "pipe", "space", "none",      NULL};
  static const char *const marks[] = {"none", "comma", "point", "space", NULL};
  static const char *const bases[] = {"10", "16", NULL};
  size_t delimiter = 0, mark = 0, base = 0;
  FID_TRY(file_request_choice(reader->request, "delimiter", delimiters, &delimiter, error));
  FID_TRY(file_request_choice(reader->request, "thousands", marks, &mark, error));
  FID_TRY(file_request_choice(reader->request, "base", bases, &base, error));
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

bool layout_sample_is_full(const record_reader *reader, text_mark mark, size_t taken) {
  return taken == SAMPLE_LINES || (taken > 0 && reader->text.start - mark.start > SAMPLE_BYTES);
}

static const char candidates[] = "\t;|,"; /* the earlier wins a tie */
enum { CANDIDATES = sizeof candidates - 1 };

typedef struct line_marks {
  size_t counts[CANDIDATES];
  bool starts_with_digit, has_space;
} line_marks;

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
    marks.has_space |= text[at] == ' ' && !*quoted;
    const bool groups = text[at] == thousands && at > start &&
                        isdigit((unsigned char)text[at - 1]) &&
                        strspn(text + at + 1, "0123456789") == 3;
    for (size_t c = 0; c < CANDIDATES; c++)
      marks.counts[c] += text[at] == candidates[c] && !*quoted && !groups;
  }
  if (marks.counts[0] > 0 && fields_are_spaced_numbers(text, end))
    marks.counts[0] = 0;
  return marks;
}

/* Lines that have the candidate count, and more if they agree with the line before. It scores
 * nothing if only a title could have it. Among names, a line without a space is no title. */
static size_t score_of(const line_marks *lines, size_t count, size_t candidate, bool of_names) {
  size_t score = 0;
  bool in_data = false;
  for (size_t i = 0; i < count; i++) {
    const size_t marks = lines[i].counts[candidate];
    if (marks > 0)
      score += i > 0 && marks == lines[i - 1].counts[candidate] ? 2 : 1;
    in_data |= marks > 0 && (lines[i].starts_with_digit || (of_names && !lines[i].has_space) ||
                             i >= count / 2 + (count == 3));
  }
  return in_data ? score : 0;
}

/* The candidate that sets the column's name apart on this line, or 0. */
static char delimiter_beside(const text_line *line, const char *name) {
  const size_t length = strlen(name);
  for (size_t at = 0; at + length <= line->length; at++) {
    if (strncasecmp(line->text + at, name, length) != 0)
      continue;
    size_t start = at, end = at + length + strspn(line->text + at + length, "\" ");
    while (start > 0 && strchr("\" ", line->text[start - 1]) != NULL)
      start--;
    if (start == 0 && end == line->length)
      return 0;
    const char mark = line->text[start > 0 ? start - 1 : end];
    if (strchr(candidates, mark) != NULL && (end == line->length || line->text[end] == mark))
      return mark;
  }
  return 0;
}

static fid_status detect_delimiter(record_reader *reader, fid_error *error) {
  line_marks lines[SAMPLE_LINES];
  size_t count = 0, best = 0;
  char beside_name = 0;
  const text_mark mark = text_set_mark(&reader->text);
  const bool header_is_first = reader->kind == RECORDS_OF_CELLS && reader->column_name == NULL;
  for (bool quoted = false;
       header_is_first ? count == 0 : !layout_sample_is_full(reader, mark, count);) {
    text_line line;
    FID_TRY(text_next_line(&reader->text, &line, error));
    if (line.text == NULL)
      break;
    if (line.length == 0 || fields_is_comment(reader, &line))
      continue;
    lines[count++] = count_marks(&line, reader->style.thousands, &quoted);
    if (beside_name == 0 && reader->column_name != NULL)
      beside_name = delimiter_beside(&line, reader->column_name);
  }
  text_rewind(&reader->text, mark);
  const bool keeps_spaces = reader->kind >= RECORDS_OF_TOKENS || reader->style.thousands == ' ';
  reader->delimiter = keeps_spaces ? '\n' : ' ';
  for (size_t c = 0; c < CANDIDATES; c++) {
    const size_t score = score_of(lines, count, c, reader->kind == RECORDS_OF_NAMES);
    const bool named =
        candidates[c] == beside_name && (score > 0 || reader->kind == RECORDS_OF_CELLS);
    if (named || score > best) {
      best = named ? SIZE_MAX : score;
      reader->delimiter = candidates[c];
    }
  }
  return FID_OK;
}

fid_status layout_detect(record_reader *reader, fid_error *error) {
  FID_TRY(apply_options(reader, error));
  FID_TRY(skip_preface(reader, error));
  if (reader->delimiter == '\0')
    FID_TRY(detect_delimiter(reader, error));
  reader->style.decimal_comma = reader->delimiter != ' ' && reader->delimiter != ',';
  return FID_OK;
}
