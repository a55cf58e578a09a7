/* A claim's figure: for each bound, its curve over the structure's and the controls'. */
#ifndef PLOTS_FIGURES_CLAIM_H
#define PLOTS_FIGURES_CLAIM_H

#include "analysis/claims/verdict.h"
#include "plots/draw/figure.h"

/* Named claim_NAME. NULL if no row inside the hypothesis measures a bound. */
figure *claim_figure(const finding *found);

#endif
