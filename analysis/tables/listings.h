/* The tables that list a run's rows and describe its machine. */
#ifndef ANALYSIS_TABLES_LISTINGS_H
#define ANALYSIS_TABLES_LISTINGS_H

#include "analysis/rows/run.h"
#include "analysis/tables/grid.h"

/* The cases that were wrong, crashed, or ran out of time or memory. */
grid failures_grid(pool *memory, run_list runs);

/* The builds and operations that were not on offer, with the reasons. */
grid skipped_grid(const run *loaded);

/* For each sweep of a parameter, the values that give the same build. */
grid repeats_grid(const run *loaded);

grid rows_grid(const run *loaded);

/* `record` is the run's run.json, or NULL. */
grid machine_grid(run *loaded, struct json_t *record);

/* The manual's table of the columns of results.csv, in Markdown. */
void columns_print(FILE *out);

#endif
