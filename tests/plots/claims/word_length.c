#include <math.h>

#include "tests/plots/claims/rows.h"

CLAIM_ROWS(word_length) {
  for (int log_w = 4; log_w <= 8; log_w++) {
    const double w = exp2(log_w);
    const struct {
      const char *spec;
      double index, keys;
    } rows[] = {{"wide-gamma-node:selector=paper", 7.0 * log_w, 1},
                {"wide-z-fast", 20 + 4.0 * log_w, 2},
                {"wide-copy-index", w / 2, 2},
                {"wide-btree", 17, 8}};
    for (size_t i = 0; i < COUNT_OF(rows); i++)
      FAKE(made, rows[i].spec, .problem = "wide-set",
           .dataset = fake_spec("uniform:w=%.0f", w).text, .ops = "rank", .n = 2e4,
           .universe = exp2(w), .redundancy = 200, .index = rows[i].index, .keys = rows[i].keys);
  }
}
