#include "analysis/tables/pivot.h"

#include "analysis/rows/cases.h"
#include "analysis/rows/condition.h"
#include "analysis/tables/grid.h"

enum { MOST_COLUMNS = 60 };

/* One column of the table: a quantity, for the rows that agree with `model` in `across`. */
typedef struct heading {
  const quantity *shown;
  const result *model; /* NULL for every row */
} heading;

typedef struct pivot {
  pool *memory;
  quantity_list shown, across;
  case_columns cases;
  LIST(heading) headings;
} pivot;

static selection rows_under(const pivot *whole, selection rows, const heading *above) {
  selection kept = {.memory = whole->memory};
  EACH (row, rows) {
    bool agrees = true;
    EACH (key, whole->across)
      agrees &= above->model == NULL || same(quantity_text(whole->memory, key, *row),
                                             quantity_text(whole->memory, key, above->model));
    if (agrees)
      PUSH(whole->memory, kept, *row);
  }
  return kept;
}

static void order_by_number(group_list values, const quantity *across) {
  for (size_t i = 1; i < values.count; i++)
    for (selection *next = values.items + i;
         next > values.items && quantity_mean(across, *next) < quantity_mean(across, next[-1]);
         next--) {
      const selection moved = *next;
      *next = next[-1];
      next[-1] = moved;
    }
}

/* Whether a line's cells are of different builds, which share no column even if their sizes agree.
 */
static bool spreads_builds(group_list lines) {
  EACH (line, lines)
    if (group_by(*line, BY_INPUT | BY_SPEC).count > 1)
      return true;
  return false;
}

/* A size is the same for every operation, and gets one column. */
static void add_headings(pivot *whole, const run *loaded, selection rows, group_list lines) {
  const group_list values = group_by_columns(rows, &(case_columns){0}, whole->across);
  if (whole->across.count == 1 && whole->across.items[0].numeric)
    order_by_number(values, whole->across.items);
  EACH (shown, whole->shown) {
    if (is_per_build(loaded, shown) && has_one_value_each(lines, shown) && !spreads_builds(lines)) {
      PUSH(whole->memory, whole->headings, (heading){shown, NULL});
      continue;
    }
    EACH (value, values)
      if (select_with(*value, shown).count > 0)
        PUSH(whole->memory, whole->headings, (heading){shown, value->items[0]});
  }
}

static grid make_grid(const pivot *whole, group_list lines) {
  pool *memory = whole->memory;
  grid table = {.memory = memory, .name = "table", .title = ""};
  EACH (key, whole->cases.varying)
    PUSH(memory, table.header, key->label);
  EACH (above, whole->headings) {
    const char *value = above->model != NULL
                            ? case_label(memory, &(case_columns){0}, whole->across, above->model)
                            : "";
    PUSH(memory, table.header,
         pool_format(memory, "%s%s%s", above->shown->label, value[0] != '\0' ? ": " : "", value));
  }
  EACH (line, lines) {
    EACH (key, whole->cases.varying)
      if (key->numeric)
        grid_quantity(&table, key, *line);
      else
        grid_text(&table, case_value(memory, &whole->cases, key, line->items[0]));
    EACH (above, whole->headings)
      grid_quantity(&table, above->shown, rows_under(whole, *line, above));
  }
  return table;
}

static fid_status find_shown(const run *loaded, const pivot_request *request, pivot *whole,
                             fid_error *error) {
  const bool timed = select_having(loaded->measured, nanoseconds_of).count > 0;
  const char *const usual[] = {COLUMN_NAME(redundancy_per_key),
                               timed ? COLUMN_NAME(ns_per_query) : NULL, NULL};
  return quantities_find(loaded, request->show != NULL ? request->show : usual, &whole->shown,
                         error);
}

typedef struct pivot_job {
  const char *directory;
  const pivot_request *request;
  FILE *out;
} pivot_job;

static fid_status write_pivot(pool *memory, const void *context, fid_error *error) {
  const char *const operation[] = {COLUMN_NAME(op), NULL};
  const pivot_job *job = context;
  const pivot_request *request = job->request;
  pivot whole = {.memory = memory};
  grid_form *form;
  run loaded;
  selection rows;
  FID_TRY(grid_form_find(request->format, &form, error));
  FID_TRY(run_load(memory, job->directory, false, &loaded, error));
  FID_TRY(find_shown(&loaded, request, &whole, error));
  FID_TRY(quantities_find(&loaded, request->across != NULL ? request->across : operation,
                          &whole.across, error));
  FID_TRY(select_where(&loaded, request->where, &rows, error));
  FID_TRY(case_columns_of(&loaded, rows, whole.across, whole.shown, &whole.cases, error));
  const group_list lines = group_by_columns(rows, &whole.cases, whole.cases.varying);
  add_headings(&whole, &loaded, rows, lines);
  if (whole.headings.count == 0 || whole.headings.count > MOST_COLUMNS)
    return FID_FAIL(error, FID_BAD_INPUT, "the table would have %zu columns of values; %s",
                    whole.headings.count,
                    whole.headings.count == 0 ? "these rows have none" : "narrow it with --where");
  grid table = make_grid(&whole, lines);
  table.title = case_label(memory, &whole.cases, whole.cases.fixed, rows.items[0]);
  if (table.title[0] != '\0')
    PUSH(memory, loaded.notices, pool_format(memory, "for the caption: %s", table.title));
  notices_print(memory, &loaded.notices, request->notices);
  fputs(form(&table), job->out);
  return FID_OK;
}

fid_status pivot_results(const char *directory, const pivot_request *request, FILE *out,
                         fid_error *error) {
  return pool_run(write_pivot, &(pivot_job){directory, request, out}, error);
}
