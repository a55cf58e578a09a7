#include "plots/explorer/explorer.h"

#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <unistd.h>

#include "analysis/rows/quantity.h"
#include "analysis/rows/sweep.h"
#include "analysis/support/asset.h"
#include "analysis/support/disk.h"
#include "analysis/support/owned.h"
#include "plots/draw/figure.h"
#include "problems/query_pattern.h"

/* Where a distribution or npm puts Chart.js 3. Later versions have no file of this name. */
static const char *const CHART_JS[] = {"/usr/share/javascript/chart.js/chart.min.js",
                                       "/usr/local/lib/node_modules/chart.js/dist/chart.min.js",
                                       "/usr/lib/node_modules/chart.js/dist/chart.min.js"};

ASSET(EXPLORER_HTML, "plots/explorer/explorer.html");
ASSET(MODEL_JS, "plots/explorer/model.js");
ASSET(PICTURE_JS, "plots/explorer/picture.js");
ASSET(CONTROLS_JS, "plots/explorer/controls.js");

static const char *find_library(void) {
  const char *chosen = getenv("FIDBENCH_CHART_JS");
  if (chosen != NULL && chosen[0] != '\0')
    return chosen;
  for (size_t i = 0; i < COUNT_OF(CHART_JS); i++)
    if (access(CHART_JS[i], R_OK) == 0)
      return CHART_JS[i];
  return CHART_JS[0];
}

const char *explorer_library(pool *memory, string_list *notices) {
  const char *text;
  fid_error why;
  if (text_load(memory, find_library(), &text, &why) == FID_OK) {
    if (strcasestr(text, "</script") == NULL && strstr(text, "<!--") == NULL)
      return text;
    fid_set_error(&why, "this copy of Chart.js cannot stand inside a page");
  }
  PUSH(memory, *notices,
       pool_format(memory,
                   "the report has no explorer: %s. Install libjs-chart.js, or set "
                   "FIDBENCH_CHART_JS to a copy of Chart.js 3",
                   why.message));
  return NULL;
}

/* ---- The command that measures a row again ---- */

/* The flag that sets an identifying column, or NULL if the row needs none. */
static const char *flag_for(const result *row, column_id id) {
  const bool is_stream = same(row->op, stream_op.name);
  switch (id) {
  case COLUMN_spec:
    return COLUMN_NAME(structure);
  case COLUMN_cpu:
    return NULL;
  case COLUMN_n:
    return row_is_from_file(row) ? NULL : COLUMNS[id].name;
  case COLUMN_universe:
    return row->units.implies_universe ? NULL : COLUMNS[id].name;
  case COLUMN_op:
    return is_stream ? NULL : COLUMNS[id].name;
  case COLUMN_workload:
    return is_stream ? stream_op.name : COLUMNS[id].name;
  case COLUMN_cell_bits:
    return "cell-bits";
  case COLUMN_isa: /* a plug-in's may be unknown */
    return same(row->isa, "unknown") ? NULL : COLUMNS[id].name;
  default:
    return COLUMNS[id].name;
  }
}

static const char *flags_for(pool *memory, const result *row, unsigned roles) {
  buffer out = {.memory = memory};
  for (unsigned role = 1; role <= roles; role *= 2) {
    const column_id id = column_with_role(role);
    const char *flag = (role & roles) != 0 ? flag_for(row, id) : NULL;
    const char *value = id == COLUMN_dataset ? row->dataset : row_text(row, id);
    if (flag != NULL && !row_is_usual(row, id))
      put(&out, " --%s %s", flag, escape_shell(memory, value));
  }
  return buffer_text(&out);
}

/* In two halves, which many rows share. */
enum {
  BUILD_FLAGS = BY_SPEC | BY_DATASET | BY_SIZE | BY_SEED,
  QUERY_FLAGS = BY_OP | BY_MODE | BY_ISA | BY_PAGES
};

static const char *query_command(pool *memory, const result *row) {
  return pool_format(memory, "%s%s%s --out results/again --overwrite",
                     flags_for(memory, row, QUERY_FLAGS), isnan(row->words_mean) ? "" : " --probes",
                     row->rounds == 0 ? " --rounds 0" : "");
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
  const bool seeds = group_by(loaded->measured, BY_SEED).count > 1;
  const bool problems = group_by(loaded->measured, BY_PROBLEM).count > 1;
  EACH (next, loaded->measured) {
    const result *row = *next;
    const char *of_problem = problems ? pool_format(memory, " (%s)", row->problem) : "";
    add_text(into, "input",
             pool_format(memory, "%s%s%s", prefix, input_title(memory, row, NULL), of_problem));
    add_text(into, "family",
             pool_format(memory, "%s%s, every size%s", prefix, row->dataset_label, of_problem));
    add_text(into, "structure", row->structure);
    add_text(into, "spec",
             pool_format(memory, "%s%s%s", row->spec,
                         isas ? pool_format(memory, " (%s)", row->isa) : "",
                         seeds ? pool_format(memory, ", seed %s", row->seed) : ""));
    add_text(into, "case", group_key(memory, row, BY_SETTING | BY_SEED, &ALONG_T));
    add_text(into, "op", row->op_label);
    add_text(into, "mode",
             machines ? pool_format(memory, "%s, on %s", row->mode_label, row->machine)
                      : row->mode_label);
    add_text(into, "build",
             pool_format(memory, "fidbench run%s%s", plugins, flags_for(memory, row, BUILD_FLAGS)));
    add_text(into, "query", query_command(memory, row));
  }
}

