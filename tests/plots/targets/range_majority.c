#include "tests/plots/targets/rows.h"

TARGET_ROWS(range_majority) {
  fake_build row = {"range-majority",
                    .problem = "range-majority",
                    .dataset = "planted:alpha=1/8",
                    .ops = "majority",
                    .n = 0x1p22,
                    .universe = 0x1p16,
                    .ns = if_met(met, 100, 1e5)};
  fake_run_add(made, row);
  row.spec = "range-majority-scan";
  row.ns = 1e6;
  fake_run_add(made, row);
}
