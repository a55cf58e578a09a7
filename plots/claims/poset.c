/* The thesis, Chapter 2: a poset in n²/4 + O(n² log log n / log n) bits. */
#include "plots/claims/poset.h"

#include "plots/claims/paper.h"

#define MATRIX 0.5
#define BOUND 0.25

static void find_last(pool *memory, const claim *stated, estimate *measured) {
  (void)stated;
  const sample last = measured->samples.items[measured->samples.count - 1];
  measured->value = last.y;
  measured->is_height = true;
  measured->remark =
      pool_format(memory, "The structure's worst family is %s.", last.row->dataset_label);
}

estimate test_worst_poset(selection rows, const claim *stated) {
  return worst_input(rows, stated, find_last);
}

static void add_bounds(pool *memory, panel *view, const finding *found) {
  (void)found;
  panel_add_level(memory, view, "bit matrix, 1/2", (look){GREY, 0, 0}, MATRIX);
  panel_add_level(memory, view, "lower bound, 1/4", (look){GREY, 0, 2}, BOUND);
}

/* The theorem is about the worst poset, which must be nearer the bound than the bit matrix. */
#define NEAR_THE_BOUND(name)                                                                       \
  .structure = name ":bicliques=all", .control = name ":bicliques=none",                           \
  .lacks = "compresses every pair and takes out no biclique",                                      \
  POSET_SIZE_AT_MOST((BOUND + MATRIX) / 2), .annotate = add_bounds,                                \
  .needs = "It takes a family of posets whose rows compress badly, not a larger n."

static const claim CLAIMS[] = {{"poset-space", "Theorem 2.4.1",
                                "n²/4 + O(n² log log n / log n) bits on every poset",
                                NEAR_THE_BOUND("poset")},
                               {"poset-reduction", "Theorem 2.4.2",
                                "The transitive reduction in n²/4 + O(n² log log n / log n) bits",
                                NEAR_THE_BOUND("poset-reduction")},
                               {0}};

/* Every family that is swept along n: all bicliques, none, and the default. */
static void draw(gallery *shown) {
  static const char *const SETTINGS[] = {"poset:bicliques=all", "poset:bicliques=none", "poset"};
  pool *memory = shown->memory;
  const measure size = POSET_SIZE;
  figure *whole = figure_new(memory, "theorem_poset", "What bicliques buy",
                             "the thesis's structure, its ablation and the default");
  const sweep_list sweeps = sweeps_along_n(WHERE(shown->rows, .structure = "poset"));
  EACH (swept, sweeps) {
    panel *view =
        figure_add_panel(whole, swept->rows.items[0]->dataset_label, variable_axis(&swept->along),
                         (axis){.label = size.label, .scale = FROM_ZERO});
    for (size_t i = 0; i < COUNT_OF(SETTINGS); i++)
      panel_add_curve(memory, view, SETTINGS[i], JOINED_MARKERS, numbered_look(i),
                      curve_of(WHERE(swept->rows, .spec = SETTINGS[i]), &swept->along, &size));
    add_bounds(memory, view, NULL);
  }
  figure_keep(&shown->figures, whole);
}

FID_PAPER(poset) = {"poset", "Posets", 70, CLAIMS, .draw = draw};
