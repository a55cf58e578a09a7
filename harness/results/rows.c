#include "harness/results/rows.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "common/number.h"
#include "harness/adapters.h"
#include "structures/core/params.h"

size_t file_columns(row_file_kind file, column_id ids[ALL_COLUMNS]) {
  static const column_id SPACE[] = {COLUMN_structure, COLUMN_params, COLUMN_dataset, COLUMN_n,
                                    COLUMN_universe,  COLUMN_t,      COLUMN_seed,    COLUMN_part,
                                    COLUMN_role,      COLUMN_bits,   COLUMN_spec,    COLUMN_problem,
                                    COLUMN_build_id};
  static const column_id SAMPLES[] = {COLUMN_build_id,
                                      COLUMN_spec,
                                      COLUMN_op,
                                      COLUMN_mode,
                                      COLUMN_workload,
                                      COLUMN_threads,
                                      COLUMN_round,
                                      COLUMN_queries,
                                      COLUMN_ns_per_query,
                                      COLUMN_cycles_per_query,
                                      COLUMN_queries_per_second,
                                      COLUMN_baseline_ns};
  const size_t counts[] = {RESULT_COLUMNS, FID_COUNT_OF(SPACE), FID_COUNT_OF(SAMPLES)};
  for (column_id i = 0; i < counts[file]; i++)
    ids[i] = file == RESULTS_FILE ? i : file == SPACE_FILE ? SPACE[i] : SAMPLES[i];
  return counts[file];
}

typedef struct record {
  const char *cells[ALL_COLUMNS];
  char storage[ALL_COLUMNS][FID_SPEC_SIZE];
} record;

/* The text must outlive the record. */
static void set_text(record *row, column_id id, const char *text) {
  row->cells[id] = text;
}

__attribute__((format(printf, 3, 4))) static void set(record *row, column_id id, const char *format,
                                                      ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(row->storage[id], sizeof row->storage[id], format, arguments);
  va_end(arguments);
  row->cells[id] = row->storage[id];
}

static void set_count(record *row, column_id id, uint64_t count) {
  set(row, id, "%" PRIu64, count);
}

/* NaN leaves the cell empty. */
static void set_real(record *row, column_id id, const char *format, double value) {
  if (isfinite(value))
    set(row, id, format, value);
}

static void write_record(FILE *out, row_file_kind file, const record *row) {
  column_id ids[ALL_COLUMNS];
  const char *cells[ALL_COLUMNS];
  const size_t count = file_columns(file, ids);
  for (size_t i = 0; i < count; i++)
    cells[i] = row->cells[ids[i]] != NULL ? row->cells[ids[i]] : "";
  table_write_record(out, cells, count);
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
           threads[0] != '\0' ? threads : COLUMNS[COLUMN_threads].usual, op,
           workload_name[0] != '\0' ? workload_name : COLUMNS[COLUMN_workload].usual);
  return key;
}

path_text case_key_of(const planned_build *build, const planned_case *row) {
  return case_key(format_id('b', build->id).text, row->op->name, mode_names[row->mode],
                  row->pattern->name, fid_decimal(row->threads).text);
}

path_text case_key_in(const table *rows, size_t row) {
  return case_key(table_text(rows, row, COLUMN_NAME(build_id)),
                  table_text(rows, row, COLUMN_NAME(op)), table_text(rows, row, COLUMN_NAME(mode)),
                  table_text(rows, row, COLUMN_NAME(workload)),
                  table_text(rows, row, COLUMN_NAME(threads)));
}

static void set_spec(record *row, column_id id, const fid_spec *spec) {
  set(row, id, "%s",
      fid_format_spec(spec->adapter->name, spec->adapter->params, spec->params).text);
}

static void set_case(record *row, const planned_case *planned) {
  set_text(row, COLUMN_op, planned->op->name);
  set_text(row, COLUMN_mode, mode_names[planned->mode]);
  set_text(row, COLUMN_workload, planned->pattern->name);
  set_count(row, COLUMN_threads, planned->threads);
}

