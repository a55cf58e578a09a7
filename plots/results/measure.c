#include "plots/results/measure.h"

#include <math.h>

/* Sets at least this dense are thought of as bit vectors. */
#define DENSE_POSITIONS_PER_KEY 64

#define ROW_VALUE(name, expression)                                                                \
  double name(const result *row) {                                                                 \
    return expression;                                                                             \
  }

ROW_VALUE(total_bits_of, row->total_bits)
ROW_VALUE(table_bits_of, row->table_bits)
ROW_VALUE(index_bits_of, row->index_bits)
ROW_VALUE(bound_bits_of, row->bound_bits)
ROW_VALUE(redundancy_of, row->redundancy_bits)
ROW_VALUE(redundancy_without_tables_of, row->redundancy_bits - row->table_bits)
ROW_VALUE(cycles_of, row->cycles)
ROW_VALUE(nanoseconds_of, row->ns)
ROW_VALUE(build_time_of, row->build_ns_per_key)
ROW_VALUE(mean_words_of, row->words_mean)
ROW_VALUE(most_words_of, row->words_max)
ROW_VALUE(most_key_words_of, row->key_words_max)
ROW_VALUE(most_bits_of, row->bits_max)

double unit_count(unit per, const result *row) {
  switch (per) {
  case PER_KEY:
    return row->n;
  case PER_POSITION:
    return row->universe;
  case PER_N_SQUARED:
    return row->n * row->n;
  default:
    return 1;
  }
}

double measure_row(const measure *what, const result *row) {
  const double value = what->value(row) / unit_count(what->per, row);
  return isfinite(value) ? value : (double)NAN;
}

unit space_unit(selection rows) {
  bool dense = true, empty = true, bit_probe = false;
  EACH (row, rows) {
    if (same((*row)->problem, "poset"))
      return PER_N_SQUARED;
    dense &=
        same((*row)->problem, "set") && (*row)->universe <= DENSE_POSITIONS_PER_KEY * (*row)->n;
    empty &= (*row)->n == 0;
    bit_probe |= (*row)->bits_max > 0;
  }
  return bit_probe || empty ? AS_IS : dense ? PER_POSITION : PER_KEY;
}

const char *unit_name(unit per, const result *row) {
  static const char *const NAMES[] = {"bits", "bits a key", "bits a position", "bits / n²"};
  return per == PER_KEY && !same(row->problem, "set") ? "bits an element" : NAMES[per];
}

measure space_measure(selection rows, row_value *value, const char *name) {
  const unit per = space_unit(rows);
  return (measure){value, per,
                   pool_format(rows.memory, "%s (%s)", name, unit_name(per, rows.items[0]))};
}

measure time_measure(selection rows) {
  if (select_having(rows, cycles_of).count > 0)
    return (measure){cycles_of, AS_IS, "Cycles a query"};
  return (measure){nanoseconds_of, AS_IS, "Nanoseconds a query"};
}

selection select_having(selection rows, row_value *value) {
  selection kept = {.memory = rows.memory};
  EACH (row, rows)
    if (!isnan(value(*row)))
      PUSH(rows.memory, kept, *row);
  return kept;
}

double mean_of(selection rows, const measure *what) {
  double sum = 0, count = 0;
  EACH (row, rows) {
    const double value = measure_row(what, *row);
    sum += isnan(value) ? 0 : value;
    count += !isnan(value);
  }
  return count > 0 ? sum / count : (double)NAN;
}

static double fold(selection rows, const measure *what, double (*pick)(double, double)) {
  double extreme = (double)NAN;
  EACH (row, rows)
    extreme = pick(extreme, measure_row(what, *row));
  return extreme;
}

double least_of(selection rows, const measure *what) {
  return fold(rows, what, fmin);
}

double most_of(selection rows, const measure *what) {
  return fold(rows, what, fmax);
}

static int by_x(const void *left, const void *right) {
  const sample *a = left, *b = right;
  return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->row > b->row) - (a->row < b->row);
}

curve curve_of(selection rows, const variable *along, const measure *what) {
  curve all = {0}, merged = {0};
  EACH (row, rows) {
    const sample next = {variable_value(rows.memory, along, *row), measure_row(what, *row), *row};
    if (isfinite(next.x) && isfinite(next.y))
      PUSH(rows.memory, all, next);
  }
  SORT(all, by_x);
  for (size_t first = 0, end = 0; first < all.count; first = end) {
    sample mean = {all.items[first].x, 0, all.items[first].row};
    for (; end < all.count && all.items[end].x == mean.x; end++)
      mean.y += (all.items[end].y - mean.y) / (double)(end - first + 1);
    PUSH(rows.memory, merged, mean);
  }
  return merged;
}
