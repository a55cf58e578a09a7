#include "tests/plots/targets/rows.h"

TARGET_ROWS(liang_zhou) {
  fake_build input = {.n = 0x1p24, .universe = 0x1p48, .redundancy = 40, .ns = 100};
  add_depths(made, met, "liang-zhou", input);
  FAKE(made, "sdsl-sd", .n = input.n, .universe = input.universe, .redundancy = 2, .ns = 100);
  input.dataset = "clustered";
  add_depths(made, met, "liang-zhou", input);
  add_depths(made, met, "liang-zhou",
             (fake_build){.n = 2e7, .universe = 1e15, .redundancy = 40, .ns = 90});
  add_depths(made, met, "liang-zhou-sums",
             (fake_build){.problem = "partial-sums",
                          .ops = "sum",
                          .n = 0x1p24,
                          .universe = 0x1p32,
                          .redundancy = 40,
                          .ns = 100});
}
