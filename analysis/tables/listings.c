#include "analysis/tables/listings.h"

#include <jansson.h>
#include <math.h>

#include "analysis/rows/repeats.h"
#include "analysis/rows/sweep.h"

static void add_case(grid *table, const result *row) {
  grid_text(table, row->spec);
  grid_text(table, row->source);
  for (column_id id = COLUMN_n; id <= COLUMN_universe; id++) {
    const quantity size = column_quantity(id);
    grid_quantity(table, &size, only_row(table->memory, &row));
  }
}

/* A line for each build and reason, listing the operations that it applies to. */
static void add_unmeasured(grid *table, const run *loaded, selection rows, tone shade) {
  pool *memory = table->memory;
  const char **keys = pool_alloc(memory, rows.count, sizeof *keys);
  for (size_t i = 0; i < rows.count; i++)
    keys[i] =
        pool_format(memory, "%s%s %s", group_key(memory, rows.items[i], BY_INPUT | BY_SPEC, NULL),
                    rows.items[i]->status, rows.items[i]->note);
  const group_list builds = group_by_keys(rows, keys);
  EACH (build, builds) {
    string_list ops = {0};
    EACH (row, *build)
      string_intern(memory, &ops, (*row)->op_label);
    grid_text(table, loaded->name);
    add_case(table, build->items[0]);
    grid_text(table, string_join(memory, &ops, ", "));
    grid_toned(table, build->items[0]->status, shade);
    grid_text(table, build->items[0]->note);
  }
}

#define UNMEASURED_HEADER "Run|Setting|Dataset|n|U|Operations|Status|Reason"

grid failures_grid(pool *memory, run_list runs) {
  grid table = grid_new(memory, "failures", "Failed cases", UNMEASURED_HEADER);
  EACH (loaded, runs)
    add_unmeasured(&table, loaded, select_if(loaded->rows, result_failed), BAD);
  grid_drop_empty_columns(&table);
  return table;
}

static bool was_skipped(const result *row) {
  return !status_is_ok(row->status) && !result_failed(row);
}

grid skipped_grid(const run *loaded) {
  grid table = grid_new(loaded->rows.memory, "skipped", "Cases that do not apply or do not fit",
                        UNMEASURED_HEADER);
  add_unmeasured(&table, loaded, select_if(loaded->rows, was_skipped), MUTED);
  grid_drop_empty_columns(&table);
  return table;
}

grid repeats_grid(const run *loaded) {
  pool *memory = loaded->rows.memory;
  grid table =
      grid_new(memory, "repeats", "Settings that give the same build", "Setting|Input|Values");
  const variable_list parameters = parameters_named(loaded->measured);
  EACH (along, parameters) {
    const sweep_list sweeps = sweeps_along(loaded->measured, along);
    EACH (swept, sweeps)
      EACH (setting, swept->curves) {
        const char *values = repeats_text(*setting, along);
        if (values == NULL)
          continue;
        grid_text(&table, spec_without(memory, setting->items[0]->spec, along->name));
        grid_text(&table, input_title(memory, setting->items[0], NULL));
        grid_text(&table, values);
      }
  }
  return table;
}

