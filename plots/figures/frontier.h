/* Space against time, with the Pareto front. */
#ifndef PLOTS_FIGURES_FRONTIER_H
#define PLOTS_FIGURES_FRONTIER_H

#include "plots/figures/gallery.h"

/* For the rows of one input and mode, with a panel for each operation. */
figure *frontier_figure(const gallery *shown, selection rows);

void add_frontier_figures(gallery *shown);

#endif
