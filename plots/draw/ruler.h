/* An axis worked out for its data: the scale, the range and the marks. */
#ifndef PLOTS_DRAW_RULER_H
#define PLOTS_DRAW_RULER_H

#include "plots/draw/figure.h"

typedef enum ruling {
  RULED_LINEAR,
  RULED_LOG,
  RULED_SIGNED_LOG /* asinh(value / knee): linear around zero, logarithmic far from it */
} ruling;

typedef struct mark {
  double value;
  const char *label;
} mark;

typedef struct ruler {
  ruling ruling;
  double low, high; /* at the left or bottom, and at the right or top */
  double knee;
  LIST(mark) marks;
} ruler;

ruler ruler_for(const figure *whole, const panel *view, bool vertical);

/* 0 at `low` and 1 at `high`. */
double ruler_fraction(const ruler *along, double value);

#endif
