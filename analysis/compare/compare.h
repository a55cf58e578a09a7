/* What changed between two runs. docs/figures.md gives the rules. */
#ifndef ANALYSIS_COMPARE_COMPARE_H
#define ANALYSIS_COMPARE_COMPARE_H

#include "fidbench/adapter.h"

#define COMPARE_TIME_TOLERANCE 0.10
#define COMPARE_SPACE_TOLERANCE 0.01
#define COMPARE_COUNT_TOLERANCE 0.01

typedef struct compare_options {
  double time_tolerance;  /* a fraction of the earlier time, allowed on top of the noise */
  double space_tolerance; /* a fraction of the earlier redundancy */
  bool mix_machines;      /* compare times from different processors too */
  bool all;               /* also list what did not change */
  const char *format;     /* text, csv, markdown or latex; NULL for text */
  FILE *notices;          /* told what the files have lost and what was not compared; may be NULL */
  const char *by;         /* counts to compare in place of times, separated by commas; or NULL */
  double count_tolerance; /* a fraction of the earlier count */
} compare_options;

typedef struct compare_summary {
  size_t compared; /* rows that both runs have */
  size_t regressions, improvements;
  size_t only_before, only_after;
} compare_summary;

/* Each directory is a run or a folder of runs. Prints the changes to `out`; the text format ends
 * with the summary. FID_BAD_INPUT if the two have no case in common, or none that has a count
 * in `by`. */
fid_status compare_runs(const char *before, const char *after, const compare_options *options,
                        FILE *out, compare_summary *summary, fid_error *error);

#endif
