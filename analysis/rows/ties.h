/* When two times tie: when the 95% interval of their ratio holds 1. That interval comes from the
 * rounds if one row was timed as the other's baseline, and otherwise from their own intervals. */
#ifndef ANALYSIS_ROWS_TIES_H
#define ANALYSIS_ROWS_TIES_H

#include "analysis/rows/result.h"
#include "common/statistics.h"

/* The column's value and its 95% interval, whose ends are NaN unless it is a time or a speed-up. */
interval row_interval(const result *row, column_id id);

/* The column's mean over the rows that have it, between the means of their intervals' ends. */
interval mean_interval(selection rows, column_id id);

/* 1 if the rows of `a` are slower than those of `b`, -1 if they are faster, and 0 for a tie. Each
 * side is one setting on the same cases, over which its times are averaged. */
int time_order(selection a, selection b);

#endif
