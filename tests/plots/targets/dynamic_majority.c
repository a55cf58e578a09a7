#include "tests/plots/targets/rows.h"

#define LINE .problem = "range-majority", .dataset = "planted-points", .n = 1e6, .universe = 0x1p16
#define PLANE                                                                                      \
  .problem = "grid-majority", .dataset = "planted-plane", .n = 1e6, .universe = 0x1p16,            \
  .ops = "majority"
#define HALF_UPDATES .ops = "mix", .workload = "insert=1,delete=1,majority=2"

TARGET_ROWS(dynamic_majority) {
  FAKE(made, "range-majority-dynamic", LINE, HALF_UPDATES, .ns = if_met(met, 2000, 4000));
  FAKE(made, "range-majority-dynamic-scan", LINE, HALF_UPDATES, .ns = 150000);
  FAKE(made, "range-majority-dynamic", LINE, .ops = "mix", .workload = "insert=1,delete=1",
       .queries = 1e6, .peak = if_met(met, 400, 700));
  FAKE(made, "range-majority-grid", PLANE, .ns = if_met(met, 10000, 20000));
  FAKE(made, "range-majority-grid-scan", PLANE, .ns = 300000);
  FAKE(made, "range-majority-sampled", LINE, .ops = "majority", .miss_rate = if_met(met, 0.01, 0.2),
       .miss_bound = 0.1);
}
