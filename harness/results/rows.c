#include "harness/results/rows.h"

#include <inttypes.h>
#include <string.h>

#include "common/io/table.h"
#include "common/number.h"
#include "structures/core/params.h"

/* clang-format off */
const char *const result_columns[] = {
    "structure", "params", "dataset", "n", "universe", "t", "seed", "op", "mode", "status", "note",
    "total_bits", "table_bits", "bound_bits", "redundancy_bits", "redundancy_per_key",
    "ns_per_query", "ns_spread", "cycles_per_query", "cycle_source", "build_ns_per_key",
    "spec", "problem", "kind", "index_bits", "queries", "repetitions", "limit_ns", "limit_multiple",
    "build_peak_bits", "peak_rss_bytes",
    "words_mean", "words_max", "lines_mean", "lines_max",
    "key_words_mean", "key_words_max", "key_lines_mean", "key_lines_max",
    "index_words_mean", "index_words_max", "index_lines_mean", "index_lines_max",
    "bits_mean", "bits_max", "isa", "host", "cpu", "sweep", "build_id",
    "wide_words_mean", "wide_words_max", "keys_mean", "keys_max", NULL};

const char *const space_columns[] = {
    "structure", "params", "dataset", "n", "universe", "t", "seed", "part", "role", "bits",
    "spec", "problem", "build_id", NULL};
/* clang-format on */

enum { MOST_COLUMNS = FID_COUNT_OF(result_columns) };

typedef struct record {
  const char *const *columns;
  const char *cells[MOST_COLUMNS];
  char storage[MOST_COLUMNS][FID_SPEC_SIZE];
} record;

static size_t position_of(const record *row, const char *column) {
  size_t position = 0;
  while (row->columns[position] != NULL && strcmp(row->columns[position], column) != 0)
    position++;
  return position;
}

/* The text must outlive the record. */
static void set_text(record *row, const char *column, const char *text) {
  row->cells[position_of(row, column)] = text;
}

__attribute__((format(printf, 3, 4))) static void set(record *row, const char *column,
                                                      const char *format, ...) {
  const size_t position = position_of(row, column);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(row->storage[position], sizeof row->storage[position], format, arguments);
  va_end(arguments);
  row->cells[position] = row->storage[position];
}

static void set_count(record *row, const char *column, uint64_t count) {
  set(row, column, "%" PRIu64, count);
}

static void write_record(FILE *out, record *row) {
  size_t count = 0;
  for (; row->columns[count] != NULL; count++)
    if (row->cells[count] == NULL)
      row->cells[count] = "";
  table_write_record(out, row->cells, count);
}

id_text format_id(char letter, uint64_t id) {
  id_text out;
  snprintf(out.text, sizeof out.text, "%c%016" PRIx64, letter, id);
  return out;
}

const char *status_name(fid_status status) {
  switch (status) {
  case FID_OK:
    return "ok";
  case FID_UNSUPPORTED:
    return "unsupported";
  case FID_NOT_APPLICABLE:
  case FID_BAD_INPUT:
    return "not-applicable";
  case FID_NO_MEMORY:
    return "out-of-memory";
  case FID_WRONG:
    return "wrong";
  default:
    return "crashed";
  }
}

bool status_is_failure(const char *status) {
  return strcmp(status, "wrong") == 0 || strcmp(status, "crashed") == 0 ||
         strcmp(status, "timeout") == 0;
}

static void set_identity(record *row, const row_context *context) {
  const fid_spec *spec = &context->build->spec;
  const fid_adapter *adapter = spec->adapter;
  const fid_value *values = context->built != NULL ? context->built->params : spec->params;
  const int t = fid_param_index(adapter->params, "t");
  set_text(row, "structure", adapter->name);
  set(row, "params", "%s", fid_format_params(adapter->params, values).text);
  set(row, "spec", "%s", fid_format_spec(adapter->name, adapter->params, spec->params).text);
  if (t >= 0 && !values[t].automatic)
    set(row, "t", "%s", fid_format_value(&adapter->params[t], &values[t]).text);
  set_text(row, "problem", adapter->problem);
  set_text(row, "dataset", context->input->label);
  set_count(row, "n", context->input->n);
  set(row, "universe", "%s", input_universe_text(context->input).text);
  set_count(row, "seed", context->input->seed);
  set(row, "build_id", "%s", format_id('b', context->build->id).text);
}

