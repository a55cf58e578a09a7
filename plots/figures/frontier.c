/* Redundancy against time: a figure for each input and mode, with a panel for each operation. */
#include "plots/figures/gallery.h"

enum { FRONT_COLOUR = 0xd0d0d0, FEW_POINTS = 14 };

static bool is_listed(selection rows, const result *wanted) {
  EACH (row, rows)
    if (*row == wanted)
      return true;
  return false;
}

static void join_along_t(pool *memory, panel *view, selection rows, const measure *time,
                         const measure *space) {
  const group_list families = group_except(rows, BY_SETTING, &ALONG_T);
  EACH (family, families) {
    const curve times = curve_of(*family, &ALONG_T, time);
    if (times.count < 2)
      continue;
    series *line =
        panel_add(memory, view, NULL, HAIRLINE, structure_look(family->items[0]->structure));
    EACH (next, times)
      PUSH(memory, line->points, (point){.x = next->y, .y = measure_row(space, next->row)});
  }
}

static void add_operation(figure *whole, selection rows, const measure *time,
                          const measure *space) {
  pool *memory = whole->memory;
  panel *view = figure_add_panel(whole, rows.items[0]->op, measure_axis(time), measure_axis(space));
  const selection front = pareto_front(rows, time);
  series *stairs = panel_add(memory, view, "Pareto front", STAIRS, (look){.colour = FRONT_COLOUR});
  EACH (row, front)
    PUSH(memory, stairs->points,
         (point){.x = measure_row(time, *row), .y = measure_row(space, *row)});

  join_along_t(memory, view, rows, time, space);

  const group_list structures = group_by(rows, BY_STRUCTURE | BY_ISA);
  EACH (own, structures) {
    const result *first = own->items[0];
    const bool several_isas =
        group_by(WHERE(rows, .structure = first->structure), BY_ISA).count > 1;
    series *marks =
        panel_add(memory, view, first->structure, MARKERS, structure_look(first->structure));
    EACH (row, *own) {
      const char *label = parameters_label(memory, *row);
      if (several_isas)
        label = pool_format(memory, "%s %s", label != NULL ? label : "", first->isa);
      const bool named = rows.count <= FEW_POINTS || own->count <= 4 || is_listed(front, *row);
      PUSH(memory, marks->points,
           (point){.x = measure_row(time, *row),
                   .y = measure_row(space, *row),
                   .label = named ? label : NULL});
    }
  }
}

static figure *frontier_figure(const gallery *shown, selection rows) {
  pool *memory = shown->memory;
  const result *first = rows.items[0];
  const measure time = time_measure(rows), space = space_measure(rows, redundancy_of, "Redundancy");
  figure *whole = figure_new(
      memory,
      pool_format(memory, "frontier_%s%s", input_slug(memory, first, NULL),
                  timing_slug(shown, first)),
      "Redundancy against query time",
      pool_format(memory, "%s%s", input_title(memory, first, NULL), timing_title(shown, first)));
  const group_list operations = group_by(rows, BY_OP);
  EACH (operation, operations)
    add_operation(whole, *operation, &time, &space);
  return whole;
}

/* The figure that sums up a run has, in order of weight: throughput times, the headline rows,
 * uniform keys, the most structures, the largest input and the most settings. */
static bool sums_up_better(const gallery *shown, selection a, selection b) {
  double merits[2][7];
  for (size_t side = 0; side < 2; side++) {
    const selection rows = side == 0 ? a : b;
    const result *row = rows.items[0];
    const double own[] = {same(row->mode, "throughput"),
                          shown->headline != NULL &&
                              select_matching(rows, *shown->headline).count > 0,
                          same(row->dataset, "uniform"),
                          (double)group_by(rows, BY_STRUCTURE).count,
                          row->n,
                          row->universe,
                          (double)group_by(rows, BY_SPEC).count};
    memcpy(merits[side], own, sizeof merits[side]);
  }
  for (size_t i = 0; i < COUNT_OF(merits[0]); i++)
    if (merits[0][i] != merits[1][i])
      return merits[0][i] > merits[1][i];
  return false;
}

void add_frontier_figures(gallery *shown) {
  const selection sized = select_having(shown->rows, redundancy_of);
  const group_list groups =
      group_by(select_having(sized, time_measure(sized).value), BY_INPUT | BY_MODE | BY_MACHINE);
  const bool *keep = worth_showing(shown, groups, BY_PROBLEM | BY_GENERATOR | BY_MODE | BY_MACHINE);
  const selection *best = NULL;
  for (size_t i = 0; i < groups.count; i++)
    if (best == NULL || sums_up_better(shown, groups.items[i], *best))
      best = &groups.items[i];
  for (size_t i = 0; i < groups.count; i++) {
    const selection *rows = &groups.items[i];
    if (rows != best && !(keep[i] && group_by(*rows, BY_SETTING).count >= (shown->all ? 1 : 3)))
      continue;
    figure *whole = frontier_figure(shown, *rows);
    whole->main = rows == best;
    figure_keep(&shown->figures, whole);
  }
}
