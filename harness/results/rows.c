#include "harness/results/rows.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "common/number.h"
#include "harness/adapters.h"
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
    "wide_words_mean", "wide_words_max", "keys_mean", "keys_max",
    "workload", "threads", "rounds", "ns_low", "ns_high", "queries_per_second",
    "baseline", "speedup", "speedup_low", "speedup_high",
    "placements", "pages", "huge_page_share", "measured_bits",
    "slowest_ns", "peak_bits", "final_bits", "final_n", "update_words_mean", "update_words_max",
    "miss_rate", "miss_bound", "entropy_bits",
    "items_mean", "runs",
    NULL};

const char *const space_columns[] = {
    "structure", "params", "dataset", "n", "universe", "t", "seed", "part", "role", "bits",
    "spec", "problem", "build_id", NULL};

const char *const sample_columns[] = {
    "build_id", "spec", "op", "mode", "workload", "threads", "round", "queries",
    "ns_per_query", "cycles_per_query", "queries_per_second", "baseline_ns", NULL};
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

/* NaN leaves the cell empty. */
static void set_real(record *row, const char *column, const char *format, double value) {
  if (isfinite(value))
    set(row, column, format, value);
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

static path_text case_key(const char *build_id, const char *op, const char *mode_name,
                          const char *workload_name, const char *threads) {
  path_text key;
  snprintf(key.text, sizeof key.text, "%.32s %.32s %.8s %.2000s\n%.2000s", build_id, mode_name,
           threads[0] != '\0' ? threads : "1", op,
           workload_name[0] != '\0' ? workload_name : DEFAULT_WORKLOAD);
  return key;
}

path_text case_key_of(const planned_build *build, const planned_case *row) {
  return case_key(format_id('b', build->id).text, row->op->name, mode_names[row->mode],
                  row->pattern->name, fid_decimal(row->threads).text);
}

path_text case_key_in(const table *rows, size_t row) {
  return case_key(table_text(rows, row, "build_id"), table_text(rows, row, "op"),
                  table_text(rows, row, "mode"), table_text(rows, row, "workload"),
                  table_text(rows, row, "threads"));
}

static void set_spec(record *row, const char *column, const fid_spec *spec) {
  set(row, column, "%s",
      fid_format_spec(spec->adapter->name, spec->adapter->params, spec->params).text);
}

static void set_case(record *row, const planned_case *planned) {
  set_text(row, "op", planned->op->name);
  set_text(row, "mode", mode_names[planned->mode]);
  set_text(row, "workload", planned->pattern->name);
  set_count(row, "threads", planned->threads);
}

static void set_identity(record *row, const row_context *context) {
  const fid_spec *spec = &context->build->spec;
  const fid_adapter *adapter = spec->adapter;
  const fid_value *values = context->built != NULL ? context->built->params : spec->params;
  const int t = fid_param_index(adapter->params, "t");
  set_text(row, "structure", adapter->name);
  set(row, "params", "%s", fid_format_params(adapter->params, values).text);
  set_spec(row, "spec", spec);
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
  const double redundancy = (double)built->total_bits - context->prepared->bound_bits;
  set_count(row, "total_bits", built->total_bits);
  set_count(row, "table_bits", built->role_bits[FID_TABLE]);
  set_count(row, "index_bits", built->total_bits - built->role_bits[FID_DATA]);
  set(row, "bound_bits", "%.4f", context->prepared->bound_bits);
  if (!isnan(context->prepared->entropy_bits))
    set(row, "entropy_bits", "%.4f", context->prepared->entropy_bits);
  if (context->input->problem->run_count != NULL)
    set_count(row, "runs", context->prepared->run_count);
  set(row, "redundancy_bits", "%.4f", redundancy);
  if (built->audit.measured_bits > 0)
    set_count(row, "measured_bits", built->audit.measured_bits);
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
  if (probes->items > 0)
    set_real(row, "items_mean", "%.3f", (double)probes->items / (double)probes->queries);
}

static void set_speedup(record *row, const row_context *context, const case_result *result) {
  const interval speedup = result->baseline == context->build
                               ? (interval){1, 1, 1}
                               : estimate_speedup(result->samples, result->baseline_samples);
  set_spec(row, "baseline", &result->baseline->spec);
  set_real(row, "speedup", "%.5g", speedup.centre);
  set_real(row, "speedup_low", "%.5g", speedup.low);
  set_real(row, "speedup_high", "%.5g", speedup.high);
}

static void set_time(record *row, const row_context *context, const case_result *result) {
  const time_estimate time = estimate_time(result->samples);
  set_real(row, "ns_per_query", "%.3f", time.ns.centre);
  set_real(row, "ns_low", "%.3f", time.ns.low);
  set_real(row, "ns_high", "%.3f", time.ns.high);
  set_real(row, "ns_spread", "%.3f", time.ns_spread);
  set_real(row, "cycles_per_query", "%.2f", time.cycles);
  set_text(row, "cycle_source", time.cycles_counted ? "pmu" : "calibrated");
  set_real(row, "queries_per_second", "%.1f", time.per_second);
  set_count(row, "queries", time.distinct);
  set_count(row, "repetitions", context->build->effort.repetitions);
  set_count(row, "placements", context->placements);
  set_real(row, "huge_page_share", "%.2f", context->huge_share);
  if (result->report->limit_ns > 0) {
    set(row, "limit_ns", "%.3f", result->report->limit_ns);
    set(row, "limit_multiple", "%.2f", time.ns.centre / result->report->limit_ns);
  }
  if (result->baseline != NULL)
    set_speedup(row, context, result);
}

static void set_stream(record *row, const stream_report *report) {
  const probe_summary *updates = &report->updates;
  set_count(row, "peak_bits", report->peak_bits);
  set_count(row, "final_bits", report->final_bits);
  set_count(row, "final_n", report->final_n);
  if (updates->queries > 0)
    set_probe(row, "update_words", updates->total.words, updates->most.words, updates->queries);
  if (report->timed_steps > 0)
    set_real(row, "slowest_ns", "%.0f", report->slowest_ns);
  if (report->timed_steps > 0 && report->timed_steps < report->steps)
    set(row, "note", "timed on the first %" PRIu64 " of %" PRIu64 " steps", report->timed_steps,
        report->steps);
}

static void set_misses(record *row, const miss_count *misses) {
  set_real(row, "miss_bound", "%.6g", misses->bound);
  if (misses->items > 0)
    set_real(row, "miss_rate", "%.6g", (double)misses->missed / (double)misses->items);
}

static void set_measured(record *row, const row_context *context, const case_result *result) {
  const case_report *report = result->report;
  if (context->built != NULL)
    set_text(row, "note", context->built->audit.note);
  set_count(row, "queries", report->verified);
  set_count(row, "peak_rss_bytes", report->peak_rss_bytes);
  set_count(row, "rounds", result->samples.rounds);
  if (report->probes.queries > 0)
    set_probes(row, context, &report->probes);
  if (report->stream.steps > 0)
    set_stream(row, &report->stream);
  if (report->misses.counted)
    set_misses(row, &report->misses);
  if (result->samples.rounds > 0)
    set_time(row, context, result);
}

void write_result_row(FILE *out, const row_context *context, const case_result *result) {
  const planned_build *build = context->build;
  const uint32_t flags = build->spec.adapter->flags;
  record cells = {.columns = result_columns};
  set_identity(&cells, context);
  set_case(&cells, result->row);
  set_text(&cells, "status", result->status);
  set_text(&cells, "note", result->note);
  set_text(&cells, "kind",
           flags & FID_REFERENCE  ? "reference"
           : flags & FID_BASELINE ? "baseline"
                                  : "structure");
  set_text(&cells, "isa", adapter_isa_name(build->spec.adapter, build->isa));
  set_text(&cells, "pages", page_names[build->effort.pages]);
  set_text(&cells, "host", context->here->host);
  set_text(&cells, "cpu", context->here->cpu);
  set_text(&cells, "sweep", result->row->sweep);
  if (context->built != NULL && !(flags & FID_REFERENCE))
    set_size(&cells, context);
  if (result->report != NULL)
    set_measured(&cells, context, result);
  write_record(out, &cells);
}

void write_sample_rows(FILE *out, const row_context *context, const case_result *result) {
  const timed_samples *own = &result->samples;
  for (size_t i = 0; i < own->rounds * own->per_round; i++) {
    const timing_sample *sample = &own->samples[i];
    const size_t round = i / own->per_round;
    record cells = {.columns = sample_columns};
    set(&cells, "build_id", "%s", format_id('b', context->build->id).text);
    set_spec(&cells, "spec", &context->build->spec);
    set_case(&cells, result->row);
    set_count(&cells, "round", round + 1);
    set_count(&cells, "queries", sample->queries);
    set_real(&cells, "ns_per_query", "%.3f", sample->ns);
    set_real(&cells, "cycles_per_query", "%.2f",
             isnan(sample->cycles) ? sample->ns * sample->cycles_per_ns : sample->cycles);
    set_real(&cells, "queries_per_second", "%.1f", sample->per_second);
    if (round < result->baseline_samples.rounds)
      set_real(&cells, "baseline_ns", "%.3f", round_ns(result->baseline_samples, round));
    write_record(out, &cells);
  }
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
