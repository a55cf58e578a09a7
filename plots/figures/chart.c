#include "plots/figures/chart.h"

#include <math.h>
#include <stdlib.h>

#include "analysis/rows/cases.h"
#include "analysis/rows/condition.h"
#include "plots/draw/layout.h"
#include "plots/draw/render.h"
#include "plots/figures/gallery.h"
#include "plots/figures/guide.h"

#define NARROWEST 144.0 /* points */
#define WIDEST 1440.0

enum { MOST_SERIES = 60 };

typedef struct chart {
  pool *memory;
  quantity x, y;
  bool scatter; /* x is measured, so points are not joined along it */
  case_columns cases;
  quantity_list keys; /* what a series has in common */
  panel *view;
} chart;

static fid_status parse_width(const char *text, double *points, fid_error *error) {
  static const struct {
    const char *name;
    double points;
  } UNITS[] = {{"pt", 1}, {"in", 72}, {"cm", 72 / 2.54}, {"mm", 72 / 25.4}};
  text = same(text, "column") ? "3.33in" : same(text, "page") ? "7in" : text;
  char *unit_name;
  const double length = strtod(text, &unit_name);
  for (size_t i = 0; i < COUNT_OF(UNITS); i++) {
    *points = length * UNITS[i].points;
    if (same(unit_name, UNITS[i].name) && *points >= NARROWEST && *points <= WIDEST)
      return FID_OK;
  }
  return FID_FAIL(error, FID_BAD_INPUT,
                  "--width '%.80s': give column, page, or a length from 2in to 20in in in, cm, mm "
                  "or pt",
                  text);
}

axis quantity_axis(const quantity *shown) {
  if (quantity_is_count(shown))
    return (axis){.label = shown->label, .scale = COUNTS};
  return shown->parameter.name != NULL ? variable_axis(&shown->parameter)
                                       : (axis){.label = shown->label};
}

static fid_status make_axis(const chart_axis *wanted, const quantity *shown, axis *made,
                            fid_error *error) {
  *made = quantity_axis(shown);
  if (wanted->label != NULL)
    made->label = wanted->label;
  if (wanted->scale == NULL)
    return FID_OK;
  if (!same(wanted->scale, "linear") && !same(wanted->scale, "log"))
    return FID_FAIL(error, FID_BAD_INPUT, "a scale is linear or log, not '%.80s'", wanted->scale);
  made->scale = same(wanted->scale, "linear") ? LINEAR
                : made->scale == COUNTS       ? COUNTS
                                              : ALWAYS_LOG;
  return FID_OK;
}

fid_status chart_check(const run *named, const chart_request *request, fid_error *error) {
  const chart_axis *const axes[] = {&request->x, &request->y};
  quantity shown = column_quantity(COLUMN_n);
  for (size_t i = 0; i < COUNT_OF(axes); i++) {
    if (axes[i]->column != NULL)
      FID_TRY(quantity_parse(named, axes[i]->column, &shown, error));
    FID_TRY(make_axis(axes[i], &shown, &(axis){0}, error));
  }
  for (const char *const *text = request->where; text != NULL && *text != NULL; text++)
    FID_TRY(condition_parse(named, *text, &(condition){0}, error));
  for (const char *const *text = request->by; text != NULL && *text != NULL; text++) {
    const string_list names = split_outside_parentheses(named->rows.memory, *text, ",");
    EACH (name, names)
      FID_TRY(quantity_parse(named, *name, &shown, error));
  }
  FID_TRY(add_guides(named->rows.memory, &(panel){0}, request->guides, error));
  return request->width != NULL ? parse_width(request->width, &(double){0}, error) : FID_OK;
}

/* A structure that lacks the parameter on the x axis stays, as a level. */
static selection drawable_rows(const chart *whole, selection rows) {
  const bool levels = whole->x.numeric && name_if(&whole->x.parameter, OF_STRUCTURE) != NULL;
  selection kept = {.memory = rows.memory};
  EACH (row, rows)
    if (!isnan(quantity_number(rows.memory, &whole->y, *row)) &&
        (levels || quantity_text(rows.memory, &whole->x, *row)[0] != '\0'))
      PUSH(rows.memory, kept, *row);
  return kept;
}

