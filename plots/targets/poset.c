/* Targets for posets. */
#include "plots/targets/readers.h"

#define MATRIX 0.5

static const measure SIZE = {total_bits_of, PER_N_SQUARED, NULL};

static reading read_size(selection rows, const target *goal) {
  return reading_of(least_of(select_matching(rows, goal->ours), &SIZE));
}

static const target TARGETS[] = {{"poset-below-matrix",
                                  "poset's bits / n² on three-layer posets at n = 2¹⁴",
                                  {.generator = "three-layer", .n = 0x1p14},
                                  read_size,
                                  .sense = AT_MOST,
                                  .limit = MATRIX,
                                  .ours = {.spec = "poset"}},
                                 {0}};

FID_TARGETS(poset) = {"poset", TARGETS};
