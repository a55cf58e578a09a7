/* The thesis, Chapter 3: the α-majorities of a range in O(1/α) time. The thresholds and the length
 * of the queries' ranges are parameters of the dataset. */
#include <math.h>

#include "plots/claims/judge.h"
#include "plots/claims/readers.h"

#define SPACE_CONSTANT 8

static const variable ALPHA = {OF_DATASET, "alpha"};
static const variable BETA = {OF_DATASET, "beta"};
static const variable LENGTH = {OF_DATASET, "length"};
static const measure MOST_WORDS = {most_words_of, AS_IS, "Words read, at most"};
static const measure MEAN_WORDS = {mean_words_of, AS_IS, "Words read, on average"};

/* The maximum also covers boundary queries of every length, so it cannot show growth with the
 * length of the drawn ones. */
static curve probes_along(selection rows, const variable *along) {
  const measure *words = along == &LENGTH ? &MEAN_WORDS : &MOST_WORDS;
  return curve_of(furthest_along(select_having(rows, words->value), along), along, words);
}

static curve probes_against_inverse(selection rows, const variable *along) {
  const curve probes = probes_along(rows, along);
  EACH (next, probes)
    next->x = 1 / next->x;
  return probes;
}

static finding judge_threshold(selection rows, const variable *along, const char *name) {
  const curve probes = probes_against_inverse(rows, along);
  finding found = judge_exponent(rows.memory, probes, LINEAR_EXPONENT, "words", name);
  found.evidence = describe_curve(rows.memory, probes, along);
  return found;
}

static finding judge_alpha(selection rows) {
  return judge_threshold(rows, &ALPHA, "(1/α)");
}

static finding judge_beta(selection rows) {
  return judge_threshold(rows, &BETA, "(1/β)");
}

static finding judge_length(selection rows) {
  const curve probes = probes_along(rows, &LENGTH);
  finding found = judge_flat_curve(rows.memory, probes, "words", "(log length)");
  found.evidence = describe_curve(rows.memory, probes, &LENGTH);
  return found;
}

static double full_space(pool *memory, const result *row) {
  return row->n * log2(row->n) * (1 - log2(variable_value(memory, &ALPHA, row)));
}

/* With log σ for the entropy, which is at most that and which the rows do not give. */
static double compact_space(pool *memory, const result *row) {
  (void)memory;
  return row->n * (log2(row->universe) + 1) + row->universe * log2(row->n);
}

static finding judge_full_space(selection rows) {
  return judge_ceiling(rows, full_space, SPACE_CONSTANT);
}

static finding judge_compact_space(selection rows) {
  return judge_ceiling(rows, compact_space, SPACE_CONSTANT);
}

#define FULL .structure = "range-majority"
#define COMPACT .structure = "range-majority-compact"
#define ON_STRINGS .generator = "planted", .op = "majority"
#define CEILING_TEST "On every build, redundancy is at most 8 times that expression"
#define ALPHA_TEST "The most words that a query reads grow no faster than (1/α)^1.15"

static const claim CLAIMS[] = {
    {"majority-n",
     "Theorem 3.5.1",
     "At a fixed α, time is constant in n",
     FLAT_TEST("The most words that a query reads"),
     judge_constant_probes,
     {FULL, ON_STRINGS}},
    {"majority-length",
     "Theorem 3.5.1",
     "At a fixed α, time is constant in the range's length",
     "The words read on average grow no faster than (log length)^0.5 over the longer half "
     "of the lengths",
     judge_length,
     {FULL, ON_STRINGS}},
    {"majority-alpha", "Theorem 3.6.1", "Time O(1/α)", ALPHA_TEST, judge_alpha, {FULL, ON_STRINGS}},
    {"majority-space",
     "Theorem 3.6.1",
     "O(n log n (log(1/α) + 1)) bits",
     CEILING_TEST,
     judge_full_space,
     {FULL}},
    {"majority-beta",
     "Theorem 3.7.1",
     "Time O(1/β), for a β ≥ α given with the query",
     "The most words that a query reads grow no faster than (1/β)^1.15",
     judge_beta,
     {FULL, .op = "beta-majority"}},
    {"majority-compact-time",
     "Theorem 3.7.2",
     "Time O((log log σ)/α)",
     ALPHA_TEST,
     judge_alpha,
     {COMPACT, ON_STRINGS}},
    {"majority-compact-space",
     "Theorem 3.7.2",
     "O(n(H + 1) + σ log n) bits, for an entropy H ≤ log σ",
     CEILING_TEST ", with H = log σ",
     judge_compact_space,
     {COMPACT}},
    {0}};

static const target TARGETS[] = {
    {"majority-speed",
     "range-majority's speed-up over the scan on random ranges, at n = 2²²",
     {.generator = "planted", .n = 0x1p22},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 100,
     .ours = {FULL},
     .theirs = {.structure = "range-majority-scan"},
     .ops = "majority"},
    {0}};

static void add_probes(pool *memory, panel *view, curve probes) {
  if (probes.count > 0)
    panel_add_curve(memory, view, probes.items[0].row->structure, JOINED_MARKERS,
                    structure_look(probes.items[0].row->structure), probes);
}

static void draw(gallery *shown) {
  pool *memory = shown->memory;
  const selection strings = WHERE(shown->rows, .problem = "range-majority", .generator = "planted");
  figure *whole =
      figure_new(memory, "theorem_range-majority", "Range majority: words read by a query",
                 "planted majorities and near misses");
  const axis upward = measure_axis(&MOST_WORDS);
  panel *by_n = figure_add_panel(whole, NULL, variable_axis(&ALONG_N[0]), upward);
  panel *by_length =
      figure_add_panel(whole, NULL, (axis){.label = "The range's length", .scale = COUNTS},
                       measure_axis(&MEAN_WORDS));
  panel *by_alpha = figure_add_panel(whole, NULL, (axis){.label = "1/α"}, upward);
  panel *by_beta = figure_add_panel(whole, NULL, (axis){.label = "1/β"}, upward);
  const group_list structures = group_by(strings, BY_STRUCTURE);
  EACH (rows, structures) {
    const selection plain = WHERE(*rows, .op = "majority");
    add_probes(memory, by_n, worst_along_n(plain, &MOST_WORDS));
    add_probes(memory, by_length, probes_along(plain, &LENGTH));
    add_probes(memory, by_alpha, probes_against_inverse(plain, &ALPHA));
    add_probes(memory, by_beta, probes_against_inverse(WHERE(*rows, .op = "beta-majority"), &BETA));
  }
  figure_keep(&shown->figures, whole);
}

const paper PAPER_RANGE_MAJORITY = {
    "range-majority", "Range majority", CLAIMS, TARGETS, draw, NULL};
