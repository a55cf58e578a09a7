#include "tests/plots/targets/rows.h"

#define LARGE .n = 2e7, .universe = 1e15, .ops = "rank member select pred"

TARGET_ROWS(shuffled_buckets) {
  const double size = if_met(met, 0.03, 0.04), ns = if_met(met, 50, 110);
  FAKE(made, "shuffled-buckets", LARGE, .redundancy = size, .ns = ns);
  FAKE(made, "shuffled-buckets", LARGE, .mode = "batch", .redundancy = size, .ns = ns);
  FAKE(made, "shuffled-buckets:t=10", LARGE, .redundancy = size - 0.015, .ns = 90);
  FAKE(made, "elias-fano", LARGE, .redundancy = 0.8, .ns = 60);
  FAKE(made, "sdsl-sd", LARGE, .mode = "batch", .redundancy = 1.3, .ns = 100);
  /* Only the second is the rival in the same space. */
  FAKE(made, "liang-zhou", LARGE, .redundancy = 0.05, .ns = 90);
  FAKE(made, "liang-zhou:t=10", LARGE, .redundancy = 0.025, .ns = 200);
  FAKE(made, "liang-zhou:t=12", LARGE, .redundancy = 0.01, .ns = 400);
  FAKE(made, "shuffled-buckets", .n = 1e6, .universe = 1024e6, .redundancy = if_met(met, 0.1, 0.3),
       .ns = 20);
  FAKE(made, "shuffled-buckets", .n = 1e6, .universe = 1e12, .redundancy = 0.04, .ns = 10);
  FAKE(made, "shuffled-buckets", .dataset = "runs", .n = 1e6, .universe = 1e12,
       .redundancy = if_met(met, 0.9, 1.4), .ns = if_met(met, 50, 70));
  FAKE(made, "elias-fano", .dataset = "runs", .n = 1e6, .universe = 1e12, .redundancy = 0.8,
       .ns = 40);
}

TARGET_ROWS(shuffled_buckets_real) {
  FAKE(made, "gap-planes", .universe = 0x1p62, .redundancy = 0.2, .ns = 60);
  FAKE(made, "shuffled-buckets", .universe = 0x1p62, .redundancy = if_met(met, 0.1, 0.3),
       .ns = if_met(met, 30, 50));
}