/* The user's columns, and then each other one that still tells rows of a series apart. */
static void choose_keys(chart *whole, run *loaded, selection rows, const quantity_list *by) {
  pool *memory = whole->memory;
  string_list added = {0};
  EACH (next, *by)
    PUSH(memory, whole->keys, *next);
  EACH (next, whole->cases.varying) {
    quantity key = *next;
    if (whole->scatter && key.position == COLUMN_spec) {
      if (by->count > 0)
        continue;
      key = column_quantity(COLUMN_structure);
    }
    const size_t before = group_by_columns(rows, &whole->cases, whole->keys).count;
    PUSH(memory, whole->keys, key);
    if (by->count > 0 && group_by_columns(rows, &whole->cases, whole->keys).count == before)
      whole->keys.count--;
    else
      PUSH(memory, added, key.name);
  }
  if (by->count > 0 && added.count > 0)
    PUSH(memory, loaded->notices,
         pool_format(memory, "the series are also split by %s; --where can fix a value",
                     string_join(memory, &added, ", ")));
}

static int by_x(const void *left, const void *right) {
  const point *a = left, *b = right;
  return (a->x > b->x) - (a->x < b->x);
}

static point point_of(const chart *whole, selection rows) {
  return (point){.x = quantity_mean(&whole->x, rows),
                 .y = quantity_mean(&whole->y, rows),
                 .x_range = quantity_range(&whole->x, rows),
                 .y_range = quantity_range(&whole->y, rows)};
}

/* Along a single line: t, which a spec omits at its default, and what the key does not say. */
static const char *mark_label(const chart *whole, selection rows, size_t lines, const result *row) {
  pool *memory = whole->memory;
  if (group_by(rows, BY_STRUCTURE).count > 1)
    return row->spec;
  if (lines > 1 || group_by(rows, BY_SPEC).count == 1)
    return parameters_label(memory, row);
  result rest = *row;
  rest.spec = spec_without(memory, row->spec, ALONG_T.name);
  EACH (key, whole->keys)
    rest.spec = spec_without(memory, rest.spec, name_if(&key->parameter, OF_STRUCTURE));
  const char *others = parameters_label(memory, &rest);
  return pool_format(memory, "t=%s%s%s", parameter_text(memory, &ALONG_T, row),
                     others != NULL ? "," : "", others != NULL ? others : "");
}

/* A mark for each setting, and a thin line along each structure's t. */
static void add_scatter(const chart *whole, selection rows, const char *label, look style) {
  pool *memory = whole->memory;
  series marks = {.label = label, .stroke = MARKERS, .look = style};
  const group_list families = group_except(rows, BY_SPEC, &ALONG_T);
  EACH (family, families) {
    series *line = panel_add(memory, whole->view, NULL, HAIRLINE, style);
    const curve steps = curve_of(*family, &ALONG_T, &(measure){total_bits_of, AS_IS, NULL});
    EACH (step, steps)
      PUSH(memory, line->points, point_of(whole, select_alike(*family, step->row, BY_SPEC)));
  }
  const group_list settings = group_by(rows, BY_SPEC);
  EACH (setting, settings) {
    point mark = point_of(whole, *setting);
    mark.label = mark_label(whole, rows, families.count, setting->items[0]);
    PUSH(memory, marks.points, mark);
  }
  PUSH(memory, whole->view->series, marks);
}

/* `shift` moves marks sideways within their category. */
static void add_series(const chart *whole, selection rows, const char *label, look style,
                       double shift) {
  pool *memory = whole->memory;
  if (whole->x.numeric && isnan(quantity_mean(&whole->x, rows))) {
    style.dash++;
    panel_add_level(memory, whole->view, label, style, quantity_mean(&whole->y, rows));
    return;
  }
  const quantity x = whole->x;
  series *line = panel_add(memory, whole->view, label, x.numeric ? JOINED_MARKERS : MARKERS, style);
  const group_list steps = group_by_columns(rows, &whole->cases, just(&x));
  EACH (step, steps) {
    point next = point_of(whole, *step);
    if (!x.numeric)
      next.x = shift + (double)string_intern(memory, &whole->view->x.categories,
                                             quantity_label(memory, &x, step->items[0]));
    PUSH(memory, line->points, next);
  }
  SORT(line->points, by_x);
}

static fid_status fill_panel(const chart *whole, selection rows, fid_error *error) {
  const group_list groups = group_by_columns(rows, &whole->cases, whole->keys);
  if (groups.count > MOST_SERIES)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "the figure would have %zu series, such as '%.300s'; narrow it with --where",
                    groups.count,
                    case_label(whole->memory, &whole->cases, whole->keys, rows.items[0]));
  const bool by_structure = groups.count == 1 || group_by(rows, BY_STRUCTURE).count > 1;
  for (size_t i = 0; i < groups.count; i++) {
    const result *first = groups.items[i].items[0];
    const char *label =
        whole->keys.count > 0 ? case_label(whole->memory, &whole->cases, whole->keys, first) : NULL;
    const look style = by_structure ? structure_look(first) : numbered_look(i);
    if (whole->scatter)
      add_scatter(whole, groups.items[i], label, style);
    else
      add_series(whole, groups.items[i], label, style,
                 0.66 * (((double)i + 0.5) / (double)groups.count - 0.5));
  }
  return FID_OK;
}

