/* The tables of claims and of targets. */
#ifndef PLOTS_REPORT_VERDICTS_H
#define PLOTS_REPORT_VERDICTS_H

#include "plots/claims/paper.h"
#include "plots/report/tally.h"

enum { VERDICT_COLUMN = 5 }; /* in both of the next two tables */

/* Each claim and target is judged within one run: the one named after its paper if that has the
 * rows, and otherwise the one with the most evidence. Both add to the summary. */
grid claims_grid(pool *memory, run_list runs, report_summary *summary);
grid targets_grid(pool *memory, run_list runs, report_summary *summary);

/* One claim's finding, in the run that `*chosen` is set to; NULL if no run measured it. */
finding claim_among_runs(const paper *source, const claim *stated, run_list runs,
                         const run **chosen);
tone verdict_tone(verdict outcome);

#endif
