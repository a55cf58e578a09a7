#include "plots/figures/frontier.h"

enum { FRONT_COLOUR = 0xd0d0d0, FEW_POINTS = 14 };

static bool is_listed(selection rows, const result *wanted) {
  EACH (row, rows)
    if (*row == wanted)
      return true;
  return false;
}

/* As skewed keys allow. Redundancy then says little, and the figure has the whole size. */
static bool is_below_bound(const result *row) {
  return row->redundancy_bits < 0;
}

static point point_of(const result *row, const measure *time, const measure *space) {
  return (point){.x = measure_row(time, row), .y = measure_row(space, row)};
}

static void join_along_t(panel *view, selection rows, const measure *time, const measure *space) {
  pool *memory = rows.memory;
  const group_list families = group_except(rows, BY_SETTING, &ALONG_T);
  EACH (family, families) {
    const curve times = curve_of(*family, &ALONG_T, time);
    if (times.count < 2)
      continue;
    series *line = panel_add(memory, view, NULL, HAIRLINE, structure_look(family->items[0]));
    EACH (next, times)
      PUSH(memory, line->points, (point){.x = next->y, .y = measure_row(space, next->row)});
  }
}

static bool ends_curve(curve along, const result *row) {
  return along.count > 1 && (along.items[0].row == row || along.items[along.count - 1].row == row);
}

/* Among many marks, a setting is named only if it is on the front, ends a curve or has few
 * siblings. */
static void add_marks(panel *view, selection rows, selection front, const measure *time,
                      const measure *space) {
  pool *memory = rows.memory;
  const group_list structures = group_by(rows, BY_STRUCTURE | BY_ISA);
  EACH (own, structures) {
    const result *first = own->items[0];
    const bool several_isas = group_by(select_alike(rows, first, BY_STRUCTURE), BY_ISA).count > 1;
    series *marks = panel_add(memory, view, first->structure, MARKERS, structure_look(first));
    const curve along_t = curve_of(*own, &ALONG_T, time);
    EACH (row, *own) {
      point mark = point_of(*row, time, space);
      mark.x_range = measure_range(time, *row);
      if (rows.count <= FEW_POINTS || own->count <= 4 || is_listed(front, *row) ||
          ends_curve(along_t, *row))
        mark.label = parameters_label(memory, *row);
      if (several_isas)
        mark.label = pool_format(memory, "%s %s", mark.label != NULL ? mark.label : "", first->isa);
      PUSH(memory, marks->points, mark);
    }
  }
}

/* The settings of one input, operation and mode: the Pareto front, a mark for each, and a line
 * along each structure's t. */
static void add_frontier(panel *onto, selection rows, const measure *time, const measure *space) {
  const selection front = pareto_front(rows, time);
  series *stairs =
      panel_add(rows.memory, onto, "Pareto front", STAIRS, (look){.colour = FRONT_COLOUR});
  EACH (row, front)
    PUSH(rows.memory, stairs->points, point_of(*row, time, space));
  join_along_t(onto, rows, time, space);
  add_marks(onto, rows, front, time, space);
}

figure *frontier_figure(const gallery *shown, selection rows) {
  pool *memory = shown->memory;
  const result *first = rows.items[0];
  const bool whole_size = select_if(rows, is_below_bound).count > 0;
  const measure time = time_measure(rows);
  measure space = space_measure(rows, redundancy_of, "Redundancy");
  if (whole_size)
    space = measure_in(memory, space.per == PER_POSITION ? PER_KEY : space.per, first,
                       total_bits_of, "Size");
  figure *whole = figure_new(
      memory,
      pool_format(memory, "frontier_%s%s", input_slug(memory, first, NULL),
                  timing_slug(shown, first)),
      whole_size ? "Size against query time" : "Redundancy against query time",
      pool_format(memory, "%s%s", input_title(memory, first, NULL), timing_title(shown, first)));
  const group_list operations = group_by(rows, BY_OP);
  EACH (own, operations) {
    panel *view =
        figure_add_panel(whole, own->items[0]->op_label, measure_axis(&time), measure_axis(&space));
    add_frontier(view, *own, &time, &space);
    if (whole_size)
      panel_add_level(memory, view, "information-theoretic bound",
                      (look){.colour = GREY, .dash = 1},
                      measure_row(&(measure){bound_bits_of, space.per, NULL}, first));
  }
  return whole;
}

/* The figure that sums up a run has, in order of weight: throughput times,
 * uniform keys, the most structures, the largest input and the most settings. */
static bool sums_up_better(selection a, selection b) {
  double merits[2][6];
  for (size_t side = 0; side < 2; side++) {
    const selection rows = side == 0 ? a : b;
    const result *row = rows.items[0];
    const double own[] = {same(row->mode_label, "throughput"),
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
    if (best == NULL || sums_up_better(groups.items[i], *best))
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
