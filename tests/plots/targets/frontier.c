#include "tests/plots/targets/rows.h"

TARGET_ROWS(frontier) {
  const char *const modes[] = {"throughput", "batch"};
  const double slow = if_met(met, 1, 100);
  for (size_t i = 0; i < 2; i++) {
    for (int large = 0; large < 2; large++) {
      const double n = large ? 2e7 : 1e6, universe = large ? 1e15 : 1e12;
      FAKE(made, "sdsl-sd", .mode = modes[i], .n = n, .universe = universe, .redundancy = 1.5,
           .ns = 100);
      FAKE(made, "elias-fano", .mode = modes[i], .n = n, .universe = universe,
           .redundancy = if_met(met, 0.9, 2), .ns = 10 * slow, .build_ns = 5);
      FAKE(made, "gap-planes", .mode = modes[i], .n = n, .universe = universe, .redundancy = 0.25,
           .ns = 30 * slow);
      FAKE(made, "gap-planes", .ops = "pred succ", .mode = modes[i], .n = n, .universe = universe,
           .redundancy = 0.25, .ns = if_met(met, 36, 42) * slow);
      FAKE(made, "shuffled-buckets", .mode = modes[i], .n = n, .universe = universe,
           .redundancy = 0.03, .ns = 30 * slow);
    }
    add_depths(
        made, met, "liang-zhou",
        (fake_build){.mode = modes[i], .n = 2e7, .universe = 1e15, .redundancy = 40, .ns = 90});
  }
}
