#include <math.h>

#include "tests/plots/claims/rows.h"

CLAIM_ROWS(bitprobe) {
  static const struct {
    const char *spec, *op;
    double n, bits, exponent;
  } SCHEMES[] = {{"bitprobe-pair:t=4", "member", 2, 4, 1 / 3.75},
                 {"bitprobe-pair:t=4,scheme=parallel", "member", 2, 4, 1 / 3.0},
                 {"bitprobe-member:t=4,scheme=halve", "member", 2, 4, 0.5},
                 {"bitprobe-member:t=6,scheme=peel", "member", 4, 6, 1 / 3.5},
                 {"bitprobe-member:t=6,scheme=buckets", "member", 4, 4, 0.5},
                 {"bitprobe-rank:t=13", "rank", 4, 13, 0.2},
                 {"bitprobe-rank:t=12", "rank", 4, 12, 0.25},
                 {"bitprobe-empty:t=4", "empty", 16, 4, 1},
                 {"bitprobe-empty:t=2", "empty", 16, 2, 1.08}};
  for (size_t i = 0; i < COUNT_OF(SCHEMES); i++)
    for (int bits = 40; bits <= 50; bits += 5)
      FAKE(made, SCHEMES[i].spec, .ops = SCHEMES[i].op, .n = SCHEMES[i].n, .universe = exp2(bits),
           .bound = 6 * exp2(bits * SCHEMES[i].exponent), .bits = SCHEMES[i].bits,
           .words = SCHEMES[i].bits);
}
