/* Figures from a results folder. docs/figures.md describes them. */
#ifndef PLOTS_PLOT_H
#define PLOTS_PLOT_H

#include "analysis/claims/sources.h"
#include "fidbench/adapter.h"

typedef struct plot_options {
  const char *formats;     /* comma-separated, from svg, pdf and png; NULL for all three */
  bool mix_machines;       /* allow times from different processors on one curve */
  bool all;                /* also the near-duplicates that are normally left out */
  bool main_only;          /* only the few figures that sum up the run */
  const char *claims_from; /* the config that `sources.given` is read from; or NULL */
  claim_sources sources;
  FILE *notices; /* told what the result files have lost; may be NULL */
} plot_options;

/* Reads DIR/results.csv and DIR/space.csv and writes DIR/figures/. Without gnuplot it writes the
 * scripts, sets the count and returns FID_UNSUPPORTED with a message that says so. */
fid_status plot_results(const char *directory, const plot_options *options, size_t *figure_count,
                        fid_error *error);

#endif
