/* A table with a point in each row: two or three coordinates, and a colour. */
#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "common/io/records.h"
#include "common/io/sink.h"
#include "common/io/text.h"
#include "problems/grid_majority/grid_majority.h"
#include "problems/range_majority/symbols.h"

static const char *const AXES[] = {"x", "y", "z", NULL};

typedef struct point_table {
  symbol_reader found; /* its coordinates are point by point */
  record_reader *records;
  unsigned dimensions;
  size_t columns[FID_GRID_MAX_DIMENSIONS + 1]; /* the coordinates', then the colour's */
  size_t most_fields;
} point_table;

static bool is_chosen(const file_request *request) {
  bool any = file_request_option(request, "column") != NULL;
  for (const char *const *axis = AXES; *axis != NULL; axis++)
    any |= file_request_option(request, *axis) != NULL;
  return any;
}

static fid_status use_options(point_table *table, fid_error *error) {
  const file_request *request = table->found.request;
  table->dimensions = file_request_option(request, "z") != NULL ? 3 : 2;
  for (size_t i = 0; i <= table->dimensions; i++) {
    const char *key = i < table->dimensions ? AXES[i] : "column";
    const char *name = file_request_option(request, key);
    if (name == NULL)
      return FID_FAIL(
          error, FID_BAD_INPUT,
          "%.500s: %s= is missing; give x=, y= and the colour's column=, or none of them",
          request->path, key);
    FID_TRY(records_find_column(table->records, name, &table->columns[i], error));
    for (size_t other = 0; other < i; other++)
      if (table->columns[other] == table->columns[i])
        return FID_FAIL(error, FID_BAD_INPUT, "%.500s: %s and %s are both column %zu",
                        request->path, AXES[other], key, table->columns[i] + 1);
  }
  return FID_OK;
}

static bool find_heading(const record *header, const char *name, size_t *column) {
  for (*column = 0; header != NULL && *column < header->count; ++*column)
    if (strcasecmp(header->fields[*column], name) == 0)
      return true;
  return false;
}

/* Headings x and y place the coordinates. The colour is the column of that name, or the only other
 * one. */
static fid_status use_headings(point_table *table, const record *header, fid_error *error) {
  records_trust_header(table->records);
  table->dimensions = find_heading(header, "z", &table->columns[2]) ? 3 : 2;
  size_t *colour = &table->columns[table->dimensions], others = 0;
  if (find_heading(header, "colour", colour) || find_heading(header, "color", colour))
    return FID_OK;
  for (size_t column = 0; column < header->count; column++) {
    bool taken = header->fields[column][0] == '\0';
    for (size_t axis = 0; axis < table->dimensions; axis++)
      taken |= table->columns[axis] == column;
    others += !taken;
    *colour = taken ? *colour : column;
  }
  return others == 1 ? FID_OK
                     : FID_FAIL(error, FID_BAD_INPUT,
                                "%.500s: no heading says which column is the colour; choose with "
                                "x=, y= and column=",
                                table->found.request->path);
}

static fid_status use_positions(point_table *table, const record *row, fid_error *error) {
  const size_t first = records_first_column(table->records, 3), fields = row->count - first;
  if (fields < 3 || fields > 4)
    return RECORDS_FAIL(table->records, error,
                        "%zu fields, and a point is x, y, perhaps z, and a colour; choose columns "
                        "with x=, y= and column=",
                        row->count);
  table->dimensions = (unsigned)fields - 1;
  table->most_fields = row->count;
  for (size_t i = 0; i < fields; i++)
    table->columns[i] = first + i;
  if (fields == 4)
    DATASET_NOTICE(table->found.data, "took the four columns for x, y, z and the colour");
  return FID_OK;
}

static fid_status choose_columns(point_table *table, const record *row, fid_error *error) {
  const record *header = records_header(table->records);
  table->most_fields = SIZE_MAX;
  if (is_chosen(table->found.request))
    return use_options(table, error);
  if (find_heading(header, "x", &table->columns[0]) &&
      find_heading(header, "y", &table->columns[1]))
    return use_headings(table, header, error);
  return use_positions(table, row, error);
}

