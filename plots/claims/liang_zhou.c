/* Liang and Zhou, "Optimal Static Fully Indexable Dictionaries". */
#include <math.h>

#include "plots/claims/trade_off.h"

#define FULL .structure = "liang-zhou"
#define BASIC .structure = "liang-zhou-basic"
#define SELECT .structure = "liang-zhou-select"
#define SUMS .structure = "liang-zhou-sums"
#define WHOLE_RANGE .reach = 16
#define UNIFORM .inputs = {.generator = "uniform"}

/* ---- Space ---- */

#define REDUNDANCY .what = {redundancy_of, PER_KEY, "Redundancy (bits per key)"}
#define NO_MID_PART(name)                                                                          \
  .structure = name, .control = name ":h=0",                                                       \
  .lacks = "leaves every bit below the mean gap in the plain low part"

/* Plain low bits waste at least 0.44 bits per key, as in Elias-Fano. The limit is about a quarter.
 */
#define HALVES_TO_A_FLOOR                                                                          \
  WITHOUT_SCANNING,                                                                                \
      .test = test_halving_end,                                                                    \
      .quantity = "the redundancy, in bits per key, at which the halving ends", .sense = AT_MOST,  \
      .limit = 0.1, REDUNDANCY, OVER_T, WHOLE_RANGE, .annotate = add_reference_slopes,             \
      .needs =                                                                                     \
          "It takes keys on which plain low bits waste more than the limit, such as uniform ones."

#define TO_A_FLOOR                                                                                 \
  "Redundancy n/2^t, the most that binary trees can show, down to a floor far below Elias-Fano's"
#define NO_FLOOR "Redundancy n/2^t at every t, with no floor"

/* ---- Time ---- */

#define SCANNING .control = "elias-fano", .lacks = "scans the 2^t bits after a sample"
#define LONGER_SCAN                                                                                \
  .needs = "It takes a sweep of t far enough for the control's scan to outweigh its fixed cost."

/* Larger inputs add cache misses, which fall as t rises. */
static bool is_cached(const result *row) {
  return row->n <= 0x1p20;
}

static bool is_large(const result *row) {
  return !is_cached(row);
}

static bool is_uneven(const result *row) {
  return !same(row->dataset, "uniform");
}

static bool is_rank_or_select(const result *row) {
  return same(row->op_label, "rank") || same(row->op_label, "select");
}

static double log_n(pool *memory, const result *row) {
  (void)memory;
  return log2(row->n);
}

/* The most that one hashed level of the van Emde Boas tree reads. */
#define ONE_LEVEL 9

