#include "tests/plots/targets/rows.h"

TARGET_ROWS(poset_queries) {
  const double n = 0x1p14;
  FAKE(made, "poset-joint", .problem = "poset", .ops = "relation", .n = n, .universe = n,
       .bound = n * n * if_met(met, 0.43, 0.46));
}
