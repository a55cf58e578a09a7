/* Columns as users name them: one of results.csv, a parameter of the structure or of the dataset,
 * or either of those divided by a size, as in total_bits/n. */
#ifndef ANALYSIS_ROWS_COLUMN_H
#define ANALYSIS_ROWS_COLUMN_H

#include "analysis/rows/measure.h"
#include "analysis/rows/run.h"

typedef struct column {
  const char *name;
  const char *label;  /* for an axis or a heading, with the unit */
  int position;       /* in results.csv; -1 for a parameter */
  variable parameter; /* its name is NULL unless the column is a parameter, such as t */
  unit per;
  bool numeric;
} column;

typedef LIST(column) column_list;

/* Fails with the nearest name, or if no measured row has a value there. */
fid_status column_find(const run *loaded, const char *name, column *found, fid_error *error);

/* Each text is one name, or several separated by commas. */
fid_status columns_find(const run *loaded, const char *const *texts, column_list *found,
                        fid_error *error);

/* The exact value, "" or NaN if the row has none; and the value as a reader would write it. */
const char *column_text(pool *memory, const column *wanted, const result *row);
double column_number(pool *memory, const column *wanted, const result *row);
const char *column_title(pool *memory, const column *wanted, const result *row);

/* For rows that have one value for each seed: the mean over the seeds, and that of the 95%
 * intervals if the column has them. */
double column_mean(const column *wanted, selection rows);
range column_range(const column *wanted, selection rows);

/* The measured rows that meet every condition: NAME=A|B, or NAME with !=, <, <=, > or >= and a
 * value. `conditions` ends with NULL. Fails, with the values on offer, if no row is left. */
fid_status select_where(const run *loaded, const char *const *conditions, selection *rows,
                        fid_error *error);

#endif
