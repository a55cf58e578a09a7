#include "plots/targets/readers.h"

#include <math.h>

static const measure REDUNDANCY_PER_KEY = {redundancy_of, PER_KEY, NULL};

static const char *with_its_size(selection setting) {
  const measure redundancy = {redundancy_of, space_unit(setting), NULL};
  return pool_format(setting.memory, "%s at %s %s", setting.items[0]->spec,
                     format_number(setting.memory, mean_of(setting, &redundancy)),
                     unit_name(redundancy.per, setting.items[0]));
}

reading best_setting(selection rows, const target *goal, setting_figure *figure_of) {
  const group_list settings = group_by(select_matching(rows, goal->ours), BY_SETTING);
  const double sign = goal->sense == AT_LEAST ? 1 : -1;
  reading best = {(double)NAN, NULL};
  bool over_budget = false;
  EACH (setting, settings) {
    const double value = figure_of(*setting, rows, goal);
    const double redundancy = mean_of(*setting, &REDUNDANCY_PER_KEY);
    if (isnan(value))
      continue;
    if (goal->budget > 0 && !(redundancy <= goal->budget)) {
      over_budget = true;
    } else if (isnan(best.value) || sign * value > sign * best.value) {
      best = (reading){value, setting->items[0]->spec};
      if (goal->budget > 0)
        best.setting = with_its_size(*setting);
    }
  }
  if (isnan(best.value) && over_budget)
    return (reading){goal->sense == AT_LEAST ? 0 : (double)INFINITY, "no setting is small enough"};
  return best;
}

double time_of(selection rows, const target *goal, const char *op) {
  const group_list settings = group_by(
      WHERE(rows, .op = op, .mode = goal->mode != NULL ? goal->mode : "throughput"), BY_SETTING);
  double least = (double)NAN;
  EACH (setting, settings)
    least = fmin(least, mean_of(*setting, &(measure){nanoseconds_of, AS_IS, NULL}));
  return least;
}

double speed_up_of(selection ours, selection theirs, const target *goal) {
  double least = (double)INFINITY;
  char *rest = pool_format(ours.memory, "%s", goal->ops);
  for (const char *op; (op = strsep(&rest, " ")) != NULL;) {
    const double ratio = time_of(theirs, goal, op) / time_of(ours, goal, op);
    if (!isfinite(ratio))
      return (double)NAN;
    least = fmin(least, ratio);
  }
  return least;
}

static double speed_up(selection ours, selection all, const target *goal) {
  return speed_up_of(ours, select_matching(all, goal->theirs), goal);
}

static double slow_down(selection ours, selection all, const target *goal) {
  return 1 / speed_up(ours, all, goal);
}

static double redundancy_ratio(selection ours, selection all, const target *goal) {
  return mean_of(ours, &REDUNDANCY_PER_KEY) /
         mean_of(select_matching(all, goal->theirs), &REDUNDANCY_PER_KEY);
}

reading read_speed_up(selection rows, const target *goal) {
  return best_setting(rows, goal, speed_up);
}

reading read_slow_down(selection rows, const target *goal) {
  return best_setting(rows, goal, slow_down);
}

reading read_redundancy_ratio(selection rows, const target *goal) {
  return best_setting(rows, goal, redundancy_ratio);
}

/* The row of `ours` with the extreme that `pick` finds. */
static reading extreme_row(selection rows, const target *goal, const measure *what,
                           double (*pick)(selection, const measure *)) {
  const selection ours = select_matching(rows, goal->ours);
  reading found = reading_of(pick(ours, what));
  EACH (row, ours)
    if (measure_row(what, *row) == found.value)
      found.setting = (*row)->spec;
  return found;
}

reading read_redundancy_per_key(selection rows, const target *goal) {
  return extreme_row(rows, goal, &REDUNDANCY_PER_KEY, least_of);
}

reading read_redundancy_per_position(selection rows, const target *goal) {
  return extreme_row(rows, goal, &(measure){redundancy_of, PER_POSITION, NULL}, least_of);
}

reading read_build_per_key(selection rows, const target *goal) {
  return extreme_row(rows, goal, &(measure){build_time_of, AS_IS, NULL}, most_of);
}

reading read_most_words(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){most_words_of, AS_IS, NULL}));
}
