/* The figures that belong to no paper. */
#ifndef PLOTS_FIGURES_GENERAL_H
#define PLOTS_FIGURES_GENERAL_H

#include "plots/figures/gallery.h"

/* Adds every kind that the rows call for. */
void gallery_fill(gallery *shown);

#endif
