/* The report's interactive chart. The rows go into the page as JSON, beside Chart.js and the
 * scripts of this folder, so that the page needs no network. */
#ifndef PLOTS_EXPLORER_EXPLORER_H
#define PLOTS_EXPLORER_EXPLORER_H

#include "analysis/rows/run.h"

/* Finds Chart.js at $FIDBENCH_CHART_JS, or in a usual place. Without it, returns NULL and adds
 * a notice. */
const char *explorer_library(pool *memory, string_list *notices);

/* `plugins` has, for each run, the --plugin flags that its commands need. */
void put_explorer(buffer *out, run_list runs, const string_list *plugins, const char *library);

#endif
