/* Wide sets' rows as functions of w, for their claims and their targets. */
#ifndef ANALYSIS_ROWS_WORD_LENGTH_H
#define ANALYSIS_ROWS_WORD_LENGTH_H

#include <math.h>

#include "analysis/rows/measure.h"

enum { NARROWEST_WORD = 16, WIDEST_WORD = 256 };

static const variable ALONG_W = {OF_DATASET, "w"};

static inline double most_keys_of(const result *row) {
  return row->keys_max;
}

/* A curve's height at the widest word over that at the narrowest; NaN unless it has both. */
static inline double growth_over_widths(curve heights) {
  if (heights.count == 0)
    return (double)NAN;
  const sample first = heights.items[0], last = heights.items[heights.count - 1];
  return first.x == NARROWEST_WORD && last.x == WIDEST_WORD ? last.y / first.y : (double)NAN;
}

#endif
