/* How sure a target's figure is, given the intervals of the times that it was read from. */
#ifndef PLOTS_TARGETS_MARGIN_H
#define PLOTS_TARGETS_MARGIN_H

#include "analysis/rows/run.h"
#include "common/statistics.h"

typedef double rows_figure(selection rows, const void *context);

/* The figure is read again with each time that it depends on at either end of its interval, and the
 * changes add in quadrature. The ends are NaN if it depends on no time that has an interval. */
interval figure_interval(selection rows, rows_figure *read, const void *context);

#endif