static const claim CLAIMS[] = {
    {"liang-zhou-halving", "Theorem 1, n above 2²⁰", TO_A_FLOOR, NO_MID_PART("liang-zhou"), UNIFORM,
     .keep = is_large, HALVES_TO_A_FLOOR},
    /* Fewer keys share the tables, which raises the floor. */
    {"liang-zhou-halving-small", "Theorem 1, n up to 2²⁰", TO_A_FLOOR, NO_MID_PART("liang-zhou"),
     UNIFORM, .keep = is_cached, HALVES_TO_A_FLOOR},
    {"liang-zhou-space", "Theorem 1", NO_FLOOR, NO_MID_PART("liang-zhou"), UNIFORM,
     EVERY_LEVEL_HALVES, REDUNDANCY, WHOLE_RANGE},
    {"liang-zhou-basic", "Theorem 7",
     "The same fall on uneven keys, whose high parts pay for themselves",
     NO_MID_PART("liang-zhou-basic"), .keep = is_uneven, HALVES_TO_A_FLOOR},
    {"liang-zhou-words", "Theorem 1", "Rank and select read O(t) words", FULL, SCANNING,
     .keep = is_rank_or_select, WORDS_LINEAR_IN_T, WHOLE_RANGE, LONGER_SCAN},
    {"liang-zhou-time", "Theorem 1", "Time linear in t", FULL, SCANNING,
     .inputs = {.generator = "uniform", .mode = "throughput"}, .keep = is_cached, LINEAR_IN_T,
     WHOLE_RANGE, .what = {cycles_of, AS_IS, "Cycles per query"},
     .quantity = "the slope of the cycles per query over the larger half of the values of t, "
                 "divided by that over the smaller half,",
     .needs = "It takes steadier times, from more rounds or a quieter machine."},
    {"liang-zhou-n", "Theorem 1", "At a fixed t, rank reads O(log log n) words",
     .structure = "liang-zhou:t=4", .control = "sorted-array", .lacks = "bisects all the keys",
     .inputs = {.op = "rank"}, .test = test_rise,
     .quantity = "the rise in the most words read, with each doubling of log n,", .sense = AT_MOST,
     .limit = ONE_LEVEL, MOST_WORDS_READ, OVER_N, .x = log_n, .x_label = "log n",
     .needs = "One hashed level reads up to 9 words, so it takes n to about 2⁴⁰ for bisection to "
              "add twice that."},
    {"liang-zhou-nesting", "Section 4",
     "Nesting takes rank in a long interval from O(t log B) words to O(t)", FULL,
     .control = "liang-zhou-basic", .lacks = "bisects the interval",
     .inputs = {.generator = "clustered", .op = "rank"}, WORDS_LINEAR_IN_T, WHOLE_RANGE,
     .needs = "With B = 2 bisection is O(t) too. It takes trees of a large branching factor, and "
              "so words of many hundred bits."},
    {"liang-zhou-pred", "Corollary 2", "Predecessor search reads O(t) words", FULL, SCANNING,
     .inputs = {.op = "pred"}, WORDS_LINEAR_IN_T, WHOLE_RANGE, LONGER_SCAN},
    {"liang-zhou-select-halving", "Theorem 3", TO_A_FLOOR, NO_MID_PART("liang-zhou-select"),
     UNIFORM, HALVES_TO_A_FLOOR},
    {"liang-zhou-select-space", "Theorem 3", NO_FLOOR, NO_MID_PART("liang-zhou-select"), UNIFORM,
     EVERY_LEVEL_HALVES, REDUNDANCY, WHOLE_RANGE},
    {"liang-zhou-select-time", "Theorem 3", "Select reads O(t) words", SELECT, SCANNING,
     WORDS_LINEAR_IN_T, WHOLE_RANGE, LONGER_SCAN},
    {"liang-zhou-sums-halving", "Theorem 4", TO_A_FLOOR, NO_MID_PART("liang-zhou-sums"), UNIFORM,
     HALVES_TO_A_FLOOR},
    {"liang-zhou-sums-space", "Theorem 4", NO_FLOOR, NO_MID_PART("liang-zhou-sums"), UNIFORM,
     EVERY_LEVEL_HALVES, REDUNDANCY, WHOLE_RANGE},
    {"liang-zhou-sums-time", "Theorem 4", "A partial sum reads O(t) words", SUMS,
     .control = "sampled-sums", .lacks = "adds up the entries after a sample", WORDS_LINEAR_IN_T,
     WHOLE_RANGE, LONGER_SCAN},
    {0}};

/* Section 4 nests structures in long intervals, which clustered keys are made of. */
static void draw_basic_against_advanced(gallery *shown) {
  pool *memory = shown->memory;
  const selection clustered = select_having(
      WHERE(shown->rows, .generator = "clustered", .op = "rank", .mode = "throughput"),
      nanoseconds_of);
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
  setting_looks looks = {0};
  for (size_t i = 0; i < COUNT_OF(panels); i++)
    panel_add_settings(
        figure_add_panel(whole, NULL, variable_axis(&ALONG_T), measure_axis(&panels[i])), &looks,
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
}

FID_PAPER(liang_zhou) = {"liang-zhou", "Liang–Zhou", 10, CLAIMS, .draw = draw};
