/* Whether a count changed between two runs. Counts repeat exactly, so there is no noise to allow
 * for, as long as both runs counted the same queries. */
#ifndef ANALYSIS_COMPARE_COUNTS_H
#define ANALYSIS_COMPARE_COUNTS_H

#include "analysis/compare/match.h"

typedef struct count_kind {
  const char *name, *flag; /* as --by takes it, and the flag of `run` that gives it */
  column_id mean, sample;
} count_kind;

typedef LIST(const count_kind *) count_kind_list;

/* Reads names separated by commas. */
fid_status count_kinds_parse(pool *memory, const char *text, count_kind_list *kinds,
                             fid_error *error);

typedef struct count_change {
  double before, after; /* NaN if missing */
  int direction;        /* above 0 if it grew, may have, or is missing; below 0 if it shrank */
  bool doubtful;        /* the samples differ, which may explain the change */
} count_change;

/* `tolerance` is a fraction. */
count_change judge_count(pair rows, const count_kind *kind, double tolerance);

#endif