static fid_status add_point(point_table *table, const record *row, fid_error *error) {
  record_reader *records = table->records;
  if (row->count > table->most_fields)
    return RECORDS_FAIL(records, error, "%zu fields, and the first point has %zu", row->count,
                        table->most_fields);
  const char *cell;
  fid_status status = FID_OK;
  for (size_t axis = 0; status == FID_OK && axis < table->dimensions; axis++) {
    uint64_t coordinate;
    FID_TRY(records_cell(records, table->columns[axis], &cell, error));
    if (!records_is_numeric(records, table->columns[axis]))
      return RECORDS_FAIL(records, error,
                          "'%s' is not a coordinate; choose the column with %s=, or add header=yes",
                          text_show(cell).text, AXES[axis]);
    FID_TRY(records_integer(records, table->columns[axis], &coordinate, error));
    status = value_list_add(&table->found.coordinates, coordinate, error);
  }
  if (status == FID_OK) {
    FID_TRY(records_cell(records, table->columns[table->dimensions], &cell, error));
    status = reader_add_symbol(&table->found, cell, error);
  }
  if (status != FID_OK)
    records_locate(records, error);
  return status;
}

static fid_status add_points(point_table *table, fid_error *error) {
  for (const record *row;;) {
    FID_TRY(records_next(table->records, &row, error));
    if (row == NULL)
      return FID_OK;
    if (table->dimensions == 0)
      FID_TRY(choose_columns(table, row, error));
    for (size_t i = 0; i <= table->dimensions; i++)
      records_need_column(table->records, table->columns[i]);
    if (!records_passes_over(table->records))
      FID_TRY(add_point(table, row, error));
  }
}

static fid_status give_points(point_table *table, fid_error *error) {
  const symbol_reader *found = &table->found;
  const uint64_t n = found->symbols.count, dimensions = table->dimensions;
  uint64_t *values;
  if (n == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "it has no points");
  FID_TRY(reader_describe_input(found, error));
  FID_TRY(dataset_alloc_values(found->data, (dimensions + 1) * n, found->request->memory_limit,
                               &values, error));
  for (uint64_t i = 0; i < n; i++) {
    values[i] = found->symbols.values[i];
    for (uint64_t axis = 0; axis < dimensions; axis++)
      values[(axis + 1) * n + i] = found->coordinates.values[i * dimensions + axis];
  }
  return FID_OK;
}

/* Headings and comments can be told from points only if lines start with a coordinate: a colour may
 * well be #ff0000. */
fid_status grid_read(const file_request *request, dataset *data, fid_error *error) {
  const char *x = file_request_option(request, "x");
  const record_kind kind =
      x == NULL || strcmp(x, "1") == 0 ? RECORDS_OF_NUMBERS : RECORDS_OF_TOKENS;
  point_table table = {0};
  fid_status status = reader_open(&table.found, request, data, error);
  if (status == FID_OK)
    status = records_open_named(&table.records, request, kind, AXES, error);
  if (status == FID_OK) {
    status = add_points(&table, error);
    DATASET_NOTICE(data, "%s", records_notice(table.records));
    records_close(table.records);
  }
  if (status == FID_OK)
    status = file_blame(request->path, give_points(&table, error), error);
  reader_close(&table.found);
  return status;
}

static void write_points(FILE *out, const void *context) {
  const fid_input *input = context;
  const unsigned dimensions = fid_grid_dimensions(input);
  fputs(dimensions == 3 ? "x,y,z,colour\n" : "x,y,colour\n", out);
  for (uint64_t i = 0; i < input->n; i++) {
    for (unsigned axis = 0; axis < dimensions; axis++)
      fprintf(out, "%" PRIu64 ",", fid_grid_axis(input, axis)[i]);
    majority_print_symbol(input, input->values[i], out);
    putc('\n', out);
  }
}

fid_status grid_write(const file_request *request, const fid_input *input, fid_error *error) {
  if (request->option_count > 0)
    return FID_FAIL(error, FID_BAD_INPUT, "points are written one way only; give '%s' when reading",
                    request->options[0].key);
  return sink_write(request->path, write_points, input, error);
}
