/* Reference lines, such as a lower bound, that are formulas and not measurements. */
#ifndef PLOTS_FIGURES_GUIDE_H
#define PLOTS_FIGURES_GUIDE_H

#include "plots/draw/figure.h"

/* Draws each "LABEL: an expression in x" across the panel's points. `texts` ends with NULL, and may
 * be NULL. */
fid_status add_guides(pool *memory, panel *view, const char *const *texts, fid_error *error);

#endif
