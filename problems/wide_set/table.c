/* Wide keys from one column of a text table, of JSON or of NumPy. */
#include <ctype.h>
#include <strings.h>

#include "common/io/records.h"
#include "datasets/formats/keys.h"
#include "problems/wide_set/key_list.h"

/* The notation is the first that fits the most of the first SAMPLED cells. */
enum { SAMPLED = 1000, SHORT_NAME = 6 };

typedef struct notation_poll {
  uint64_t cells, fitting[NOTATION_COUNT];
  uint64_t marked; /* with 0x */
} notation_poll;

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

static fid_status visit_rows(record_reader *reader, const char *name, cell_visitor *visit,
                             void *context, fid_error *error) {
  size_t column = 0;
  if (name != NULL)
    FID_TRY(records_find_column(reader, name, &column, error));
  records_need_column(reader, column);
  for (const record *row;;) {
    const char *text;
    FID_TRY(records_next(reader, &row, error));
    if (row == NULL)
      return FID_OK;
    if (row->count > 1 && name == NULL)
      return RECORDS_FAIL(
          reader, error,
          "expected one key, not %zu fields; choose one with the option column=NAME or "
          "column=NUMBER, or take the line's first bytes with format=bytes",
          row->count);
    FID_TRY(records_cell(reader, column, &text, error));
    const fid_status status = visit(context, text, error);
    if (status != FID_OK) {
      records_locate(reader, error);
      return status;
    }
  }
}

static fid_status visit_cells(const file_request *request, key_notation notation,
                              cell_visitor *visit, void *context, char *notice, fid_error *error) {
  bool is_structured;
  FID_TRY(cells_visit(request, visit, context, notice, &is_structured, error));
  if (is_structured)
    return FID_OK;
  record_reader *reader;
  FID_TRY(notation == NOTATION_BYTES
              ? records_open(&reader, request, RECORDS_OF_TOKENS, error)
              : records_open_notation(&reader, request, is_attempt_at_key, error));
  const fid_status status =
      visit_rows(reader, file_request_option(request, "column"), visit, context, error);
  notice_add(notice, "%s", records_notice(reader));
  records_close(reader);
  return status;
}

/* Ends the reading, by failing, once it has enough cells. */
static fid_status poll_cell(void *context, const char *text, fid_error *error) {
  notation_poll *poll = context;
  for (key_notation notation = 0; notation < NOTATION_BYTES; notation++)
    poll->fitting[notation] += is_key(notation, text);
  poll->marked += strncasecmp(text, "0x", 2) == 0;
  return ++poll->cells < SAMPLED ? FID_OK : FID_FAIL(error, FID_FAILED, "the sample is full");
}

static fid_status recognise(const file_request *request, key_notation *notation, fid_error *error) {
  static const key_notation order[] = {NOTATION_IPV6, NOTATION_UUID, NOTATION_DECIMAL, NOTATION_HEX,
                                       NOTATION_KMERS};
  notation_poll poll = {0};
  char unused[NOTICE_SIZE] = "";
  const fid_status status = visit_cells(request, *notation, poll_cell, &poll, unused, error);
  if (poll.cells < SAMPLED)
    FID_TRY(status);
  *notation = order[0];
  for (size_t i = 1; i < FID_COUNT_OF(order); i++)
    *notation = poll.fitting[order[i]] > poll.fitting[*notation] ? order[i] : *notation;
  if (poll.marked == poll.cells)
    *notation = NOTATION_HEX;
  if (poll.fitting[*notation] == 0 && poll.cells > 0 && poll.marked == 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.500s: found no numbers, IPv6 addresses, UUIDs or k-mers; to take the first "
                    "bytes of each line, add the option format=bytes",
                    request->path);
  return FID_OK;
}

static fid_status add_cell(void *context, const char *text, fid_error *error) {
  key_list *keys = context;
  spelt_key spelt;
  FID_TRY(notation_parse(keys->detail.notation, text, (unsigned)keys->detail.width, &spelt, error));
  return key_list_add(keys, &spelt, error);
}

fid_status key_list_read_table(key_list *keys, const file_request *request, dataset *data,
                               fid_error *error) {
  key_notation *notation = &keys->detail.notation;
  if (*notation == NOTATION_COUNT) {
    FID_TRY(recognise(request, notation, error));
    if (*notation == NOTATION_DECIMAL)
      DATASET_NOTICE(data, "read the numbers as decimal; add format=hex if they are not");
  }
  return visit_cells(request, *notation, add_cell, keys, data->notice, error);
}
