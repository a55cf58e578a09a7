/* A paper: its claims, and the figures and tables that are its own. Each has a file in this folder
 * with a FID_PAPER line, and a file of rows in tests/plots/claims/. */
#ifndef PLOTS_CLAIMS_PAPER_H
#define PLOTS_CLAIMS_PAPER_H

#include "analysis/tables/grid.h"
#include "plots/claims/claim.h"
#include "plots/figures/gallery.h"

typedef struct paper {
  const char *config; /* its name in configs/, which several papers may share */
  const char *title;
  int place;           /* lower comes first in the report */
  const claim *claims; /* ends with a NULL id; the first is the paper's main one */
  const char *opening; /* how its first figure's name starts; NULL for the first claim's figure */
  void (*draw)(gallery *shown);                       /* figures besides the claims'; or NULL */
  void (*tabulate)(selection rows, grid_list *grids); /* or NULL */
} paper;

/* At the start of a line, defines a paper. The build finds and registers it. */
#define FID_PAPER(name) const paper paper_##name

typedef LIST(const paper *) paper_list;
paper_list all_papers(pool *memory);

/* Adds the paper's figures to the gallery as main ones, and returns them, the opening one first. */
figure_list paper_draw(const paper *source, gallery *shown);

/* The papers' own figures, and then every general one. */
gallery gallery_of_run(const run *loaded, bool all);

#endif
