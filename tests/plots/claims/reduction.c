#include <math.h>

#include "tests/plots/claims/rows.h"

CLAIM_ROWS(reduction) {
  for (int bits = 9; bits <= 21; bits += 3) {
    const fake_build rows[] = {{"pred-fid:index=string-btree", .redundancy = 15},
                               {"string-btree", .redundancy = bits + 5, .key_words = bits / 3.0},
                               {"sorted-array", .redundancy = bits - 1, .key_words = bits + 1}};
    for (size_t i = 0; i < COUNT_OF(rows); i++)
      FAKE(made, rows[i].spec, .ops = "rank", .n = exp2(bits), .universe = 0x1p64,
           .redundancy = rows[i].redundancy, .key_words = rows[i].key_words);
  }
}
