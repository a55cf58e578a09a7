/* What tells rows apart, so that no cell of a table and no mark of a figure stands for two cases.
 * Only seeds, and repeated measurements of one case, are averaged. */
#ifndef ANALYSIS_ROWS_CASES_H
#define ANALYSIS_ROWS_CASES_H

#include "analysis/rows/quantity.h"

typedef struct case_columns {
  quantity_list varying; /* those that the rows must be split by */
  quantity_list fixed;   /* those that all rows agree in, for a caption */
  quantity_list apart;   /* shown in some other way, and so left out of specs */
} case_columns;

/* Whether it has one value for each build, whatever the operation and the mode. */
bool is_per_build(const run *loaded, const quantity *wanted);

/* For rows whose `shown` are set out along `apart`. Fails if rows that no column tells apart are
 * not the same build. */
fid_status case_columns_of(const run *loaded, selection rows, quantity_list apart,
                           quantity_list shown, case_columns *cases, fid_error *error);

/* One value, as in "liang-zhou" or "10⁶"; and several, as in "liang-zhou, n = 10⁶". */
const char *case_value(pool *memory, const case_columns *cases, const quantity *wanted,
                       const result *row);
const char *case_label(pool *memory, const case_columns *cases, quantity_list columns,
                       const result *row);

/* The rows that agree in the columns, in order of first appearance. */
group_list group_by_columns(selection rows, const case_columns *cases, quantity_list columns);

/* Whether the rows of each group and seed that have a value have the same one. */
bool has_one_value_each(group_list groups, const quantity *wanted);

static inline quantity_list just(const quantity *only) {
  return (quantity_list){(quantity *)only, 1, 1};
}

#endif
