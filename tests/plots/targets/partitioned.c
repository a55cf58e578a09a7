#include "tests/plots/targets/rows.h"

/* Only the geometric mean of these ratios meets the targets: the first alone would miss. */
TARGET_ROWS(partitioned_real) {
  const char *const files[] = {"file:data/ipv4_uint32", "file:data/ipv6_uint64",
                               "file:data/oui_uint32", "file:data/ecoli_31mers_uint64", "uniform"};
  const double ratios[] = {5, 0.5, 1, 1, 1};
  for (size_t i = 0; i < FID_COUNT_OF(files); i++) {
    FAKE(made, "elias-fano", .dataset = files[i], .ops = "rank select pred", .bound = 5 * 0x1p20,
         .redundancy = 1, .ns = 20);
    FAKE(made, "partitioned", .dataset = files[i], .ops = "rank select pred", .bound = 5 * 0x1p20,
         .redundancy = if_met(met, 1, 3), .ns = 20 * ratios[i] * if_met(met, 1, 4));
  }
}

TARGET_ROWS(partitioned) {
  FAKE(made, "elias-fano", .n = 1e6, .redundancy = 0.8, .ns = 20);
  FAKE(made, "partitioned", .n = 1e6, .redundancy = if_met(met, 0.8, 1), .ns = 20, .build_ns = 100);
  FAKE(made, "partitioned:layout=parts", .n = 1e6, .universe = 1e15, .redundancy = 0.6,
       .build_ns = 100);
  FAKE(made, "partitioned:layout=parts", .n = 1e8, .universe = 1e15, .redundancy = 0.6,
       .build_ns = if_met(met, 110, 400));
  const fake_build half_full[] = {
      {"bitvector", .redundancy = 0.07, .ns = 20},
      {"bitvector:t=11", .redundancy = if_met(met, 0.0178, 0.02), .ns = if_met(met, 45, 55)},
      {"bitvector:t=12", .redundancy = if_met(met, 0.0099, 0.011), .ns = 70}};
  for (size_t i = 0; i < 3; i++)
    FAKE(made, half_full[i].spec, .n = 1.5e8, .universe = 3e8, .bound = 3e8,
         .redundancy = half_full[i].redundancy, .ns = half_full[i].ns);
}
