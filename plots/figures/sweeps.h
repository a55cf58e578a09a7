/* Space, time and probes against each variable that was swept. */
#ifndef PLOTS_FIGURES_SWEEPS_H
#define PLOTS_FIGURES_SWEEPS_H

#include "plots/figures/gallery.h"

void add_sweep_figures(gallery *shown);

#endif
