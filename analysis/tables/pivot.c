#include "analysis/tables/pivot.h"

#include <math.h>

#include "analysis/rows/cases.h"
#include "analysis/tables/grid.h"

enum { MOST_COLUMNS = 60 };

/* One column of the table: a quantity, for the rows whose `across` columns read `value`. */
typedef struct heading {
  const column *quantity;
  const char *value; /* NULL for every row */
} heading;

typedef struct pivot {
  pool *memory;
  column_list shown, across;
  case_columns cases;
  LIST(heading) headings;
} pivot;

static const char *across_value(const pivot *whole, const result *row) {
  return case_label(whole->memory, &(case_columns){0}, &whole->across, row);
}

static selection rows_under(const pivot *whole, selection rows, const heading *above) {
  selection kept = {.memory = whole->memory};
  EACH (row, rows)
    if (column_text(whole->memory, above->quantity, *row)[0] != '\0' &&
        (above->value == NULL || same(across_value(whole, *row), above->value)))
      PUSH(whole->memory, kept, *row);
  return kept;
}

static bool has_one_value_a_line(const pivot *whole, group_list lines, const column *quantity) {
  EACH (line, lines) {
    const group_list seeds = group_by(*line, BY_SEED);
    column own = *quantity;
    EACH (seed, seeds)
      if (group_by_columns(*seed, &whole->cases, &(column_list){&own, 1, 1}).count > 1)
        return false;
  }
  return true;
}

static void order_by_number(group_list values, const column *across) {
  for (size_t i = 1; i < values.count; i++)
    for (selection *next = values.items + i;
         next > values.items && column_mean(across, *next) < column_mean(across, next[-1]);
         next--) {
      const selection moved = *next;
      *next = next[-1];
      next[-1] = moved;
    }
}

/* A size is the same for every operation, and gets one column. */
static void add_headings(pivot *whole, const run *loaded, selection rows, group_list lines) {
  const group_list values = group_by_columns(rows, &(case_columns){0}, &whole->across);
  if (whole->across.count == 1 && whole->across.items[0].numeric)
    order_by_number(values, whole->across.items);
  EACH (quantity, whole->shown) {
    if (whole->across.count == 0 ||
        (is_per_build(loaded, quantity) && has_one_value_a_line(whole, lines, quantity))) {
      PUSH(whole->memory, whole->headings, (heading){quantity, NULL});
      continue;
    }
    EACH (value, values) {
      const heading next = {quantity, across_value(whole, value->items[0])};
      if (rows_under(whole, *value, &next).count > 0)
        PUSH(whole->memory, whole->headings, next);
    }
  }
}

static void add_cell(grid *table, const column *quantity, selection rows) {
  if (!quantity->numeric) {
    grid_text(table, rows.count > 0 ? column_title(table->memory, quantity, rows.items[0]) : "");
    return;
  }
  const double mean = column_mean(quantity, rows);
  const range around = column_range(quantity, rows);
  if (same(quantity->name, "n") || same(quantity->name, "universe"))
    grid_count(table, mean);
  else if (range_is_known(around))
    grid_estimate(table, mean, around.low, around.high);
  else if (strstr(quantity->label, "(bits") != NULL)
    grid_size(table, mean);
  else
    grid_number(table, mean);
}

static grid make_grid(const pivot *whole, group_list lines) {
  pool *memory = whole->memory;
  grid table = {.memory = memory, .name = "table", .title = ""};
  EACH (key, whole->cases.varying)
    PUSH(memory, table.header, key->label);
  EACH (above, whole->headings)
    PUSH(memory, table.header,
         above->value == NULL || above->value[0] == '\0'
             ? above->quantity->label
             : pool_format(memory, "%s: %s", above->quantity->label, above->value));
  EACH (line, lines) {
    EACH (key, whole->cases.varying)
      if (key->numeric)
        add_cell(&table, key, *line);
      else
        grid_text(&table, case_value(memory, &whole->cases, key, line->items[0]));
    EACH (above, whole->headings)
      add_cell(&table, above->quantity, rows_under(whole, *line, above));
  }
  return table;
}

static fid_status find_shown(const run *loaded, const pivot_request *request, pivot *whole,
                             fid_error *error) {
  static const char *const SIZE_AND_TIME[] = {"redundancy_per_key,ns_per_query", NULL};
  static const char *const SIZE[] = {"redundancy_per_key", NULL};
  const bool timed = select_having(loaded->measured, nanoseconds_of).count > 0;
  const char *const *usual = timed ? SIZE_AND_TIME : SIZE;
  return columns_find(loaded, request->show != NULL ? request->show : usual, &whole->shown, error);
}

typedef struct pivot_job {
  const char *directory;
  const pivot_request *request;
  FILE *out;
} pivot_job;

static fid_status write_pivot(pool *memory, const void *context, fid_error *error) {
  static const char *const OPERATION[] = {"op", NULL};
  const pivot_job *job = context;
  const pivot_request *request = job->request;
  pivot whole = {.memory = memory};
  grid_form *form;
  run loaded;
  selection rows;
  FID_TRY(grid_form_find(request->format, &form, error));
  FID_TRY(run_load(memory, job->directory, false, &loaded, error));
  FID_TRY(find_shown(&loaded, request, &whole, error));
  FID_TRY(columns_find(&loaded, request->across != NULL ? request->across : OPERATION,
                       &whole.across, error));
  FID_TRY(select_where(&loaded, request->where, &rows, error));
  bool per_query = false;
  EACH (quantity, whole.shown)
    per_query |= !is_per_build(&loaded, quantity);
  whole.cases = case_columns_of(&loaded, rows, &whole.across, per_query);
  const group_list lines = group_by_columns(rows, &whole.cases, &whole.cases.varying);
  add_headings(&whole, &loaded, rows, lines);
  if (whole.headings.count == 0 || whole.headings.count > MOST_COLUMNS)
    return FID_FAIL(error, FID_BAD_INPUT, "the table would have %zu columns of values; %s",
                    whole.headings.count,
                    whole.headings.count == 0 ? "these rows have none" : "narrow it with --where");
  grid table = make_grid(&whole, lines);
  table.title = case_label(memory, &whole.cases, &whole.cases.fixed, rows.items[0]);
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
