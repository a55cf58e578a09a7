#include "analysis/tables/summary.h"

#include <math.h>

#include "analysis/rows/repeats.h"
#include "analysis/rows/ties.h"
#include "analysis/tables/grid.h"

/* The rows that differ only in their setting and operation. */
typedef struct block {
  pool *memory;
  selection rows;
  group_list ops;
  buffer *out;
} block;

/* Adds one cell, for the rows of one case. */
typedef void cell_maker(grid *table, const block *within, selection rows);

static double mean_in(selection rows, column_id id) {
  return mean_interval(rows, id).centre;
}

static void time_cell(grid *table, const block *within, selection rows) {
  const interval ns = mean_interval(rows, COLUMN_ns_per_query);
  const double words = mean_in(rows, COLUMN_words_mean);
  if (!isnan(ns.centre)) {
    grid_estimate(table, ns.centre, ns.low, ns.high);
    grid_append(table,
                pool_format(within->memory, " (%s)",
                            format_number(within->memory, mean_in(rows, COLUMN_cycles_per_query))));
  } else if (!isnan(words)) {
    grid_number(table, words);
    grid_append(table, " words");
  } else {
    grid_text(table, rows.items[0]->status);
  }
}

static void speedup_cell(grid *table, const block *within, selection rows) {
  const result *row = rows.items[0];
  const interval speedup = mean_interval(rows, COLUMN_speedup);
  result baseline = *row;
  baseline.spec = row->baseline;
  if (same(row->spec, row->baseline)) {
    grid_text(table, "baseline");
    return;
  }
  grid_estimate(table, speedup.centre, speedup.low, speedup.high);
  if (!isnan(speedup.low) &&
      time_order(rows, only_row(within->memory, &(const result *){&baseline})) == 0)
    grid_append(table, " tie");
}

static void cells_cell(grid *table, const block *within, selection rows) {
  grid_number(table, mean_in(rows, COLUMN_cells_mean));
  grid_append(table, pool_format(within->memory, " (%.0f)", mean_in(rows, COLUMN_cells_max)));
}

static void rate_cell(grid *table, const block *within, selection rows) {
  (void)within;
  grid_number(table, mean_in(rows, COLUMN_queries_per_second) / 1e6);
}

static void slowest_cell(grid *table, const block *within, selection rows) {
  (void)within;
  grid_number(table, mean_in(rows, COLUMN_slowest_ns) / 1000);
}

static void peak_cell(grid *table, const block *within, selection rows) {
  const double most = fmax(within->rows.items[0]->n, mean_in(rows, COLUMN_final_n));
  grid_number(table, most > 0 ? mean_in(rows, COLUMN_peak_bits) / most : (double)NAN);
}

static void misses_cell(grid *table, const block *within, selection rows) {
  grid_number(table, mean_in(rows, COLUMN_miss_rate));
  grid_append(table, pool_format(within->memory, " (%.2g)", mean_in(rows, COLUMN_miss_bound)));
}

static void instructions_cell(grid *table, const block *within, selection rows) {
  const double most = mean_in(rows, COLUMN_instructions_max);
  grid_number(table, mean_in(rows, COLUMN_instructions_mean));
  if (!isnan(most))
    grid_append(table, pool_format(within->memory, " (%.0f)", most));
}

static void events_cell(grid *table, const block *within, selection rows) {
  static const column_id EVENTS[] = {COLUMN_cache_misses, COLUMN_tlb_misses, COLUMN_branch_misses};
  string_list counts = {0};
  for (size_t i = 0; i < COUNT_OF(EVENTS); i++) {
    const double count = mean_in(rows, EVENTS[i]);
    PUSH(within->memory, counts, isnan(count) ? "-" : pool_format(within->memory, "%.2f", count));
  }
  grid_text(table, string_join(within->memory, &counts, " / "));
}

/* Further tables, each for the rows that have its column. */
static const struct {
  column_id column;
  const char *heading;
  cell_maker *make;
} FURTHER[] = {
    {COLUMN_queries_per_second, "million queries per second, all threads together", rate_cell},
    {COLUMN_cells_mean, "cells read, on average (at most)", cells_cell},
    {COLUMN_slowest_ns, "the slowest step, in microseconds", slowest_cell},
    {COLUMN_peak_bits, "the peak size, in bits per key at the start or the end, whichever has more",
     peak_cell},
    {COLUMN_miss_rate, "the share of items missed (its bound)", misses_cell},
    {COLUMN_instructions_mean, "instructions per query (at most)", instructions_cell},
    {COLUMN_branch_misses, "cache / TLB / branch misses per query", events_cell}};

/* With its instruction set, where that is not the one in the block's heading. */
static const char *setting_name(const block *within, const result *row) {
  return same(row->isa, within->rows.items[0]->isa)
             ? row->spec
             : pool_format(within->memory, "%s [%s]", row->spec, row->isa);
}

