#include "plots/explorer/explorer.h"

#include <jansson.h>
#include <math.h>
#include <stdlib.h>

#include "analysis/rows/column.h"
#include "analysis/rows/sweep.h"
#include "analysis/support/asset.h"
#include "analysis/support/disk.h"
#include "analysis/support/owned.h"
#include "plots/draw/figure.h"

#define CHART_JS "/usr/share/javascript/chart.js/chart.min.js"

ASSET(EXPLORER_HTML, "plots/explorer/explorer.html");
ASSET(MODEL_JS, "plots/explorer/model.js");
ASSET(PICTURE_JS, "plots/explorer/picture.js");
ASSET(CONTROLS_JS, "plots/explorer/controls.js");

/* The axes' menus start with these, and go on with every other numeric column and parameter. */
static const char *const LEADING[] = {"redundancy_per_key",
                                      "total_bits/n",
                                      "index_bits/n",
                                      "redundancy_bits/U",
                                      "total_bits/n^2",
                                      "cycles_per_query",
                                      "ns_per_query",
                                      "t",
                                      "n",
                                      "universe"};

/* Interval ends are drawn with their quantity, and the rest describe the measuring. */
static const char *const LEFT_OUT[] = {"seed",         "ns_low",      "ns_high", "speedup_low",
                                       "speedup_high", "repetitions", "rounds",  "queries"};

const char *explorer_library(pool *memory, string_list *notices) {
  const char *chosen = getenv("FIDBENCH_CHART_JS"), *text;
  fid_error why;
  if (text_load(memory, chosen != NULL ? chosen : CHART_JS, &text, &why) == FID_OK) {
    if (strcasestr(text, "</script") == NULL && strstr(text, "<!--") == NULL)
      return text;
    fid_set_error(&why, "this copy of Chart.js cannot stand inside a page");
  }
  PUSH(memory, *notices,
       pool_format(memory,
                   "the report has no explorer: %s. On Debian and Ubuntu, install libjs-chart.js",
                   why.message));
  return NULL;
}

/* ---- The command that measures a row again ---- */

static void put_flag(buffer *out, const char *flag, const char *value) {
  if (value[0] != '\0')
    put(out, "%s--%s %s", out->size > 0 ? " " : "", flag, escape_shell(out->memory, value));
}

static const char *cell_named(const run *loaded, const result *row, const char *name) {
  for (size_t i = 0; i < loaded->columns.count; i++)
    if (same(loaded->columns.items[i], name))
      return row->cells[i].text;
  return "";
}

static const char *build_command(const run *loaded, const result *row, const char *plugins) {
  buffer out = {.memory = loaded->rows.memory};
  put(&out, "fidbench run%s", plugins);
  put_flag(&out, "structure", row->spec);
  put_flag(&out, "dataset", row->dataset);
  if (!starts_with(row->dataset, "file:"))
    put_flag(&out, "n", cell_named(loaded, row, "n"));
  put_flag(&out, "universe", cell_named(loaded, row, "universe"));
  put_flag(&out, "seed", row->seed);
  return buffer_text(&out);
}

static const char *query_command(const run *loaded, const result *row) {
  buffer out = {.memory = loaded->rows.memory};
  put_flag(&out, "op", row->operation);
  put_flag(&out, "mode", row->loop);
  put_flag(&out, "isa", row->isa);
  if (!same(row->workload, "mixed"))
    put_flag(&out, "workload", row->workload);
  if (row->threads > 1)
    put_flag(&out, "threads", cell_named(loaded, row, "threads"));
  put_flag(&out, "mix", cell_named(loaded, row, "mix"));
  put(&out, "%s --out results/again --overwrite", isnan(row->words_mean) ? "" : " --probes");
  return buffer_text(&out);
}

/* ---- The rows as JSON; model.js describes its shape ---- */

typedef struct encoder {
  pool *memory;
  json_t *strings, *positions, *texts, *looks;
} encoder;

static json_t *made(pool *memory, json_t *value) {
  if (value == NULL)
    pool_exhausted(memory);
  return value;
}

static void append(pool *memory, json_t *array, json_t *value) {
  if (json_array_append_new(array, value) != 0)
    pool_exhausted(memory);
}

static json_t *member(pool *memory, json_t *object, const char *key, json_t *(*create)(void)) {
  if (json_object_get(object, key) == NULL && json_object_set_new(object, key, create()) != 0)
    pool_exhausted(memory);
  return json_object_get(object, key);
}

static void add_text(const encoder *into, const char *name, const char *text) {
  pool *memory = into->memory;
  text = escape_terminal(memory, text);
  if (json_object_get(into->positions, text) == NULL) {
    json_object_set_new(into->positions, text,
                        json_integer((json_int_t)json_array_size(into->strings)));
    append(memory, into->strings, json_string(text));
  }
  append(memory, member(memory, into->texts, name, json_array),
         json_incref(json_object_get(into->positions, text)));
}

static void add_texts(const encoder *into, const run *loaded, const char *plugins) {
  pool *memory = into->memory;
  const char *prefix = loaded->name[0] != '\0' ? pool_format(memory, "%s: ", loaded->name) : "";
  const bool machines = group_by(loaded->measured, BY_MACHINE).count > 1;
  const bool isas = group_by(loaded->measured, BY_ISA).count > 1;
  const bool problems = group_by(loaded->measured, BY_PROBLEM).count > 1;
  EACH (next, loaded->measured) {
    const result *row = *next;
    const char *problem = problems ? pool_format(memory, " (%s)", row->problem) : "";
    add_text(into, "input",
             pool_format(memory, "%s%s%s", prefix, input_title(memory, row, NULL), problem));
    add_text(into, "family",
             pool_format(memory, "%s%s, every size%s", prefix, dataset_title(memory, row->dataset),
                         problem));
    add_text(into, "structure", row->structure);
    add_text(into, "spec", isas ? pool_format(memory, "%s (%s)", row->spec, row->isa) : row->spec);
    add_text(into, "case", group_key(memory, row, BY_SETTING | BY_SEED, &ALONG_T));
    add_text(into, "op", row->op);
    add_text(into, "mode",
             machines ? pool_format(memory, "%s, on %s", row->mode, row->machine) : row->mode);
    add_text(into, "build", build_command(loaded, row, plugins));
    add_text(into, "query", query_command(loaded, row));
  }
}

