/* `multirank` inputs as text: a table with a line for each value, in any order.
 *
 *   sequence,value
 *   0,17
 *   2,5
 *
 * Sequences are numbered from 0, and a number that is skipped is an empty sequence. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "common/io/records.h"
#include "common/io/sink.h"
#include "common/sort.h"
#include "datasets/formats/value_list.h"
#include "problems/multirank/multirank.h"
#include "structures/components/veb/veb.h"

const char *const multirank_file_options[] = {"sequence", TEXT_FILE_OPTIONS, NULL};

typedef struct pair_table {
  record_reader *reader;
  size_t sequence_column, value_column, width;
  bool chosen;      /* the columns were named, so others may be there too */
  value_list pairs; /* sequence, value, sequence, value, ... */
  uint64_t sequences, largest;
} pair_table;

/* By the option, or else by the usual name in the header. Leaves SIZE_MAX if there is neither. */
static fid_status find_column(const pair_table *table, const char *option, const char *usual,
                              size_t *column, fid_error *error) {
  if (option != NULL)
    return records_find_column(table->reader, option, column, error);
  if (records_find_column(table->reader, usual, column, error) != FID_OK)
    *column = SIZE_MAX;
  return FID_OK;
}

static fid_status choose_columns(pair_table *table, const file_request *request, fid_error *error) {
  size_t sequence, value;
  FID_TRY(
      find_column(table, file_request_option(request, "sequence"), "sequence", &sequence, error));
  FID_TRY(find_column(table, file_request_option(request, "column"), "value", &value, error));
  table->chosen = sequence != SIZE_MAX && value != SIZE_MAX;
  const size_t first = table->chosen ? 0 : records_first_column(table->reader, 2);
  table->width = first + 2;
  table->sequence_column = sequence != SIZE_MAX ? sequence : first + (value == first);
  table->value_column = value != SIZE_MAX ? value : first + (table->sequence_column == first);
  if (table->sequence_column == table->value_column)
    return FID_FAIL(error, FID_BAD_INPUT, "%.500s: column %zu cannot be both sequence and value",
                    request->path, value + 1);
  records_need_column(table->reader, table->sequence_column);
  records_need_column(table->reader, table->value_column);
  return FID_OK;
}

static fid_status read_cell(const pair_table *table, size_t column, uint64_t *value,
                            fid_error *error) {
  const char *text;
  FID_TRY(records_cell(table->reader, column, &text, error));
  return records_integer(table->reader, column, value, error);
}

static fid_status read_pair(pair_table *table, const record *row, const file_request *request,
                            fid_error *error) {
  uint64_t sequence, value;
  if (!table->chosen && row->count != table->width)
    return RECORDS_FAIL(table->reader, error,
                        "expected a sequence number and a value, not %zu field%s; to read two "
                        "columns of a wider table, add the options sequence=NAME and column=NAME",
                        row->count, row->count == 1 ? "" : "s");
  FID_TRY(read_cell(table, table->sequence_column, &sequence, error));
  FID_TRY(read_cell(table, table->value_column, &value, error));
  if (sequence >= FID_VEB_MAX_COUNT)
    return RECORDS_FAIL(table->reader, error,
                        "sequence %" PRIu64 " is past the limit of 2^30; number them from 0",
                        sequence);
  if (request->has_universe && value > request->max_value)
    return RECORDS_FAIL(table->reader, error,
                        "%" PRIu64 " is outside the universe [0, %" PRIu64 ")", value,
                        request->max_value + 1);
  table->sequences = fid_max(table->sequences, sequence + 1);
  table->largest = fid_max(table->largest, value);
  fid_status status = value_list_add(&table->pairs, sequence, error);
  if (status == FID_OK)
    status = value_list_add(&table->pairs, value, error);
  if (status != FID_OK)
    records_locate(table->reader, error);
  return status;
}

/* A stable counting sort by sequence. */
static void group_pairs(const pair_table *table, uint64_t *values, uint64_t *offsets) {
  const uint64_t *pairs = table->pairs.values, n = table->pairs.count / 2;
  for (uint64_t i = 0; i < n; i++)
    offsets[pairs[2 * i]]++;
  for (uint64_t sequence = 1; sequence <= table->sequences; sequence++)
    offsets[sequence] += offsets[sequence - 1];
  for (uint64_t i = n; i-- > 0;)
    values[--offsets[pairs[2 * i]]] = pairs[2 * i + 1];
}

/* Sorts each sequence and drops its duplicates. */
static void tidy_sequences(dataset *data, uint64_t *values, uint64_t *offsets) {
  uint64_t kept = 0, unsorted = 0;
  for (uint64_t sequence = 0; sequence < data->input.group_count; sequence++) {
    uint64_t *own = values + offsets[sequence];
    const uint64_t length = offsets[sequence + 1] - offsets[sequence];
    bool descends = false;
    for (uint64_t i = 1; i < length; i++)
      descends |= own[i] < own[i - 1];
    unsorted += descends;
    sort_values(own, length);
    const uint64_t distinct = drop_repeats(own, length);
    memmove(values + kept, own, distinct * sizeof *own);
    offsets[sequence] = kept;
    kept += distinct;
  }
  if (unsorted > 0)
    DATASET_NOTICE(data, "sequences sorted: %" PRIu64, unsorted);
  if (kept < data->input.n)
    DATASET_NOTICE(data, "duplicates dropped: %" PRIu64, data->input.n - kept);
  offsets[data->input.group_count] = data->input.n = data->input.value_count = kept;
}

static fid_status read_table(pair_table *table, const file_request *request, dataset *data,
                             fid_error *error) {
  FID_TRY(choose_columns(table, request, error));
  for (const record *row;;) {
    FID_TRY(records_next(table->reader, &row, error));
    if (row == NULL)
      break;
    FID_TRY(read_pair(table, row, request, error));
  }
  uint64_t *values, *offsets;
  FID_TRY(file_blame(request->path,
                     multirank_alloc(data, table->pairs.count / 2, table->sequences,
                                     request->memory_limit, &values, &offsets, error),
                     error));
  data->input.max_value = request->has_universe ? request->max_value : table->largest;
  DATASET_NOTICE(data, "%s", records_notice(table->reader));
  group_pairs(table, values, offsets);
  tidy_sequences(data, values, offsets);
  return FID_OK;
}

fid_status multirank_read(const file_request *request, dataset *data, fid_error *error) {
  pair_table table = {.pairs = {.memory_limit = request->memory_limit}};
  static const char *const column_options[] = {"sequence", NULL};
  FID_TRY(records_open_named(&table.reader, request, RECORDS_OF_NUMBERS, column_options, error));
  const fid_status status = read_table(&table, request, data, error);
  free(table.pairs.values);
  records_close(table.reader);
  return status;
}

static void write_pairs(FILE *out, const void *context) {
  const fid_input *input = context;
  if (input->n > 0) /* a header alone would be read as data */
    fputs("sequence,value\n", out);
  for (uint64_t sequence = 0; sequence < input->group_count; sequence++)
    for (uint64_t i = input->offsets[sequence]; i < input->offsets[sequence + 1]; i++)
      fprintf(out, "%" PRIu64 ",%" PRIu64 "\n", sequence, input->values[i]);
}

fid_status multirank_write(const file_request *request, const fid_input *input, fid_error *error) {
  if (input->group_count > 0 && input->offsets[input->group_count - 1] == input->n)
    return FID_FAIL(error, FID_BAD_INPUT, "a table of values cannot end with an empty sequence");
  return sink_write(request->path, write_pairs, input, error);
}