static void put_table(const block *within, selection rows, cell_maker *make) {
  pool *memory = within->memory;
  const bool with_sizes = make == time_cell;
  const unit usual = space_unit(within->rows), per = usual == AS_IS ? PER_KEY : usual;
  const measure sizes[] = {{total_bits_of, per, unit_name(per, rows.items[0])},
                           {redundancy_of, per, "above bound"}};
  const bool timed = with_sizes && select_having(rows, nanoseconds_of).count > 0;
  grid table = grid_new(memory, "summary", "", "structure");
  for (size_t i = 0; with_sizes && i < COUNT_OF(sizes); i++)
    PUSH(memory, table.header, sizes[i].label);
  EACH (op, within->ops)
    PUSH(memory, table.header,
         pool_format(memory, "%s%s", op->items[0]->op, timed ? " ns (cycles)" : ""));
  const group_list settings = group_by(rows, BY_SETTING);
  EACH (setting, settings) {
    grid_text(&table, setting_name(within, setting->items[0]));
    for (size_t i = 0; with_sizes && i < COUNT_OF(sizes); i++)
      grid_size(&table, mean_of(*setting, &sizes[i]));
    EACH (op, within->ops) {
      const selection own = select_alike(*setting, op->items[0], BY_OP);
      if (own.count > 0)
        make(&table, within, own);
      else
        grid_text(&table, "-");
    }
  }
  put(within->out, "%s", grid_indented(&table, "  "));
}

static void put_heading(const block *within) {
  const result *row = within->rows.items[0];
  buffer text = {.memory = within->memory};
  put(&text, "%s, %s, seed %s; %s, %s", row->source, size_title(text.memory, row), row->seed,
      row->mode_label, row->isa);
  if (!row_is_usual(row, COLUMN_pages))
    put(&text, ", %s pages", row->pages);
  if (!row_is_usual(row, COLUMN_workload))
    put(&text, "; workload %s", row->workload);
  put(within->out, "\n%s\n", escape_terminal(text.memory, buffer_text(&text)));
}

static selection rows_having(selection rows, column_id id) {
  const quantity wanted = column_quantity(id);
  return select_with(rows, &wanted);
}

static void put_speedups(const block *within) {
  const selection paired = rows_having(within->rows, COLUMN_speedup);
  string_list names = {0};
  EACH (row, paired)
    PUSH(within->memory, names, (*row)->baseline);
  const group_list baselines = group_by_keys(paired, names.items);
  EACH (rows, baselines) {
    put(within->out, " speedup over %s, with its 95%% interval\n",
        escape_terminal(within->memory, rows->items[0]->baseline));
    put_table(within, *rows, speedup_cell);
  }
}

/* Each reason once, and the values of t that change nothing. */
static void put_notes(const block *within) {
  pool *memory = within->memory;
  string_list notes = {0};
  EACH (row, within->rows) {
    const bool lacks_op = same((*row)->status, "unsupported") && strstr((*row)->note, " operation");
    if ((*row)->note[0] != '\0' && !lacks_op)
      string_intern(memory, &notes, pool_format(memory, "%s: %s", (*row)->spec, (*row)->note));
  }
  const group_list curves = group_except(within->rows, BY_SETTING, &ALONG_T);
  EACH (rows, curves) {
    const char *values = repeats_text(*rows, &ALONG_T);
    if (values != NULL)
      string_intern(memory, &notes,
                    pool_format(memory,
                                "%s: %s give the same size to the bit, and probably the same build",
                                spec_without(memory, rows->items[0]->spec, ALONG_T.name), values));
  }
  EACH (note, notes)
    put(within->out, "  * %s\n", escape_terminal(memory, *note));
}

static bool has_cells_unlike_words(const result *row) {
  return row->cells_mean < row->words_mean || row->cells_mean > row->words_mean;
}

static void put_block(const block *within) {
  put_heading(within);
  put_table(within, within->rows, time_cell);
  put_speedups(within);
  for (size_t i = 0; i < COUNT_OF(FURTHER); i++) {
    const selection rows = rows_having(within->rows, FURTHER[i].column);
    if (rows.count == 0 || (FURTHER[i].make == rate_cell && rows.items[0]->threads == 1))
      continue;
    if (FURTHER[i].make == cells_cell && select_if(rows, has_cells_unlike_words).count == 0)
      continue;
    put(within->out, " %s\n", FURTHER[i].heading);
    put_table(within, rows, FURTHER[i].make);
  }
  put_notes(within);
}

static bool sdsl_understates(const result *row) {
  return starts_with(row->note, SDSL_UNDERSTATES);
}

typedef struct summary_job {
  const char *directory;
  FILE *out;
  row_counts *counts;
} summary_job;

static fid_status summarise(pool *memory, const void *context, fid_error *error) {
  const summary_job *job = context;
  run loaded;
  FID_TRY(run_load(memory, job->directory, false, &loaded, error));
  *job->counts = (row_counts){loaded.rows.count, select_if(loaded.rows, result_failed).count};
  buffer out = {.memory = memory};
  const group_list blocks =
      group_by(loaded.rows, BY_CASE & ~(BY_SETTING | BY_STRUCTURE | BY_OP_NAME));
  EACH (rows, blocks)
    put_block(&(block){memory, *rows, group_by(*rows, BY_OP), &out});
  if (select_if(loaded.rows, sdsl_understates).count > 0)
    put(&out, "\n%s\n", SDSL_UNDERSTATES_CAUSE);
  fputs(buffer_text(&out), job->out);
  return FID_OK;
}

fid_status summary_print(const char *directory, FILE *out, row_counts *counts, fid_error *error) {
  return pool_run(summarise, &(summary_job){directory, out, counts}, error);
}
