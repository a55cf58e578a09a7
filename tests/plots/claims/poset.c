#include <math.h>

#include "tests/plots/claims/rows.h"

CLAIM_ROWS(poset) {
  const char *const structures[] = {"poset", "poset-reduction"};
  for (int bits = 8; bits <= 14; bits += 2)
    for (size_t i = 0; i < COUNT_OF(structures); i++)
      for (int control = 0; control < 2; control++) {
        const double n = exp2(bits);
        FAKE(made, fake_spec("%s:bicliques=%s", structures[i], control ? "none" : "all").text,
             .problem = "poset", .dataset = "chain:paths=2", .ops = "precedes", .n = n,
             .universe = n, .bound = n * n / 4,
             .redundancy = n * (control ? 0.25 : 0.2 * log2(bits) / bits));
      }
}
