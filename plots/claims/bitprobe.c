/* The thesis, Chapter 4: schemes that read t bits and store about U^e of them. */
#include "plots/claims/bitprobe.h"

#include <math.h>

#include "plots/claims/paper.h"
#include "plots/claims/shapes.h"

#define FEWEST_FITTED_BITS 1024 /* below this, that rounding bends the curve */

double storage_of(const result *row) {
  double bits = row->parts.count > 0 ? 0 : (double)NAN;
  EACH (piece, row->parts)
    bits += same(piece->role, "data") ? piece->bits : 0;
  return bits;
}

static const measure STORAGE = {storage_of, AS_IS, "Storage (bits)"};

/* The recurrence R(n) of Theorem 4.5.1. */
static double rank_rounds(double n) {
  return n <= 3 ? fmax(n - 1, 0) : rank_rounds(floor(n / 2) + 1) + 1;
}

/* The theorem's e; NaN where it makes no claim. */
static double predicted_exponent(const result *row) {
  const double n = row->n, t = row->t;
  double root = 1;
  if (same(row->structure, "bitprobe-pair") ||
      (same(row->structure, "bitprobe-member") && n == 2 && t >= 3))
    root = t - exp2(2 - t);
  else if (same(row->structure, "bitprobe-member"))
    root = n < 2 ? t : t - fmin(2 * floor(log2(n)), n == 2 ? 2 : n - 1.5);
  else if (same(row->structure, "bitprobe-rank"))
    root = t - ceil(log2(n + 1)) - 2 * rank_rounds(n) + 1;
  else if (same(row->structure, "bitprobe-empty") && t == 1)
    return 2;
  else if (!same(row->structure, "bitprobe-empty") || !(t >= 4))
    return (double)NAN;
  return root >= 1 ? 1 / root : (double)NAN;
}

static bool is_large_enough(const result *row) {
  return storage_of(row) >= FEWEST_FITTED_BITS;
}

growth_list growths_of(selection rows) {
  growth_list found = {0};
  const group_list settings =
      group_except(select_if(rows, is_large_enough), BY_INPUT | BY_SPEC, &ALONG_UNIVERSE);
  EACH (setting, settings) {
    growth next = {curve_of(*setting, &ALONG_UNIVERSE, &STORAGE),
                   .predicted = predicted_exponent(setting->items[0])};
    next.line = fit_curve(next.sizes, POWER);
    if (next.line.valid && !isnan(next.predicted) && distinct_values(*setting, &ALONG_T) == 1)
      PUSH(rows.memory, found, next);
  }
  return found;
}

/* Theorem 4.6.1: whatever takes two ranks may read twice as many bits. */
double share_of_allowance(const result *row) {
  const bool two_ranks = same(row->structure, "bitprobe-rank") && !same(row->op, "rank");
  return starts_with(row->structure, "bitprobe-")
             ? row->bits_max / (two_ranks ? 2 * row->t : row->t)
             : (double)NAN;
}

static const claim CLAIMS[] = {{0}};

static void add_growth(pool *memory, panel *view, const growth *grown, look style) {
  const result *row = grown->sizes.items[0].row;
  panel_add_curve(memory, view,
                  pool_format(memory, "n = %g, t = %g: fitted U^%.3f, theorem U^%.3f", row->n,
                              row->t, grown->line.slope, grown->predicted),
                  JOINED_MARKERS, style, grown->sizes);
  style.dash = 1;
  series *lower = panel_add_curve(memory, view, NULL, LINE, style, grown->sizes);
  EACH (next, lower->points)
    next->y = pow(next->x, 1 / row->t);
}

static void draw(gallery *shown) {
  pool *memory = shown->memory;
  const group_list schemes = group_by(shown->rows, BY_STRUCTURE);
  EACH (scheme, schemes) {
    const char *name = scheme->items[0]->structure;
    const growth_list growths =
        starts_with(name, "bitprobe-") ? growths_of(*scheme) : (growth_list){0};
    figure *whole = figure_new(memory, pool_format(memory, "theorem_%s", slug(memory, name)),
                               pool_format(memory, "%s: storage against U", name),
                               "dashed: the lower bound's shape U^(1/t), with a constant of 1");
    panel *view =
        figure_add_panel(whole, NULL, variable_axis(&ALONG_UNIVERSE), measure_axis(&STORAGE));
    for (size_t i = 0; i < growths.count; i++)
      add_growth(memory, view, &growths.items[i], numbered_look(i));
    figure_keep(&shown->figures, whole);
  }
}

FID_PAPER(bitprobe) = {"bitprobe", "Bit-probe schemes", 50, CLAIMS, .draw = draw};
