#include "analysis/export.h"

#include <math.h>

#include "analysis/rows/measure.h"
#include "analysis/rows/samples.h"
#include "analysis/support/owned.h"
#include "common/io/json.h"

typedef struct export_job {
  const char *directory, *path;
  FILE *notices;
} export_job;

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
    if (first->cycles_per_query > 0 && first->ns_per_query > 0)
      set_count(memory, context, "mhz_per_cpu",
                round(1000 * first->cycles_per_query / first->ns_per_query));
  }
  for (size_t i = 0; i < COUNT_OF(COPIED); i++) {
    const char *text = json_string_value(json_object_get(record, COPIED[i][1]));
    if (text != NULL)
      set_text(memory, context, COPIED[i][0], text);
  }
}

/* One row, and where it goes. */
typedef struct instance {
  pool *memory;
  json_t *benchmarks;
  const result *row;
  const char *name;
  size_t family, index, repetitions;
} instance;

static const char *name_of(pool *memory, const result *row, bool name_isa) {
  buffer name = {.memory = memory};
  put(&name, "%s/%s/%s/%s/n:%s/U:%s/seed:%s", row->spec, row->op, row->mode, row->source,
      row_text(row, COLUMN_n), row_text(row, COLUMN_universe), row->seed);
  if (name_isa)
    put(&name, "/%s", row->isa);
  if (!row_is_usual(row, COLUMN_workload))
    put(&name, "/workload:%s", row->workload);
  if (row->threads != 1)
    put(&name, "/threads:%.0f", row->threads);
  if (!row_is_usual(row, COLUMN_cell_bits))
    put(&name, "/cell_bits:%.0f", row->cell_bits);
  if (!row_is_usual(row, COLUMN_pages))
    put(&name, "/pages:%s", row->pages);
  return buffer_text(&name);
}

static void set_real(pool *memory, json_t *entry, const char *key, double value) {
  if (isfinite(value))
    set(memory, entry, key, json_real(value));
}

/* `aggregate` is NULL for a repetition. */
static json_t *add_entry(const instance *of, timed_sample taken, const char *aggregate) {
  pool *memory = of->memory;
  const result *row = of->row;
  json_t *entry = json_object();
  if (json_array_append_new(of->benchmarks, entry) != 0)
    pool_exhausted(memory);
  set_text(memory, entry, "name",
           aggregate != NULL ? pool_format(memory, "%s_%s", of->name, aggregate) : of->name);
  set_count(memory, entry, "family_index", (double)of->family);
  set_count(memory, entry, "per_family_instance_index", (double)of->index);
  set_text(memory, entry, "run_name", of->name);
  set_text(memory, entry, "run_type", aggregate != NULL ? "aggregate" : "iteration");
  set_count(memory, entry, "repetitions", (double)of->repetitions);
  set_count(memory, entry, "threads", row->threads);
  set_count(memory, entry, "iterations", fmax(taken.queries, 1));
  set_text(memory, entry, "time_unit", "ns");
  set_real(memory, entry, "real_time", taken.ns);
  set_real(memory, entry, "cpu_time", taken.ns);
  set_real(memory, entry, "cycles_per_query", taken.cycles);
  set_real(memory, entry, "ns_spread", row->ns_spread);
  set_real(memory, entry, "total_bits", row->total_bits);
  set_real(memory, entry, "table_bits", row->table_bits);
  set_real(memory, entry, "redundancy_per_key", row->redundancy_bits / row->n);
  set_real(memory, entry, "build_ns_per_key", row->build_ns_per_key);
  return entry;
}

/* Each sample is a repetition, and the row is their median. A row without samples stands for one.
 */
static void add_row(instance of, sample_list samples) {
  const result *row = of.row;
  timed_sample whole = {
      .queries = row->queries, .ns = row->ns_per_query, .cycles = row->cycles_per_query};
  if (samples.count == 0)
    samples = (sample_list){&whole, 1, 1};
  of.repetitions = samples.count;
  for (size_t i = 0; i < samples.count; i++)
    set_count(of.memory, add_entry(&of, samples.items[i], NULL), "repetition_index", (double)i);
  if (samples.count == 1)
    return;
  whole.queries = (double)samples.count;
  json_t *median = add_entry(&of, whole, "median");
  set_text(of.memory, median, "aggregate_name", "median");
  set_text(of.memory, median, "aggregate_unit", "time");
  set_real(of.memory, median, "ns_low", row->ns_low);
  set_real(of.memory, median, "ns_high", row->ns_high);
  set_real(of.memory, median, "speedup", row->speedup);
}

/* A family is a setting, operation and mode; its instances are the inputs. */
static void list_benchmarks(pool *memory, json_t *benchmarks, selection rows,
                            const sample_table *samples) {
  const group_list families = group_by(rows, BY_SETTING | BY_OP | BY_MODE);
  const bool name_isa = group_by(rows, BY_CASE & ~BY_ISA).count < rows.count;
  for (size_t family = 0; family < families.count; family++)
    for (size_t index = 0; index < families.items[family].count; index++) {
      const result *row = families.items[family].items[index];
      add_row((instance){memory, benchmarks, row, name_of(memory, row, name_isa), family, index, 0},
              samples_of(samples, row));
    }
}

static fid_status write_json(pool *memory, const void *context, fid_error *error) {
  const export_job *job = context;
  run loaded;
  FID_TRY(run_load(memory, job->directory, false, &loaded, error));
  const json_t *record = run_record(&loaded);
  const sample_table samples = samples_load(&loaded);
  notices_print(memory, &loaded.notices, job->notices);
  const selection timed = select_having(loaded.measured, nanoseconds_of);
  json_t *root = owned_json(memory, json_pack("{s:{},s:[]}", "context", "benchmarks"));
  if (root == NULL)
    pool_exhausted(memory);
  describe_machine(memory, json_object_get(root, "context"), record, timed);
  list_benchmarks(memory, json_object_get(root, "benchmarks"), timed, &samples);
  return json_write_file(
      job->path != NULL ? job->path : pool_format(memory, "%s/benchmark.json", job->directory),
      root, error);
}

fid_status export_benchmark_json(const char *directory, const char *path, FILE *notices,
                                 fid_error *error) {
  return pool_run(write_json, &(export_job){directory, path, notices}, error);
}
