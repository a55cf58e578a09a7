/* The frontier of every set structure, on sparse and dense keys side by side. */
#ifndef PLOTS_FIGURES_OVERVIEW_H
#define PLOTS_FIGURES_OVERVIEW_H

#include "plots/figures/gallery.h"

/* Adds a figure named "overview" if the run has both kinds of uniform keys. */
void add_overview_figure(gallery *shown);

#endif
