#include <math.h>

#include "tests/plots/targets/rows.h"

static void add_wide(fake_run *made, const char *keys, double w, double n, fake_build row) {
  const spec_text name = fake_spec("%s:w=%.0f", keys, w);
  row.problem = "wide-set";
  row.dataset = name.text;
  row.ops = "rank";
  row.n = n;
  row.universe = exp2(w);
  row.redundancy = 500;
  fake_run_add(made, row);
}

TARGET_ROWS(word_length) {
  for (int log_w = 4; log_w <= 8; log_w++) {
    const double w = exp2(log_w), slowly = 7.0 * log_w;
    add_wide(made, "nested", w, 2e4,
             (fake_build){"wide-gamma-node", .index = if_met(met, slowly, w),
                          .keys = if_met(met, 1, 3)});
    add_wide(made, "nested", w, 2e4,
             (fake_build){"wide-copy-index", .index = if_met(met, w, slowly)});
  }
  const char *const generators[] = {"uniform", "prefixed"};
  for (size_t i = 0; i < COUNT_OF(generators); i++) {
    add_wide(made, generators[i], 256, 1e7,
             (fake_build){"wide-gamma-node", "selector=hardware", .ns = if_met(met, 400, 1100)});
    add_wide(made, generators[i], 256, 1e7,
             (fake_build){"wide-sorted-array", "prefetch=yes", .ns = 900});
    add_wide(made, generators[i], 256, 1e7,
             (fake_build){"wide-sorted-array:prefetch=no", .ns = 2000});
  }
  FAKE(made, "pred-fid", .ops = "rank", .ns = if_met(met, 100, 300));
  FAKE(made, "pred-fid:index=btree", .ops = "rank", .ns = 120);
  FAKE(made, "gamma-node", .ops = "rank", .ns = 40);
  FAKE(made, "static-btree", .ops = "rank", .ns = 20);
}
