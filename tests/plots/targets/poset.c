#include "tests/plots/targets/rows.h"

TARGET_ROWS(poset) {
  const double n = 0x1p14;
  fake_build row = {"poset",
                    .problem = "poset",
                    .dataset = "three-layer",
                    .ops = "precedes",
                    .n = n,
                    .universe = n,
                    .bound = n * n / 4,
                    .redundancy = n * if_met(met, 0.03, 0.3),
                    .words = if_met(met, 27, 200)};
  fake_run_add(made, row);
  row.spec = "poset:bicliques=none";
  row.redundancy = n * 0.03;
  fake_run_add(made, row);
}
