/* Wide keys from one column of a text table. */
#include <ctype.h>
#include <strings.h>

#include "common/io/records.h"
#include "problems/wide_set/key_list.h"

/* The notation is the first that fits the most of the first SAMPLED cells. */
enum { SAMPLED = 1000, SHORT_NAME = 6 };

typedef struct key_table {
  const file_request *request;
  record_reader *reader;
  size_t column;
  uint64_t cells; /* so far */
} key_table;

static bool is_key(key_notation notation, const char *text) {
  spelt_key spelt;
  fid_error ignored;
  return notation_parse(notation, text, FID_WIDE_MAX, &spelt, &ignored) == FID_OK;
}

/* A word has letters that are neither digits nor bases. In a long cell, just one is a slip in a
 * key. Any character outside ASCII counts as such a letter. Markup is more likely around a key
 * than around a heading. */
static bool is_attempt_at_key(const char *text) {
  size_t strangers = 0;
  for (const unsigned char *at = (const unsigned char *)text; *at != '\0'; at++)
    strangers += (isalpha(*at) || *at >= 0xc0) && strchr("abcdefgtun", tolower(*at)) == NULL;
  return isdigit((unsigned char)text[0]) || is_key(NOTATION_UUID, text) ||
         strpbrk(text, "<*`\x1b") != NULL || strangers < (strlen(text) <= SHORT_NAME ? 1U : 2U);
}

static fid_status open_table(key_table *table, const file_request *request, key_notation notation,
                             fid_error *error) {
  const char *column = file_request_option(request, "column");
  *table = (key_table){.request = request};
  FID_TRY(notation == NOTATION_BYTES
              ? records_open(&table->reader, request, RECORDS_OF_TOKENS, error)
              : records_open_notation(&table->reader, request, is_attempt_at_key, error));
  return column != NULL ? records_find_column(table->reader, column, &table->column, error)
                        : FID_OK;
}

/* NULL after the last. */
static fid_status next_cell(key_table *table, const char **text, fid_error *error) {
  const record *row;
  *text = NULL;
  FID_TRY(records_next(table->reader, &row, error));
  if (row == NULL)
    return FID_OK;
  if (row->count > 1 && file_request_option(table->request, "column") == NULL)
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
  if (fitting[*notation] == 0 && table->cells > 0 && marked == 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.500s: found no numbers, IPv6 addresses, UUIDs or k-mers; to take the first "
                    "bytes of each line, add the option format=bytes",
                    table->request->path);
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
  if (status == FID_OK)
    DATASET_NOTICE(data, "%s", records_notice(table.reader));
  records_close(table.reader);
  return status;
}
