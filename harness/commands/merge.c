/* fidbench merge: the shards of one sweep, into one folder. */
#include <unistd.h>

#include "common/grow.h"
#include "harness/commands/commands.h"

typedef struct merger {
  json_t *records; /* one for each operand */
  json_t *merged;
  row_set rows;
  int lock;
} merger;

static json_int_t shard_field(const json_t *record, const char *field) {
  return json_integer_value(json_object_get(json_object_get(record, "shard"), field));
}

/* The latest record, against each one before it. */
static fid_status check_plugins(const merger *self, const char *directory, fid_error *error) {
  const size_t last = json_array_size(self->records) - 1;
  fid_status status = FID_OK;
  for (size_t i = 0; status == FID_OK && i < last; i++) {
    json_t *changed = record_changed_plugins(json_array_get(self->records, i),
                                             json_array_get(self->records, last));
    if (json_object_size(changed) > 0)
      status =
          FID_FAIL(error, FID_BAD_INPUT,
                   "%.400s has %.200s from a different build of its plug-in than an earlier shard",
                   directory, json_object_iter_key(json_object_iter(changed)));
    json_decref(changed);
  }
  return status;
}

static fid_status add_shard(merger *self, const char *directory, const char *first_directory,
                            fid_error *error) {
  json_t *record;
  FID_TRY(record_read(directory, &record, error));
  if (record == NULL)
    return FID_FAIL(error, FID_BAD_INPUT, "%.900s has no run.json", directory);
  if (json_array_append_new(self->records, record) != 0)
    return out_of_memory(error);
  const json_t *first = json_array_get(self->records, 0);
  if (shard_field(record, "count") == 0)
    return FID_FAIL(error, FID_BAD_INPUT, "%.900s was not run with --shard", directory);
  if (record_differs(record, first, "sweep_id") ||
      shard_field(record, "count") != shard_field(first, "count"))
    return FID_FAIL(error, FID_BAD_INPUT, "%.400s and %.400s are not shards of the same sweep",
                    first_directory, directory);
  FID_TRY(check_plugins(self, directory, error));
  if (!record_differs(record, first, "commit") && record_differs(record, first, "program_id"))
    fprintf(stderr, "fidbench: warning: %s and %s come from different builds of fidbench\n",
            first_directory, directory);
  static const char *const compared[] = {"cpu", "commit"};
  for (size_t i = 0; i < FID_COUNT_OF(compared); i++)
    if (record_differs(record, first, compared[i]))
      fprintf(stderr, "fidbench: warning: %s has %s '%s', and %s has '%s'\n", directory,
              compared[i], record_text(record, compared[i]), first_directory,
              record_text(first, compared[i]));
  return row_set_add(&self->rows, directory, (stale_rows){0}, error);
}

/* Lists the shards that are missing or unfinished, and adds up the rows that the others plan. */
static size_t find_gaps(const merger *self, json_int_t *planned_rows, fid_error *gaps) {
  const json_int_t count = shard_field(json_array_get(self->records, 0), "count");
  size_t gap_count = 0;
  for (json_int_t index = 1; index <= count; index++) {
    const json_t *best = NULL;
    for (size_t i = 0; i < json_array_size(self->records); i++) {
      const json_t *record = json_array_get(self->records, i);
      if (shard_field(record, "index") == index && !json_is_true(json_object_get(best, "complete")))
        best = record;
    }
    *planned_rows += json_integer_value(json_object_get(best, "planned_rows"));
    if (json_is_true(json_object_get(best, "complete")))
      continue;
    const size_t used = strlen(gaps->message);
    snprintf(gaps->message + used, sizeof gaps->message - used, "%sshard %lld/%lld is %s",
             gap_count++ > 0 ? ", " : "", (long long)index, (long long)count,
             best != NULL ? "unfinished" : "missing");
  }
  return gap_count;
}

/* The first shard's record, as that of the whole sweep, with every shard's own among the earlier.
 */
static fid_status write_record(merger *self, const arguments *given, const char *out,
                               json_int_t planned_rows, bool complete, fid_error *error) {
  if ((self->merged = json_deep_copy(json_array_get(self->records, 0))) == NULL)
    return out_of_memory(error);
  json_object_del(self->merged, "shard");
  json_object_del(self->merged, "earlier");
  json_object_set_new(self->merged, "command", record_command(given->command_line));
  json_object_set_new(self->merged, "planned_rows", json_integer(planned_rows));
  json_object_set_new(self->merged, "complete", json_boolean(complete));
  for (size_t i = 0; i < json_array_size(self->records); i++)
    record_add_earlier(self->merged, json_array_get(self->records, i));
  return record_write(out, self->merged, error);
}

static fid_status merge(merger *self, const arguments *given, fid_error *error) {
  const settings from = arguments_settings(given);
  const setting *out;
  bool overwrite = false;
  FID_TRY(settings_require(&from, "out", &out, error));
  FID_TRY(settings_switch(&from, "overwrite", &overwrite, error));
  FID_TRY(row_set_init(&self->rows, error));
  for (size_t i = 0; i < given->operand_count; i++)
    FID_TRY(add_shard(self, given->operands[i], given->operands[0], error));
  FID_TRY(store_lock(out->value, &self->lock, error));
  if (store_has_results(out->value) && !overwrite)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.800s holds results; choose another --out, or pass --overwrite", out->value);
  json_int_t planned_rows = 0;
  fid_error gaps = {""};
  const size_t gap_count = find_gaps(self, &planned_rows, &gaps);
  FID_TRY(row_set_save(&self->rows, out->value, error));
  FID_TRY(write_record(self, given, out->value, planned_rows, gap_count == 0, error));
  const fid_status status = present_results(&from, out->value, error);
  if (gap_count > 0)
    return FID_FAIL(error, FID_WRONG, "merged what there is, but %.900s", gaps.message);
  return status;
}

fid_status command_merge(const arguments *given, fid_error *error) {
  merger self = {.records = json_array(), .lock = -1};
  const fid_status status = merge(&self, given, error);
  if (self.lock >= 0)
    close(self.lock);
  json_decref(self.records);
  json_decref(self.merged);
  row_set_free(&self.rows);
  return status;
}
