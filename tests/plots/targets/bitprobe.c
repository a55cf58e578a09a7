#include <math.h>

#include "tests/plots/targets/rows.h"

TARGET_ROWS(bitprobe) {
  static const struct {
    const char *spec, *op;
    double n, bits, exponent;
  } SCHEMES[] = {{"bitprobe-pair:t=3", "member", 2, 3, 0.4},
                 {"bitprobe-pair:t=4,scheme=parallel", "member", 2, 4, 1 / 3.0},
                 {"bitprobe-member:t=6", "member", 4, 6, 1 / 3.5},
                 {"bitprobe-member:t=9", "member", 8, 9, 1 / 3.0},
                 {"bitprobe-member:t=8,scheme=buckets", "member", 4, 8, 0.5},
                 {"bitprobe-member:t=4,scheme=halve", "member", 2, 4, 0.5},
                 {"bitprobe-member:t=10,scheme=peel", "member", 8, 10, 1 / 3.5},
                 {"bitprobe-member:t=5,scheme=pairs", "member", 5, 5, 0.4},
                 {"bitprobe-rank:t=12", "count", 4, 24, 0.25},
                 {"bitprobe-empty:t=4", "empty", 16, 4, 1}};
  for (size_t i = 0; i < sizeof SCHEMES / sizeof SCHEMES[0]; i++)
    for (int bits = 40; bits <= 50; bits += 5) {
      const double exponent = SCHEMES[i].exponent + if_met(met, 0, 0.04);
      FAKE(made, SCHEMES[i].spec, .ops = SCHEMES[i].op, .n = SCHEMES[i].n, .universe = exp2(bits),
           .bound = 6 * exp2(bits * exponent), .bits = SCHEMES[i].bits + !met);
    }
}
