#include "analysis/rows/measure.h"

#include <math.h>

#include "analysis/rows/ties.h"

/* Sets at least this dense are thought of as bit vectors. */
#define DENSE_POSITIONS_PER_KEY 64

#define ROW_VALUE(name, expression)                                                                \
  double name(const result *row) {                                                                 \
    return expression;                                                                             \
  }

ROW_VALUE(total_bits_of, row->total_bits)
ROW_VALUE(index_bits_of, row->index_bits)
ROW_VALUE(bound_bits_of, row->bound_bits)
ROW_VALUE(redundancy_of, row->redundancy_bits)
ROW_VALUE(redundancy_without_tables_of, row->redundancy_bits - row->table_bits)
ROW_VALUE(cycles_of, row->cycles_per_query)
ROW_VALUE(nanoseconds_of, row->ns_per_query)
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

range measure_range(const measure *what, const result *row) {
  if ((what->value != cycles_of && what->value != nanoseconds_of) || !(row->ns_high > row->ns_low))
    return (range){0};
  const interval own =
      row_interval(row, what->value == cycles_of ? COLUMN_cycles_per_query : COLUMN_ns_per_query);
  return (range){own.low, own.high};
}

range mean_range(selection rows, const measure *what) {
  range mean = {0};
  EACH (row, rows) {
    const range own = measure_range(what, *row);
    if (!range_is_known(own))
      return own;
    mean.low += own.low / (double)rows.count;
    mean.high += own.high / (double)rows.count;
  }
  return mean;
}

unit space_unit(selection rows) {
  bool dense = true, empty = true, bit_probe = false;
  EACH (row, rows) {
    if ((*row)->units.per_pair)
      return PER_N_SQUARED;
    dense &= (*row)->units.is_bit_vector && (*row)->universe <= DENSE_POSITIONS_PER_KEY * (*row)->n;
    empty &= (*row)->n == 0;
    bit_probe |= (*row)->bits_max > 0;
  }
  return bit_probe || empty ? AS_IS : dense ? PER_POSITION : PER_KEY;
}

const char *unit_name(unit per, const result *row) {
  static const char *const NAMES[] = {"bits", "bits per key", "bits per position", "bits / n²"};
  return per == PER_KEY && !row->units.counts_keys ? "bits per element" : NAMES[per];
}

measure measure_in(pool *memory, unit per, const result *row, row_value *value, const char *name) {
  return (measure){value, per, pool_format(memory, "%s (%s)", name, unit_name(per, row))};
}

measure space_measure(selection rows, row_value *value, const char *name) {
  return measure_in(rows.memory, space_unit(rows), rows.items[0], value, name);
}

measure time_measure(selection rows) {
  if (select_having(rows, cycles_of).count > 0)
    return (measure){cycles_of, AS_IS, "Cycles per query"};
  return (measure){nanoseconds_of, AS_IS, "Nanoseconds per query"};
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
