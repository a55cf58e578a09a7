#include "tests/plots/targets/rows.h"

TARGET_ROWS(gamma_node) {
  const char *const settings[][2] = {{"gamma-node", "selector=hardware"},
                                     {"gamma-node:selector=paper"}};
  const double growth = if_met(met, 1, 24);
  for (size_t i = 0; i < 2; i++)
    FAKE(made, settings[i][0], settings[i][1], .ops = "pred", .part = "nodes", .n = 0x1p24,
         .universe = 0x1p64, .redundancy = 500, .index = 16 * growth, .key_words = 2 * growth,
         .ns = 50 * growth);
  FAKE(made, "sorted-array", .ops = "pred", .n = 0x1p24, .universe = 0x1p64, .ns = 240);
}
