#include <math.h>

#include "tests/plots/claims/rows.h"

static void add_depths(fake_run *made, const char *structure, fake_build row) {
  for (int t = 2; t <= 16; t++)
    for (int control = 0; control < 2; control++) {
      const spec_text setting = fake_spec("%s:t=%d%s", structure, t, control ? ",h=0" : "");
      const bool bisects = same(structure, "liang-zhou-basic");
      row.spec = setting.text;
      row.redundancy = 30 * exp2(-t) + 0.56 * control;
      row.words = 10 + 4 * t + (bisects ? exp2(t / 2.0) * 2 : 0);
      row.ns = 100 + 20 * t;
      fake_run_add(made, row);
    }
}

static void add_scans(fake_run *made, const char *structure, fake_build row) {
  for (int t = 5; t <= 14; t++) {
    const spec_text setting = fake_spec("%s:t=%d", structure, t);
    row.spec = setting.text;
    row.words = row.ns = 5 + exp2(t - 6);
    fake_run_add(made, row);
  }
}

CLAIM_ROWS(liang_zhou) {
  const fake_build uniform = {.ops = "rank select pred"}, clustered = {.dataset = "clustered"};
  const fake_build sums = {.problem = "partial-sums", .ops = "sum"};
  add_depths(made, "liang-zhou", uniform);
  add_depths(made, "liang-zhou", (fake_build){.n = 0x1p24});
  add_depths(made, "liang-zhou-select", uniform);
  add_scans(made, "elias-fano", uniform);
  add_depths(made, "liang-zhou", clustered);
  add_depths(made, "liang-zhou-basic", clustered);
  add_depths(made, "liang-zhou-sums", sums);
  add_scans(made, "sampled-sums", sums);
  for (int bits = 11; bits <= 23; bits += 2) {
    FAKE(made, "liang-zhou:t=4", .dataset = "nested", .n = exp2(bits),
         .words = 30 + 4 * log2(bits));
    FAKE(made, "sorted-array", .dataset = "nested", .n = exp2(bits), .words = bits + 1);
  }
}
