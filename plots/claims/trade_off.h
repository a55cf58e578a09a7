/* The trade-off that Pătraşcu and Liang–Zhou share: time O(t) for redundancy n / (log n / t)^Ω(t).
 * The base is the trees' branching factor. Ours are binary, so they can show n / 2^t and no more.
 */
#ifndef PLOTS_CLAIMS_TRADE_OFF_H
#define PLOTS_CLAIMS_TRADE_OFF_H

#include "plots/claims/paper.h"
#include "plots/claims/shapes.h"

/* With redundancy c / 2^t + f, a level divides it by this much while c / 2^t stays above the floor
 * f. Such a level counts as halving it. */
#define HALVING 1.5

/* The least factor by which a level divides the redundancy, anywhere in the sweep. */
claim_test test_least_fall;

/* The redundancy at the last t up to which every level has halved it. */
claim_test test_halving_end;

/* Adds two reference lines through the first point: the slope of binary trees, and that of Pătraşcu
 * and Viola's lower bound with its constant taken as 1. */
void add_reference_slopes(pool *memory, panel *view, const finding *found);

/* Any directory halves with its sampling rate, so a space claim also asks that queries descend a
 * tree and do not scan a block. A level reads under 20 words, and this allows twice that. */
bool descends_a_tree(pool *memory, const result *row);

/* A plain array reads few words whatever t is, so a time claim also asks that the structure be
 * succinct. From t = 8 this allows 4 bits per key beside the tables, which Elias-Fano meets. */
bool is_succinct(pool *memory, const result *row);

/* Fields of a claim. */
#define WITHOUT_SCANNING                                                                           \
  .proviso = descends_a_tree, .on_reads = true, .breach = "a query reads more than 40(t + 2) words"
#define EVERY_LEVEL_HALVES                                                                         \
  WITHOUT_SCANNING,                                                                                \
      .test = test_least_fall,                                                                     \
      .quantity = "the least factor by which a level divides the redundancy", .sense = AT_LEAST,   \
      .limit = HALVING, OVER_T, .annotate = add_reference_slopes,                                  \
      .needs =                                                                                     \
          "It takes a larger input, on which the control reaches its floor within the range of t."

/* Over t from 2 to 16, a quadratic gives 2.1, and a scan of the block 128. */
#define LINEAR_IN_T                                                                                \
  .test = test_bend, .sense = AT_MOST, .limit = 2, OVER_T, .proviso = is_succinct,                 \
  .breach = "its redundancy is still above 4 bits per key at t = 8 or more"
#define WORDS_LINEAR_IN_T                                                                          \
  LINEAR_IN_T, MOST_WORDS_READ,                                                                    \
      .quantity = "the slope of the most words read over the larger half of the values of t, "     \
                  "divided by that over the smaller half,"

#endif