static void add_looks(const encoder *into, run_list runs) {
  selection rows = {.memory = into->memory};
  EACH (loaded, runs)
    selection_append(&rows, loaded->measured);
  const group_list structures = group_by(rows, BY_STRUCTURE);
  EACH (own, structures) {
    const look style = structure_look(own->items[0]);
    append(into->memory, into->looks,
           json_pack("[s{sssi}]", escape_terminal(into->memory, own->items[0]->structure), "colour",
                     pool_format(into->memory, "#%06x", style.colour), "marker", style.marker));
  }
}

/* The axes' menus: the usual choices, and then every other result, added column and parameter. */
static string_list quantity_names(pool *memory, run_list runs) {
  static const struct {
    column_id id;
    const char *divisor;
  } LEADING[] = {{COLUMN_redundancy_per_key, ""},
                 {COLUMN_total_bits, "/n"},
                 {COLUMN_index_bits, "/n"},
                 {COLUMN_redundancy_bits, "/U"},
                 {COLUMN_total_bits, "/n^2"},
                 {COLUMN_cycles_per_query, ""},
                 {COLUMN_ns_per_query, ""},
                 {COLUMN_t, ""},
                 {COLUMN_n, ""},
                 {COLUMN_universe, ""}};
  string_list names = {0};
  for (size_t i = 0; i < COUNT_OF(LEADING); i++)
    PUSH(memory, names,
         pool_format(memory, "%s%s", COLUMNS[LEADING[i].id].name, LEADING[i].divisor));
  EACH (loaded, runs) {
    const variable_list parameters = parameters_named(loaded->measured);
    for (size_t i = 0; i < loaded->columns.count; i++)
      if (i >= RESULT_COLUMNS || (COLUMNS[i].role & (MEASURES | BY_THREADS)) != 0)
        string_intern(memory, &names, loaded->columns.items[i]);
    EACH (parameter, parameters)
      string_intern(memory, &names, parameter->name);
  }
  return names;
}

static json_t *number_or_null(double value) {
  return !isfinite(value)                                ? json_null()
         : value == floor(value) && fabs(value) < 0x1p53 ? json_integer((json_int_t)value)
                                                         : json_real(value);
}

/* Of the sizes over U or n², each belongs to one problem. */
static bool suits(const quantity *wanted, const result *row) {
  return wanted->per == PER_N_SQUARED ? row->units.per_pair
                                      : wanted->per != PER_POSITION || row->units.is_bit_vector;
}

static void add_quantity(pool *memory, json_t *quantities, run_list runs, const char *name) {
  json_t *entry = made(memory, json_object());
  append(memory, quantities, entry);
  json_t *values = member(memory, entry, "values", json_array);
  json_t *lows = member(memory, entry, "low", json_array);
  json_t *highs = member(memory, entry, "high", json_array);
  const char *label = NULL;
  bool ranged = false;
  EACH (loaded, runs) {
    quantity own;
    const bool there = quantity_find(loaded, name, &own, &(fid_error){""}) == FID_OK && own.numeric;
    EACH (row, loaded->measured) {
      const double value =
          there && suits(&own, *row) ? quantity_number(memory, &own, *row) : (double)NAN;
      const range around = isnan(value) ? (range){0} : quantity_range(&own, only_row(memory, row));
      const bool known = range_is_known(around);
      append(memory, values, number_or_null(value));
      append(memory, lows, known ? number_or_null(around.low) : json_null());
      append(memory, highs, known ? number_or_null(around.high) : json_null());
      ranged |= known;
      if (!isnan(value) && (label == NULL || (*row)->units.counts_keys))
        label = own.label;
    }
  }
  if (label == NULL) {
    json_array_remove(quantities, json_array_size(quantities) - 1);
    return;
  }
  json_object_set_new(entry, "name", json_string(escape_terminal(memory, name)));
  json_object_set_new(entry, "label", json_string(escape_terminal(memory, label)));
  if (!ranged) {
    json_object_del(entry, "low");
    json_object_del(entry, "high");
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
