#include <math.h>

#include "tests/plots/claims/rows.h"

static void add(fake_run *made, const char *spec, const char *input, double n, double bits,
                double words) {
  FAKE(made, spec, .problem = "poset", .dataset = input, .ops = "successors", .n = n, .universe = n,
       .bound = bits, .words = words, .items = 2);
}

CLAIM_ROWS(poset_queries) {
  for (int bits = 10; bits <= 13; bits++) {
    const double n = exp2(bits);
    add(made, "poset-listing", "random-dag:degree=1", n, 8 * n * bits, 20);
    add(made, "poset-listing:bicliques=all", "random-dag:degree=1", n, 8 * n * bits, 20);
    add(made, "poset-square-matrix", "random-dag:degree=1", n, n * n, n / 128);
    add(made, "poset-listing:bicliques=all", "three-layer", n, 0.35 * n * n, 0);
    add(made, "poset-listing:bicliques=none", "three-layer", n, 0.66 * n * n, 0);
    add(made, "poset-joint:bicliques=all", "three-layer", n, 0.43 * n * n, 0);
    add(made, "poset-separate:bicliques=all", "three-layer", n, 0.55 * n * n, 0);
  }
  /* A cheaper input whose sweep starts earlier makes no rise. */
  for (int bits = 8; bits <= 10; bits++)
    add(made, "poset-listing:bicliques=all", "chain", exp2(bits), 0.35 * exp2(2 * bits), 2);
}
