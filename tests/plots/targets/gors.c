#include "tests/plots/targets/rows.h"

TARGET_ROWS(gors) {
  for (int clustered = 0; clustered < 2; clustered++) {
    const char *keys = clustered ? "clustered" : "uniform";
    FAKE(made, "gors", .dataset = keys, .redundancy = 1, .ns = if_met(met, 20, 2000),
         .words = if_met(met, 40, 300));
    FAKE(made, "elias-fano", .dataset = keys, .redundancy = 0.9, .ns = 15);
    FAKE(made, "sdsl-sd", .dataset = keys, .redundancy = 2, .ns = clustered ? 5000 : 30);
  }
}
