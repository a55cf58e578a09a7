/* Verdicts and outcomes come from the rows: on rows made to follow the theorems every claim holds
 * and every target is met, and doctoring the rows flips each of them. */
#include <math.h>
#include <stdlib.h>

#include "plots/claims/fit.h"
#include "plots/claims/paper.h"
#include "plots/plot.h"
#include "tests/support/fake_run.h"

typedef enum world {
  FAITHFUL,
  HEAVY_TABLES, /* faithful, but for tables that outgrow everything else */
  WASTEFUL,     /* too large and too slow, and growing too fast */
  TOO_GOOD      /* below the lower bounds */
} world;

typedef struct spec_text {
  char text[96];
} spec_text;

__attribute__((format(printf, 1, 2))) static spec_text spec(const char *format, ...) {
  spec_text made;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(made.text, sizeof made.text, format, arguments);
  va_end(arguments);
  return made;
}

static double unless_wasteful(world kind, double good, double bad) {
  return kind == WASTEFUL ? bad : good;
}

/* `row` gives the input, and the time and redundancy at t = 0. */
static void add_depths(fake_run *made, world kind, const char *structure, fake_build row) {
  const fake_build base = row;
  for (int t = 4; t <= 12; t++) {
    const spec_text setting = spec("%s:t=%d", structure, t);
    row.spec = setting.text;
    row.redundancy = base.redundancy * (kind == WASTEFUL   ? 1.0 / t
                                        : kind == TOO_GOOD ? -1
                                                           : exp2(-t));
    row.tables = kind == HEAVY_TABLES ? exp2(t - 12) : 0;
    row.ns = base.ns * unless_wasteful(kind, 1 + t / 10.0, t * t);
    row.build_ns = unless_wasteful(kind, 2, 500);
    row.build_peak_bits = base.universe * unless_wasteful(kind, 1.5, 3);
    fake_run_add(made, row);
  }
}

static void add_succincter(fake_run *made, world kind) {
  for (int bits = 28; bits <= 30; bits += 2)
    for (int gap = 2; gap <= 16; gap *= 8) {
      const fake_build input = {
          .n = exp2(bits) / gap, .universe = exp2(bits), .redundancy = 4, .ns = 100};
      add_depths(made, kind, "succincter", input);
      for (int block = 63; block <= 255; block = 2 * block + 1)
        FAKE(made, spec("sdsl-rrr:block=%d", block).text, .n = input.n, .universe = input.universe,
             .redundancy = 0.1, .ns = 10 * block);
    }
}

static void add_liang_zhou(fake_run *made, world kind) {
  fake_build input = {
      .n = 0x1p24, .universe = 0x1p48, .redundancy = 40, .ns = 100, .ops = "rank select pred"};
  add_depths(made, kind, "liang-zhou", input);
  add_depths(made, kind, "liang-zhou-basic", input);
  for (int t = 4; t <= 12; t++) /* linear, though its exponent is 1.4 */
    FAKE(made, spec("liang-zhou:t=%d", t).text, .ops = "pred", .n = 0x1p25, .universe = 0x1p50,
         .redundancy = kind == TOO_GOOD ? -1 : unless_wasteful(kind, 40 * exp2(-t), 1),
         .tables = kind == HEAVY_TABLES ? t : 0, .ns = unless_wasteful(kind, t - 2, t * t));
  add_depths(made, kind, "liang-zhou-select", input);
  FAKE(made, "sdsl-sd", .n = input.n, .universe = input.universe, .redundancy = 2, .ns = 100);
  fake_build clustered = input;
  clustered.dataset = "clustered";
  add_depths(made, kind, "liang-zhou", clustered);
  add_depths(made, kind, "liang-zhou-basic", clustered);
  for (int t = 4; t <= 5; t++)
    FAKE(made, spec("liang-zhou-basic:t=%d,split=table", t).text, .n = input.n,
         .universe = input.universe, .redundancy = 1, .tables = t);
  add_depths(made, kind, "liang-zhou-sums",
             (fake_build){.problem = "partial-sums",
                          .ops = "sum",
                          .n = 0x1p24,
                          .universe = 0x1p32,
                          .redundancy = 40,
                          .ns = 100});
}

