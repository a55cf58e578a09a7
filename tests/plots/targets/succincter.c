#include <math.h>

#include "tests/plots/targets/rows.h"

TARGET_ROWS(succincter) {
  for (int bits = 28; bits <= 30; bits += 2)
    for (int gap = 2; gap <= 16; gap *= 8) {
      const fake_build input = {
          .n = exp2(bits) / gap, .universe = exp2(bits), .redundancy = 4, .ns = 100};
      add_depths(made, met, "succincter", input);
      for (int t = 3; bits == 28 && t <= 11; t++)
        FAKE(made, fake_spec("succincter:t=%d,split=computed", t).text, .n = input.n + 1,
             .universe = input.universe, .redundancy = if_met(met, 4 * exp2(-t), 0.1 + t / 100.0),
             .ns = 100);
      for (int block = 63; block <= 255; block = 2 * block + 1)
        FAKE(made, fake_spec("sdsl-rrr:block=%d", block).text, .n = input.n,
             .universe = input.universe, .redundancy = 0.1, .ns = 10 * block);
    }
}
