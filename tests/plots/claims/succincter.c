#include <math.h>

#include "tests/plots/claims/rows.h"

CLAIM_ROWS(succincter) {
  for (int gap = 2; gap <= 16; gap *= 8)
    for (int t = 1; t <= 11; t++) {
      const double universe = 0x1p26, n = universe / gap;
      FAKE(made, fake_spec("succincter:split=table,t=%d", t).text, .n = n, .universe = universe,
           .redundancy = exp2(-t), .words = 8 + 5 * t);
      FAKE(made, fake_spec("succincter:split=table,t=%d,precision=8", t).text, .n = n,
           .universe = universe, .redundancy = exp2(-t) + 0.01);
      FAKE(made, fake_spec("elias-fano:t=%d", t + 3).text, .n = n, .universe = universe,
           .words = 5 + exp2(t - 3));
    }
}