static void add_frontier(fake_run *made, world kind) {
  const char *const modes[] = {"throughput", "batch"};
  const double slow = unless_wasteful(kind, 1, 100);
  for (size_t i = 0; i < 2; i++) {
    for (int large = 0; large < 2; large++) {
      const double n = large ? 2e7 : 1e6, universe = large ? 1e15 : 1e12;
      FAKE(made, "sdsl-sd", .mode = modes[i], .n = n, .universe = universe, .redundancy = 1.5,
           .ns = 100);
      FAKE(made, "elias-fano", .mode = modes[i], .n = n, .universe = universe,
           .redundancy = unless_wasteful(kind, 0.9, 2), .ns = 10 * slow, .build_ns = 5);
      FAKE(made, "gap-planes", .mode = modes[i], .n = n, .universe = universe, .redundancy = 0.25,
           .ns = 30 * slow);
    }
    add_depths(
        made, kind, "liang-zhou",
        (fake_build){.mode = modes[i], .n = 2e7, .universe = 1e15, .redundancy = 40, .ns = 90});
  }
}

static void add_harness(fake_run *made, world kind) {
  const double slow = unless_wasteful(kind, 1, 100);
  FAKE(made, "elias-fano", .dataset = "clustered", .n = 1e6, .universe = 1e12,
       .ns = 20 * slow * slow);
  FAKE(made, "elias-fano", .n = 1e8, .universe = 1e16, .build_ns = 6 * slow,
       .peak_rss_bytes = 1.1e9 * slow);
  FAKE(made, "sdsl-sd", .isa = "portable", .n = 1e6, .universe = 1e12, .redundancy = 1.5,
       .ns = 1e6);
  FAKE(made, "bitvector", .n = 0x1p27, .universe = 0x1p28, .redundancy = 0.07 * slow,
       .index = 0.07 * slow, .ns = 10 * slow);
  FAKE(made, "sdsl-plain:rank=v5", .n = 0x1p27, .universe = 0x1p28, .redundancy = 0.3, .ns = 20);
}

static void add_gors(fake_run *made, world kind) {
  const char *const defaults = "s=2 delta=0.25 epsilon=0.25";
  const double slow = unless_wasteful(kind, 1, 100), large = unless_wasteful(kind, 30, 1e9);
  const double tables = kind == HEAVY_TABLES ? 1e9 : 0;
  for (int step = 1; step <= 4; step++) {
    const double epsilon = exp2(-step);
    FAKE(made, spec("gors:s=%d,delta=0.25,epsilon=0.5", step).text, .dataset = "nested",
         .redundancy = large, .tables = tables, .index = 9,
         .words = unless_wasteful(kind, 10 * step + 10, pow(step, 4)));
    FAKE(made, spec("gors-veb:epsilon=%g", epsilon).text, .dataset = "nested", .redundancy = large,
         .tables = tables, .words = unless_wasteful(kind, 5 + step, pow(step, 4)));
  }
  for (int bits = 12; bits <= 18; bits += 2)
    FAKE(made, "gors", defaults, .dataset = "runs", .n = exp2(bits),
         .words = unless_wasteful(kind, 40, 20 * bits));
  for (int clustered = 0; clustered < 2; clustered++) {
    const char *keys = clustered ? "clustered" : "uniform";
    FAKE(made, "gors", defaults, .dataset = keys, .redundancy = 1, .ns = 20 * slow);
    FAKE(made, "elias-fano", .dataset = keys, .redundancy = 0.9, .ns = 15);
    FAKE(made, "sdsl-sd", .dataset = keys, .redundancy = 2, .ns = clustered ? 5000 : 30);
  }
}

static void add_gamma_nodes(fake_run *made, world kind) {
  const char *const settings[][2] = {{"gamma-node", "top=btree selector=hardware"},
                                     {"gamma-node:top=veb", "top=veb selector=paper"},
                                     {"y-fast"},
                                     {"beta-node"},
                                     {"alpha-node"}};
  for (int bits = 12; bits <= 24; bits += 4) {
    const double growth = unless_wasteful(kind, 1, bits);
    for (size_t i = 0; i < COUNT_OF(settings); i++)
      FAKE(made, settings[i][0], settings[i][1], .ops = "pred", .part = "nodes", .n = exp2(bits),
           .universe = 0x1p64, .redundancy = 500, .index = 16 * growth, .key_words = 2 * growth,
           .words = 9 * growth, .ns = 50 * growth);
    FAKE(made, "sorted-array", .ops = "pred", .n = exp2(bits), .universe = 0x1p64,
         .key_words = bits, .words = bits, .ns = 10 * bits);
  }
}

