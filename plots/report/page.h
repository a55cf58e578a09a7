/* The report's page while it is written. Figures are drawn all at once when it ends. */
#ifndef PLOTS_REPORT_PAGE_H
#define PLOTS_REPORT_PAGE_H

#include "analysis/tables/grid.h"
#include "plots/draw/figure.h"

typedef struct placed_figure {
  size_t offset; /* in the body */
  const figure *drawn;
} placed_figure;

/* Start with {.body = {.memory = pool}}. */
typedef struct page {
  buffer body;
  LIST(placed_figure) figures;
  string_list links; /* to its sections */
} page;

/* Starts a section, and lists it at the top. `id` must need no escaping. */
void page_section(page *out, const char *id, const char *title);

void page_figure(page *out, const figure *drawn);

/* These two are folded away, and write nothing if they are empty. */
void page_more_figures(page *out, figure_list figures);
void page_folded_table(page *out, const grid *table, bool searchable);

/* The whole page: the title, `introduction`, which is HTML, the links, the notices and the body.
 * Without gnuplot it adds a notice and leaves the figures out. */
fid_status page_finish(const page *out, const char *introduction, string_list *notices,
                       const char **html, size_t *figure_count, fid_error *error);

#endif