static void set_identity(record *row, const row_context *context) {
  const fid_spec *spec = &context->build->spec;
  const fid_adapter *adapter = spec->adapter;
  const fid_value *values = context->built != NULL ? context->built->params : spec->params;
  const int t = fid_param_index(adapter->params, "t");
  set_text(row, COLUMN_structure, adapter->name);
  set(row, COLUMN_params, "%s", fid_format_params(adapter->params, values).text);
  set_spec(row, COLUMN_spec, spec);
  if (t >= 0 && !values[t].automatic)
    set(row, COLUMN_t, "%s", fid_format_value(&adapter->params[t], &values[t]).text);
  set_text(row, COLUMN_problem, adapter->problem);
  set_text(row, COLUMN_dataset, context->input->label);
  set_count(row, COLUMN_n, context->input->n);
  set(row, COLUMN_universe, "%s", input_universe_text(context->input).text);
  set_count(row, COLUMN_seed, context->input->seed);
  set(row, COLUMN_build_id, "%s", format_id('b', context->build->id).text);
}

static void set_size(record *row, const row_context *context) {
  const build_report *built = context->built;
  const double redundancy = (double)built->total_bits - context->prepared->bound_bits;
  set_count(row, COLUMN_total_bits, built->total_bits);
  set_count(row, COLUMN_table_bits, built->role_bits[FID_TABLE]);
  set_count(row, COLUMN_index_bits, built->total_bits - built->role_bits[FID_DATA]);
  set(row, COLUMN_bound_bits, "%.4f", context->prepared->bound_bits);
  if (!isnan(context->prepared->entropy_bits))
    set(row, COLUMN_entropy_bits, "%.4f", context->prepared->entropy_bits);
  if (context->input->problem->run_count != NULL)
    set_count(row, COLUMN_runs, context->prepared->run_count);
  set(row, COLUMN_redundancy_bits, "%.4f", redundancy);
  if (built->audit.measured_bits > 0)
    set_count(row, COLUMN_measured_bits, built->audit.measured_bits);
  if (built->peak_bits > 0)
    set_count(row, COLUMN_build_peak_bits, built->peak_bits);
  if (context->input->n > 0) {
    set(row, COLUMN_redundancy_per_key, "%.9g", redundancy / (double)context->input->n);
    set(row, COLUMN_build_ns_per_key, "%.3f", 1e9 * built->seconds / (double)context->input->n);
  }
}

