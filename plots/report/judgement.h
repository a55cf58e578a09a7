/* The sections of the report that judge: the table of theorems, one section for each paper, and
 * the targets. Each writes nothing if it has nothing to say. */
#ifndef PLOTS_REPORT_JUDGEMENT_H
#define PLOTS_REPORT_JUDGEMENT_H

#include "analysis/claims/docket.h"
#include "plots/report/page.h"

/* Adds a table of each config's verdicts to `files`. */
void put_theorems(page *out, finding_list claims, grid_list *files);

/* A paper's own figures, and then its claims, each with its bounds and its figure. With
 * `main_only`, only each config's first claim has a figure. */
void put_papers(page *out, run_list runs, const docket *opened, bool main_only);

void put_targets(page *out, const grid *targets);

#endif
