#include <math.h>

#include "tests/plots/claims/rows.h"

#define LINE .problem = "range-majority", .universe = 0x1p16
#define GRID .problem = "grid-majority", .universe = 0x1p16
#define STREAM .ops = "mix", .workload = "insert=1,majority=1"

static void add_line_streams(fake_run *made, const char *source, double n, double inverse_alpha) {
  const double words = 4 * log2(n) * inverse_alpha;
  FAKE(made, "range-majority-dynamic", LINE, STREAM, .dataset = source, .n = n, .words = words,
       .update_words = words);
  FAKE(made, "range-majority-dynamic:lists=eager", LINE, STREAM, .dataset = source, .n = n,
       .words = words, .update_words = n);
  FAKE(made, "range-majority-dynamic-scan", LINE, STREAM, .dataset = source, .n = n, .words = n / 6,
       .update_words = 500);
}

CLAIM_ROWS(dynamic_majority) {
  for (int bits = 12; bits <= 20; bits += 2) {
    add_line_streams(made, "planted-points", exp2(bits), 8);
    add_line_streams(made, "planted", exp2(bits), 8);
  }
  for (int inverse = 2; inverse <= 512; inverse *= 4) {
    const spec_text source = fake_spec("planted-points:alpha=1/%d", inverse);
    add_line_streams(made, source.text, 0x1p17, inverse);
    FAKE(made, "range-majority-dynamic", LINE, .ops = "majority", .dataset = source.text,
         .redundancy = 300);
    FAKE(made, "range-majority-dynamic:lists=unpruned", LINE, .ops = "majority",
         .dataset = source.text, .redundancy = 300 + inverse);
  }
}

CLAIM_ROWS(grid_majority) {
  for (int bits = 12; bits <= 20; bits += 2) {
    const double size = exp2(bits);
    for (int d = 2; d <= 3; d++) {
      fake_build row = {"range-majority-grid",
                        GRID,
                        .ops = d == 2 ? "majority" : "majority-3d",
                        .dataset = d == 2 ? "planted-plane" : "planted-space",
                        .n = size,
                        .words = 4 * pow(bits, d),
                        .redundancy = 30 * pow(bits, d - 1)};
      fake_run_add(made, row);
      row.spec = "range-majority-grid:scan=0";
      row.redundancy *= 3;
      fake_run_add(made, row);
      row.spec = "range-majority-grid-scan";
      row.words = size;
      fake_run_add(made, row);
    }
    fake_build row = {"range-majority-grid-dynamic",        GRID,      STREAM,
                      .dataset = "planted-plane:alpha=1/4", .n = size, .words = pow(bits, 3),
                      .update_words = 8 * pow(bits, 2)};
    fake_run_add(made, row);
    row.spec = "range-majority-grid-dynamic:lists=eager";
    row.words = row.update_words = size;
    fake_run_add(made, row);
    row.spec = "range-majority-grid-scan";
    fake_run_add(made, row);
  }
}

CLAIM_ROWS(sampled_majority) {
  for (int bits = 14; bits <= 20; bits += 2) {
    FAKE(made, "range-majority-sampled", LINE, .ops = "beta-majority", .dataset = "planted",
         .n = exp2(bits), .words = 200);
    FAKE(made, "range-majority-scan", LINE, .ops = "beta-majority", .dataset = "planted",
         .n = exp2(bits), .words = exp2(bits - 4));
    FAKE(made, fake_spec("range-majority-sampled:samples=%d", bits - 12).text, LINE,
         .ops = "beta-majority", .dataset = "zipf", .miss_rate = exp(12 - bits),
         .miss_bound = exp(0.405 * (12 - bits)));
  }
}
