/* Liang and Zhou, "Optimal Static Fully Indexable Dictionaries". */
#include <math.h>

#include "plots/claims/judge.h"
#include "plots/claims/readers.h"

#define FULL .structure = "liang-zhou"
#define BASIC .structure = "liang-zhou-basic"
#define SELECT .structure = "liang-zhou-select"
#define SUMS .structure = "liang-zhou-sums"
#define GEOMETRIC "Redundancy n/(log n/t)^Ω(t): geometric in t"

static const claim CLAIMS[] = {
    {"liang-zhou-space", "Theorem 1", GEOMETRIC, DECAY_TEST, judge_decay, {FULL}},
    {"liang-zhou-time",
     "Theorem 1",
     "Time O(t + log log n)",
     LINEAR_TIME_TEST,
     judge_linear_time,
     {FULL}},
    {"liang-zhou-pred",
     "Corollary 2",
     "Predecessor in time O(t + log log n)",
     LINEAR_TIME_TEST,
     judge_linear_time,
     {.structure = "liang-zhou", .op = "pred"}},
    {"liang-zhou-basic", "Section 3", GEOMETRIC, DECAY_TEST, judge_decay, {BASIC}},
    {"liang-zhou-select-space", "Theorem 3", GEOMETRIC, DECAY_TEST, judge_decay, {SELECT}},
    {"liang-zhou-select-time",
     "Theorem 3",
     "Select in time O(t)",
     LINEAR_TIME_TEST,
     judge_linear_time,
     {SELECT}},
    {"liang-zhou-sums-space",
     "Theorem 4",
     "Space nℓ + n/(log n/t)^Ω(t): geometric in t",
     DECAY_TEST,
     judge_decay,
     {SUMS}},
    {"liang-zhou-sums-time",
     "Theorem 4",
     "Partial sums in time O(t)",
     LINEAR_TIME_TEST,
     judge_linear_time,
     {SUMS}},
    {"liang-zhou-lower",
     "against Pătraşcu–Viola's lower bound",
     "Redundancy at least n/(log n)^O(t)",
     LOWER_BOUND_TEST,
     judge_lower_bound,
     {FULL}},
    {0}};

static bool is_shallow(const result *row) {
  return row->t <= 14;
}

static reading read_least_to_depth_14(selection rows, const target *goal) {
  return read_redundancy_per_key(select_if(rows, is_shallow), goal);
}

static reading read_at_depth_12(selection rows, const target *goal) {
  selection plain = {.memory = rows.memory};
  EACH (row, rows)
    if ((*row)->t == 12 && same(spec_without(rows.memory, (*row)->spec, "t"), (*row)->structure))
      PUSH(rows.memory, plain, *row);
  return read_redundancy_per_key(plain, goal);
}

static reading read_least_fall(selection rows, const target *goal) {
  const curve sizes = curve_of(furthest_along(select_matching(rows, goal->ours), &ALONG_T),
                               &ALONG_T, &(measure){redundancy_of, AS_IS, NULL});
  double least = (double)NAN, levels = 0;
  for (size_t i = 1; i < sizes.count; i++) {
    const sample from = sizes.items[i - 1], to = sizes.items[i];
    if (from.x >= 4 && to.x <= 10) {
      least = fmin(least, pow(from.y / to.y, 1 / (to.x - from.x)));
      levels += to.x - from.x;
    }
  }
  return reading_of(levels == 10 - 4 ? least : (double)NAN);
}

#define POWER_OF_TWO .generator = "uniform", .n = 0x1p24, .universe = 0x1p48
#define DECIMAL .generator = "uniform", .n = 2e7, .universe = 1e15

static const target TARGETS[] = {
    {"liang-zhou-least",
     "Least redundancy in bits a key with t ≤ 14, at n = 2²⁴, U = 2⁴⁸",
     {POWER_OF_TWO},
     read_least_to_depth_14,
     .sense = AT_MOST,
     .limit = 0.03,
     .ours = {FULL}},
    {"liang-zhou-least-decimal",
     "Least redundancy in bits a key with t ≤ 14, at n = 2·10⁷, U = 10¹⁵",
     {DECIMAL},
     read_least_to_depth_14,
     .sense = AT_MOST,
     .limit = 0.03,
     .ours = {FULL}},
    {"liang-zhou-fall",
     "Smallest fall in redundancy a level, from t = 4 to 10, at n = 2²⁴",
     {POWER_OF_TWO},
     read_least_fall,
     .sense = AT_LEAST,
     .limit = 1.7,
     .ours = {FULL}},
    {"liang-zhou-fall-decimal",
     "Smallest fall in redundancy a level, from t = 4 to 10, at n = 2·10⁷",
     {DECIMAL},
     read_least_fall,
     .sense = AT_LEAST,
     .limit = 1.7,
     .ours = {FULL}},
    {"liang-zhou-speed",
     "Within 0.08 bits a key: time over sdsl-sd's, the greater of rank and select, at n = 2²⁴",
     {POWER_OF_TWO},
     read_slow_down,
     .sense = AT_MOST,
     .limit = 5,
     .ours = {FULL},
     .theirs = {.spec = "sdsl-sd"},
     .ops = "rank select",
     .budget = 0.08},
    {"liang-zhou-generators",
     "Redundancy in bits a key on every generator, at t = 12, n = 2²⁴",
     {.n = 0x1p24},
     read_at_depth_12,
     .sense = AT_MOST,
     .limit = 0.1,
     .ours = {FULL}},
    {"liang-zhou-sums",
     "Partial sums: bits an entry above nℓ, at n = 2²⁴, ℓ = 32",
     {.n = 0x1p24, .universe = 0x1p32},
     read_redundancy_per_key,
     .sense = AT_MOST,
     .limit = 0.1,
     .ours = {SUMS}},
    {"liang-zhou-build",
     "Build time in ns a key on uniform keys at n = 2²⁴, for the slowest setting",
     {POWER_OF_TWO},
     read_build_per_key,
     .sense = AT_MOST,
     .limit = 100,
     .ours = {FULL}},
    {0}};

