/* What tells rows apart, so that a figure or a table never averages two cases without saying so.
 * Only seeds are averaged. */
#ifndef ANALYSIS_ROWS_CASES_H
#define ANALYSIS_ROWS_CASES_H

#include "analysis/rows/column.h"

typedef struct case_columns {
  column_list varying;    /* those that differ among the rows */
  column_list fixed;      /* the others, for a caption */
  const variable *except; /* a parameter that is left out of specs; or NULL */
} case_columns;

/* Whether the column has one value for each build, whatever the operation and the mode. */
bool is_per_build(const run *loaded, const column *quantity);

/* Whether a sweep sets the column, where others are measured. */
bool is_case_column(const column *wanted);

/* `apart` are columns that are shown in some other way, such as along an axis; a parameter among
 * them must come first. The operation, the mode and the machine count only if `per_query`. */
case_columns case_columns_of(const run *loaded, selection rows, const column_list *apart,
                             bool per_query);

/* One column's value, as in "liang-zhou" or "10⁶"; and several, as in "liang-zhou, n = 10⁶". */
const char *case_value(pool *memory, const case_columns *cases, const column *wanted,
                       const result *row);
const char *case_label(pool *memory, const case_columns *cases, const column_list *columns,
                       const result *row);

/* The rows that agree in the columns, in order of first appearance. */
group_list group_by_columns(selection rows, const case_columns *cases, const column_list *columns);

bool column_listed(const column_list *columns, const char *name);

#endif
