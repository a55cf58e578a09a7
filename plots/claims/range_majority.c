/* The thesis, Chapter 3: the α-majorities of a range in O(1/α) time. The thresholds and the length
 * of the queries' ranges are parameters of the dataset. */
#include <math.h>

#include "plots/claims/paper.h"
#include "plots/claims/shapes.h"

/* ---- Time. A range has fewer than 4/α candidates, and a query does constant work for each. ----
 */

/* Two ranks of about four words, at the two ends of the range, and the candidate's name. */
#define WORDS_PER_CANDIDATE 16

static double inverse_alpha(pool *memory, const result *row) {
  const double alpha = dataset_parameter(memory, row, "alpha");
  return isnan(alpha) && !starts_with(row->dataset, "file:") ? 8 : 1 / alpha;
}

static double inverse_beta(pool *memory, const result *row) {
  return 1 / dataset_parameter(memory, row, "beta");
}

static double candidates(pool *memory, const result *row) {
  return 4 * inverse_alpha(memory, row);
}

static double beta_candidates(pool *memory, const result *row) {
  return 4 * inverse_beta(memory, row);
}

static double log_log_sigma(const result *row) {
  return fmax(log2(log2(row->universe)), 1);
}

static double compact_ranks(pool *memory, const result *row) {
  return candidates(memory, row) * log_log_sigma(row);
}

static bool is_fast(pool *memory, const result *row) {
  return !(row->words_max > WORDS_PER_CANDIDATE * compact_ranks(memory, row));
}

/* ---- Space ---- */

static double levels(pool *memory, const result *row) {
  (void)memory;
  return log2(row->n);
}

static double full_space(pool *memory, const result *row) {
  return levels(memory, row) * (log2(inverse_alpha(memory, row)) + 1);
}

/* Without the theorem's σ log n, which only makes the test stricter. */
static double compact_space(pool *memory, const result *row) {
  (void)memory;
  return row->entropy_bits / row->n + 1;
}

/* With H0 below 3, min(log(1/α), H0) stops growing at α = 1/8. */
static bool has_low_entropy(const result *row) {
  return row->entropy_bits < 3 * row->n;
}

static bool is_string(const result *row) {
  return !starts_with(row->dataset, "planted-points");
}

#define FULL .structure = "range-majority"
#define BALANCED "range-majority:shape=balanced"
#define COMPACT .structure = "range-majority-compact"
#define SCANNING                                                                                   \
  .control = "range-majority-scan", .lacks = "counts the whole range",                             \
  .needs = "It takes ranges much longer than 1/α."
#define ON(name) .inputs = {.generator = name, .op = "majority"}
#define OVER_ALPHA .along = {OF_DATASET, "alpha"}, .x = inverse_alpha, .x_label = "1/α"
#define PER_CANDIDATE                                                                              \
  .what = {most_words_of, AS_IS, "Words read per candidate, at most"}, .sense = AT_MOST
#define CONSTANT_IN_N                                                                              \
  PER_CANDIDATE,                                                                                   \
      .bound = candidates, .test = test_rise, .limit = HALF_A_BISECTION, OVER_N,                   \
      .quantity = "the rise in the most words read per candidate, with each doubling of n,"
#define FEW_WORDS PER_CANDIDATE, .test = test_most, .limit = WORDS_PER_CANDIDATE, .reach = 1024
#define WHILE_FAST                                                                                 \
  .proviso = is_fast, .on_reads = true,                                                            \
  .breach = "its queries read more words than Theorem 3.7.2 allows"
#define WITHIN(shape)                                                                              \
  .test = test_most, .quantity = "the largest size, as a multiple of that expression,",            \
  .sense = AT_MOST, .limit = 8, .what = {total_bits_of, PER_KEY, "Size over the theorem's"},       \
  .bound = shape, WHILE_FAST

static const claim CLAIMS[] = {
    {"majority-n", "Theorem 3.5.1", "At a fixed α, time is constant in n", FULL, SCANNING,
     ON("planted"), CONSTANT_IN_N},
    /* The maximum also covers boundary queries of every length, so it cannot show growth with the
       length of the drawn ones. */
    {"majority-length", "Theorem 3.5.1", "At a fixed α, time is constant in the range's length",
     FULL, SCANNING, ON("planted"), .test = test_rise,
     .quantity = "the rise in the mean words read per candidate, with each doubling of the length,",
     .sense = AT_MOST, .limit = HALF_A_BISECTION,
     .what = {mean_words_of, AS_IS, "Words read per candidate, on average"}, .bound = candidates,
     .along = {OF_DATASET, "length"}},
    {"majority-alpha", "Theorem 3.6.1", "Time O(1/α)", .structure = BALANCED, SCANNING,
     ON("planted"), FEW_WORDS, .bound = candidates, OVER_ALPHA,
     .quantity = "the largest number of words read for each of the 4/α candidates"},
    {"majority-space", "Theorem 3.6.1", "O(n log n (log(1/α) + 1)) bits, within that time",
     .structure = BALANCED, SCANNING, ON("planted"), WITHIN(full_space), OVER_ALPHA},
    {"majority-beta", "Theorem 3.7.1", "Time O(1/β), for a β ≥ α given with the query", FULL,
     .control = BALANCED, .lacks = "has every candidate at depth log(1/α)",
     .inputs = {.op = "beta-majority"}, FEW_WORDS, .bound = beta_candidates,
     .along = {OF_DATASET, "beta"}, .x = inverse_beta, .x_label = "1/β",
     .quantity = "the largest number of words read for each of the 4/β candidates",
     .needs = "The control's extra cost is log(1/α), so it takes an α far below the least allowed, "
              "1/1024."},
    /* Each level holds the string twice, so a bit more for each symbol gives a rise of 2. */
    {"majority-entropy", "Theorem 3.7.1",
     "O(n log n (min(log(1/α), H0) + 1)) bits: at low entropy, no growth with 1/α", FULL,
     .control = BALANCED, .lacks = "gives frequent and rare candidates equally long codes",
     ON("zipf"), .keep = has_low_entropy, .test = test_rise,
     .quantity = "the rise in bits / (n log n), with each doubling of 1/α,", .sense = AT_MOST,
     .limit = 0.25, .reach = 1024, .what = {total_bits_of, PER_KEY, "Size (bits / (n log n))"},
     .bound = levels, OVER_ALPHA, WHILE_FAST,
     .needs = "It takes a string with more candidates at the same entropy."},
    {"majority-compact-time", "Theorem 3.7.2", "Time O((log log σ)/α)", COMPACT, SCANNING,
     ON("planted"), .test = test_most, .sense = AT_MOST, .limit = WORDS_PER_CANDIDATE,
     .reach = 1024, .what = {most_words_of, AS_IS, "Words read per candidate, over log log σ"},
     .bound = compact_ranks, OVER_ALPHA,
     .quantity = "the largest number of words read per candidate, over log log σ,"},
    {"majority-compact-space", "Theorem 3.7.2", "O(n(H0 + 1)) bits, within that time", COMPACT,
     .control = "range-majority", .lacks = "keeps a wavelet tree on every level", .keep = is_string,
     WITHIN(compact_space), OVER_UNIVERSE, .needs = "It takes a string of low entropy."},
    {"majority-points", "Theorem 3.8.1",
     "On points, a predecessor search and then time constant in n", FULL, SCANNING,
     ON("planted-points"), CONSTANT_IN_N},
    {0}};

FID_PAPER(range_majority) = {"range-majority", "Range majority", 60, .claims = CLAIMS};
