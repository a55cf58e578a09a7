/* The thesis, Chapter 2: a poset in n²/4 + O(n² log log n / log n) bits. */
#include <math.h>

#include "plots/claims/judge.h"
#include "plots/claims/readers.h"

#define MATRIX 0.5
#define BOUND 0.25

static const measure SIZE = {total_bits_of, PER_N_SQUARED, "Size (bits / n²)"};

static double lower_order(double n) {
  return log2(log2(n)) / log2(n);
}

/* The constant of the lower-order term: its mean over the upper half of the sizes, where it has
 * begun to settle, and half its range there. */
static double fitted_constant(curve sizes, double *error) {
  double sum = 0, least = (double)INFINITY, most = -(double)INFINITY;
  const size_t first = sizes.count / 2;
  for (size_t i = first; i < sizes.count; i++) {
    const double constant = (sizes.items[i].y - BOUND) / lower_order(sizes.items[i].x);
    sum += constant;
    least = fmin(least, constant);
    most = fmax(most, constant);
  }
  *error = (most - least) / 2;
  return sum / (double)(sizes.count - first);
}

/* Of the sweeps along n, the one that ends highest: the bound is about the worst posets. */
static sweep hardest_sweep(selection rows) {
  const sweep_list sweeps = sweeps_along_n(rows);
  sweep hardest = longest_sweep(rows.memory, (sweep_list){0});
  double highest = 0;
  EACH (next, sweeps) {
    const curve sizes = curve_of(longest_curve(next), &next->along, &SIZE);
    if (sizes.count >= FEWEST_FIT_POINTS && sizes.items[sizes.count - 1].y > highest) {
      highest = sizes.items[sizes.count - 1].y;
      hardest = *next;
    }
  }
  return hardest;
}

static finding judge_size(selection rows) {
  pool *memory = rows.memory;
  const sweep swept = hardest_sweep(rows);
  const curve sizes = curve_of(longest_curve(&swept), &swept.along, &SIZE);
  if (sizes.count == 0)
    return (finding){0};
  const sample last = sizes.items[sizes.count - 1];
  const bool falls = last.y < sizes.items[0].y;
  const double without = last.y - last.row->table_bits / (last.x * last.x);
  double error;
  const double constant = fitted_constant(sizes, &error);
  return (finding){falls && last.y < MATRIX    ? HOLDS
                   : falls && without < MATRIX ? HOLDS_WITHOUT_TABLES
                                               : DOES_NOT_HOLD,
                   pool_format(memory,
                               "bits / n² = 1/4 + c·log log n / log n with c = %.2f, within %.2f "
                               "over the larger sizes; %.3f at n = %s",
                               constant, error, last.y, format_count(memory, last.x)),
                   describe_curve(memory, sizes, &swept.along), sizes.count};
}

#define SIZE_TEST                                                                                  \
  "On the hardest family, bits / n² falls with n and ends below the bit matrix's 1/2"

static const claim CLAIMS[] = {{"poset-space",
                                "Theorem 2.4.1",
                                "n²/4 + O(n² log log n / log n) bits",
                                SIZE_TEST,
                                judge_size,
                                {.structure = "poset"}},
                               {"poset-time",
                                "Theorem 2.4.1",
                                "Precedence in constant time",
                                FLAT_TEST("The most words that a query reads"),
                                judge_constant_probes,
                                {.structure = "poset"}},
                               {"poset-reduction",
                                "Theorem 2.4.2",
                                "The transitive reduction in n²/4 + O(n² log log n / log n) bits",
                                SIZE_TEST,
                                judge_size,
                                {.structure = "poset-reduction"}},
                               {0}};

static reading read_size(selection rows, const target *goal) {
  return reading_of(least_of(select_matching(rows, goal->ours), &SIZE));
}

static const target TARGETS[] = {{"poset-below-matrix",
                                  "poset's bits / n² on three-layer posets at n = 2¹⁴",
                                  {.generator = "three-layer", .n = 0x1p14},
                                  read_size,
                                  .sense = AT_MOST,
                                  .limit = MATRIX,
                                  .ours = {.spec = "poset"}},
                                 {0}};

static void draw(gallery *shown) {
  pool *memory = shown->memory;
  const sweep swept = hardest_sweep(WHERE(shown->rows, .structure = "poset"));
  const selection rows = longest_curve(&swept);
  const curve sizes = curve_of(rows, &swept.along, &SIZE);
  if (sizes.count == 0)
    return;
  figure *whole =
      figure_new(memory, "theorem_poset", "A poset's space by part, beside the bit matrix's",
                 describe_curve(memory, sizes, &swept.along));
  panel *view = figure_add_panel(whole, NULL, variable_axis(&swept.along),
                                 (axis){.label = SIZE.label, .scale = FROM_ZERO});
  panel_add_curve(memory, view, "total", JOINED_MARKERS, (look){INK, 6, 0}, sizes);
  double error;
  const double constant = fitted_constant(sizes, &error);
  series *theorem =
      panel_add_curve(memory, view, pool_format(memory, "1/4 + %.2f·loglog n/log n", constant),
                      LINE, (look){INK, 0, 1}, sizes);
  EACH (next, theorem->points)
    next->y = BOUND + constant * lower_order(next->x);
  panel_add_level(memory, view, "bit matrix, 1/2", (look){GREY, 0, 0}, MATRIX);
  panel_add_level(memory, view, "lower bound, 1/4", (look){GREY, 0, 2}, BOUND);
  panel_add_parts(view, &(string_list){0}, rows, &swept.along, PER_N_SQUARED, ALL_PARTS);
  figure_keep(&shown->figures, whole);
}

const paper PAPER_POSET = {"poset", "Posets", CLAIMS, TARGETS, draw, NULL};
