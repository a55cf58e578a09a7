#include "analysis/rows/ties.h"

#include <math.h>

interval row_interval(const result *row, column_id id) {
  const double value = row_number(row, id);
  const interval ns = {row->ns_per_query, row->ns_low, row->ns_high};
  if (COLUMNS[id].unit == AS_SPEEDUP)
    return (interval){value, row->speedup_low, row->speedup_high};
  return COLUMNS[id].unit == IN_TIME && ns.centre > 0 ? interval_scaled(ns, value / ns.centre)
                                                      : (interval){value, (double)NAN, (double)NAN};
}

interval mean_interval(selection rows, column_id id) {
  interval sum = {0, 0, 0};
  double count = 0;
  EACH (row, rows) {
    const interval own = row_interval(*row, id);
    if (isnan(own.centre))
      continue;
    sum = (interval){sum.centre + own.centre, sum.low + own.low, sum.high + own.high};
    count++;
  }
  return interval_scaled(sum, count > 0 ? 1 / count : (double)NAN);
}

static bool is_paired_with(selection rows, selection baseline) {
  EACH (row, rows)
    if (isnan((*row)->speedup) || !same((*row)->baseline, baseline.items[0]->spec) ||
        same((*row)->spec, baseline.items[0]->spec))
      return false;
  return same(rows.items[0]->isa, baseline.items[0]->isa);
}

int time_order(selection a, selection b) {
  if (is_paired_with(a, b))
    return -interval_side(mean_interval(a, COLUMN_speedup), 1);
  if (is_paired_with(b, a))
    return -time_order(b, a);
  return interval_side(
      interval_ratio(mean_interval(a, COLUMN_ns_per_query), mean_interval(b, COLUMN_ns_per_query)),
      1);
}