/* Section 4 nests structures in long intervals, which clustered keys are made of. */
static void draw_basic_against_advanced(gallery *shown) {
  pool *memory = shown->memory;
  const selection clustered =
      WHERE(shown->rows, .generator = "clustered", .op = "rank", .mode = "throughput");
  selection both = WHERE(clustered, FULL);
  selection_append(&both, WHERE(clustered, BASIC));
  const sweep swept = longest_sweep(memory, sweeps_along(both, &ALONG_T));
  if (group_by(swept.rows, BY_STRUCTURE).count < 2)
    return;
  const selection rows = group_by(swept.rows, BY_MACHINE).items[0];
  const measure panels[] = {time_measure(rows),
                            {most_words_of, AS_IS, "Words read, at most"},
                            space_measure(rows, redundancy_of, "Redundancy")};
  figure *whole = figure_new(
      memory, "theorem_liang-zhou_basic-and-advanced", "Liang–Zhou's Section 3 and Section 4",
      pool_format(memory, "rank; %s%s", input_title(memory, rows.items[0], NULL),
                  timing_title(shown, rows.items[0])));
  wardrobe worn = {0};
  for (size_t i = 0; i < COUNT_OF(panels); i++)
    panel_add_settings(
        figure_add_panel(whole, NULL, variable_axis(&ALONG_T), measure_axis(&panels[i])), &worn,
        rows, &ALONG_T, &panels[i]);
  figure_keep(&shown->figures, whole);
}

/* Each setting on the paper's exact tables, beside the same setting on computed splits. */
static void draw_exact_tables(gallery *shown) {
  pool *memory = shown->memory;
  const sweep exact =
      longest_sweep(memory, sweeps_along(WHERE(shown->rows, .parameter = "split=table"), &ALONG_T));
  selection rows = {.memory = memory};
  EACH (row, exact.rows) {
    PUSH(memory, rows, *row);
    selection_append(&rows, WHERE(shown->rows, .spec = spec_without(memory, (*row)->spec, "split"),
                                  .dataset = (*row)->dataset, .n = (*row)->n,
                                  .universe = (*row)->universe));
  }
  if (rows.count == 0)
    return;
  const measure with = space_measure(rows, redundancy_of, "Redundancy");
  const measure without = {redundancy_without_tables_of, with.per, with.label};
  figure *whole = figure_new(memory, "theorem_liang-zhou_exact-tables",
                             "The paper's exact tables against computed splits",
                             input_title(memory, rows.items[0], NULL));
  for (size_t i = 0; i < 2; i++) {
    panel *view = figure_add_panel(whole, i == 0 ? "tables counted" : "without tables",
                                   variable_axis(&ALONG_T), measure_axis(&with));
    const group_list settings = group_except(rows, BY_SPEC, &ALONG_T);
    for (size_t j = 0; j < settings.count; j++) {
      look style = numbered_look(j / 2);
      style.dash = (int)(j % 2);
      style.marker -= style.dash;
      panel_add_curve(memory, view, spec_without(memory, settings.items[j].items[0]->spec, "t"),
                      JOINED_MARKERS, style,
                      curve_of(settings.items[j], &ALONG_T, i == 0 ? &with : &without));
    }
  }
  figure_keep(&shown->figures, whole);
}

static void draw(gallery *shown) {
  draw_basic_against_advanced(shown);
  draw_exact_tables(shown);
  draw_trade_off(shown, WHERE(shown->rows, .structure = "liang-zhou"),
                 "Liang–Zhou's Theorem 1 against its bounds");
  draw_trade_off(shown, WHERE(shown->rows, .structure = "liang-zhou-select"),
                 "Liang–Zhou's Theorem 3 against its bounds");
  draw_trade_off(shown, WHERE(shown->rows, .structure = "liang-zhou-sums"),
                 "Liang–Zhou's Theorem 4 against its bounds");
}

const paper PAPER_LIANG_ZHOU = {"liang-zhou", "Liang–Zhou", CLAIMS, TARGETS, draw, NULL};
