/* Learning a text file's delimiter from its first lines, and reading records by it. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "common/io/record_reader.h"

enum { SAMPLE_BYTES = 1 << 20 };

/* An option's words, which end with NULL, and the character for each. The first is the default. */
typedef struct character_option {
  const char *key, *words[8];
  char characters[8];
} character_option;

static const character_option DELIMITER = {
    "delimiter",
    {"auto", "comma", "semicolon", "tab", "pipe", "space", "none"},
    {'\0', ',', ';', '\t', '|', ' ', '\n'}};
static const character_option THOUSANDS = {
    "thousands", {"none", "comma", "point", "space"}, {'\0', ',', '.', ' '}};

static fid_status read_character(const file_request *request, const character_option *option,
                                 char *character, fid_error *error) {
  size_t index = 0;
  FID_TRY(file_request_choice(request, option->key, option->words, &index, error));
  *character = option->characters[index];
  return FID_OK;
}

static fid_status apply_options(record_reader *reader, fid_error *error) {
  enum { DECIMAL, HEXADECIMAL };
  static const char *const bases[] = {"10", "16", NULL};
  size_t base = DECIMAL;
  FID_TRY(read_character(reader->request, &DELIMITER, &reader->delimiter, error));
  FID_TRY(read_character(reader->request, &THOUSANDS, &reader->style.thousands, error));
  FID_TRY(file_request_choice(reader->request, "base", bases, &base, error));
  reader->style.hexadecimal = base == HEXADECIMAL;
  return file_request_skips_empty(reader->request, &reader->skips_empty, error);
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

/* The earlier wins a tie. */
enum { TAB, SEMICOLON, BAR, COMMA, CANDIDATES };
static const char candidates[CANDIDATES + 1] = {
    [TAB] = '\t', [SEMICOLON] = ';', [BAR] = '|', [COMMA] = ','};

typedef struct line_marks {
  size_t counts[CANDIDATES];
  bool starts_with_digit, has_space;
} line_marks;

/* `quoted` carries over from line to line. A quote that does not close on its own line hides no
 * tab, since it may be text. */
static line_marks count_marks(const text_line *line, char thousands, bool *quoted) {
  const char *text = line->text;
  size_t start = 0, end = line->length;
  while (start < end && isblank((unsigned char)text[start]))
    start++;
  while (start < end && isblank((unsigned char)text[end - 1]))
    end--;
  line_marks marks = {.starts_with_digit = start < end && isdigit((unsigned char)text[start])};
  bool hides_tabs = false;
  for (size_t at = start; at < end; at++) {
    const bool starts_field = at == start || strchr("\t;|, =\"", text[at - 1]) != NULL;
    if (text[at] == '"' && (*quoted || starts_field)) {
      *quoted = !*quoted;
      hides_tabs = *quoted && memchr(text + at + 1, '"', end - at - 1) != NULL;
    }
    marks.has_space |= text[at] == ' ' && !*quoted;
    const bool groups_digits = text[at] == thousands && at > start &&
                               isdigit((unsigned char)text[at - 1]) &&
                               strspn(text + at + 1, "0123456789") == 3;
    const bool hidden = text[at] == '\t' ? hides_tabs : *quoted || groups_digits;
    for (size_t c = 0; c < CANDIDATES; c++)
      marks.counts[c] += text[at] == candidates[c] && !hidden;
  }
  if (marks.counts[TAB] > 0 && fields_are_spaced_numbers(text, end))
    marks.counts[TAB] = 0;
  return marks;
}

/* Lines that have the candidate count, and more if they agree with the line before. It scores
 * nothing if only a title could have it. Among names, a line without a space is no title. */
static size_t score_of(const line_marks *lines, size_t count, size_t candidate, bool of_names) {
  const size_t most_titles = count == 3 ? 2 : count / 2; /* a title and a header may top one row */
  size_t score = 0;
  bool in_data = false;
  for (size_t i = 0; i < count; i++) {
    const size_t marks = lines[i].counts[candidate];
    if (marks > 0)
      score += i > 0 && marks == lines[i - 1].counts[candidate] ? 2 : 1;
    const bool is_no_title =
        i >= most_titles || lines[i].starts_with_digit || (of_names && !lines[i].has_space);
    in_data |= marks > 0 && is_no_title;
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
  if (reader->kind == RECORDS_OF_LINES) {
    reader->quoting = QUOTES_ARE_TEXT;
    return FID_OK;
  }
  if (reader->delimiter == '\0')
    FID_TRY(detect_delimiter(reader, error));
  const bool is_result_file = reader->kind == RECORDS_OF_CELLS;
  reader->quoting =
      reader->delimiter == '\t' && !is_result_file ? QUOTES_UNDECIDED : QUOTES_ENCLOSE;
  reader->style.decimal_comma = reader->delimiter != ' ' && reader->delimiter != ',';
  return FID_OK;
}

fid_status layout_read_record(record_reader *reader, fid_error *error) {
  record *row = &reader->current.row;
  for (row->count = row->blank_before = 0; row->count == 0;) {
    text_line line;
    FID_TRY(text_next_line(&reader->text, &line, error));
    if (line.text == NULL)
      break;
    if (!fields_is_comment(reader, &line)) {
      if (reader->quoting == QUOTES_UNDECIDED && memchr(line.text, '"', line.length) != NULL)
        FID_TRY(quoting_decide(reader, line.number, error));
      FID_TRY(fields_split(reader, &line, error));
      row->blank_before += row->count == 0;
    } else if (reader->kind == RECORDS_OF_NAMES && line.text[0] == '#' &&
               isalnum((uint8_t)line.text[1])) {
      notice_add(
          reader->notice,
          "took the lines that start with # for comments; put quotes around a name that does");
    }
  }
  return FID_OK;
}
