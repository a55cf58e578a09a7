/* Structures across datasets: generators at one size, or files of any size. */
#ifndef PLOTS_FIGURES_DATASETS_H
#define PLOTS_FIGURES_DATASETS_H

#include "plots/figures/gallery.h"

void add_dataset_figures(gallery *shown);

#endif
