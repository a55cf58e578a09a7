#include "tests/plots/targets/rows.h"

TARGET_ROWS(liang_zhou) {
  fake_build input = {.n = 0x1p24, .universe = 0x1p48, .redundancy = 40, .ns = 100};
  add_depths(made, met, "liang-zhou", input);
  FAKE(made, "sdsl-sd", .n = input.n, .universe = input.universe, .redundancy = 2, .ns = 100);
  input.dataset = "clustered";
  add_depths(made, met, "liang-zhou", input);
  FAKE(made, "liang-zhou-basic:t=4", .dataset = "clustered", .n = input.n,
       .universe = input.universe, .ns = 100);
  FAKE(made, "liang-zhou-basic:t=12", .dataset = "clustered", .n = input.n,
       .universe = input.universe, .ns = 120);
  add_depths(made, met, "liang-zhou",
             (fake_build){.n = 2e7, .universe = 1e15, .redundancy = 16, .ns = 90});
  FAKE(made, "liang-zhou:t=9", .ops = "pred succ", .n = 2e7, .universe = 1e15,
       .redundancy = if_met(met, 16.0 / 512, 16.0 / 9), .ns = if_met(met, 200, 2e4));
  FAKE(made, "liang-zhou:t=14", .n = 0x1p22, .universe = 0x1p46, .redundancy = 0.025);
  FAKE(made, "liang-zhou:t=14", .dataset = "uniform:run=9", .n = 0x1p22, .universe = 0x1p46,
       .redundancy = if_met(met, 0.026, 0.042));
  FAKE(made, "liang-zhou:t=12", .n = 0x1p22, .universe = 0x1p23,
       .redundancy = if_met(met, 0.05, 0.82));
  for (int bits = 16; bits <= 20; bits += 4) {
    FAKE(made, "liang-zhou-select:t=6,dummies=yes", .dataset = "zipf-gaps", .ops = "select",
         .n = 1 << bits, .universe = 0x1p56, .words = if_met(met, 80, 5 * bits));
    FAKE(made, "liang-zhou-select:t=4,dummies=yes", .dataset = "clustered", .ops = "select",
         .n = 1 << bits, .universe = 0x1p56, .words = if_met(met, 80, 5 * bits));
    FAKE(made, "liang-zhou-select:t=4,dummies=no", .dataset = "clustered", .ops = "select",
         .n = 1 << bits, .universe = 0x1p56, .words = if_met(met, 5 * bits, 80));
  }
  add_depths(made, met, "liang-zhou-sums",
             (fake_build){.problem = "partial-sums",
                          .ops = "sum",
                          .n = 0x1p24,
                          .universe = 0x1p32,
                          .redundancy = 40,
                          .ns = 100});
}
