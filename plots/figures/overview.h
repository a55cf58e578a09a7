/* Space against time for at most ten set structures, on sparse and dense keys side by side. */
#ifndef PLOTS_FIGURES_OVERVIEW_H
#define PLOTS_FIGURES_OVERVIEW_H

#include "plots/figures/gallery.h"

/* Adds a figure named "overview" if the run has both kinds of uniform keys. A config chooses its
 * structures by putting them in sections named "sparse" and "dense". */
void add_overview_figure(gallery *shown);

#endif
