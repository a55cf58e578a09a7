/* One results folder in memory. */
#ifndef ANALYSIS_ROWS_RUN_H
#define ANALYSIS_ROWS_RUN_H

#include "analysis/rows/result.h"

struct json_t;

enum { CACHE_LEVELS = 3 };

typedef struct run {
  const char *directory;
  const char *name; /* within a folder of runs; otherwise "" */

  string_list columns; /* those of columns.inc, and then any others of the file */
  selection rows;      /* all, in the file's order */
  selection measured;  /* those whose status is ok */
  string_list notices; /* what the files have lost, and what follows from that */

  /* The L1, L2 and L3 data caches of the processor that was timed, from run.json; 0 if unknown. */
  double cache_bytes[CACHE_LEVELS];
} run;

/* Reads DIR/results.csv, and DIR/space.csv if it is there. Unless `mix_machines`, rows from
 * different processors get different values of `machine`. */
fid_status run_load(pool *memory, const char *directory, bool mix_machines, run *loaded,
                    fid_error *error);

typedef LIST(run) run_list;

/* DIR itself if it has a results.csv; otherwise each of its subfolders that has one, by name. */
fid_status runs_load(pool *memory, const char *directory, bool mix_machines, run_list *runs,
                     fid_error *error);

/* DIR/run.json, which lives as long as the pool; NULL, with a notice, if it cannot be read. */
struct json_t *run_record(run *loaded);

/* Prints the notices, a line each. `out` may be NULL. */
void notices_print(pool *memory, const string_list *notices, FILE *out);

#endif
