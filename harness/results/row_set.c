#include "harness/results/row_set.h"

#include <unistd.h>

#include "common/grow.h"
#include "common/io/files.h"
#include "common/io/sink.h"
#include "common/io/table.h"
#include "harness/results/rows.h"

enum { MOST_COLUMNS = 128 };

typedef struct case_key {
  char text[160];
} case_key;

static case_key key_of(const char *build_id, const char *op, const char *mode_name) {
  case_key key;
  snprintf(key.text, sizeof key.text, "%.32s %.64s %.32s", build_id, op, mode_name);
  return key;
}

bool row_set_has_case(const row_set *rows, const char *build_id, const char *op,
                      const char *mode_name) {
  return json_object_get(rows->cases, key_of(build_id, op, mode_name).text) != NULL;
}

bool row_set_has_space(const row_set *rows, const char *build_id) {
  return json_object_get(rows->sized, build_id) != NULL;
}

static size_t count_of(const char *const *columns) {
  size_t count = 0;
  while (columns[count] != NULL)
    count++;
  return count;
}

fid_status row_set_init(row_set *rows, fid_error *error) {
  *rows = (row_set){.cases = json_object(), .sized = json_object()};
  rows->results = open_memstream(&rows->results_text, &rows->results_size);
  rows->space = open_memstream(&rows->space_text, &rows->space_size);
  if (!rows->cases || !rows->sized || !rows->results || !rows->space)
    return out_of_memory(error);
  table_write_record(rows->results, result_columns, count_of(result_columns));
  table_write_record(rows->space, space_columns, count_of(space_columns));
  return FID_OK;
}

/* Rows are written back under this version's columns, so a column that it does not have would be
 * lost. */
static fid_status check_columns(const table *read, const char *const *columns, const char *path,
                                fid_error *error) {
  for (size_t i = 0; i < read->column_count; i++) {
    size_t known = 0;
    while (columns[known] != NULL && strcmp(columns[known], table_header(read, i)) != 0)
      known++;
    if (columns[known] == NULL)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "%.600s has a column '%.100s' that fidbench did not write; "
                      "it cannot be continued without losing that",
                      path, table_header(read, i));
  }
  if (table_column(read, "build_id") < 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.600s has lost its build_id column", path);
  return FID_OK;
}

static fid_status read_complete(table *read, const char *directory, const char *name,
                                const char *const *columns, fid_error *error) {
  const path_text path = path_join(directory, name);
  if (access(path.text, F_OK) != 0)
    return FID_OK;
  FID_TRY(table_read_appendable(read, path.text, error));
  return read->column_count > 0 ? check_columns(read, columns, path.text, error) : FID_OK;
}

static void copy_row(FILE *out, const table *from, size_t row, const char *const *columns) {
  const char *cells[MOST_COLUMNS];
  size_t count = 0;
  for (; columns[count] != NULL; count++)
    cells[count] = table_text(from, row, columns[count]);
  table_write_record(out, cells, count);
}

static fid_status add_tables(row_set *rows, const table *results, const table *space,
                             bool without_failed, json_t *newly_sized) {
  int failures = 0;
  for (size_t row = 0; row < results->row_count; row++) {
    const char *id = table_text(results, row, "build_id"),
               *status = table_text(results, row, "status");
    const case_key key =
        key_of(id, table_text(results, row, "op"), table_text(results, row, "mode"));
    const bool failed =
        status_is_failure(status) || strcmp(status, status_name(FID_NO_MEMORY)) == 0;
    if (json_object_get(rows->cases, key.text) != NULL || (failed && without_failed))
      continue;
    failures |= json_object_set_new_nocheck(rows->cases, key.text, json_true());
    if (table_text(results, row, "total_bits")[0] != '\0' && !row_set_has_space(rows, id))
      failures |= json_object_set_new_nocheck(newly_sized, id, json_true());
    copy_row(rows->results, results, row, result_columns);
  }
  for (size_t row = 0; row < space->row_count; row++) {
    const char *id = table_text(space, row, "build_id");
    if (json_object_get(newly_sized, id) == NULL)
      continue;
    failures |= json_object_set_new_nocheck(rows->sized, id, json_true());
    copy_row(rows->space, space, row, space_columns);
  }
  return failures == 0 ? FID_OK : FID_NO_MEMORY;
}

fid_status row_set_add(row_set *rows, const char *directory, bool without_failed,
                       fid_error *error) {
  table results = {0}, space = {0};
  json_t *newly_sized = json_object();
  fid_status status = read_complete(&results, directory, "results.csv", result_columns, error);
  if (status == FID_OK)
    status = read_complete(&space, directory, "space.csv", space_columns, error);
  if (status == FID_OK && add_tables(rows, &results, &space, without_failed, newly_sized) != FID_OK)
    status = out_of_memory(error);
  json_decref(newly_sized);
  table_free(&results);
  table_free(&space);
  return status;
}

fid_status row_set_save(row_set *rows, const char *directory, fid_error *error) {
  if (fflush(rows->results) != 0 || fflush(rows->space) != 0 || ferror(rows->results) ||
      ferror(rows->space))
    return out_of_memory(error);
  FID_TRY(sink_write_bytes(path_join(directory, "results.csv").text, rows->results_text,
                           rows->results_size, error));
  return sink_write_bytes(path_join(directory, "space.csv").text, rows->space_text,
                          rows->space_size, error);
}

void row_set_free(row_set *rows) {
  if (rows->results != NULL)
    fclose(rows->results);
  if (rows->space != NULL)
    fclose(rows->space);
  free(rows->results_text);
  free(rows->space_text);
  json_decref(rows->cases);
  json_decref(rows->sized);
  *rows = (row_set){0};
}
