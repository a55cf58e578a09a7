#include "plots/claims/judge.h"

#include <math.h>

#define FLAT_EXPONENT 0.5

selection furthest_along(selection rows, const variable *along) {
  const sweep longest = longest_sweep(rows.memory, sweeps_along(rows, along));
  return longest_curve(&longest);
}

const char *describe_curve(pool *memory, curve samples, const variable *along) {
  if (samples.count == 0)
    return "";
  const result *first = samples.items[0].row, *last = samples.items[samples.count - 1].row;
  const char *(*format)(pool *, double) = along->kind >= UNIVERSE ? format_count : format_number;
  return pool_format(
      memory, "%s; %s; %s from %s to %s",
      spec_without(memory, first->spec, along->kind == OF_STRUCTURE ? along->name : NULL),
      input_title(memory, first, along), variable_axis(along).label,
      format(memory, variable_value(memory, along, first)),
      format(memory, variable_value(memory, along, last)));
}

finding judge_exponent(pool *memory, curve samples, double limit, const char *y_name,
                       const char *x_name) {
  const fit line = fit_curve(samples, POWER);
  if (!line.valid)
    return (finding){0};
  return (finding){line.slope <= limit ? HOLDS : DOES_NOT_HOLD,
                   pool_format(memory, "%s = %s·%s^(%.2f ± %.2f), scatter %.0f%%", y_name,
                               format_number(memory, exp(line.intercept)), x_name,
                               round(100 * line.slope) / 100 + 0.0, line.slope_error,
                               100 * line.scatter),
                   "", samples.count};
}

/* Every sweep along n of the setting that has the longest. */
static selection swept_along_n(selection rows) {
  const sweep_list sweeps = sweeps_along_n(rows);
  const sweep longest = longest_sweep(rows.memory, sweeps);
  const selection setting = longest_curve(&longest);
  selection swept = {.memory = rows.memory};
  EACH (next, sweeps)
    if (next->length >= FEWEST_FIT_POINTS && setting.count > 0)
      selection_append(&swept, WHERE(next->rows, .spec = setting.items[0]->spec));
  return swept;
}

curve worst_along_n(selection rows, const measure *what) {
  const selection swept = swept_along_n(select_having(rows, what->value));
  curve worst = curve_of(swept, &ALONG_N[0], what);
  EACH (next, worst)
    next->y = most_of(WHERE(swept, .n = next->x), what);
  return worst;
}

finding judge_flat_curve(pool *memory, curve samples, const char *y_name, const char *x_name) {
  if (samples.count < FEWEST_FIT_POINTS)
    return (finding){0};
  const size_t spare = samples.count - FEWEST_FIT_POINTS;
  const size_t skipped = spare < samples.count / 2 ? spare : samples.count / 2;
  double least = (double)INFINITY, most = 0;
  curve larger = {0};
  for (size_t i = 0; i < samples.count; i++) {
    const sample next = samples.items[i];
    least = fmin(least, next.y);
    most = fmax(most, next.y);
    if (i >= skipped)
      PUSH(memory, larger, (sample){log2(next.x), next.y, next.row});
  }
  finding found = judge_exponent(memory, larger, FLAT_EXPONENT, y_name, x_name);
  if (found.verdict != NOT_MEASURED)
    found.fit = pool_format(memory, "%s; between %s and %s over all sizes", found.fit,
                            format_number(memory, least), format_number(memory, most));
  return found;
}

finding judge_flat(selection rows, const measure *what, const char *y_name) {
  pool *memory = rows.memory;
  const curve worst = worst_along_n(rows, what);
  finding found = judge_flat_curve(memory, worst, y_name, "(log n)");
  if (found.verdict == NOT_MEASURED)
    return found;
  const group_list datasets = group_by(swept_along_n(select_having(rows, what->value)), BY_DATASET);
  found.evidence = pool_format(
      memory, "%s; %s; n from %s to %s", worst.items[0].row->spec,
      datasets.count > 1 ? pool_format(memory, "the worst of %zu datasets", datasets.count)
                         : dataset_title(memory, worst.items[0].row->dataset),
      format_count(memory, worst.items[0].row->n),
      format_count(memory, worst.items[worst.count - 1].row->n));
  return found;
}

finding judge_constant_probes(selection rows) {
  return judge_flat(rows, &(measure){most_words_of, AS_IS, NULL}, "words");
}

double ceiling_constant(selection rows, row_value *value, bound_shape *shape) {
  double most = (double)NAN;
  EACH (row, rows)
    most = fmax(most, value(*row) / shape(rows.memory, *row));
  return most;
}

finding judge_ceiling(selection rows, bound_shape *shape, double limit) {
  pool *memory = rows.memory;
  const group_list builds = group_by(rows, BY_INPUT | BY_SPEC);
  const result *highest = NULL;
  double most = -(double)INFINITY, least = (double)INFINITY;
  size_t count = 0;
  EACH (build, builds) {
    const double ratio = ceiling_constant(*build, redundancy_of, shape);
    count += isfinite(ratio) != 0;
    least = fmin(least, ratio);
    if (isfinite(ratio) && ratio > most) {
      most = ratio;
      highest = build->items[0];
    }
  }
  if (count < FEWEST_FIT_POINTS || highest == NULL)
    return (finding){0};
  const double without = ceiling_constant(rows, redundancy_without_tables_of, shape);
  return (finding){most <= limit      ? HOLDS
                   : without <= limit ? HOLDS_WITHOUT_TABLES
                                      : DOES_NOT_HOLD,
                   pool_format(memory, "constant from %s to %s%s", format_number(memory, least),
                               format_number(memory, most),
                               without < 0.95 * most
                                   ? pool_format(memory, "; at most %s without tables",
                                                 format_number(memory, without))
                                   : ""),
                   pool_format(memory, "%zu builds; highest for %s on %s", count, highest->spec,
                               input_title(memory, highest, NULL)),
                   count};
}
