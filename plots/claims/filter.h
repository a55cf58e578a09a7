#ifndef PLOTS_CLAIMS_FILTER_H
#define PLOTS_CLAIMS_FILTER_H

#include "analysis/rows/labels.h"

/* ---- Filters. A field left at zero matches every row. ---- */

typedef struct filter {
  const char *structure;
  const char *spec;      /* a bare name matches the structure at its defaults */
  const char *parameter; /* one effective key=value */
  const char *problem, *op, *mode, *kind;
  const char *generator; /* the dataset's name, with any parameters */
  const char *dataset;
  double n, universe;
} filter;

selection select_matching(selection rows, filter wanted);
#define WHERE(rows, ...) select_matching(rows, (filter){__VA_ARGS__})

#endif