grid rows_grid(const run *loaded) {
  const selection rows = loaded->measured;
  const bool several = group_by(rows, BY_MACHINE).count > 1;
  const bool isas = group_by(rows, BY_CASE & ~BY_ISA).count < group_by(rows, BY_CASE).count;
  const bool seeds = group_by(rows, BY_SEED).count > 1;
  grid table = grid_new(
      rows.memory, "rows", "Measured rows",
      "Setting|Dataset|n|U|Operation|Mode|Redundancy|Without tables|Unit|ns|± ns|Cycles|× limit|"
      "Words|Most words|Most bits|Build, ns per key|Processor|ns, low|ns, "
      "high|Speed-up|Instruction set|Seed");
  EACH (next, rows) {
    const result *row = *next;
    const unit per = space_unit(only_row(rows.memory, next));
    add_case(&table, row);
    grid_text(&table, row->op_label);
    grid_text(&table, row->mode_label);
    grid_number(&table, measure_row(&(measure){redundancy_of, per, NULL}, row));
    grid_number(&table, measure_row(&(measure){redundancy_without_tables_of, per, NULL}, row));
    grid_text(&table, isnan(row->redundancy_bits) ? "" : unit_name(per, row));
    const double numbers[] = {row->ns_per_query,   row->ns_spread,       row->cycles_per_query,
                              row->limit_multiple, row->words_mean,      row->words_max,
                              row->bits_max,       row->build_ns_per_key};
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
      grid_number(&table, numbers[i]);
    grid_text(&table, several ? row->machine : "");
    grid_number(&table, row->ns_low);
    grid_number(&table, row->ns_high);
    grid_number(&table, row->speedup);
    grid_text(&table, isas ? row->isa : "");
    grid_text(&table, seeds ? row->seed : "");
  }
  grid_drop_empty_columns(&table);
  return table;
}

/* Nested values read as "key: value, key: value"; lists as words. */
static void put_json(buffer *out, json_t *value) {
  const char *key;
  size_t index = 0;
  json_t *inner;
  if (json_is_object(value)) {
    json_object_foreach (value, key, inner) {
      put(out, json_is_object(inner) ? "%s%s: (" : "%s%s: ", index++ > 0 ? ", " : "", key);
      put_json(out, inner);
      put(out, "%s", json_is_object(inner) ? ")" : "");
    }
  } else if (json_is_array(value)) {
    json_array_foreach (value, index, inner) {
      put(out, "%s", index == 0 ? "" : json_is_object(inner) ? "; " : " ");
      put_json(out, inner);
    }
  } else if (json_is_number(value)) {
    put(out, "%.15g", json_number_value(value));
  } else {
    put(out, "%s",
        json_is_string(value) ? json_string_value(value)
        : json_is_true(value) ? "yes"
                              : "no");
  }
}

grid machine_grid(run *loaded, json_t *record) {
  pool *memory = loaded->rows.memory;
  grid table = grid_new(memory, "machine", "Machine and build", "Item|Value");
  string_list machines = {0};
  EACH (row, loaded->measured)
    string_intern(memory, &machines, pool_format(memory, "%s (%s)", (*row)->host, (*row)->cpu));
  grid_text(&table, "rows measured on");
  grid_text(&table, string_join(memory, &machines, "; "));
  json_t *value;
  const char *key;
  json_object_foreach (record, key, value) {
    if (json_is_null(value) || same(key, "format_version") ||
        (same(key, "earlier") && json_array_size(value) == 0))
      continue;
    buffer text = {.memory = memory};
    if (same(key, "earlier"))
      put(&text, "%zu earlier commands wrote rows here; run.json has their records",
          json_array_size(value));
    else
      put_json(&text, value);
    grid_text(&table, key);
    grid_text(&table, buffer_text(&text));
  }
  if (json_is_false(json_object_get(record, "complete")))
    PUSH(memory, loaded->notices,
         pool_format(memory, "%s: the sweep is not complete", loaded->directory));
  return table;
}

void columns_print(FILE *out) {
  fputs("| Column | Meaning |\n|---|---|\n", out);
  for (column_id first = 0, end = 0; first < RESULT_COLUMNS; first = end) {
    do
      fprintf(out, "%s`%s`", end == first ? "| " : ", ", COLUMNS[end].name);
    while (++end < RESULT_COLUMNS && COLUMNS[end].meaning[0] == '\0');
    fprintf(out, " | %s", COLUMNS[first].meaning);
    if (COLUMNS[first].usual[0] != '\0')
      fprintf(out, ". Empty means `%s`", COLUMNS[first].usual);
    fputs(" |\n", out);
  }
}
