/* Targets for posets. */
#include "plots/targets/readers.h"

#define MATRIX 0.5

static const measure SIZE = {total_bits_of, PER_N_SQUARED, NULL};

static reading read_size(selection rows, const target *goal) {
  return reading_of(least_of(select_matching(rows, goal->ours), &SIZE));
}

static reading read_size_over_ablation(selection rows, const target *goal) {
  return reading_of(mean_of(select_matching(rows, goal->ours), &SIZE) /
                    mean_of(select_matching(rows, goal->theirs), &SIZE));
}

static const target TARGETS[] = {
    {"poset-over-ablation",
     "poset's size over its size with no bicliques, on every input",
     {.problem = "poset"},
     read_size_over_ablation,
     .sense = AT_MOST,
     .limit = 1.02,
     .ours = {.spec = "poset"},
     .theirs = {.spec = "poset:bicliques=none"}},
    /* 36 words find a bit, and decoding its block reads up to 63 binomials. */
    {"poset-time",
     "The most words that a precedence query of poset reads, on every input",
     {.op = "precedes"},
     read_most_words,
     .sense = AT_MOST,
     .limit = 36 + 63,
     .ours = {.structure = "poset"}},
    {"poset-below-matrix",
     "poset's bits / n² on three-layer posets at n = 2¹⁴",
     {.generator = "three-layer", .n = 0x1p14},
     read_size,
     .sense = AT_MOST,
     .limit = MATRIX,
     .ours = {.spec = "poset"}},
    {0}};

FID_TARGETS(poset) = {"poset", TARGETS};
