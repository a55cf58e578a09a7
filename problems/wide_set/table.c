/* Wide keys from one column of a text table. The usual guess at a header goes by numbers, which
 * these keys are not, so a heading is known here by its being a word that no key could be. */
#include <ctype.h>
#include <inttypes.h>
#include <strings.h>

#include "common/io/records.h"
#include "common/io/text.h"
#include "problems/wide_set/key_list.h"

/* The notation is the first that fits the most of the first SAMPLED cells. */
enum { SAMPLED = 1000, MOST_HEADINGS = 8, SHORT_NAME = 6 };

typedef struct key_table {
  file_request request;
  record_reader *reader;
  size_t column;
  bool guesses_headings;
  uint64_t cells, headings; /* so far */
  char heading[sizeof(text_excerpt)];
} key_table;

static bool is_key(key_notation notation, const char *text) {
  spelt_key spelt;
  fid_error ignored;
  return notation_parse(notation, text, FID_WIDE_MAX, &spelt, &ignored) == FID_OK;
}

/* It has a letter that is neither a digit nor a base; in a long cell just one is a slip in a key.
 */
static bool is_word(const char *text) {
  size_t strangers = 0;
  for (const char *at = text; *at != '\0'; at++)
    strangers += (isalpha((unsigned char)*at) || (unsigned char)*at >= 0x80) &&
                 strchr("abcdefgtun", tolower((unsigned char)*at)) == NULL;
  return !isdigit((unsigned char)text[0]) && !is_key(NOTATION_UUID, text) &&
         strangers >= (strlen(text) <= SHORT_NAME ? 1U : 2U);
}

static fid_status open_table(key_table *table, const file_request *request, key_notation notation,
                             fid_error *error) {
  const char *column = file_request_option(request, "column");
  const char *header = file_request_option(request, "header");
  const bool named = column != NULL && column[strspn(column, "0123456789")] != '\0';
  const bool automatic = !named && (header == NULL || strcasecmp(header, "auto") == 0);
  const bool any_text = notation == NOTATION_BYTES;
  *table = (key_table){.request = *request, .guesses_headings = automatic && !any_text};
  if (automatic && header == NULL)
    FID_TRY(file_request_add(&table->request, "header", "no", error));
  FID_TRY(records_open(&table->reader, &table->request,
                       any_text ? RECORDS_OF_TOKENS : RECORDS_OF_NAMES, error));
  return column != NULL ? records_find_column(table->reader, column, &table->column, error)
                        : FID_OK;
}

static bool is_plain(const char *text) {
  while (isalnum((unsigned char)*text) || (*text != '\0' && strchr(" _-.,:()/", *text) != NULL))
    text++;
  return *text == '\0';
}

/* Below a first heading, odd text is more likely a damaged key than a second. */
static bool is_heading(const key_table *table, const record *row) {
  const char *text = row->fields[table->column < row->count ? table->column : 0];
  return table->guesses_headings && table->cells == 0 && table->headings < MOST_HEADINGS &&
         is_word(text) && (table->headings == 0 || is_plain(text));
}

/* NULL after the last. */
static fid_status next_cell(key_table *table, const char **text, fid_error *error) {
  const record *row;
  for (*text = NULL;; table->headings++) {
    FID_TRY(records_next(table->reader, &row, error));
    if (row == NULL)
      return FID_OK;
    if (!is_heading(table, row))
      break;
    snprintf(table->heading, sizeof table->heading, "%s", text_show(row->fields[0]).text);
  }
  if (row->count > 1 && file_request_option(&table->request, "column") == NULL)
    return RECORDS_FAIL(
        table->reader, error,
        "expected one key, not %zu fields; choose one with the option column=NAME or "
        "column=NUMBER, or take the line's first bytes with format=bytes",
        row->count);
  table->cells++;
  return records_cell(table->reader, table->column, text, error);
}

static fid_status recognise(key_table *table, key_notation *notation, fid_error *error) {
  static const key_notation order[] = {NOTATION_IPV6, NOTATION_UUID, NOTATION_DECIMAL, NOTATION_HEX,
                                       NOTATION_KMERS};
  uint64_t fitting[NOTATION_COUNT] = {0}, marked = 0;
  while (table->cells < SAMPLED) {
    const char *text;
    FID_TRY(next_cell(table, &text, error));
    if (text == NULL)
      break;
    for (size_t i = 0; i < FID_COUNT_OF(order); i++)
      fitting[order[i]] += is_key(order[i], text);
    marked += strncasecmp(text, "0x", 2) == 0;
  }
  *notation = order[0];
  for (size_t i = 1; i < FID_COUNT_OF(order); i++)
    *notation = fitting[order[i]] > fitting[*notation] ? order[i] : *notation;
  if (marked == table->cells)
    *notation = NOTATION_HEX;
  if (fitting[*notation] == 0 && table->cells + table->headings > 0 &&
      (marked == 0 || table->cells == 0))
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.500s: found no numbers, IPv6 addresses, UUIDs or k-mers; to take the first "
                    "bytes of each line, add the option format=bytes",
                    table->request.path);
  return FID_OK;
}

static fid_status add_cells(key_table *table, key_list *keys, fid_error *error) {
  for (const char *text;;) {
    FID_TRY(next_cell(table, &text, error));
    if (text == NULL)
      return FID_OK;
    spelt_key spelt;
    fid_status status =
        notation_parse(keys->detail.notation, text, (unsigned)keys->detail.width, &spelt, error);
    if (status == FID_OK)
      status = key_list_add(keys, &spelt, error);
    if (status != FID_OK) {
      records_locate(table->reader, error);
      return status;
    }
  }
}

fid_status key_list_read_table(key_list *keys, const file_request *request, dataset *data,
                               fid_error *error) {
  key_notation *notation = &keys->detail.notation;
  key_table table;
  fid_status status = FID_OK;
  if (*notation == NOTATION_COUNT) {
    if ((status = open_table(&table, request, *notation, error)) == FID_OK)
      status = recognise(&table, notation, error);
    records_close(table.reader);
    FID_TRY(status);
    if (*notation == NOTATION_DECIMAL)
      DATASET_NOTICE(data, "read the numbers as decimal; add format=hex if they are not");
  }
  if ((status = open_table(&table, request, *notation, error)) == FID_OK)
    status = add_cells(&table, keys, error);
  if (status == FID_OK && table.headings > 0)
    DATASET_NOTICE(data, "took %" PRIu64 " line%s, up to '%s', for a heading", table.headings,
                   table.headings == 1 ? "" : "s", table.heading);
  if (status == FID_OK && records_notice(table.reader)[0] != '\0')
    DATASET_NOTICE(data, "%s", records_notice(table.reader));
  records_close(table.reader);
  return status;
}