static void add_looks(const encoder *into, run_list runs) {
  string_list seen = {0};
  EACH (loaded, runs)
    EACH (row, loaded->measured)
      string_intern(into->memory, &seen, (*row)->structure);
  EACH (structure, seen) {
    const look style = structure_look(*structure);
    append(into->memory, into->looks,
           json_pack("[s{sssi}]", escape_terminal(into->memory, *structure), "colour",
                     pool_format(into->memory, "#%06x", style.colour), "marker", style.marker));
  }
}

static string_list quantity_names(pool *memory, run_list runs) {
  string_list names = {0};
  for (size_t i = 0; i < COUNT_OF(LEFT_OUT); i++)
    PUSH(memory, names, LEFT_OUT[i]);
  for (size_t i = 0; i < COUNT_OF(LEADING); i++)
    PUSH(memory, names, LEADING[i]);
  EACH (loaded, runs) {
    const variable_list parameters = parameters_named(loaded->measured);
    EACH (name, loaded->columns)
      string_intern(memory, &names, *name);
    EACH (parameter, parameters)
      string_intern(memory, &names, parameter->name);
  }
  return (string_list){names.items + COUNT_OF(LEFT_OUT), names.count - COUNT_OF(LEFT_OUT), 0};
}

static json_t *number_or_null(double value) {
  return !isfinite(value)                                ? json_null()
         : value == floor(value) && fabs(value) < 0x1p53 ? json_integer((json_int_t)value)
                                                         : json_real(value);
}

/* Of the sizes over U or n², each belongs to one problem. */
static bool suits(const column *quantity, const result *row) {
  return quantity->per == PER_N_SQUARED
             ? space_unit((selection){.items = &row, .count = 1}) == PER_N_SQUARED
         : quantity->per == PER_POSITION ? same(row->problem, "set")
                                         : true;
}

static void add_quantity(pool *memory, json_t *quantities, run_list runs, const char *name) {
  json_t *quantity = made(memory, json_object());
  append(memory, quantities, quantity);
  json_t *values = member(memory, quantity, "values", json_array);
  json_t *lows = member(memory, quantity, "low", json_array);
  json_t *highs = member(memory, quantity, "high", json_array);
  const char *label = NULL;
  bool ranged = false;
  EACH (loaded, runs) {
    column own;
    const bool there = column_find(loaded, name, &own, &(fid_error){""}) == FID_OK && own.numeric;
    EACH (row, loaded->measured) {
      const double value =
          there && suits(&own, *row) ? column_number(memory, &own, *row) : (double)NAN;
      const range around =
          isnan(value) ? (range){0} : column_range(&own, (selection){memory, row, 1, 1});
      const bool known = range_is_known(around);
      append(memory, values, number_or_null(value));
      append(memory, lows, known ? number_or_null(around.low) : json_null());
      append(memory, highs, known ? number_or_null(around.high) : json_null());
      ranged |= known;
      if (!isnan(value) && (label == NULL || same((*row)->problem, "set")))
        label = own.label;
    }
  }
  if (label == NULL) {
    json_array_remove(quantities, json_array_size(quantities) - 1);
    return;
  }
  json_object_set_new(quantity, "name", json_string(escape_terminal(memory, name)));
  json_object_set_new(quantity, "label", json_string(escape_terminal(memory, label)));
  if (!ranged) {
    json_object_del(quantity, "low");
    json_object_del(quantity, "high");
  }
}

/* No text may end the script element that holds it, so < is written as an escape. */
static int put_json_bytes(const char *bytes, size_t size, void *out) {
  for (const char *open; (open = memchr(bytes, '<', size)) != NULL;) {
    put_bytes(out, bytes, (size_t)(open - bytes));
    put(out, "\\u003c");
    size -= (size_t)(open - bytes) + 1;
    bytes = open + 1;
  }
  put_bytes(out, bytes, size);
  return 0;
}

void put_explorer(buffer *out, run_list runs, const string_list *plugins, const char *library) {
  pool *memory = out->memory;
  json_t *rows = owned_json(memory, made(memory, json_object()));
  const encoder into = {memory, member(memory, rows, "strings", json_array),
                        member(memory, rows, "positions", json_object),
                        member(memory, rows, "texts", json_object),
                        member(memory, rows, "looks", json_array)};
  for (size_t i = 0; i < runs.count; i++)
    add_texts(&into, &runs.items[i], plugins->items[i]);
  json_object_del(rows, "positions");
  add_looks(&into, runs);
  const string_list names = quantity_names(memory, runs);
  EACH (name, names)
    add_quantity(memory, member(memory, rows, "quantities", json_array), runs, *name);

  put(out, "%s<script type=application/json id=explorer-rows>", EXPLORER_HTML);
  json_dump_callback(rows, put_json_bytes, out, JSON_COMPACT | JSON_REAL_PRECISION(7));
  put(out, "</script>\n<script>\n%s\n</script>\n<script>\n%s%s%s</script>\n", library, MODEL_JS,
      PICTURE_JS, CONTROLS_JS);
}
