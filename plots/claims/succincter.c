/* Pătraşcu, "Succincter": U / (log U / t)^Ω(t) + O(U^(3/4)) bits of redundancy in time O(t). The
 * second term is the tables. */
#include "plots/claims/trade_off.h"

static bool is_dense(const result *row) {
  return row->universe <= 4 * row->n;
}

static bool is_sparse(const result *row) {
  return !is_dense(row);
}

/* The lemma's exact tables are split=table. A block of the default leaves has 2^15 bits, the most
 * allowed, at this t. */
#define OURS .structure = "succincter:split=table", .reach = 11

#define SPACE                                                                                      \
  "Redundancy U/2^t, the most that binary trees can show, at every t", OURS,                       \
      .control = "succincter:split=table,precision=8",                                             \
      .lacks = "has too few bits of spill to carry a node's rounding upwards",                     \
      .inputs = {.generator = "uniform"}, EVERY_LEVEL_HALVES,                                      \
      .what = {redundancy_of, PER_POSITION, "Redundancy (bits per position)"}

static const claim CLAIMS[] = {
    {"succincter-dense", "density 1/4 or more", SPACE, .keep = is_dense},
    {"succincter-sparse", "density below 1/4", SPACE, .keep = is_sparse},
    {"succincter-time", "query time", "Rank and select read O(t) words", OURS,
     .control = "elias-fano", .lacks = "scans the 2^t bits after a sample", WORDS_LINEAR_IN_T,
     .needs =
         "It takes a sweep of t far enough for the control's scan to outweigh its fixed cost."},
    {0}};

FID_PAPER(succincter) = {"succincter", "Succincter", 20, .claims = CLAIMS};
