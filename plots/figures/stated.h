/* The figures that configs ask for: those of [figure] sections, and one for each claim. */
#ifndef PLOTS_FIGURES_STATED_H
#define PLOTS_FIGURES_STATED_H

#include "analysis/claims/docket.h"
#include "plots/figures/gallery.h"

/* Finds the mistakes that show without a measurement. Messages start with the line. */
fid_status figure_check(const run *named, const statement *stated, fid_error *error);

/* docket_open, which also fails on a mistake in a given figure. */
fid_status stated_open(run_list runs, const claim_sources *sources, docket *opened,
                       fid_error *error);

/* Named figure_NAME, and drawn from the run that stores the section, or else from the first that
 * has rows for it. Otherwise NULL, and a run that stores it gets a notice. */
figure *stated_figure(run_list runs, const statement *stated);

/* The docket's figures as main ones, and then every general one. It must be that of this run. */
gallery gallery_of_run(run *loaded, const docket *opened, bool all);

#endif
