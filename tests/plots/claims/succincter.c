#include <math.h>

#include "tests/plots/claims/rows.h"

CLAIM_ROWS(succincter) {
  for (int gap = 2; gap <= 16; gap *= 8)
    for (int t = 1; t <= 11; t++) {
      const double universe = 0x1p26, n = universe / gap;
      for (int exact = 0; exact < 2; exact++) {
        const spec_text setting =
            fake_spec("succincter:split=%s,t=%d", exact ? "table" : "computed", t);
        FAKE(made, setting.text, .n = n, .universe = universe, .redundancy = exp2(-t),
             .words = 8 + 5 * t);
        FAKE(made, fake_spec("%s,precision=8", setting.text).text, .n = n, .universe = universe,
             .redundancy = exp2(-t) + 0.01);
      }
      FAKE(made, fake_spec("elias-fano:t=%d", t + 3).text, .n = n, .universe = universe,
           .words = 5 + exp2(t - 3));
    }
}
