/* The parts of the report's page. */
#ifndef PLOTS_REPORT_PAGE_H
#define PLOTS_REPORT_PAGE_H

#include "plots/claims/paper.h"
#include "plots/report.h"

enum { VERDICT_COLUMN = 5 }; /* in both of the next two tables */

/* Each claim and target is judged within one run: the one named after its paper if that has the
 * rows, and otherwise the one with the most evidence. Both add to the summary. */
grid claims_grid(pool *memory, run_list runs, report_summary *summary);
grid targets_grid(pool *memory, run_list runs, report_summary *summary);

/* One claim's finding, in the run that `*chosen` is set to; NULL if no run measured it. */
finding claim_among_runs(const paper *source, const claim *stated, run_list runs,
                         const run **chosen);
tone verdict_tone(verdict outcome);

/* The cases that were wrong, crashed, or ran out of time or memory. */
grid failures_grid(pool *memory, run_list runs);

/* The builds and operations that were not on offer, with the reasons. */
grid skipped_grid(const run *loaded);

grid rows_grid(const run *loaded);
grid machine_grid(run *loaded);

/* The start of the page, with its style, and the end, with the script that sorts and filters. */
void page_begin(buffer *out, const char *title);
void page_end(buffer *out);

/* An SVG as an image inside the page, in which no script can run. */
void page_image(buffer *out, const char *svg, const char *description, const char *caption);

#endif
