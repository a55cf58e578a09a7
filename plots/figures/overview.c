#include "plots/figures/overview.h"

/* Fewer structures than this are no overview, and more curves cannot be told apart. */
enum { FEWEST_STRUCTURES = 4, MOST_CURVES = 10, MOST_OPERATIONS = 2, SIDES = 2 };

static const char *const DENSITIES[SIDES] = {"sparse", "dense"};
static const unsigned BY_CURVE = BY_STRUCTURE | BY_ISA;

/* Of a problem that has a dense and a sparse side, on its usual keys and queries. */
static bool is_plainest(const result *row) {
  return row->units.is_bit_vector && same(row->dataset, "uniform") &&
         same(row->mode_label, "throughput") && row_is_usual(row, COLUMN_workload);
}

static bool is_dense(const result *row) {
  return space_unit(only_row(NULL, &row)) == PER_POSITION;
}

static bool is_sparse(const result *row) {
  return space_unit(only_row(NULL, &row)) == PER_KEY;
}

static bool is_chosen_by_config(const result *row) {
  return same(row->sweep, DENSITIES[is_dense(row)]);
}

/* The input with the most structures, or no rows if that is too few. */
static selection widest_field(selection rows) {
  const selection chosen = select_if(rows, is_chosen_by_config);
  if (group_by(chosen, BY_STRUCTURE).count >= FEWEST_STRUCTURES)
    rows = chosen;
  const selection best = rows.count > 0 ? fullest_input(rows, BY_STRUCTURE) : rows;
  return group_by(best, BY_STRUCTURE).count >= FEWEST_STRUCTURES ? best : (selection){0};
}

/* A row for each curve. The panels take turns, and each adds now its fastest and now its smallest
 * structure of those that are left. */
static selection choose_curves(pool *memory, group_list panels, const measure *time) {
  selection models = {.memory = memory};
  for (size_t turn = 0; turn < MOST_CURVES * panels.count && models.count < MOST_CURVES; turn++) {
    selection rest = {.memory = memory};
    EACH (row, panels.items[turn % panels.count])
      if (select_alike(models, *row, BY_CURVE).count == 0)
        PUSH(memory, rest, *row);
    const selection front = pareto_front(rest, time);
    const bool fastest = turn / panels.count % 2 == 0;
    if (front.count > 0)
      PUSH(memory, models, front.items[fastest ? 0 : front.count - 1]);
  }
  return models;
}

/* Along t, or else in the run's order. Only the settings at the ends are named. */
static void add_curve(series *line, selection rows, const measure *time, const measure *space) {
  const curve along_t = curve_of(rows, &ALONG_T, time);
  if (along_t.count == rows.count) {
    rows = (selection){.memory = rows.memory};
    EACH (step, along_t)
      PUSH(rows.memory, rows, step->row);
  }
  EACH (row, rows)
    PUSH(rows.memory, line->points,
         (point){.x = measure_row(time, *row),
                 .y = measure_row(space, *row),
                 .x_range = measure_range(time, *row),
                 .label = rows.count > 1 ? parameters_label(rows.memory, *row) : NULL});
  for (size_t i = 1; i + 1 < line->points.count; i++)
    line->points.items[i].label = NULL;
}

static void add_panel(figure *whole, selection rows, selection models, const measure *time) {
  pool *memory = whole->memory;
  const result *first = rows.items[0];
  const measure space = space_measure(rows, redundancy_of, "Redundancy");
  panel *view = figure_add_panel(whole,
                                 pool_format(memory, "%s, %s keys: %s", first->op,
                                             DENSITIES[is_dense(first)], size_title(memory, first)),
                                 measure_axis(time), measure_axis(&space));
  for (size_t i = 0; i < models.count; i++) {
    const result *model = models.items[i];
    const look style = {numbered_look(i).colour, structure_look(model).marker, 0};
    const bool several_isas = group_by(select_alike(rows, model, BY_STRUCTURE), BY_ISA).count > 1;
    series *line = panel_add(memory, view, NULL, JOINED_MARKERS, style);
    line->name = several_isas ? pool_format(memory, "%s [%s]", model->structure, model->isa)
                              : model->structure;
    add_curve(line, select_alike(rows, model, BY_CURVE), time, &space);
  }
}

void add_overview_figure(gallery *shown) {
  pool *memory = shown->memory;
  const selection uniform = select_if(select_having(shown->rows, redundancy_of), is_plainest);
  const measure time = time_measure(uniform);
  const selection timed = select_having(uniform, time.value);
  const selection sides[SIDES] = {widest_field(select_if(timed, is_sparse)),
                                  widest_field(select_if(timed, is_dense))};
  if (sides[0].count == 0 || sides[1].count == 0 || shown->several_machines)
    return;
  group_list panels = {0};
  const group_list operations = group_by(sides[0], BY_OP);
  for (size_t op = 0; op < operations.count && op < MOST_OPERATIONS; op++)
    for (size_t side = 0; side < SIDES; side++) {
      const selection rows = select_alike(sides[side], operations.items[op].items[0], BY_OP);
      if (rows.count > 0)
        PUSH(memory, panels, rows);
    }
  figure *whole = figure_new(memory, "overview", "Redundancy against query time",
                             "uniform keys, throughput mode; a line joins a structure's settings");
  const selection models = choose_curves(memory, panels, &time);
  EACH (rows, panels)
    add_panel(whole, *rows, models, &time);
  whole->main = true;
  figure_keep(&shown->figures, whole);
}
