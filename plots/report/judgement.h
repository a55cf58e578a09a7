/* The sections of the report that judge: one for each paper, and one for the project's targets. */
#ifndef PLOTS_REPORT_JUDGEMENT_H
#define PLOTS_REPORT_JUDGEMENT_H

#include "plots/claims/paper.h"
#include "plots/report/page.h"

/* The paper's curve beside its control, its verdicts in sentences, and then the fits. It adds a
 * short table of its verdicts to `files`. False, with nothing written, if no claim was measured. */
bool put_paper(page *out, const paper *source, run_list runs, const grid *claims, bool main_only,
               grid_list *files);

/* How to read the papers' sections. */
extern const char HOW_CLAIMS_ARE_JUDGED[];

/* Adds a table of each config's targets to `files`. */
void put_targets(page *out, const grid *targets, grid_list *files);

#endif
