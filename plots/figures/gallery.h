/* The figures that a run's rows call for, whatever the problem. */
#ifndef PLOTS_FIGURES_GALLERY_H
#define PLOTS_FIGURES_GALLERY_H

#include "analysis/rows/run.h"
#include "analysis/rows/sweep.h"
#include "plots/draw/figure.h"

typedef struct gallery {
  pool *memory;
  selection rows; /* the measured ones */
  bool all;       /* keep near-duplicates too */
  bool several_machines;
  const double *cache_bytes; /* CACHE_LEVELS of them; 0 where unknown */
  figure_list figures;
} gallery;

gallery gallery_open(const run *loaded, bool all);

figure_list main_figures(const gallery *shown);

/* ---- What the kinds of figure share ---- */

/* A group is a near-duplicate if another agrees with it in `fields`, and has its structures and as
 * many settings on a larger input. It is left out if it is one of more than three such groups.
 * Returns a flag for each group. */
const bool *worth_showing(const gallery *shown, group_list groups, unsigned fields);

/* The groups of each structure together, and at most `limit` of them, evenly spaced. */
group_list few_per_structure(pool *memory, group_list groups, size_t limit);

/* Endings for the name and subtitle of a figure of times: the mode, and the processor if the run
 * has several. */
const char *timing_slug(const gallery *shown, const result *row);
const char *timing_title(const gallery *shown, const result *row);

/* The setting without its structure's name, or NULL for the defaults. */
const char *parameters_label(pool *memory, const result *row);

/* The setting, less the variable, with its instruction set if `among` has it in several. */
const char *setting_label(selection among, const result *row, const variable *except);

/* Gives settings of one structure different dashes, the same in every panel. */
typedef struct setting_looks {
  string_list labels, structures;
} setting_looks;

look setting_look(pool *memory, setting_looks *looks, const result *row, const char *label);

/* A curve for each setting of the rows. */
void panel_add_settings(panel *onto, setting_looks *looks, selection rows, const variable *along,
                        const measure *what);

/* A curve for each part of one setting. Looks go by the position of a part's name in `names`. */
void panel_add_parts(panel *onto, string_list *names, selection rows, const variable *along,
                     unit per);

/* Of the rows' inputs, the largest that has the most values of `fields`. The rows must not be
 * empty. */
selection fullest_input(selection rows, unsigned fields);

/* Whether the row has an index apart from its keys, beyond a header. */
bool has_index(const result *row);

/* The rows that no other beats in both time and redundancy, fastest first. */
selection pareto_front(selection rows, const measure *time);

#endif
