/* Quantities that are read off a row, with their units, and curves of them. */
#ifndef ANALYSIS_ROWS_MEASURE_H
#define ANALYSIS_ROWS_MEASURE_H

#include "analysis/rows/labels.h"

/* NaN if the row does not have it. */
typedef double row_value(const result *row);

row_value total_bits_of, index_bits_of, bound_bits_of;
row_value redundancy_of, redundancy_without_tables_of;
row_value cycles_of, nanoseconds_of;
row_value mean_words_of, most_words_of, most_key_words_of, most_bits_of;

typedef enum unit { AS_IS, PER_KEY, PER_POSITION, PER_N_SQUARED } unit;

typedef struct measure {
  row_value *value;
  unit per;
  const char *label; /* for an axis, with the unit */
} measure;

double unit_count(unit per, const result *row);
double measure_row(const measure *what, const result *row);

/* A 95% interval. Zeroed, it is unknown. */
typedef struct range {
  double low, high;
} range;

static inline bool range_is_known(range around) {
  return around.high > around.low;
}

/* Only query times have one. Over several rows it is the mean of their intervals. */
range measure_range(const measure *what, const result *row);
range mean_range(selection rows, const measure *what);

/* The unit in which sizes of these rows are quoted: bits per position for dense sets, bits / n² for
 * posets, plain bits for bit-probe schemes, and otherwise bits per key or element. */
unit space_unit(selection rows);
const char *unit_name(unit per, const result *row);

/* `name` and the unit make the label. The second takes the rows' own unit; they must not be empty.
 */
measure measure_in(pool *memory, unit per, const result *row, row_value *value, const char *name);
measure space_measure(selection rows, row_value *value, const char *name);

/* Cycles; nanoseconds if no row has cycles. */
measure time_measure(selection rows);

/* The rows that have the value. */
selection select_having(selection rows, row_value *value);

/* Over the rows that have the measure; NaN if none does. */
double mean_of(selection rows, const measure *what);

typedef struct sample {
  double x, y;
  const result *row; /* the first at this x */
} sample;

typedef LIST(sample) curve;

/* In increasing x, with the mean of the rows that share an x. */
curve curve_of(selection rows, const variable *along, const measure *what);

#endif
