#include "plots/results/sheet.h"

#include <csv.h>
#include <math.h>
#include <stdlib.h>
#include <strings.h>

#include "common/io/text.h"

#define DIGITS "0123456789"

typedef struct reading {
  pool *memory;
  sheet *table;
  record current;
  bool has_text;
} reading;

static bool is_header(const record *row) {
  EACH (cell, row->cells)
    if (strcasecmp(*cell, "structure") == 0)
      return true;
  return false;
}

static void on_cell(void *bytes, size_t size, void *context) {
  reading *state = context;
  buffer cell = {.memory = state->memory};
  if (size > 0)
    put_bytes(&cell, bytes, size);
  const char *text = buffer_text(&cell), *after = text + strspn(text, "'");
  const bool guarded = after > text && *after != '\0' && strchr("=+-@\t\r", *after) != NULL;
  state->has_text |= size > 0;
  PUSH(state->memory, state->current.cells, text + guarded);
}

static bool repeats_header(const sheet *table, const record *row) {
  return row->cells.count > 1 && table->header.count > 1 &&
         same(row->cells.items[0], table->header.items[0]) &&
         same(row->cells.items[1], table->header.items[1]);
}

static void on_record(int terminator, void *context) {
  reading *state = context;
  sheet *table = state->table;
  (void)terminator;
  if (table->header.count == 0 && is_header(&state->current))
    table->header = state->current.cells;
  else if (table->header.count > 0 && state->has_text && !repeats_header(table, &state->current))
    PUSH(state->memory, table->records, state->current);
  state->current = (record){.number = state->current.number + 1};
  state->has_text = false;
}

static void free_parser(void *parser) {
  csv_free(parser);
}

/* The first separator on the header's line. */
static char find_separator(const char *text) {
  const char *word = strcasestr(text, "structure");
  for (; word != NULL; word = strcasestr(word + 1, "structure")) {
    const char *after = word + strlen("structure");
    after += strspn(after, "\" ");
    if (*after != '\0' && strchr(",;\t|", *after) != NULL)
      return *after;
  }
  return strchr(text, ';') != NULL ? ';' : ',';
}

static int is_padding(unsigned char letter) {
  return letter == ' ';
}

static fid_status parse(pool *memory, sheet *table, const char *text, size_t size,
                        fid_error *error) {
  reading state = {memory, table, {.number = 1}, false};
  struct csv_parser *parser = pool_alloc(memory, 1, sizeof *parser);
  csv_init(parser, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL);
  pool_defer(memory, free_parser, parser);
  csv_set_delim(parser, (unsigned char)table->separator);
  csv_set_space_func(parser, is_padding);
  if (csv_parse(parser, text, size, on_cell, on_record, &state) != size ||
      csv_fini(parser, on_cell, on_record, &state) != 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.800s: row %zu has a misplaced or unclosed quote",
                    table->path, state.current.number);
  if (table->header.count == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.800s has no header row with a column 'structure'",
                    table->path);
  return FID_OK;
}

/* ---- Numbers ---- */

/* The cell without the spaces and apostrophes that some locales put between thousands. Returns
 * false if it cannot be a number. */
