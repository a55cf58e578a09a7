#include "plots/figures/overview.h"

#include "plots/figures/frontier.h"

/* Fewer structures than this are no overview. */
enum { FEWEST_STRUCTURES = 4, MOST_OPERATIONS = 2 };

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

/* The input with the most structures, or no rows if that is too few. */
static selection widest_field(selection rows) {
  const selection best = rows.count > 0 ? fullest_input(rows, BY_STRUCTURE) : rows;
  return group_by(best, BY_STRUCTURE).count >= FEWEST_STRUCTURES ? best : (selection){0};
}

void add_overview_figure(gallery *shown) {
  static const char *const DENSITIES[] = {"sparse", "dense"};
  pool *memory = shown->memory;
  const selection uniform = select_if(select_having(shown->rows, redundancy_of), is_plainest);
  const measure time = time_measure(uniform);
  const selection timed = select_having(uniform, time.value);
  const selection sides[] = {widest_field(select_if(timed, is_sparse)),
                             widest_field(select_if(timed, is_dense))};
  if (sides[0].count == 0 || sides[1].count == 0 || shown->several_machines)
    return;
  const measure space = space_measure(sides[0], redundancy_of, "Redundancy");
  figure *whole = figure_new(memory, "overview", "Redundancy against query time",
                             "uniform keys, throughput mode; lines join a structure's values of t");
  const group_list operations = group_by(sides[0], BY_OP);
  for (size_t op = 0; op < operations.count && op < MOST_OPERATIONS; op++)
    for (size_t side = 0; side < COUNT_OF(sides); side++) {
      const result *model = operations.items[op].items[0];
      const char *title = pool_format(memory, "%s, %s keys: %s", model->op, DENSITIES[side],
                                      size_title(memory, sides[side].items[0]));
      panel *view = figure_add_panel(whole, title, measure_axis(&time), measure_axis(&space));
      panel_add_frontier(view, select_alike(sides[side], model, BY_OP), &time, &space);
    }
  whole->main = true;
  figure_keep(&shown->figures, whole);
}
