/* The thesis, Sections 3.9, 3.8.2 and 3.2: range majority with updates, in more dimensions, and by
 * sampling.
 *
 * Growth in n is tested by its exponent. Over these sizes each factor of log n adds about 0.1,
 * while blocks of √n points, or a k-d tree, give 1/2 and a scan gives 1. So the claims say
 * "polylogarithmic", which is all that the test can tell. */
#include <math.h>

#include "plots/claims/paper.h"
#include "plots/claims/shapes.h"

static double update_words_of(const result *row) {
  return row->update_words_mean;
}

static double inverse_alpha(pool *memory, const result *row) {
  return 1 / dataset_parameter(memory, row, "alpha");
}

static double log_n_over_alpha(pool *memory, const result *row) {
  return log2(row->n) * inverse_alpha(memory, row);
}

static bool is_fast_on_a_line(pool *memory, const result *row) {
  return !(row->words_mean > 32 * log_n_over_alpha(memory, row));
}

static bool is_stream(const result *row) {
  return same(row->op, "mix");
}

static bool is_static(const result *row) {
  return !is_stream(row);
}

#define UPDATE_WORDS .what = {update_words_of, AS_IS, "Words read per update, on average"}
#define QUERY_WORDS .what = {mean_words_of, AS_IS, "Words read per query, on average"}
#define OVER_INVERSE_ALPHA .along = {OF_DATASET, "alpha"}, .x = inverse_alpha, .x_label = "1/α"
#define EXPONENT_AT_MOST(most)                                                                     \
  .test = test_exponent, .quantity = "the exponent of n in the words read", .sense = AT_MOST,      \
  .limit = (most), .needs = "The control reads Θ(n) words from a few thousand points on.", OVER_N

/* ---- With updates, on a line ---- */

#define LINE_AGAINST_SCAN                                                                          \
  .structure = "range-majority-dynamic", .control = "range-majority-dynamic-scan",                 \
  .lacks = "has no lists and counts its range", .keep = is_stream
#define LINE_AGAINST_EAGER                                                                         \
  .structure = "range-majority-dynamic", .control = "range-majority-dynamic:lists=eager",          \
  .lacks = "rebuilds its lists at every update", .keep = is_stream

static const claim LINE_CLAIMS[] = {
    {"dynamic-update", "Theorem 3.9.1",
     "An update of points takes amortised time polylogarithmic in n", LINE_AGAINST_EAGER,
     .free = "search", .inputs = {.dataset = "planted-points"}, UPDATE_WORDS,
     EXPONENT_AT_MOST(0.25)},
    {"dynamic-query", "Theorem 3.9.1", "A query on changing points takes time polylogarithmic in n",
     LINE_AGAINST_SCAN, .free = "search", .inputs = {.dataset = "planted-points"}, QUERY_WORDS,
     EXPONENT_AT_MOST(0.25)},
    {"dynamic-string-update", "Theorem 3.9.3",
     "An update of a string takes amortised time polylogarithmic in n", LINE_AGAINST_EAGER,
     .free = "search", .inputs = {.dataset = "planted"}, UPDATE_WORDS, EXPONENT_AT_MOST(0.25)},
    {"dynamic-string-query", "Theorem 3.9.3",
     "A query on a changing string takes time polylogarithmic in n", LINE_AGAINST_SCAN,
     .free = "search", .inputs = {.dataset = "planted"}, QUERY_WORDS, EXPONENT_AT_MOST(0.25)},
    /* Rebuilding reads 4/α words on each of (log n)/3 levels. The rest allows for the two paths. */
    {"dynamic-update-alpha", "Theorem 3.9.1", "An update takes O((log n)/α) amortised time",
     LINE_AGAINST_EAGER, .test = test_most,
     .quantity = "the largest ratio of an update's mean words to (log n)/α", .sense = AT_MOST,
     .limit = 16, .what = {update_words_of, AS_IS, "Mean words per update, over (log n)/α"},
     .needs = "At α = 1/2 the control passes the limit from about a thousand points.",
     .bound = log_n_over_alpha, OVER_INVERSE_ALPHA},
    /* At most 2.2/α colours are counted, each by two searches of about 7 log n words. */
    {"dynamic-query-alpha", "Theorem 3.9.1", "A query takes O((log n)/α) time", LINE_AGAINST_SCAN,
     .test = test_most, .quantity = "the largest ratio of a query's mean words to (log n)/α",
     .sense = AT_MOST, .limit = 32,
     .what = {mean_words_of, AS_IS, "Mean words per query, over (log n)/α"},
     .needs = "At α = 1/2 the control passes the limit from about 5,000 points.",
     .bound = log_n_over_alpha, OVER_INVERSE_ALPHA},
    {"dynamic-space", "Lemma 3.9.6", "The space is O(n) words whatever α is",
     .structure = "range-majority-dynamic", .control = "range-majority-dynamic:lists=unpruned",
     .lacks = "keeps lists on nodes of fewer than 1/α points", .keep = is_static, .test = test_most,
     .quantity = "the largest size, in bits per point,", .sense = AT_MOST, .limit = 640,
     .proviso = is_fast_on_a_line,
     .breach = "its queries read more than 32 (log n)/α words on average",
     .needs = "The control's lists outweigh the points from α = 1/256.",
     .what = {total_bits_of, PER_KEY, "Size (bits per point)"}, OVER_INVERSE_ALPHA},
    {0}};

FID_PAPER(dynamic_majority) = {"dynamic-majority", "Range majority with updates", 61,
                               .claims = LINE_CLAIMS};

/* ---- In two and three dimensions ---- */

static double log_n(pool *memory, const result *row) {
  (void)memory;
  return log2(row->n);
}

