/* One page on a run or a folder of runs. docs/figures.md describes it. */
#ifndef PLOTS_REPORT_H
#define PLOTS_REPORT_H

#include "plots/plot.h"

typedef struct report_summary {
  size_t runs, rows, failed_rows, figures;
  char claims[256], targets[256]; /* how many had each verdict; "" if the page has none */
} report_summary;

/* Writes DIR/report.html, and each of its tables as Markdown, LaTeX and CSV in DIR/tables/.
 * `options->formats` is unused. With `main_only`, the page has only the main figures and no table
 * of rows. Without gnuplot it has no figures, and a notice says why. */
fid_status report_results(const char *directory, const plot_options *options,
                          report_summary *summary, fid_error *error);

#endif
