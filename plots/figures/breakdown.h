/* Where the bits go: a bar for each setting on one input. */
#ifndef PLOTS_FIGURES_BREAKDOWN_H
#define PLOTS_FIGURES_BREAKDOWN_H

#include "plots/figures/gallery.h"

void add_breakdown_figures(gallery *shown);

#endif
