#include "tests/plots/targets/rows.h"

TARGET_ROWS(poset) {
  const double n = 0x1p14;
  FAKE(made, "poset", .problem = "poset", .dataset = "three-layer", .ops = "precedes", .n = n,
       .universe = n, .bound = n * n / 4, .redundancy = n * if_met(met, 0.03, 0.3));
}
