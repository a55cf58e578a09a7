#include "plots/export.h"

#include <math.h>

#include "common/io/json.h"
#include "plots/results/measure.h"

typedef struct export_job {
  const char *directory, *path;
  FILE *notices;
} export_job;

static void release_json(void *value) {
  json_decref(value);
}

static void set(pool *memory, json_t *object, const char *key, json_t *value) {
  if (json_object_set_new(object, key, value) != 0)
    pool_exhausted(memory);
}

static void set_text(pool *memory, json_t *object, const char *key, const char *text) {
  set(memory, object, key, json_string(escape_terminal(memory, text)));
}

static void set_count(pool *memory, json_t *object, const char *key, double count) {
  set(memory, object, key, json_integer((json_int_t)fmin(count, 0x1p62)));
}

static void describe_machine(pool *memory, json_t *context, const json_t *record, selection rows) {
  static const char *const COPIED[][2] = {
      {"date", "started"},      {"host_name", "host"},
      {"cpu", "cpu"},           {"kernel", "kernel"},
      {"isa", "isa"},           {"commit", "commit"},
      {"compiler", "compiler"}, {"fidbench_version", "version"}};
  set_text(memory, context, "executable", "fidbench");
  if (rows.count > 0) {
    const result *first = rows.items[0];
    set_text(memory, context, "host_name", first->host);
    set_text(memory, context, "cpu", first->cpu);
    if (first->cycles > 0 && first->ns > 0)
      set_count(memory, context, "mhz_per_cpu", round(1000 * first->cycles / first->ns));
  }
  for (size_t i = 0; i < COUNT_OF(COPIED); i++) {
    const char *text = json_string_value(json_object_get(record, COPIED[i][1]));
    if (text != NULL)
      set_text(memory, context, COPIED[i][0], text);
  }
}

static void describe_row(pool *memory, json_t *entry, const result *row, bool name_isa) {
  const char *name = pool_format(memory, "%s/%s/%s/%s/n:%.0f/U:%.0f/seed:%s%s%s", row->spec,
                                 row->op, row->mode, row->dataset, row->n, row->universe, row->seed,
                                 name_isa ? "/" : "", name_isa ? row->isa : "");
  set_text(memory, entry, "name", name);
  set_text(memory, entry, "run_name", name);
  set_text(memory, entry, "run_type", "iteration");
  set_count(memory, entry, "repetitions", 1);
  set_count(memory, entry, "repetition_index", 0);
  set_count(memory, entry, "threads", 1);
  set_count(memory, entry, "iterations", fmax(row->queries, 1));
  set_text(memory, entry, "time_unit", "ns");
  const struct {
    const char *key;
    double value;
  } numbers[] = {{"real_time", row->ns},
                 {"cpu_time", row->ns},
                 {"ns_spread", row->ns_spread},
                 {"cycles_per_query", row->cycles},
                 {"total_bits", row->total_bits},
                 {"table_bits", row->table_bits},
                 {"redundancy_per_key", row->redundancy_bits / row->n},
                 {"build_ns_per_key", row->build_ns_per_key}};
  for (size_t i = 0; i < COUNT_OF(numbers); i++)
    if (isfinite(numbers[i].value))
      set(memory, entry, numbers[i].key, json_real(numbers[i].value));
}

/* A family is a setting, operation and mode; its instances are the inputs. */
static void list_benchmarks(pool *memory, json_t *benchmarks, selection rows) {
  const group_list families = group_by(rows, BY_SETTING | BY_OP | BY_MODE);
  const unsigned one_case = BY_INPUT | BY_SPEC | BY_SEED | BY_OP | BY_MODE;
  const bool name_isa = group_by(rows, one_case).count < rows.count;
  for (size_t family = 0; family < families.count; family++)
    for (size_t instance = 0; instance < families.items[family].count; instance++) {
      json_t *entry = json_object();
      if (json_array_append_new(benchmarks, entry) != 0)
        pool_exhausted(memory);
      describe_row(memory, entry, families.items[family].items[instance], name_isa);
      set_count(memory, entry, "family_index", (double)family);
      set_count(memory, entry, "per_family_instance_index", (double)instance);
    }
}

static fid_status write_json(pool *memory, const void *context, fid_error *error) {
  const export_job *job = context;
  run loaded;
  FID_TRY(run_load(memory, job->directory, false, &loaded, error));
  const json_t *record = run_record(&loaded);
  notices_print(memory, &loaded.notices, job->notices);
  const selection timed = select_having(loaded.measured, nanoseconds_of);
  json_t *root = json_pack("{s:{},s:[]}", "context", "benchmarks");
  pool_defer(memory, release_json, root);
  if (root == NULL)
    pool_exhausted(memory);
  describe_machine(memory, json_object_get(root, "context"), record, timed);
  list_benchmarks(memory, json_object_get(root, "benchmarks"), timed);
  return json_write_file(
      job->path != NULL ? job->path : pool_format(memory, "%s/benchmark.json", job->directory),
      root, error);
}

fid_status export_benchmark_json(const char *directory, const char *path, FILE *notices,
                                 fid_error *error) {
  return pool_run(write_json, &(export_job){directory, path, notices}, error);
}
