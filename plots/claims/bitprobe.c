/* The thesis, Chapter 4: schemes that read t bits and store about U^e of them. */
#include <math.h>

#include "plots/claims/judge.h"
#include "plots/claims/readers.h"

#define TOLERANCE 0.03
#define WORD_ROUNDING 63        /* storage is counted in whole words */
#define FEWEST_FITTED_BITS 1024 /* below this, that rounding bends the curve */

/* The bits that a query can probe: the model gives the layout's description for nothing. */
static double storage_of(const result *row) {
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

typedef struct growth {
  curve sizes;
  fit line;
  double predicted;
} growth;

typedef LIST(growth) growth_list;

static bool is_large_enough(const result *row) {
  return storage_of(row) >= FEWEST_FITTED_BITS;
}

/* One for each setting and n that is swept along U at one t. */
static growth_list growths_of(selection rows) {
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

static finding judge_exponents(selection rows) {
  pool *memory = rows.memory;
  const growth_list growths = growths_of(rows);
  finding found = {.verdict = growths.count > 0 ? HOLDS : NOT_MEASURED};
  string_list fits = {0};
  EACH (next, growths) {
    const result *row = next->sizes.items[0].row;
    PUSH(memory, fits,
         pool_format(memory, "n = %g, t = %g: %.3f ± %.3f against %.3f", row->n, row->t,
                     next->line.slope, next->line.slope_error, next->predicted));
    if (next->line.slope > next->predicted + TOLERANCE)
      found.verdict = DOES_NOT_HOLD;
    found.points += next->sizes.count;
    found.evidence = pool_format(memory, "%s; %zu builds along U", row->structure, found.points);
  }
  found.fit = string_join(memory, &fits, "; ");
  return found;
}

/* Theorem 4.6.1: whatever takes two ranks may read twice as many bits. */
static double share_of_allowance(const result *row) {
  const bool two_ranks = same(row->structure, "bitprobe-rank") && !same(row->op, "rank");
  return starts_with(row->structure, "bitprobe-")
             ? row->bits_max / (two_ranks ? 2 * row->t : row->t)
             : (double)NAN;
}

static finding judge_bits_read(selection rows) {
  const selection counted = select_having(rows, share_of_allowance);
  const double most = most_of(counted, &(measure){share_of_allowance, AS_IS, NULL});
  if (counted.count == 0)
    return (finding){0};
  return (finding){most <= 1 ? HOLDS : DOES_NOT_HOLD,
                   pool_format(rows.memory,
                               "the longest query reads %.0f%% of its allowance, by exact count",
                               100 * most),
                   pool_format(rows.memory, "%zu rows", counted.count), counted.count};
}

static finding judge_lower_exponent(selection rows) {
  const growth_list growths = growths_of(rows);
  const growth *nearest = NULL;
  double margin = (double)INFINITY;
  EACH (next, growths)
    if (next->line.slope - 1 / next->sizes.items[0].row->t < margin) {
      margin = next->line.slope - 1 / next->sizes.items[0].row->t;
      nearest = next;
    }
  if (nearest == NULL)
    return (finding){0};
  return (finding){margin >= -TOLERANCE ? HOLDS : DOES_NOT_HOLD,
                   pool_format(rows.memory, "the nearest exponent is %.3f ± %.3f against %.3f",
                               nearest->line.slope, nearest->line.slope_error,
                               nearest->line.slope - margin),
                   describe_curve(rows.memory, nearest->sizes, &ALONG_UNIVERSE), growths.count};
}

#define EXPONENT_TEST "The fitted exponent of U in the stored bits is at most 0.03 above that"

static const claim CLAIMS[] = {{"bitprobe-bits",
                                "Chapter 4",
                                "A query reads at most t bits; a range count, 2t",
                                "The most bits that any query read",
                                judge_bits_read,
                                {.problem = "set"}},
                               {"bitprobe-pair",
                                "Theorems 4.4.1 and 4.4.2",
                                "Two keys in O(U^(1/(t − 2^(2−t)))) bits",
                                EXPONENT_TEST,
                                judge_exponents,
                                {.structure = "bitprobe-pair"}},
                               {"bitprobe-member",
                                "Corollary 4.4.3",
                                "Membership in O(U^(1/(t − min(2⌊log n⌋, n − 3/2)))) bits",
                                EXPONENT_TEST,
                                judge_exponents,
                                {.structure = "bitprobe-member"}},
                               {"bitprobe-rank",
                                "Theorem 4.5.1",
                                "Rank in O(U^(1/(t − ⌈log(n+1)⌉ − 2R(n) + 1))) bits",
                                EXPONENT_TEST,
                                judge_exponents,
                                {.structure = "bitprobe-rank"}},
                               {"bitprobe-empty",
                                "Theorems 4.6.2 and 4.6.3",
                                "Range emptiness in O(U²) bits at t = 1, and O(U) from t = 4",
                                EXPONENT_TEST,
                                judge_exponents,
                                {.structure = "bitprobe-empty"}},
                               {"bitprobe-lower",
                                "Equation 4.2.2",
                                "Any scheme takes Ω(U^(1/t)) bits",
                                "No fitted exponent is more than 0.03 below 1/t",
                                judge_lower_exponent,
                                {.problem = "set"}},
                               {0}};

static double pair_constant_of(const result *row) {
  return (storage_of(row) - WORD_ROUNDING) / pow(row->universe, 0.4);
}

static reading read_pair_constant(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){pair_constant_of, AS_IS, NULL}));
}

static reading read_bits_read(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){share_of_allowance, AS_IS, NULL}));
}

static reading read_exponent_gap(selection rows, const target *goal) {
  const growth_list growths = growths_of(select_matching(rows, goal->ours));
  reading widest = reading_of((double)NAN);
  EACH (next, growths)
    if (!(fabs(next->line.slope - next->predicted) <= widest.value))
      widest = (reading){fabs(next->line.slope - next->predicted),
                         describe_curve(rows.memory, next->sizes, &ALONG_UNIVERSE)};
  return widest;
}

static const target TARGETS[] = {{"bitprobe-allowance",
                                  "The most bits read by any query, over the theorem's number",
                                  {.problem = "set"},
                                  read_bits_read,
                                  .sense = AT_MOST,
                                  .limit = 1,
                                  .across_inputs = true},
                                 {"bitprobe-pair-size",
                                  "The pair scheme's storage at t = 3, less the 63 bits that "
                                  "rounding to a word may add, over U^(2/5)",
                                  {.problem = "set"},
                                  read_pair_constant,
                                  .sense = AT_MOST,
                                  .limit = 7,
                                  .ours = {.structure = "bitprobe-pair", .parameter = "t=3"}},
                                 {"bitprobe-exponents",
                                  "The widest gap between a fitted exponent of U and the theorem's",
                                  {.problem = "set"},
                                  read_exponent_gap,
                                  .sense = AT_MOST,
                                  .limit = TOLERANCE,
                                  .across_inputs = true},
                                 {0}};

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

const paper PAPER_BITPROBE = {"bitprobe", "Bit-probe schemes", CLAIMS, TARGETS, draw, NULL};
