/* Finding the rows that are like a given one but for one thing. */
#ifndef ANALYSIS_ROWS_RELATED_H
#define ANALYSIS_ROWS_RELATED_H

#include "analysis/rows/select.h"

/* Rows in groups, as group_except makes them, for looking a row's group up. */
typedef struct row_index {
  pool *memory;
  unsigned fields;
  const variable *except;
  group_list groups;
  string_list keys;
} row_index;

row_index index_rows(selection rows, unsigned fields, const variable *except);

/* The group that the row would be in; it may be empty. */
selection index_find(const row_index *index, const result *row);

/* From a row to the one that differs from it only in a column or a parameter. */
typedef struct relation relation;

/* `parameter` has a NULL name if the column is meant, and `value` is NULL for the value before the
 * row's own. Returns NULL if cases cannot differ in that column, or its values have no order. */
const relation *relation_new(selection rows, column_id column, variable parameter,
                             const char *value);

/* NULL unless there is just one such row. */
const result *related_row(const relation *to, const result *row);

#endif
