#include <math.h>

#include "tests/plots/claims/rows.h"

CLAIM_ROWS(gors) {
  for (int bits = 16; bits <= 22; bits += 2) {
    const double n = exp2(bits);
    FAKE(made, "gors:leaf=1", .n = n, .redundancy = 20, .words = 80, .key_words = 10);
    FAKE(made, "gors-veb:stride=1", .n = n, .redundancy = 150, .words = 30);
    FAKE(made, "elias-fano", .n = n, .words = 3 * bits, .key_words = bits);
    FAKE(made, "sorted-array", .n = n, .redundancy = 1e4);
  }
  for (int s = 1; s <= 16; s++)
    for (int block = 8; block <= 4096; block *= 512)
      FAKE(made, fake_spec("gors:s=%d,delta=0.25,epsilon=0.5,block=%d", s, block).text,
           .dataset = "cascade", .n = 0x1p12, .redundancy = 60 + (block == 8) * 1e6 * pow(64, -s),
           .words = 20 + 20 * fmin(s, 4));
}