static void set_size(record *row, const row_context *context) {
  const build_report *built = context->built;
  const double redundancy = (double)built->total_bits - context->bound_bits;
  set_count(row, "total_bits", built->total_bits);
  set_count(row, "table_bits", built->role_bits[FID_TABLE]);
  set_count(row, "index_bits", built->total_bits - built->role_bits[FID_DATA]);
  set(row, "bound_bits", "%.4f", context->bound_bits);
  set(row, "redundancy_bits", "%.4f", redundancy);
  if (built->peak_bits > 0)
    set_count(row, "build_peak_bits", built->peak_bits);
  if (context->input->n > 0) {
    set(row, "redundancy_per_key", "%.9g", redundancy / (double)context->input->n);
    set(row, "build_ns_per_key", "%.3f", 1e9 * built->seconds / (double)context->input->n);
  }
}

static void set_probe(record *row, const char *name, uint64_t total, uint64_t most,
                      uint64_t queries) {
  char column[32];
  snprintf(column, sizeof column, "%s_mean", name);
  set(row, column, "%.3f", (double)total / (double)queries);
  snprintf(column, sizeof column, "%s_max", name);
  set_count(row, column, most);
}

static void set_probes(record *row, const row_context *context, const probe_summary *probes) {
#define PROBE(name, field)                                                                         \
  set_probe(row, name, probes->total.field, probes->most.field, probes->queries)
  PROBE("words", words);
  PROBE("lines", lines);
  PROBE("key_words", data_words);
  PROBE("key_lines", data_lines);
  PROBE("index_words", index_words);
  PROBE("index_lines", index_lines);
  if (context->build->spec.adapter->flags & FID_BIT_PROBE)
    PROBE("bits", bits);
  if (context->input->word_bits > 0) {
    PROBE("wide_words", wide_words);
    PROBE("keys", wide_data_words);
  }
#undef PROBE
}

static void set_time(record *row, const row_context *context, const case_report *report) {
  set(row, "ns_per_query", "%.3f", report->time.ns);
  set(row, "ns_spread", "%.3f", report->time.ns_spread);
  set(row, "cycles_per_query", "%.2f", report->time.cycles);
  set_text(row, "cycle_source", report->time.cycles_counted ? "pmu" : "calibrated");
  set_count(row, "queries", report->time.queries);
  set_count(row, "repetitions", context->build->effort.repetitions);
  set_count(row, "peak_rss_bytes", report->peak_rss_bytes);
  if (report->limit_ns > 0) {
    set(row, "limit_ns", "%.3f", report->limit_ns);
    set(row, "limit_multiple", "%.2f", report->time.ns / report->limit_ns);
  }
  if (report->probes.queries > 0)
    set_probes(row, context, &report->probes);
}

void write_result_row(FILE *out, const row_context *context, const planned_case *row,
                      const char *status, const char *note, const case_report *report) {
  const uint32_t flags = context->build->spec.adapter->flags;
  record cells = {.columns = result_columns};
  set_identity(&cells, context);
  set_text(&cells, "op", row->op->name);
  set_text(&cells, "mode", mode_names[row->mode]);
  set_text(&cells, "status", status);
  set_text(&cells, "note", note);
  set_text(&cells, "kind",
           flags & FID_REFERENCE  ? "reference"
           : flags & FID_BASELINE ? "baseline"
                                  : "structure");
  set_text(&cells, "isa", fid_isa_name(context->build->isa));
  set_text(&cells, "host", context->here->host);
  set_text(&cells, "cpu", context->here->cpu);
  set_text(&cells, "sweep", row->sweep);
  if (context->built != NULL && !(flags & FID_REFERENCE))
    set_size(&cells, context);
  if (report != NULL)
    set_time(&cells, context, report);
  write_record(out, &cells);
}

void write_space_row(FILE *out, const row_context *context, const part_report *part) {
  static const char *const roles[FID_ROLE_COUNT] = {"header", "data", "index", "table", "scratch"};
  record cells = {.columns = space_columns};
  set_identity(&cells, context);
  set_text(&cells, "part", part->name);
  set_text(&cells, "role", roles[part->role % FID_ROLE_COUNT]);
  set_count(&cells, "bits", part->bits);
  write_record(out, &cells);
}
