/* Which setting is smallest on an input, which is fastest, and which tie with it. */
#ifndef PLOTS_REPORT_STANDINGS_H
#define PLOTS_REPORT_STANDINGS_H

#include "plots/figures/gallery.h"
#include "plots/report/page.h"

/* A few sentences on the rows of one input. */
string_list standings_sentences(selection rows);

/* A line for each input, operation and mode. */
grid standings_grid(const gallery *shown);

/* For each of a few inputs, a heading, the sentences and the frontier. Returns the names of the
 * figures that it showed. */
string_list put_standings(page *out, const gallery *shown);

#endif
