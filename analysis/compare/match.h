/* Which rows of two runs are the same case. A file is known by its contents, not by its path. */
#ifndef ANALYSIS_COMPARE_MATCH_H
#define ANALYSIS_COMPARE_MATCH_H

#include "analysis/rows/run.h"

/* One case in both runs. */
typedef struct pair {
  const result *before, *after;
} pair;

typedef LIST(pair) pair_list;

/* In the order of `before`. A file whose contents changed gets a notice in `after`. */
pair_list match_rows(const run *before, run *after);

#endif
