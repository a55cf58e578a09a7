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

/* The roots of U that the theorems give. */

static double pair_root(double t) {
  return t - exp2(2 - t);
}

static double parallel_root(double t) {
  return t - 0.5 - exp2(3 - t);
}

static double member_root(double n, double t) {
  if (n == 2 && t >= 3)
    return pair_root(t);
  return n < 2 ? t : t - fmin(2 * floor(log2(n)), n == 2 ? 2 : n - 1.5);
}

static double rank_root(double n, double t) {
  return t - ceil(log2(n + 1)) - 2 * rank_rounds(n) + 1;
}

static double exponent_of(double root) {
  return root >= 1 ? 1 / root : (double)NAN;
}

static bool is_parallel(const result *row) {
  return strstr(row->spec, "scheme=parallel") != NULL;
}

/* A scheme that is asked for by name has its own bound, and not that of the best scheme. */
static double scheme_root(const result *row) {
  if (strstr(row->spec, "scheme=buckets") != NULL)
    return 2;
  if (strstr(row->spec, "scheme=pairs") != NULL)
    return 2.5;
  if (strstr(row->spec, "scheme=halve") != NULL)
    return row->t - 2 * floor(log2(row->n));
  if (strstr(row->spec, "scheme=peel") != NULL && row->n > 2)
    return row->t - row->n + 1.5;
  return member_root(row->n, row->t);
}

/* The e of the row's own theorem; NaN where it makes no claim. */
static double predicted_exponent(const result *row) {
  if (same(row->structure, "bitprobe-empty"))
    return row->t == 1 ? 2 : row->t >= 4 ? 1 : (double)NAN;
  if (same(row->structure, "bitprobe-rank"))
    return exponent_of(rank_root(row->n, row->t));
  if (same(row->structure, "bitprobe-member"))
    return exponent_of(scheme_root(row));
  if (is_parallel(row))
    return exponent_of(parallel_root(row->t));
  return same(row->structure, "bitprobe-pair") ? exponent_of(pair_root(row->t)) : (double)NAN;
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
  const bool two_ranks = same(row->structure, "bitprobe-rank") && !same(row->op_label, "rank");
  return starts_with(row->structure, "bitprobe-")
             ? row->bits_max / (two_ranks ? 2 * row->t : row->t)
             : (double)NAN;
}

/* ---- Claims. Each fits the storage against the theorem's U^e, so a scheme that follows it has the
 * exponent 1. ---- */

static double pair_size(pool *memory, const result *row) {
  (void)memory;
  return pow(row->universe, exponent_of(pair_root(row->t)));
}

static double parallel_size(pool *memory, const result *row) {
  (void)memory;
  return pow(row->universe, exponent_of(parallel_root(row->t)));
}

static double member_size(pool *memory, const result *row) {
  (void)memory;
  return pow(row->universe, exponent_of(member_root(row->n, row->t)));
}

static double rank_size(pool *memory, const result *row) {
  (void)memory;
  return pow(row->universe, exponent_of(rank_root(row->n, 13)));
}

static bool is_counted(const result *row) {
  return is_large_enough(row) && !isnan(row->words_max);
}

/* Two keys are the pair scheme's. */
static bool has_more_keys(const result *row) {
  return is_counted(row) && row->n > 2;
}

static bool keeps_to_t_bits(pool *memory, const result *row) {
  (void)memory;
  return row->bits_max <= row->t;
}

#define GROWTH                                                                                     \
  .test = test_exponent, .quantity = "the fitted exponent of U, over the theorem's,",              \
  .sense = AT_MOST, .limit = 1.05, .proviso = keeps_to_t_bits,                                     \
  .breach = "a query reads more than t bits", .what = {storage_of, AS_IS, "Storage (bits)"},       \
  OVER_UNIVERSE, .needs = "It takes a wider range of U."
#define AGAINST(size) .x = size, .x_label = "U^e"

static const claim CLAIMS[] = {
    {"bitprobe-pair", "Theorems 4.4.1 and 4.4.2",
     "Two keys in O(U^(1/(t − 2^(2−t)))) bits, with t bits read", .structure = "bitprobe-pair",
     .control = "bitprobe-member:scheme=halve",
     .lacks = "spends two of its probes on separating the keys", .free = "t",
     .inputs = {.op = "member"}, GROWTH, AGAINST(pair_size), .keep = is_counted},
    {"bitprobe-parallel", "Theorem 4.4.3",
     "Two keys in O(U^(1/(t − 1/2 − 2^(3−t)))) bits, with t bits read, t − 2 of them adaptively",
     .structure = "bitprobe-pair:scheme=parallel", .control = "bitprobe-member:scheme=halve",
     .lacks = "spends two of its probes on separating the keys", .free = "t",
     .inputs = {.op = "member", .n = 2}, GROWTH, AGAINST(parallel_size), .keep = is_counted},
    {"bitprobe-member", "Corollary 4.4.3",
     "Membership in O(U^(1/(t − min(2⌊log n⌋, n − 3/2)))) bits, with t bits read",
     .structure = "bitprobe-member", .control = "bitprobe-member:scheme=buckets",
     .lacks = "cuts the universe only once", .free = "t scheme", .inputs = {.op = "member"}, GROWTH,
     AGAINST(member_size), .keep = has_more_keys},
    {"bitprobe-rank", "Theorem 4.5.1",
     "Rank in O(U^(1/(t − ⌈log(n+1)⌉ − 2R(n) + 1))) bits, with t = 13 bits read",
     .structure = "bitprobe-rank:t=13", .control = "bitprobe-rank:t=12",
     .lacks = "has one decomposition fewer", .inputs = {.op = "rank"}, GROWTH, AGAINST(rank_size),
     .keep = is_counted},
    {"bitprobe-empty", "Theorem 4.6.3", "Range emptiness in O(U) bits, with 4 bits read",
     .structure = "bitprobe-empty:t=4", .control = "bitprobe-empty:t=2",
     .lacks = "stores every answer on each of log U levels", .inputs = {.op = "empty"}, GROWTH,
     .keep = is_counted},
    {0}};

/* ---- Figures ---- */

static void add_growth(pool *memory, panel *view, const growth *grown, look style) {
  const result *row = grown->sizes.items[0].row;
  panel_add_curve(memory, view,
                  pool_format(memory, "%sn = %g, t = %g: fitted U^%.3f, theorem U^%.3f",
                              is_parallel(row) ? "parallel, " : "", row->n, row->t,
                              grown->line.slope, grown->predicted),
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