static bool compact(const char *cell, char *out, size_t room) {
  static const char *const SKIPPED[] = {" ", "'", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x99"};
  size_t size = 0;
  while (*cell != '\0' && size + 1 < room) {
    size_t skip = 0;
    for (size_t i = 0; i < COUNT_OF(SKIPPED); i++)
      skip = starts_with(cell, SKIPPED[i]) ? strlen(SKIPPED[i]) : skip;
    if (starts_with(cell, "−")) {
      out[size++] = '-';
      skip = strlen("−");
    }
    if (skip == 0)
      out[size++] = *cell++;
    cell += skip;
  }
  out[size] = '\0';
  return *cell == '\0' && strspn(out, DIGITS ".,+-eE") == size;
}

/* The decimal mark that the text proves, or 0: 1,024 proves nothing. */
static char proven_mark(const char *text) {
  const char *first = strpbrk(text, ".,"), *last = first;
  if (first == NULL)
    return 0;
  for (const char *next; (next = strpbrk(last + 1, ".,")) != NULL;)
    last = next;
  if (first != last)
    return (char)(*first != *last ? *last : *last == '.' ? ',' : '.');
  const char *digits = text + strspn(text, "+-");
  const bool could_be_thousands = strspn(last + 1, DIGITS) == 3 && last[4] == '\0' &&
                                  last - digits >= 1 && last - digits <= 3 && *digits != '0';
  return (char)(could_be_thousands ? 0 : *last);
}

/* By majority, since a cell of text may happen to look like a number. */
static char find_decimal_mark(const sheet *table) {
  size_t points = 0, commas = 0;
  EACH (row, table->records)
    EACH (cell, row->cells) {
      char text[64];
      const int mark = compact(*cell, text, sizeof text) ? proven_mark(text) : 0;
      points += mark == '.';
      commas += mark == ',';
    }
  return (char)(points + commas == 0 ? 0 : commas > points ? ',' : '.');
}

/* Rewrites the text for strtod. False if its thousands are not in threes. */
static bool normalise(char *text, char mark) {
  char *out = text;
  bool fraction = false;
  for (const char *at = text; *at != '\0'; at++) {
    if (*at == mark || (*at != '.' && *at != ','))
      *out++ = (char)(*at == mark ? '.' : *at);
    else if (fraction || strspn(at + 1, DIGITS) != 3)
      return false;
    fraction |= out > text && out[-1] == '.';
  }
  *out = '\0';
  return true;
}

/* Half a unit in the last place of a number such as 1.09951E+12. A spreadsheet that shows fewer
 * than three digits has dropped zeros from its usual six. */
static double rounding_of(const char *text) {
  const char *exponent = strpbrk(text, "eE"), *point = strchr(text, '.');
  if (exponent == NULL || point == NULL)
    return 0;
  const double places = exponent - point > 2 ? (double)(exponent - point - 1) : 5;
  return pow(10, strtod(exponent + 1, NULL) - places) / 2;
}

fid_status sheet_number(const sheet *table, const record *row, int column, bool whole,
                        cell_number *number, fid_error *error) {
  const char *cell = sheet_cell(row, column);
  char text[400], *end = text;
  *number = (cell_number){(double)NAN, 0};
  const bool numeric = compact(cell, text, sizeof text);
  if (numeric && text[0] == '\0')
    return FID_OK;
  char mark = proven_mark(text);
  const char *unproven = mark == 0 ? strpbrk(text, ".,") : NULL;
  if (unproven != NULL && whole && strcmp(unproven + 1, "000") != 0)
    mark = *unproven == '.' ? ',' : '.';
  else if (mark == 0)
    mark = (char)(table->decimal_mark == 0 && table->separator == ',' ? '.' : table->decimal_mark);
  if (numeric && unproven != NULL && mark == 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.600s: row %zu: %.40s is '%.40s', which may have a decimal mark or a "
                    "thousands separator; save the file without thousands separators",
                    table->path, row->number, table->header.items[column], cell);
  if (numeric && normalise(text, mark))
    *number = (cell_number){strtod(text, &end), rounding_of(text)};
  if (end == text || *end != '\0' || !isfinite(number->value))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.600s: row %zu: %.40s is '%.40s', which is not a number", table->path,
                    row->number, table->header.items[column], cell);
  return FID_OK;
}

/* ---- The file ---- */

/* A last row that has no line end and too few cells is still being written, or was cut off. */
static fid_status check_lengths(pool *memory, sheet *table, bool ends_in_line_end,
                                string_list *notices, fid_error *error) {
  while (table->header.count > 1 && table->header.items[table->header.count - 1][0] == '\0')
    table->header.count--;
  EACH (row, table->records)
    for (size_t i = table->header.count; i < row->cells.count; i++)
      if (row->cells.items[i][0] != '\0')
        return FID_FAIL(error, FID_BAD_INPUT,
                        "%.800s: row %zu has %zu cells and the header has %zu", table->path,
                        row->number, row->cells.count, table->header.count);
  const size_t count = table->records.count;
  if (count > 0 && !ends_in_line_end &&
      table->records.items[count - 1].cells.count < table->header.count) {
    table->records.count--;
    PUSH(memory, *notices,
         pool_format(memory, "%s: the last row is incomplete and was left out", table->path));
  }
  return FID_OK;
}

fid_status sheet_read(pool *memory, const char *path, sheet *table, string_list *notices,
                      fid_error *error) {
  char *text;
  size_t size;
  FID_TRY(text_read_file(path, &text, &size, error));
  pool_defer(memory, free, text);
  *table = (sheet){.path = path, .separator = find_separator(text)};
  FID_TRY(parse(memory, table, text, size, error));
  table->decimal_mark = find_decimal_mark(table);
  return check_lengths(memory, table, size > 0 && text[size - 1] == '\n', notices, error);
}

static bool is_named(const char *heading, const char *name) {
  while (*name != '\0' && (strncasecmp(heading, name, 1) == 0 || (*name == '_' && *heading == ' ')))
    heading++, name++;
  return *heading == '\0' && *name == '\0';
}

int sheet_column(const sheet *table, const char *name) {
  for (size_t i = 0; i < table->header.count; i++)
    if (is_named(table->header.items[i], name))
      return (int)i;
  return -1;
}

const char *sheet_cell(const record *row, int column) {
  return column >= 0 && (size_t)column < row->cells.count ? row->cells.items[column] : "";
}
