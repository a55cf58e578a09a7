/* The thesis, Chapter 3: the α-majorities of a range in O(1/α) time. */
#include <math.h>

#include "plots/claims/judge.h"
#include "plots/claims/readers.h"

static const variable ALPHA = {OF_DATASET, "alpha"};
static const measure MOST_WORDS = {most_words_of, AS_IS, "Words read, at most"};

static curve against_inverse(selection rows, const variable *along, const measure *what) {
  const curve samples =
      curve_of(furthest_along(select_having(rows, what->value), along), along, what);
  EACH (next, samples)
    next->x = 1 / next->x;
  return samples;
}

static finding judge_alpha(selection rows) {
  const curve probes = against_inverse(rows, &ALPHA, &MOST_WORDS);
  finding found = judge_exponent(rows.memory, probes, LINEAR_EXPONENT, "words", "(1/α)");
  found.evidence = describe_curve(rows.memory, probes, &ALPHA);
  return found;
}

static double space_bound(pool *memory, const result *row) {
  return row->n * log2(row->n) * (1 - log2(variable_value(memory, &ALPHA, row)));
}

static finding judge_space(selection rows) {
  return judge_ceiling(rows, space_bound, 8);
}

#define OURS .structure = "range-majority"

static const claim CLAIMS[] = {{"majority-n",
                                "Theorem 3.5.1",
                                "At a fixed α, time is constant in n",
                                FLAT_TEST("The most words that a query reads"),
                                judge_constant_probes,
                                {OURS}},
                               {"majority-alpha",
                                "Theorem 3.6.1",
                                "Time O(1/α)",
                                "The most words that a query reads grow no faster than (1/α)^1.15",
                                judge_alpha,
                                {OURS}},
                               {"majority-space",
                                "Theorem 3.6.1",
                                "O(n log n (log(1/α) + 1)) bits",
                                "On every build, redundancy is at most 8 times that expression",
                                judge_space,
                                {OURS}},
                               {0}};

static const target TARGETS[] = {{0}};

const paper PAPER_RANGE_MAJORITY = {
    "range-majority", "Range majority", CLAIMS, TARGETS, NULL, NULL};
