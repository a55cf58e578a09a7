#include "analysis/rows/samples.h"

#include <jansson.h>
#include <math.h>
#include <unistd.h>

#include "analysis/support/owned.h"
#include "common/io/table.h"

static const char *case_key(pool *memory, const char *build_id, const char *operation,
                            const char *loop, const char *workload, double threads) {
  return pool_format(memory, "%s %s %g %s\n%s", build_id, loop, threads, operation, workload);
}

static void add_sample(sample_table *samples, const table *rows, size_t row) {
  pool *memory = samples->memory;
  const timed_sample next = {table_number(rows, row, COLUMN_NAME(round)),
                             table_number(rows, row, COLUMN_NAME(queries)),
                             table_number(rows, row, COLUMN_NAME(ns_per_query)),
                             table_number(rows, row, COLUMN_NAME(cycles_per_query)),
                             table_number(rows, row, COLUMN_NAME(baseline_ns))};
  if (isnan(next.ns))
    return;
  const char *key = case_key(
      memory, table_text(rows, row, COLUMN_NAME(build_id)), table_text(rows, row, COLUMN_NAME(op)),
      table_text(rows, row, COLUMN_NAME(mode)), table_text(rows, row, COLUMN_NAME(workload)),
      table_number(rows, row, COLUMN_NAME(threads)));
  const json_t *known = json_object_get(samples->positions, key);
  const size_t position = known != NULL ? (size_t)json_integer_value(known) : samples->cases.count;
  if (position >= samples->cases.count) {
    if (json_object_set_new_nocheck(samples->positions, key, json_integer((json_int_t)position)) !=
        0)
      pool_exhausted(memory);
    PUSH(memory, samples->cases, (sample_list){0});
  }
  sample_list *list = &samples->cases.items[position];
  PUSH(memory, *list, next);
}

sample_table samples_load(run *loaded) {
  pool *memory = loaded->rows.memory;
  sample_table samples = {.memory = memory, .positions = owned_json(memory, json_object())};
  const char *path = pool_format(memory, "%s/samples.csv", loaded->directory);
  table *rows = owned_table(memory);
  fid_error why;
  if (access(path, F_OK) == 0 &&
      table_read_edited(rows, path, COLUMN_NAME(build_id), &why) != FID_OK)
    PUSH(memory, loaded->notices, pool_format(memory, "%s: there are no samples", why.message));
  for (size_t row = 0; row < rows->row_count; row++)
    add_sample(&samples, rows, row);
  return samples;
}

sample_list samples_of(const sample_table *samples, const result *row) {
  const json_t *position =
      json_object_get(samples->positions, case_key(samples->memory, row->build_id, row->op,
                                                   row->mode, row->workload, row->threads));
  return position != NULL ? samples->cases.items[json_integer_value(position)] : (sample_list){0};
}
