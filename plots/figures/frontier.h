/* Space against time, with the Pareto front. */
#ifndef PLOTS_FIGURES_FRONTIER_H
#define PLOTS_FIGURES_FRONTIER_H

#include "plots/figures/gallery.h"

/* The settings of one input, operation and mode: the Pareto front, a mark for each, and a line
 * along each structure's t. */
void panel_add_frontier(panel *onto, selection rows, const measure *time, const measure *space);

/* For the rows of one input and mode, with a panel for each operation. */
figure *frontier_figure(const gallery *shown, selection rows);

void add_frontier_figures(gallery *shown);

#endif
