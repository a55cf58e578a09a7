/* One figure of the user's choosing: `fidbench plot DIR --x COLUMN --y COLUMN`. */
#ifndef PLOTS_FIGURES_CHART_H
#define PLOTS_FIGURES_CHART_H

#include "analysis/rows/quantity.h"
#include "plots/draw/figure.h"

typedef struct chart_axis {
  const char *column;
  const char *label; /* or NULL */
  const char *scale; /* "linear" or "log"; NULL to choose by the values */
} chart_axis;

/* The lists end with NULL, and may be NULL. */
typedef struct chart_request {
  chart_axis x, y;
  const char *const *where;
  const char *const *by;
  const char *const *guides; /* each "LABEL: an expression in x" */
  const char *title;         /* or NULL */
  const char *width;         /* a length such as 8.5cm, or "column" or "page"; NULL for a screen */
  const char *out; /* a file whose ending gives its format; NULL for all of them in figures/ */
  const char *formats;
  FILE *notices; /* or NULL */
} chart_request;

axis quantity_axis(const quantity *shown);

/* Finds the mistakes that show without a measurement. Any part of the request may be missing. */
fid_status chart_check(const run *named, const chart_request *request, fid_error *error);

/* Adds to the run's notices what the figure holds fixed, and what else it had to tell apart. */
fid_status chart_figure(run *loaded, const chart_request *request, figure **drawn,
                        fid_error *error);

/* Draws the figure, and tells `notices` where it is. */
fid_status chart_results(const char *directory, const chart_request *request, fid_error *error);

#endif