fid_status chart_figure(run *loaded, const chart_request *request, figure **drawn,
                        fid_error *error) {
  pool *memory = loaded->rows.memory;
  chart whole = {.memory = memory};
  selection rows;
  quantity_list by, apart = {0}, shown = {0};
  axis across, upward;
  FID_TRY(quantity_find(loaded, request->x.column, &whole.x, error));
  FID_TRY(quantity_find(loaded, request->y.column, &whole.y, error));
  FID_TRY(quantities_find(loaded, request->by, &by, error));
  FID_TRY(make_axis(&request->x, &whole.x, &across, error));
  FID_TRY(make_axis(&request->y, &whole.y, &upward, error));
  FID_TRY(select_where(loaded, request->where, &rows, error));
  if (!whole.y.numeric)
    return FID_FAIL(error, FID_BAD_INPUT, "--y needs numbers, and %.80s holds text", whole.y.name);
  rows = drawable_rows(&whole, rows);

  whole.scatter = !quantity_is_swept(&whole.x);
  PUSH(memory, shown, whole.y);
  PUSH(memory, *(whole.scatter ? &shown : &apart), whole.x);
  figure *made = figure_new(memory,
                            pool_format(memory, CHOSEN_PREFIX "%s-vs-%s",
                                        slug(memory, whole.y.name), slug(memory, whole.x.name)),
                            request->title, NULL);
  if (request->width != NULL)
    FID_TRY(parse_width(request->width, &made->width, error));
  whole.view = figure_add_panel(made, NULL, across, upward);
  if (rows.count > 0) {
    FID_TRY(case_columns_of(loaded, rows, apart, shown, &whole.cases, error));
    choose_keys(&whole, loaded, rows, &by);
    FID_TRY(fill_panel(&whole, rows, error));
    FID_TRY(add_guides(memory, whole.view, request->guides, error));
  }
  if (rows.count == 0 || !figure_keep(&(figure_list){0}, made))
    return FID_FAIL(error, FID_BAD_INPUT, "none of these rows has both %.80s and %.80s",
                    whole.x.name, whole.y.name);
  const layout page = lay_out(made);
  if (page.key_height > page.plot_height)
    PUSH(memory, loaded->notices,
         pool_format(memory, "the key of %zu series is larger than the plot; --where narrows it",
                     page.key.count));
  const char *fixed = case_label(memory, &whole.cases, whole.cases.fixed, rows.items[0]);
  if (request->width == NULL)
    made->subtitle = fixed;
  else if (fixed[0] != '\0')
    PUSH(memory, loaded->notices, pool_format(memory, "for the caption: %s", fixed));
  *drawn = made;
  return FID_OK;
}

typedef struct chart_job {
  const char *directory;
  const chart_request *request;
} chart_job;

static fid_status draw_chart(pool *memory, const void *context, fid_error *error) {
  const chart_job *job = context;
  const chart_request *request = job->request;
  run loaded;
  figure *drawn;
  string_list formats, paths = {0};
  FID_TRY(formats_parse(memory, request->formats, &formats, error));
  FID_TRY(run_load(memory, job->directory, false, &loaded, error));
  FID_TRY(chart_figure(&loaded, request, &drawn, error));
  fid_status status;
  if (request->out != NULL) {
    PUSH(memory, paths, request->out);
    status = figure_write_file(drawn, request->out, request->formats, error);
  } else {
    const char *folder = pool_format(memory, "%s/figures", job->directory);
    EACH (format, formats)
      PUSH(memory, paths, pool_format(memory, "%s/%s.%s", folder, drawn->name, *format));
    status = figure_write_chosen(drawn, folder, &formats, &loaded.notices, error);
  }
  notices_print(memory, &loaded.notices, request->notices);
  if (status == FID_OK && request->notices != NULL)
    EACH (path, paths)
      fprintf(request->notices, "wrote %s\n", escape_terminal(memory, *path));
  return status;
}

fid_status chart_results(const char *directory, const chart_request *request, fid_error *error) {
  return pool_run(draw_chart, &(chart_job){directory, request}, error);
}
