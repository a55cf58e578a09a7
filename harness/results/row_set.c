#include "harness/results/row_set.h"

#include <unistd.h>

#include "common/grow.h"
#include "common/io/files.h"
#include "common/io/sink.h"
#include "common/io/table.h"
#include "harness/measure/status.h"

static const char *const FILE_NAMES[ROW_FILE_COUNT] = {"results.csv", "space.csv", "samples.csv"};

bool row_set_has_case(const row_set *rows, const char *key) {
  return json_object_get(rows->cases, key) != NULL;
}

bool row_set_has_space(const row_set *rows, const char *build_id) {
  return json_object_get(rows->sized, build_id) != NULL;
}

/* The names of a file's columns, and a NULL. */
typedef struct heading {
  const char *names[ALL_COLUMNS + 1];
  size_t count;
} heading;

static heading heading_of(size_t file) {
  column_id ids[ALL_COLUMNS];
  heading made = {.count = file_columns((row_file_kind)file, ids)};
  for (size_t i = 0; i < made.count; i++)
    made.names[i] = COLUMNS[ids[i]].name;
  return made;
}

fid_status row_set_init(row_set *rows, fid_error *error) {
  *rows = (row_set){.cases = json_object(), .sized = json_object()};
  for (size_t i = 0; i < ROW_FILE_COUNT; i++) {
    row_file *file = &rows->files[i];
    if ((file->out = open_memstream(&file->text, &file->size)) == NULL)
      return out_of_memory(error);
    const heading first = heading_of(i);
    table_write_record(file->out, first.names, first.count);
  }
  return rows->cases != NULL && rows->sized != NULL ? FID_OK : out_of_memory(error);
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
  if (table_column(read, COLUMN_NAME(build_id)) < 0)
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

static void copy_row(const row_set *rows, size_t file, const table *from, size_t row) {
  heading cells = heading_of(file);
  for (size_t i = 0; i < cells.count; i++)
    cells.names[i] = table_text(from, row, cells.names[i]);
  table_write_record(rows->files[file].out, cells.names, cells.count);
}

static bool is_stale(stale_rows stale, const table *results, size_t row, const char *key) {
  const char *status = table_text(results, row, COLUMN_NAME(status));
  if (json_object_get(stale.structures, table_text(results, row, COLUMN_NAME(structure))) != NULL)
    return true;
  if (status_is_ok(status))
    return table_number(results, row, COLUMN_NAME(rounds)) == 0 &&
           json_object_get(stale.timed, key) != NULL;
  return stale.failed &&
         (status_is_failure(status) || strcmp(status, status_name(FID_NO_MEMORY)) == 0);
}

/* `added` gets the keys of the cases that were added, and the ids of the builds that need parts. */
static fid_status add_tables(row_set *rows, const table tables[ROW_FILE_COUNT], stale_rows stale,
                             json_t *added) {
  const table *results = &tables[RESULTS_FILE], *space = &tables[SPACE_FILE];
  const table *samples = &tables[SAMPLES_FILE];
  int failures = 0;
  for (size_t row = 0; row < results->row_count; row++) {
    const char *id = table_text(results, row, COLUMN_NAME(build_id));
    const path_text key = case_key_in(results, row);
    if (row_set_has_case(rows, key.text) || is_stale(stale, results, row, key.text))
      continue;
    failures |= json_object_set_new_nocheck(rows->cases, key.text, json_true());
    failures |= json_object_set_new_nocheck(added, key.text, json_true());
    if (table_text(results, row, COLUMN_NAME(total_bits))[0] != '\0' &&
        !row_set_has_space(rows, id))
      failures |= json_object_set_new_nocheck(added, id, json_true());
    copy_row(rows, RESULTS_FILE, results, row);
  }
  for (size_t row = 0; row < space->row_count; row++) {
    const char *id = table_text(space, row, COLUMN_NAME(build_id));
    if (json_object_get(added, id) == NULL)
      continue;
    failures |= json_object_set_new_nocheck(rows->sized, id, json_true());
    copy_row(rows, SPACE_FILE, space, row);
  }
  for (size_t row = 0; row < samples->row_count; row++)
    if (json_object_get(added, case_key_in(samples, row).text) != NULL)
      copy_row(rows, SAMPLES_FILE, samples, row);
  return failures == 0 ? FID_OK : FID_NO_MEMORY;
}

fid_status row_set_add(row_set *rows, const char *directory, stale_rows stale, fid_error *error) {
  table tables[ROW_FILE_COUNT] = {{0}};
  json_t *added = json_object();
  fid_status status = FID_OK;
  for (size_t i = 0; status == FID_OK && i < ROW_FILE_COUNT; i++)
    status = read_complete(&tables[i], directory, FILE_NAMES[i], heading_of(i).names, error);
  if (status == FID_OK && add_tables(rows, tables, stale, added) != FID_OK)
    status = out_of_memory(error);
  json_decref(added);
  for (size_t i = 0; i < ROW_FILE_COUNT; i++)
    table_free(&tables[i]);
  return status;
}

fid_status row_set_save(row_set *rows, const char *directory, fid_error *error) {
  for (size_t i = 0; i < ROW_FILE_COUNT; i++)
    if (fflush(rows->files[i].out) != 0 || ferror(rows->files[i].out))
      return out_of_memory(error);
  for (size_t i = 0; i < ROW_FILE_COUNT; i++)
    FID_TRY(sink_write_bytes(path_join(directory, FILE_NAMES[i]).text, rows->files[i].text,
                             rows->files[i].size, error));
  return FID_OK;
}

void row_set_free(row_set *rows) {
  for (size_t i = 0; i < ROW_FILE_COUNT; i++) {
    if (rows->files[i].out != NULL)
      fclose(rows->files[i].out);
    free(rows->files[i].text);
  }
  json_decref(rows->cases);
  json_decref(rows->sized);
  *rows = (row_set){0};
}
