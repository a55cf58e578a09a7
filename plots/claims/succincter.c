/* Pătraşcu, "Succincter": U / (log U / t)^Ω(t) + O(U^(3/4)) bits of redundancy in time O(t). The
 * second term is the tables. */
#include "plots/claims/trade_off.h"

static bool is_dense(const result *row) {
  return row->universe <= 4 * row->n;
}

static bool is_sparse(const result *row) {
  return !is_dense(row);
}

/* The lemma's exact tables, and the default, which computes the splits of its upper levels. */
#define EXACT "succincter:split=table"
#define COMPUTED "succincter:split=computed"

/* A block of the default leaves has 2^15 bits, the most allowed, at this t. */
#define WHOLE_RANGE .reach = 11

#define SPACE(setting)                                                                             \
  "Redundancy U/2^t, the most that binary trees can show, at every t",                             \
      .structure = setting, WHOLE_RANGE, .control = setting ",precision=8",                        \
      .lacks = "has too few bits of spill to carry a node's rounding upwards",                     \
      .inputs = {.generator = "uniform"}, EVERY_LEVEL_HALVES,                                      \
      .what = {redundancy_of, PER_POSITION, "Redundancy (bits per position)"}

#define TIME(setting)                                                                              \
  "Rank and select read O(t) words",                                                               \
      .structure = setting, WHOLE_RANGE, .control = "elias-fano",                                  \
      .lacks = "scans the 2^t bits after a sample", WORDS_LINEAR_IN_T,                             \
      .needs =                                                                                     \
          "It takes a sweep of t far enough for the control's scan to outweigh its fixed cost."

static const claim CLAIMS[] = {
    {"succincter-dense", "exact tables, density 1/4 or more", SPACE(EXACT), .keep = is_dense},
    {"succincter-sparse", "exact tables, density below 1/4", SPACE(EXACT), .keep = is_sparse},
    {"succincter-time", "exact tables, query time", TIME(EXACT)},
    {"succincter-computed-dense", "computed splits, density 1/4 or more", SPACE(COMPUTED),
     .keep = is_dense},
    {"succincter-computed-sparse", "computed splits, density below 1/4", SPACE(COMPUTED),
     .keep = is_sparse},
    {"succincter-computed-time", "computed splits, query time", TIME(COMPUTED)},
    {0}};

FID_PAPER(succincter) = {"succincter", "Succincter", 20, .claims = CLAIMS};
