#include <math.h>

#include "tests/plots/claims/rows.h"

CLAIM_ROWS(gamma_node) {
  for (int bits = 12; bits <= 24; bits += 4) {
    const fake_build builds[] = {
        {"gamma-node:selector=paper", .index = 49, .key_words = 2, .words = 3 * bits},
        {"gamma-node:top=veb,selector=paper", .key_words = 2, .words = 35},
        {"alpha-node", .key_words = 2},
        {"beta-node", .key_words = 3},
        {"y-fast", .words = 31},
        {"y-fast:bucket=8", .key_words = 6},
        {"fusion-tree:sketch=hardware", .index = 85, .key_words = 3},
        {"sorted-array", .words = bits}};
    for (size_t i = 0; i < COUNT_OF(builds); i++) {
      fake_build row = builds[i];
      row.ops = "pred";
      row.n = exp2(bits);
      row.redundancy = 100;
      fake_run_add(made, row);
    }
  }
}