static void add_bit_probes(fake_run *made, world kind) {
  static const struct {
    const char *spec, *op;
    double n, bits, exponent;
  } SCHEMES[] = {{"bitprobe-pair:t=3", "member", 2, 3, 0.4},
                 {"bitprobe-member:t=6", "member", 4, 6, 1 / 3.5},
                 {"bitprobe-member:t=9", "member", 8, 9, 1 / 3.0},
                 {"bitprobe-rank:t=12", "count", 4, 24, 0.25},
                 {"bitprobe-empty:t=4", "empty", 16, 4, 1}};
  for (size_t i = 0; i < COUNT_OF(SCHEMES); i++)
    for (int bits = 40; bits <= 50; bits += 5) {
      const double exponent =
          kind == TOO_GOOD ? 0.05 : SCHEMES[i].exponent + unless_wasteful(kind, 0, 0.04);
      FAKE(made, SCHEMES[i].spec, .ops = SCHEMES[i].op, .n = SCHEMES[i].n, .universe = exp2(bits),
           .bound = (kind == TOO_GOOD ? 1000 : 6) * exp2(bits * exponent),
           .bits = SCHEMES[i].bits + (kind == WASTEFUL));
    }
}

static void add_posets(fake_run *made, world kind) {
  for (int bits = 8; bits <= 14; bits++)
    for (int reduction = 0; reduction < 2; reduction++) {
      const double n = exp2(bits);
      FAKE(made, reduction ? "poset-reduction" : "poset", .problem = "poset",
           .dataset = "three-layer", .ops = "precedes", .n = n, .universe = n, .bound = n * n / 4,
           .redundancy = n * unless_wasteful(kind, 0.5, 2) * log2(bits) / bits,
           .tables = kind == HEAVY_TABLES ? n : 0, .words = unless_wasteful(kind, 30, 3 * bits));
    }
}

static void add_majority(fake_run *made, world kind, const char *setting, const char *source,
                         int bits, double words) {
  FAKE(made, setting, .problem = "range-majority", .dataset = source,
       .ops = strstr(source, "beta") != NULL ? "beta-majority" : "majority", .n = exp2(bits),
       .universe = 0x1p16, .redundancy = unless_wasteful(kind, 50, 5000),
       .tables = kind == HEAVY_TABLES ? 5000 : 0, .words = words,
       .ns = strstr(setting, "scan") != NULL ? 1e6 : unless_wasteful(kind, 100, 1e5));
}

static void add_majorities(fake_run *made, world kind) {
  for (int bits = 14; bits <= 22; bits += 4) {
    const double words = unless_wasteful(kind, 20, bits);
    add_majority(made, kind, "range-majority", "planted:alpha=1/8", bits, words);
    add_majority(made, kind, "range-majority", spec("planted:alpha=1/8,length=2^%d", bits).text, 23,
                 words);
  }
  for (int inverse = 2; inverse <= 16; inverse *= 2) {
    const double words = inverse * unless_wasteful(kind, 20, inverse);
    add_majority(made, kind, "range-majority", spec("planted:alpha=1/%d,turnover=0", inverse).text,
                 12, words);
    add_majority(made, kind, "range-majority-compact", spec("planted:alpha=1/%d", inverse).text, 20,
                 words);
    add_majority(made, kind, "range-majority", spec("planted:alpha=1/16,beta=1/%d", inverse).text,
                 12, words);
  }
  add_majority(made, kind, "range-majority-scan", "planted:alpha=1/8", 22, 0);
}

static fake_run world_of(world kind) {
  void (*const parts[])(fake_run *, world) = {add_succincter, add_liang_zhou, add_frontier,
                                              add_harness,    add_gors,       add_gamma_nodes,
                                              add_bit_probes, add_posets,     add_majorities};
  fake_run made = fake_run_begin(NULL, NULL);
  for (size_t i = 0; i < COUNT_OF(parts); i++)
    parts[i](&made, kind);
  fake_run_end(&made);
  return made;
}

static bool is_lower_bound(const claim *stated) {
  return strstr(stated->id, "-lower") != NULL;
}

static bool counts_tables(const claim *stated) {
  return strstr(stated->test, "edundancy") != NULL || strstr(stated->test, "bits / n²") != NULL;
}

static void check_claim(const claim *stated, selection rows, world kind) {
  verdict wanted = HOLDS;
  if (kind == TOO_GOOD && !is_lower_bound(stated))
    return;
  if (is_lower_bound(stated))
    wanted = kind == TOO_GOOD ? DOES_NOT_HOLD : HOLDS;
  else if (kind == WASTEFUL)
    wanted = DOES_NOT_HOLD;
  else if (kind == HEAVY_TABLES && counts_tables(stated))
    wanted = HOLDS_WITHOUT_TABLES;
  const finding found = claim_assess(stated, rows);
  if (found.verdict != wanted)
    fail_because("%s: '%s' in place of '%s' (%s)", stated->id, verdict_name(found.verdict),
                 verdict_name(wanted), found.fit != NULL ? found.fit : "");
  assert_int_equal(claim_assess(stated, WHERE(rows, .structure = "sorted-array")).verdict,
                   NOT_MEASURED);
}