static double log_n_squared(pool *memory, const result *row) {
  return pow(log_n(memory, row), 2);
}

/* At the generator's own α of 1/8. */
static double log_n_cubed_over_alpha(pool *memory, const result *row) {
  return 8 * pow(log_n(memory, row), 3);
}

static bool is_fast_in_a_grid(pool *memory, const result *row) {
  const double dimensions = starts_with(row->dataset, "planted-space") ? 3 : 2;
  return !(row->words_mean > 16 * pow(log_n(memory, row), dimensions));
}

#define GRID_AGAINST_SCAN(name)                                                                    \
  .structure = (name), .control = "range-majority-grid-scan",                                      \
  .lacks = "has no range tree and reads its range of x"
#define GRID_SPACE                                                                                 \
  .structure = "range-majority-grid", .control = "range-majority-grid:scan=0",                     \
  .lacks = "keeps lists for ranges shorter than 1/α", .test = test_most, .sense = AT_MOST,         \
  .proviso = is_fast_in_a_grid,                                                                    \
  .breach = "its queries read more than 16 log^d n words on average", .limit = 64, OVER_N

static const claim GRID_CLAIMS[] = {
    {"grid-query", "Theorem 3.8.2", "A rectangle takes time polylogarithmic in n",
     GRID_AGAINST_SCAN("range-majority-grid"), .inputs = {.dataset = "planted-plane"},
     .keep = is_static, QUERY_WORDS, EXPONENT_AT_MOST(0.5)},
    {"grid-space", "Theorem 3.8.2", "The plane takes O(n log n) words", GRID_SPACE,
     .inputs = {.dataset = "planted-plane"}, .bound = log_n,
     .quantity = "the largest ratio of the bits per point to log n",
     .what = {total_bits_of, PER_KEY, "Bits per point, over log n"},
     .needs = "The control's extra lists take a word on each level of the range tree."},
    {"grid-3d-query", "Theorem 3.8.2", "A box takes O((log³ n)/α) time",
     GRID_AGAINST_SCAN("range-majority-grid"), .inputs = {.dataset = "planted-space"},
     .test = test_most, .quantity = "the largest ratio of a query's mean words to (log³ n)/α",
     .sense = AT_MOST, .limit = 1,
     .what = {mean_words_of, AS_IS, "Mean words per query, over (log³ n)/α"},
     .needs = "The control passes the limit from about 40,000 points.",
     .bound = log_n_cubed_over_alpha, OVER_N},
    {"grid-3d-space", "Theorem 3.8.2", "Three dimensions take O(n log² n) words", GRID_SPACE,
     .inputs = {.dataset = "planted-space"}, .bound = log_n_squared,
     .quantity = "the largest ratio of the bits per point to log² n",
     .what = {total_bits_of, PER_KEY, "Bits per point, over log² n"},
     .needs = "Only about (log n − 5)² of the log² n levels exist, so the control stays below the "
              "limit up to millions of points."},
    {"grid-dynamic-update", "Theorem 3.9.4",
     "An update in the plane takes amortised time polylogarithmic in n",
     .structure = "range-majority-grid-dynamic",
     .control = "range-majority-grid-dynamic:lists=eager",
     .lacks = "rebuilds its lists at every update", UPDATE_WORDS, EXPONENT_AT_MOST(0.5)},
    {"grid-dynamic-query", "Theorem 3.9.4",
     "A rectangle among changing points takes time polylogarithmic in n",
     GRID_AGAINST_SCAN("range-majority-grid-dynamic"), .keep = is_stream, QUERY_WORDS,
     EXPONENT_AT_MOST(0.5)},
    {0}};

FID_PAPER(grid_majority) = {"dynamic-majority", "Range majority in a grid", 62,
                            .claims = GRID_CLAIMS};

/* ---- By sampling ---- */

static double miss_rate_of(const result *row) {
  return row->miss_rate;
}

static double miss_bound_of(const result *row) {
  return row->miss_bound;
}

static void draw_misses(gallery *shown) {
  pool *memory = shown->memory;
  const variable samples = {OF_STRUCTURE, "samples"};
  const selection rows = furthest_along(select_having(shown->rows, miss_rate_of), &samples);
  if (rows.count == 0)
    return;
  figure *whole = figure_new(memory, "sampled_misses", "Majorities that sampling misses",
                             input_title(memory, rows.items[0], NULL));
  panel *view = figure_add_panel(whole, NULL, (axis){"k, for k/β samples", FROM_ZERO, {0}},
                                 (axis){"Share of the majorities missed", ALWAYS_LOG, {0}});
  panel_add_curve(memory, view, "measured", JOINED_MARKERS, structure_look(rows.items[0]),
                  curve_of(rows, &samples, &(measure){miss_rate_of, AS_IS, NULL}));
  panel_add_curve(memory, view, "Chernoff's bound, exp(−0.405 k)", LINE, (look){INK, 0, 1},
                  curve_of(rows, &samples, &(measure){miss_bound_of, AS_IS, NULL}));
  figure_keep(&shown->figures, whole);
}

static const claim SAMPLED_CLAIMS[] = {
    {"sampled-query", "Theorem 3.2.1", "A query's time does not depend on n",
     .structure = "range-majority-sampled", .control = "range-majority-scan",
     .lacks = "reads its whole range", .inputs = {.op = "beta-majority"}, QUERY_WORDS,
     EXPONENT_AT_MOST(0.1)},
    {0}};

FID_PAPER(sampled_majority) = {"dynamic-majority",
                               "Range majority by sampling",
                               63,
                               SAMPLED_CLAIMS,
                               "sampled_misses",
                               draw_misses,
                               NULL};
