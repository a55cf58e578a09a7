#include <math.h>

#include "tests/plots/claims/rows.h"

CLAIM_ROWS(gamma_node) {
  for (int bits = 12; bits <= 24; bits += 4) {
    FAKE(made, "gamma-node:selector=paper", .ops = "pred", .n = exp2(bits), .key_words = 2);
    FAKE(made, "y-fast:bucket=4096", .ops = "pred", .n = exp2(bits), .key_words = 13);
  }
}
