#include "plots/figures/breakdown.h"

#include <math.h>

/* The first panel has every part. The second enlarges what lies above the bound. */

enum { MOST_BARS = 30 };

/* A bar this many times the median is cut short, so that the others stay readable. */
#define OUTLIER 6

static const struct {
  const char *role, *label;
  uint32_t colour; /* light, so that text can lie on it */
} ROLES[] = {{"data", "data", 0x88ccee},
             {"index", "index", 0xeecc66},
             {"table", "tables", 0xee99aa},
             {"header", "header", 0xbbbbbb}};

typedef struct bars {
  pool *memory;
  panel *view;
  double cut; /* where bars end at the latest */
} bars;

static bars begin_bars(figure *whole, const char *title, selection builds, const measure *length,
                       const string_list *names) {
  bars made = {whole->memory,
               figure_add_panel(whole, title, (axis){.label = length->label, .scale = FROM_ZERO},
                                (axis){.label = "", .categories = *names}),
               0};
  for (size_t i = 0; i < COUNT_OF(ROLES); i++)
    panel_add(made.memory, made.view, ROLES[i].label, BARS, (look){.colour = ROLES[i].colour});
  EACH (row, builds) {
    const double own = fabs(measure_row(length, *row));
    size_t near = 0;
    EACH (other, builds)
      near += OUTLIER * fabs(measure_row(length, *other)) >= own;
    if (2 * near >= builds.count)
      made.cut = fmax(made.cut, 1.25 * own);
  }
  return made;
}

/* Returns where the next piece starts. */
static double add_piece(const bars *onto, size_t role, size_t line, double start, double length,
                        const char *name) {
  const double end = start + length;
  if (start >= onto->cut || length == 0)
    return end;
  if (end > onto->cut)
    name = pool_format(onto->memory, "%s …", name);
  PUSH(onto->memory, onto->view->series.items[role].points,
       (point){.x = fmin(end, onto->cut), .y = (double)line, .x_start = start, .label = name});
  return end;
}

/* Returns where the second bar ends. */
static double add_build(const bars *whole, const bars *excess, size_t line, const result *row,
                        unit per) {
  const double units = unit_count(per, row);
  double end = 0, excess_end = 0;
  for (size_t role = 0; role < COUNT_OF(ROLES); role++) {
    EACH (piece, row->parts) {
      if (!same(piece->role, ROLES[role].role))
        continue;
      end = add_piece(whole, role, line, end, piece->bits / units, piece->name);
      if (role > 0)
        excess_end = add_piece(excess, role, line, excess_end, piece->bits / units, piece->name);
    }
    if (role == 0)
      excess_end = fmax(0, add_piece(excess, role, line, 0, end - row->bound_bits / units,
                                     "data less the bound"));
  }
  return fmin(excess_end, excess->cut);
}

static figure *breakdown_figure(pool *memory, selection rows) {
  group_list settings = group_by(rows, BY_SPEC);
  for (size_t limit = MOST_BARS; limit > 0 && (limit == MOST_BARS || settings.count > MOST_BARS);
       limit--)
    settings = few_per_structure(memory, group_by(rows, BY_SPEC), limit);
  selection builds = {.memory = memory};
  string_list names = {0};
  EACH (setting, settings) {
    PUSH(memory, builds, setting->items[0]);
    PUSH(memory, names, setting->items[0]->spec);
  }
  const result *first = rows.items[0];
  const measure total = space_measure(rows, total_bits_of, "Size");
  const measure above = space_measure(rows, redundancy_of, "Above the bound");
  figure *whole =
      figure_new(memory, pool_format(memory, "space_%s", input_slug(memory, first, NULL)),
                 "Space by part", input_title(memory, first, NULL));
  const bars all = begin_bars(whole, "everything", builds, &total, &names);
  string_list unnamed = {0};
  for (size_t i = 0; i < builds.count; i++)
    PUSH(memory, unnamed, "");
  const bars excess = begin_bars(whole, "redundancy", builds, &above, &unnamed);
  series *totals = panel_add(memory, excess.view, NULL, NOTES_AFTER, (look){.colour = INK});
  for (size_t i = 0; i < builds.count; i++) {
    const double end = add_build(&all, &excess, i, builds.items[i], total.per);
    PUSH(memory, totals->points,
         (point){.x = end,
                 .y = (double)i,
                 .label = format_number(memory, measure_row(&above, builds.items[i]))});
  }

  series *bound =
      panel_add(memory, all.view, "information-theoretic bound", LINE, (look){.colour = INK});
  const double least = first->bound_bits / unit_count(total.per, first);
  PUSH(memory, bound->points, (point){.x = least, .y = -0.6});
  PUSH(memory, bound->points, (point){.x = least, .y = (double)builds.count - 0.4});
  return whole;
}

static bool has_parts(const result *row) {
  return row->parts.count > 0;
}

/* For each generator or file, on the input that has the most settings. */
void add_breakdown_figures(gallery *shown) {
  const group_list sources = group_by(select_if(shown->rows, has_parts),
                                      shown->all ? BY_INPUT : BY_PROBLEM | BY_GENERATOR);
  EACH (source, sources)
    figure_keep(&shown->figures, breakdown_figure(shown->memory, fullest_input(*source, BY_SPEC)));
}
