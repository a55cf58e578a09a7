/* Targets for the joint closure and reduction. */
#include "plots/targets/readers.h"

static reading read_size(selection rows, const target *goal) {
  return reading_of(
      least_of(select_matching(rows, goal->ours), &(measure){total_bits_of, PER_N_SQUARED, NULL}));
}

static const target TARGETS[] = {{"poset-joint-size",
                                  "poset-joint's bits / n² at n = 2¹⁴, on the worst shape",
                                  {.problem = "poset", .n = 0x1p14},
                                  read_size,
                                  .sense = AT_MOST,
                                  .limit = 0.45,
                                  .ours = {.spec = "poset-joint"}},
                                 {0}};

FID_TARGETS(poset_queries) = {"poset-queries", TARGETS};
