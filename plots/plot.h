/* Figures from a results folder. */
#ifndef PLOTS_PLOT_H
#define PLOTS_PLOT_H

#include "fidbench/adapter.h"

typedef struct plot_options {
  const char *formats; /* comma-separated, from svg, pdf and png; NULL for all three */
  bool mix_machines;   /* allow times from different processors on one curve */
} plot_options;

/* Reads DIR/results.csv and DIR/space.csv and writes DIR/figures/. */
fid_status plot_results(const char *directory, const plot_options *options, size_t *figure_count,
                        fid_error *error);

#endif
