/* The columns of the result files. columns.inc lists them once, and writing, reading, filters,
 * groups, labels, the explorer and the manual's table all come from that list. Code names a column
 * as in COLUMN_spec, or as a field of a row, so a misspelt one does not compile. */
#ifndef ANALYSIS_ROWS_COLUMNS_H
#define ANALYSIS_ROWS_COLUMNS_H

#include <stdbool.h>

/* A SERIAL_CELL is a whole number that is kept as text, since a double would round it. */
typedef enum column_type { TEXT_CELL, SERIAL_CELL, WHOLE_CELL, REAL_CELL } column_type;

/* A column with a BY_ role identifies a case: two rows are the same case if they agree in all such
 * columns. A set of them is a sum of roles, and they are in the order in which labels name them. */
enum {
  BY_SPEC = 1 << 0,
  BY_DATASET = 1 << 1,
  BY_N = 1 << 2,
  BY_UNIVERSE = 1 << 3,
  BY_OP_NAME = 1 << 4,
  BY_MODE_NAME = 1 << 5,
  BY_WORKLOAD = 1 << 6,
  BY_THREADS = 1 << 7,
  BY_CELL = 1 << 8,
  BY_ISA = 1 << 9,
  BY_CPU = 1 << 10,
  BY_PAGES = 1 << 11,
  BY_PROBLEM = 1 << 12,
  BY_STRUCTURE = 1 << 13,
  BY_SEED = 1 << 14,
  BY_CASE = 2 * BY_SEED - 1,
  MEASURES = 1 << 15,  /* a result */
  DESCRIBES = 1 << 16, /* says more about the case, or about how it was measured */
};

typedef enum column_unit {
  NO_UNIT,   /* none, or one that the label names */
  IN_POWERS, /* written in powers, as n is */
  IN_BITS,
  IN_BITS_PER_KEY,
  IN_TIME,   /* has the relative interval of ns_per_query */
  AS_SPEEDUP /* has that of speedup */
} column_unit;

typedef enum column_id {
#define COLUMN(name, ...) COLUMN_##name,
#include "analysis/rows/columns.inc"
#undef COLUMN
  RESULT_COLUMNS,
  /* Those that only space.csv or samples.csv has. */
  COLUMN_part = RESULT_COLUMNS,
  COLUMN_role,
  COLUMN_bits,
  COLUMN_round,
  COLUMN_baseline_ns,
  ALL_COLUMNS
} column_id;

typedef struct column_info {
  const char *name;
  column_type type;
  unsigned role;
  const char *label;
  column_unit unit;
  const char *usual; /* what an empty cell stands for, as in a file from before the column */
  const char *meaning;
} column_info;

extern const column_info COLUMNS[ALL_COLUMNS];

#define COLUMN_NAME(column) (COLUMNS[COLUMN_##column].name)

static inline bool column_is_number(column_id id) {
  return COLUMNS[id].type == WHOLE_CELL || COLUMNS[id].type == REAL_CELL;
}

/* `role` is one of the BY_ roles. */
column_id column_with_role(unsigned role);

#endif