/* Sets the columns NAME_mean and NAME_max from a field of a probe_summary. */
#define SET_PROBE(row, name, probes, field)                                                        \
  (set(row, COLUMN_##name##_mean, "%.3f",                                                          \
       (double)(probes)->total.field / (double)(probes)->queries),                                 \
   set_count(row, COLUMN_##name##_max, (probes)->most.field))

static void set_probes(record *row, const row_context *context, const probe_summary *probes) {
  SET_PROBE(row, words, probes, words);
  SET_PROBE(row, lines, probes, lines);
  SET_PROBE(row, cells, probes, cells);
  set_count(row, COLUMN_probe_sample, probes->queries);
  if (probes->most.mixed_words == 0) {
    SET_PROBE(row, key_words, probes, data_words);
    SET_PROBE(row, key_lines, probes, data_lines);
    SET_PROBE(row, index_words, probes, index_words);
    SET_PROBE(row, index_lines, probes, index_lines);
  }
  if (context->build->spec.adapter->flags & FID_BIT_PROBE)
    SET_PROBE(row, bits, probes, bits);
  if (context->input->word_bits > 0) {
    SET_PROBE(row, wide_words, probes, wide_words);
    if (probes->most.mixed_words == 0)
      SET_PROBE(row, keys, probes, wide_data_words);
  }
  if (probes->items > 0)
    set_real(row, COLUMN_items_mean, "%.3f", (double)probes->items / (double)probes->queries);
}

static void set_speedup(record *row, const row_context *context, const case_result *result) {
  const interval speedup = result->baseline == context->build
                               ? (interval){1, 1, 1}
                               : estimate_speedup(result->samples, result->baseline_samples);
  set_spec(row, COLUMN_baseline, &result->baseline->spec);
  set_real(row, COLUMN_speedup, "%.5g", speedup.centre);
  set_real(row, COLUMN_speedup_low, "%.5g", speedup.low);
  set_real(row, COLUMN_speedup_high, "%.5g", speedup.high);
}

static void set_time(record *row, const row_context *context, const case_result *result) {
  const time_estimate time = estimate_time(result->samples);
  set_real(row, COLUMN_ns_per_query, "%.3f", time.ns.centre);
  set_real(row, COLUMN_ns_low, "%.3f", time.ns.low);
  set_real(row, COLUMN_ns_high, "%.3f", time.ns.high);
  set_real(row, COLUMN_ns_spread, "%.3f", time.ns_spread);
  set_real(row, COLUMN_cycles_per_query, "%.2f", time.cycles);
  set_text(row, COLUMN_cycle_source, time.cycles_counted ? "pmu" : "calibrated");
  set_real(row, COLUMN_queries_per_second, "%.1f", time.per_second);
  set_count(row, COLUMN_queries, time.distinct);
  set_count(row, COLUMN_repetitions, context->build->effort.repetitions);
  set_count(row, COLUMN_placements, context->placements);
  set_real(row, COLUMN_huge_page_share, "%.2f", context->huge_share);
  if (result->report->limit_ns > 0) {
    set(row, COLUMN_limit_ns, "%.3f", result->report->limit_ns);
    set(row, COLUMN_limit_multiple, "%.2f", time.ns.centre / result->report->limit_ns);
  }
  if (result->baseline != NULL)
    set_speedup(row, context, result);
}

static void set_stream(record *row, const stream_report *report) {
  const probe_summary *updates = &report->updates;
  set_count(row, COLUMN_peak_bits, report->peak_bits);
  set_count(row, COLUMN_final_bits, report->final_bits);
  set_count(row, COLUMN_final_n, report->final_n);
  if (updates->queries > 0)
    SET_PROBE(row, update_words, updates, words);
  if (report->timed_steps > 0)
    set_real(row, COLUMN_slowest_ns, "%.0f", report->slowest_ns);
  if (report->timed_steps > 0 && report->timed_steps < report->steps)
    set(row, COLUMN_note, "timed on the first %" PRIu64 " of %" PRIu64 " steps",
        report->timed_steps, report->steps);
}

static void set_misses(record *row, const miss_count *misses) {
  set_real(row, COLUMN_miss_bound, "%.6g", misses->bound);
  if (misses->items > 0)
    set_real(row, COLUMN_miss_rate, "%.6g", (double)misses->missed / (double)misses->items);
}

static void set_instructions(record *row, const instruction_count *count) {
  set_real(row, COLUMN_instructions_mean, "%.3f", count->mean);
  set_real(row, COLUMN_instructions_max, "%.0f", count->most);
  set_count(row, COLUMN_instruction_sample, count->queries);
}

static void set_events(record *row, const event_counts *counts) {
  static const column_id IDS[EVENT_COUNT] = {[EVENT_CACHE_MISSES] = COLUMN_cache_misses,
                                             [EVENT_TLB_MISSES] = COLUMN_tlb_misses,
                                             [EVENT_BRANCH_MISSES] = COLUMN_branch_misses,
                                             [EVENT_PAGE_FAULTS] = COLUMN_page_faults};
  for (size_t i = 0; i < EVENT_COUNT; i++)
    set_real(row, IDS[i], "%.4f", counts->totals[i] / (double)counts->queries);
}

static void add_note(record *row, const char *clause) {
  char note[NOTICE_SIZE];
  snprintf(note, sizeof note, "%s", row->cells[COLUMN_note] != NULL ? row->cells[COLUMN_note] : "");
  notice_add(note, "%s", clause);
  set(row, COLUMN_note, "%s", note);
}

static void set_measured(record *row, const row_context *context, const case_result *result) {
  const case_report *report = result->report;
  if (context->built != NULL)
    set_text(row, COLUMN_note, context->built->audit.note);
  set_count(row, COLUMN_queries, report->verified);
  set_count(row, COLUMN_peak_rss_bytes, report->peak_rss_bytes);
  set_count(row, COLUMN_rounds, result->samples.rounds);
  if (report->probes.queries > 0)
    set_probes(row, context, &report->probes);
  if (report->stream.steps > 0)
    set_stream(row, &report->stream);
  if (report->instructions.queries > 0)
    set_instructions(row, &report->instructions);
  if (report->events.queries > 0)
    set_events(row, &report->events);
  if (report->uncounted[0] != '\0')
    add_note(row, report->uncounted);
  if (report->misses.counted)
    set_misses(row, &report->misses);
  if (result->samples.rounds > 0)
    set_time(row, context, result);
}

void write_result_row(FILE *out, const row_context *context, const case_result *result) {
  const planned_build *build = context->build;
  const uint32_t flags = build->spec.adapter->flags;
  record cells = {0};
  set_identity(&cells, context);
  set_case(&cells, result->row);
  set_text(&cells, COLUMN_status, result->status);
  set_text(&cells, COLUMN_note, result->note);
  set_text(&cells, COLUMN_kind,
           flags & FID_REFERENCE  ? "reference"
           : flags & FID_BASELINE ? "baseline"
                                  : "structure");
  set_text(&cells, COLUMN_isa, adapter_isa_name(build->spec.adapter, build->isa));
  set_text(&cells, COLUMN_pages, page_names[build->effort.pages]);
  if (build->effort.cell_bits > 0)
    set_count(&cells, COLUMN_cell_bits, build->effort.cell_bits);
  set_text(&cells, COLUMN_host, context->here->host);
  set_text(&cells, COLUMN_cpu, context->here->cpu);
  set_text(&cells, COLUMN_sweep, result->row->sweep);
  if (context->input->file != NULL)
    set(&cells, COLUMN_input_id, "%s", format_id('f', context->input->fingerprint).text);
  if (context->built != NULL && !(flags & FID_REFERENCE))
    set_size(&cells, context);
  if (result->report != NULL)
    set_measured(&cells, context, result);
  write_record(out, RESULTS_FILE, &cells);
}

void write_sample_rows(FILE *out, const row_context *context, const case_result *result) {
  const timed_samples *own = &result->samples;
  for (size_t i = 0; i < own->rounds * own->per_round; i++) {
    const timing_sample *sample = &own->samples[i];
    const size_t round = i / own->per_round;
    record cells = {0};
    set(&cells, COLUMN_build_id, "%s", format_id('b', context->build->id).text);
    set_spec(&cells, COLUMN_spec, &context->build->spec);
    set_case(&cells, result->row);
    set_count(&cells, COLUMN_round, round + 1);
    set_count(&cells, COLUMN_queries, sample->queries);
    set_real(&cells, COLUMN_ns_per_query, "%.3f", sample->ns);
    set_real(&cells, COLUMN_cycles_per_query, "%.2f",
             isnan(sample->cycles) ? sample->ns * sample->cycles_per_ns : sample->cycles);
    set_real(&cells, COLUMN_queries_per_second, "%.1f", sample->per_second);
    if (round < result->baseline_samples.rounds)
      set_real(&cells, COLUMN_baseline_ns, "%.3f", round_ns(result->baseline_samples, round));
    write_record(out, SAMPLES_FILE, &cells);
  }
}

void write_space_row(FILE *out, const row_context *context, const part_report *part) {
  static const char *const roles[FID_ROLE_COUNT] = {"header", "data", "index", "table", "scratch"};
  record cells = {0};
  set_identity(&cells, context);
  set_text(&cells, COLUMN_part, part->name);
  set_text(&cells, COLUMN_role, roles[part->role % FID_ROLE_COUNT]);
  set_count(&cells, COLUMN_bits, part->bits);
  write_record(out, SPACE_FILE, &cells);
}
