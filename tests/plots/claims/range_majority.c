#include <math.h>

#include "tests/plots/claims/rows.h"

#define STRING .problem = "range-majority", .ops = "majority", .universe = 0x1p16

/* A structure that reads this many words, and the scan, which reads its range. */
static void add_beside_scan(fake_run *made, const char *setting, const char *source, double n,
                            double length, double words) {
  FAKE(made, setting, STRING, .dataset = source, .n = n, .words = words);
  FAKE(made, "range-majority-scan", STRING, .dataset = source, .n = n, .words = length / 4);
}

CLAIM_ROWS(range_majority) {
  const char *const balanced = "range-majority:shape=balanced";
  for (int bits = 12; bits <= 20; bits += 2) {
    const double size = exp2(bits);
    add_beside_scan(made, "range-majority", "planted:turnover=0", size, size, 150);
    add_beside_scan(made, "range-majority", "planted-points", size, size, 170);
    add_beside_scan(made, "range-majority", fake_spec("planted:length=%.0f", size).text, 0x1p22,
                    size, 150);
  }
  for (int depth = 2; depth <= 10; depth += 2) {
    const int inverse = 1 << depth;
    const spec_text planted = fake_spec("planted:alpha=1/%d", inverse),
                    zipf = fake_spec("zipf:s=2,alpha=1/%d", inverse),
                    query = fake_spec("planted:alpha=1/1024,beta=1/%d", inverse);
    add_beside_scan(made, balanced, planted.text, 0x1p17, 0x1p17, 20 * inverse);
    add_beside_scan(made, "range-majority-compact", planted.text, 0x1p17, 0x1p17, 40 * inverse);
    for (int control = 0; control < 2; control++) {
      const char *setting = control ? balanced : "range-majority";
      FAKE(made, setting, .problem = "range-majority", .ops = "beta-majority",
           .dataset = query.text, .words = 20 * inverse + 400 * control);
      FAKE(made, setting, STRING, .dataset = zipf.text, .entropy = 2, .words = 20 * inverse,
           .redundancy = 60 + 20 * depth * control);
    }
    FAKE(made, "range-majority-compact", STRING, .dataset = zipf.text, .entropy = 2,
         .words = 20 * inverse, .redundancy = -12);
  }
}
