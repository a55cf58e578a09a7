/* The tests that claims share. Each reads `what`, over `bound` if there is one, along the claim's
 * variable. Where rows share an x, as those of several operations do, the largest counts. */
#ifndef PLOTS_CLAIMS_SHAPES_H
#define PLOTS_CLAIMS_SHAPES_H

#include "plots/claims/claim.h"

/* For a ceiling: the largest value on any row. */
claim_test test_most;

/* For "constant in x": the rise with each doubling of x, of the worst over all the swept inputs.
 * No fixed cost can hide it, as one hides a fitted exponent. Binary search rises by 1. */
claim_test test_rise;

/* For "linear in x": the slope over the upper half of the sweep, divided by that over the lower
 * half, or by 1 if that is less. A line gives 1, whatever its intercept. It needs five points. */
claim_test test_bend;

/* For "x^e": the fitted exponent. */
claim_test test_exponent;

/* ---- For writing other tests ---- */

/* Sets the value, and the error if there is one, of an estimate that has its samples. It may set
 * the value to NaN. */
typedef void curve_test(pool *memory, const claim *stated, estimate *measured);

/* Puts the test to each input's curve of three points or more, and returns the worst result. */
estimate worst_input(selection rows, const claim *stated, curve_test *test);

/* The largest value at each x, in increasing x. */
curve worst_curve(selection rows, const claim *stated);

/* Fields of a claim. */
#define OVER_T .along = {OF_STRUCTURE, "t"}
#define OVER_N .along = {N_AT_FIXED_UNIVERSE, "n"} /* or with U in proportion, or a power of n */
#define OVER_UNIVERSE .along = {UNIVERSE, "U"}
#define MOST_WORDS_READ .what = {most_words_of, AS_IS, "Words read, at most"}
#define MEAN_WORDS_READ .what = {mean_words_of, AS_IS, "Words read, on average"}

/* All of a claim's test that a query reads a bounded number of words, whatever n is. */
#define WORDS_CONSTANT_IN_N                                                                        \
  .test = test_rise, .quantity = "the rise in the most words read, with each doubling of n,",      \
  .sense = AT_MOST, .limit = HALF_A_BISECTION, MOST_WORDS_READ, OVER_N

/* Binary search reads one word more with each doubling. */
#define HALF_A_BISECTION 0.5

#endif