static void check_target(const target *goal, selection rows, world kind) {
  const attainment reached = target_assess(goal, rows);
  if (reached.inputs == 0 || reached.met != (kind == FAITHFUL))
    fail_because("%s: %g against %g (%s)", goal->id, reached.worst.value, goal->limit,
                 reached.evidence);
  assert_int_equal(target_assess(goal, WHERE(rows, .structure = "sorted-array")).inputs, 0);
}

typedef struct trial {
  const char *directory;
  world kind;
} trial;

static fid_status check_papers(pool *memory, const void *context, fid_error *error) {
  const trial *job = context;
  run loaded;
  FID_TRY(run_load(memory, job->directory, false, &loaded, error));
  for (const paper *const *source = PAPERS; *source != NULL; source++) {
    for (const claim *stated = (*source)->claims; stated != NULL && stated->id != NULL; stated++)
      check_claim(stated, loaded.measured, job->kind);
    for (const target *goal = (*source)->targets; goal->id != NULL; goal++)
      if (job->kind == FAITHFUL || job->kind == WASTEFUL)
        check_target(goal, loaded.measured, job->kind);
  }
  return FID_OK;
}

static void check_world(world kind) {
  const fake_run made = world_of(kind);
  fid_error error;
  expect_ok(pool_run(check_papers, &(trial){made.directory, kind}, &error), &error);
  fake_run_remove(made.directory);
}

TEST(faithful_rows_bear_out_everything) {
  check_world(FAITHFUL);
}

TEST(wasteful_rows_flip_every_upper_bound_and_target) {
  check_world(WASTEFUL);
}

TEST(heavy_tables_flip_only_the_space_claims) {
  check_world(HEAVY_TABLES);
}

TEST(rows_that_are_too_good_flip_the_lower_bounds) {
  check_world(TOO_GOOD);
}

TEST(figures_carry_the_fitted_constants) {
  static const char *const EXPECTED[][2] = {
      {"theorem_liang-zhou_uniform_n2p25_u2p50", "fitted: c = 40, B = 2.00"},
      {"theorem_liang-zhou_uniform_n2p25_u2p50", "pred, fitted: -6 + 3.0·t"},
      {"theorem_liang-zhou_uniform_n2p25_u2p50", "(log n)^(ct), fitted: c = 0.12"},
      {"theorem_succincter_uniform_n2p29_u2p30", "fitted: c = 2, B = 2.00"},
      {"theorem_gors_space", "c = 0.937"},
      {"theorem_gors_probes", "Words read, at most"},
      {"theorem_gamma-table-1_uniform", "Keys read, at most"},
      {"theorem_bitprobe-pair", "fitted U^0.400, theorem U^0.400"},
      {"theorem_liang-zhou_basic-and-advanced", "liang-zhou-basic"},
      {"theorem_liang-zhou_exact-tables", "liang-zhou-basic:split=table"},
      {"theorem_range-majority", "1/β"},
      {"theorem_poset", "1/4 + 0.50·"}};
  const fake_run made = world_of(FAITHFUL);
  size_t count;
  fid_error error;
  expect_ok(plot_results(made.directory, &(plot_options){.formats = "svg", .main_only = true},
                         &count, &error),
            &error);
  for (size_t i = 0; i < COUNT_OF(EXPECTED); i++)
    expect_in_file(made.directory, spec("figures/%s.svg", EXPECTED[i][0]).text, EXPECTED[i][1]);
  fake_run_remove(made.directory);
}

TEST(a_fit_reports_its_standard_error) {
  sample points[] = {{1, 2, NULL}, {2, 4, NULL}, {3, 5, NULL}, {4, 4, NULL}, {5, 5, NULL}};
  const fit line = fit_curve((curve){points, 5, 5}, STRAIGHT);
  assert_true(line.valid && fabs(line.slope - 0.6) < 1e-12 && fabs(line.intercept - 2.2) < 1e-12);
  assert_true(fabs(line.slope_error - sqrt(2.4 / 3 / 10)) < 1e-12);
  assert_false(fit_curve((curve){points, 2, 2}, STRAIGHT).valid);
  points[0].y = 0;
  assert_false(fit_curve((curve){points, 5, 5}, POWER).valid);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(faithful_rows_bear_out_everything),
      cmocka_unit_test(wasteful_rows_flip_every_upper_bound_and_target),
      cmocka_unit_test(heavy_tables_flip_only_the_space_claims),
      cmocka_unit_test(rows_that_are_too_good_flip_the_lower_bounds),
      cmocka_unit_test(figures_carry_the_fitted_constants),
      cmocka_unit_test(a_fit_reports_its_standard_error),

  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
