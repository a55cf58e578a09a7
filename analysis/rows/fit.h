/* Least-squares lines through curves. */
#ifndef ANALYSIS_ROWS_FIT_H
#define ANALYSIS_ROWS_FIT_H

#include "analysis/rows/measure.h"

enum { FEWEST_FIT_POINTS = 3 };

typedef enum fit_model {
  STRAIGHT,    /* y = intercept + slope x */
  LOGARITHMIC, /* y = intercept + slope log2 x */
  EXPONENTIAL, /* ln y = intercept + slope x */
  POWER        /* ln y = intercept + slope ln x */
} fit_model;

typedef struct fit {
  fit_model model;
  bool valid; /* there were enough points, with different x, and every logarithm exists */
  double intercept, slope;
  double slope_error; /* one standard error */
  double scatter;     /* the root mean square of the points' relative distances from the fit */
} fit;

fit fit_curve(curve samples, fit_model model);
double fit_value(const fit *line, double x);

#endif
