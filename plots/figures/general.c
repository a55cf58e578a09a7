#include "plots/figures/general.h"

#include "plots/figures/breakdown.h"
#include "plots/figures/datasets.h"
#include "plots/figures/frontier.h"
#include "plots/figures/overview.h"
#include "plots/figures/sweeps.h"

void gallery_fill(gallery *shown) {
  add_overview_figure(shown);
  add_frontier_figures(shown);
  add_sweep_figures(shown);
  add_dataset_figures(shown);
  add_breakdown_figures(shown);
}
