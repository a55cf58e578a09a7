#include "tests/plots/targets/rows.h"

TARGET_ROWS(harness) {
  const double slow = if_met(met, 1, 100);
  FAKE(made, "sdsl-sd", .n = 1e6, .universe = 1e12, .redundancy = 1.5, .ns = 100);
  FAKE(made, "elias-fano", .n = 1e6, .universe = 1e12, .redundancy = if_met(met, 0.9, 2),
       .ns = 10 * slow, .build_ns = 5);
  FAKE(made, "elias-fano", .dataset = "clustered", .n = 1e6, .universe = 1e12,
       .ns = 20 * slow * slow);
  FAKE(made, "elias-fano", .n = 1e8, .universe = 1e16, .build_ns = 6 * slow,
       .peak_rss_bytes = 1.1e9 * slow);
  FAKE(made, "sdsl-sd", .isa = "portable", .n = 1e6, .universe = 1e12, .redundancy = 1.5,
       .ns = 1e6);
  FAKE(made, "bitvector", .n = 0x1p27, .universe = 0x1p28, .redundancy = 0.07 * slow,
       .index = 0.07 * slow, .ns = 10 * slow);
  FAKE(made, "sdsl-plain:rank=v5", .n = 0x1p27, .universe = 0x1p28, .redundancy = 0.3, .ns = 20);
}
