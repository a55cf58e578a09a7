/* One row of results in memory. */
#ifndef ANALYSIS_ROWS_RESULT_H
#define ANALYSIS_ROWS_RESULT_H

#include "analysis/rows/columns.h"
#include "analysis/rows/status.h"
#include "analysis/support/wording.h"
#include "problems/units.h"

typedef struct part {
  const char *name, *role;
  double bits;
} part;

typedef LIST(part) part_list;

typedef const char *field_TEXT_CELL, *field_SERIAL_CELL;
typedef double field_WHOLE_CELL, field_REAL_CELL;

/* A field for each column. Text that is missing is "", and a number that is missing is NaN. */
typedef struct result {
#define COLUMN(name, type, ...) field_##type name;
#include "analysis/rows/columns.inc"
#undef COLUMN
  const char **cells;   /* the exact text of each of its run's columns */
  const double *extras; /* the numbers in the columns that the user added, which come last */
  part_list parts;      /* from space.csv */
  problem_units units;
  const char *machine; /* rows may share a timing curve if this is equal */
  /* The dataset; and its input_id too, if the run has other contents under that name and size. */
  const char *source;
  /* "rank (zipf)" and "latency, 2 threads". The usual workload and one thread add nothing. */
  const char *op_label, *mode_label;
  const char *dataset_label, *n_label, *universe_label; /* see labels.h */
} result;

/* Some of a run's rows. */
typedef struct selection {
  pool *memory;
  const result **items;
  size_t count, capacity;
} selection;

static inline selection only_row(pool *memory, const result *const *row) {
  return (selection){memory, (const result **)row, 1, 1};
}

/* Where the column's field is in a row. */
size_t field_offset(column_id id);

/* NaN for text. */
double row_number(const result *row, column_id id);

/* Text that is equal just where the rows' values are. */
const char *row_text(const result *row, column_id id);

static inline bool row_is_usual(const result *row, column_id id) {
  return same(row->cells[id], COLUMNS[id].usual);
}

static inline bool row_is_from_file(const result *row) {
  return starts_with(row->dataset, "file:");
}

bool result_failed(const result *row);

#endif
