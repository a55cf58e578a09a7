/* GORS: a dictionary whose query time no input can raise. The paper writes m for our U. */
#include <math.h>

#include "plots/claims/judge.h"
#include "plots/claims/readers.h"

/* The bounds count bits, and hide the width of the words that their tables are made of. */
#define ONE_WORD 64
/* The most words that gors can read at its defaults, on any input with n <= 2^32. */
#define MOST_WORDS 241
#define CEILING_TEST "On every build, redundancy is at most 64 bits times that expression"

static double recursive_space(pool *memory, const result *row) {
  const double rounds = structure_parameter(memory, row, "s");
  return pow(row->n, 1 + structure_parameter(memory, row, "delta")) +
         row->n *
             pow(row->universe / pow(row->n, rounds), structure_parameter(memory, row, "epsilon"));
}

static double recursive_time(pool *memory, const result *row) {
  return structure_parameter(memory, row, "s") / structure_parameter(memory, row, "delta") +
         1 / structure_parameter(memory, row, "epsilon");
}

static double veb_space(pool *memory, const result *row) {
  return row->n * pow(row->universe / row->n, structure_parameter(memory, row, "epsilon"));
}

static double veb_time(pool *memory, const result *row) {
  return 1 + log2(1 / structure_parameter(memory, row, "epsilon"));
}

/* The most words read against the predicted time, on the input that has the most settings. */
static finding judge_probes(selection rows, bound_shape *time, const char *name) {
  pool *memory = rows.memory;
  const group_list inputs = group_by(select_having(rows, most_words_of), BY_INPUT);
  curve best = {0};
  EACH (input, inputs) {
    const group_list settings = group_by(*input, BY_SPEC);
    curve samples = {0};
    EACH (setting, settings)
      if (isfinite(time(memory, setting->items[0])))
        PUSH(memory, samples,
             (sample){time(memory, setting->items[0]),
                      most_of(*setting, &(measure){most_words_of, AS_IS, NULL}),
                      setting->items[0]});
    if (samples.count > best.count)
      best = samples;
  }
  finding found = judge_exponent(memory, best, LINEAR_EXPONENT, "words", name);
  if (best.count > 0)
    found.evidence = pool_format(memory, "%zu settings; %s", best.count,
                                 input_title(memory, best.items[0].row, NULL));
  return found;
}

static finding judge_recursive_space(selection rows) {
  return judge_ceiling(rows, recursive_space, ONE_WORD);
}

static finding judge_recursive_time(selection rows) {
  return judge_probes(rows, recursive_time, "(s/δ + 1/ε)");
}

static finding judge_veb_space(selection rows) {
  return judge_ceiling(rows, veb_space, ONE_WORD);
}

static finding judge_veb_time(selection rows) {
  return judge_probes(rows, veb_time, "(1 + log(1/ε))");
}

#define GORS .structure = "gors"
#define VEB .structure = "gors-veb"
#define PROBES_TEST                                                                                \
  "The most words that a query reads grow no faster than that expression to the power 1.15"

static const claim CLAIMS[] = {
    {"gors-space",
     "Theorem 3.1",
     "Redundancy O(n^(1+δ) + n(U/n^s)^ε)",
     CEILING_TEST,
     judge_recursive_space,
     {GORS}},
    {"gors-time", "Theorem 3.1", "Time O(s/δ + 1/ε)", PROBES_TEST, judge_recursive_time, {GORS}},
    {"gors-constant",
     "Theorem 3.1",
     "At fixed s, δ and ε, time is constant in n on every input",
     FLAT_TEST("The most words that a query reads"),
     judge_constant_probes,
     {GORS}},
    {"gors-veb-space",
     "Corollary 3.2",
     "Redundancy O(n(U/n)^ε)",
     CEILING_TEST,
     judge_veb_space,
     {VEB}},
    {"gors-veb-time", "Corollary 3.2", "Time O(log(1/ε))", PROBES_TEST, judge_veb_time, {VEB}},
    {0}};

#define AT(name) .dataset = name, .n = 0x1p20, .universe = 0x1p40

static reading read_most_words(selection rows, const target *goal) {
  return reading_of(
      most_of(select_matching(rows, goal->ours), &(measure){most_words_of, AS_IS, NULL}));
}

static const target TARGETS[] = {
    {"gors-words",
     "The most words that gors reads at its defaults, on every input",
     {.problem = "set"},
     read_most_words,
     .sense = AT_MOST,
     .limit = MOST_WORDS,
     .ours = {.spec = "gors"}},
    {"gors-clustered",
     "gors's speed-up over sdsl-sd for rank on clustered keys, at n = 2²⁰, U = 2⁴⁰",
     {AT("clustered")},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 50,
     .ours = {.spec = "gors"},
     .theirs = {.spec = "sdsl-sd"},
     .ops = "rank"},
    {"gors-uniform",
     "gors's speed-up over sdsl-sd for rank on uniform keys",
     {AT("uniform")},
     read_speed_up,
     .sense = AT_LEAST,
     .limit = 1,
     .ours = {.spec = "gors"},
     .theirs = {.spec = "sdsl-sd"},
     .ops = "rank"},
    {"gors-select",
     "gors's time for select over elias-fano's, on uniform keys",
     {AT("uniform")},
     read_slow_down,
     .sense = AT_MOST,
     .limit = 1.5,
     .ours = {.spec = "gors"},
     .theirs = {.spec = "elias-fano"},
     .ops = "select"},
    {0}};

static const variable PARAMETERS[] = {
    {OF_STRUCTURE, "s"}, {OF_STRUCTURE, "delta"}, {OF_STRUCTURE, "epsilon"}};

static void add_theorem_curve(panel *view, selection swept, const variable *along,
                              const char *label, double constant) {
  const curve builds = curve_of(swept, along, &(measure){redundancy_of, PER_KEY, NULL});
  panel_add_curve(swept.memory, view, "redundancy", JOINED_MARKERS, (look){INK, 6, 0}, builds);
  EACH (next, builds)
    next->y = constant * recursive_space(swept.memory, next->row) / next->row->n;
  panel_add_curve(swept.memory, view, label, LINE, (look){INK, 0, 1}, builds);
}

static bool is_hard(const result *row) {
  return !same(row->dataset, "uniform");
}

/* One constant serves the three panels: the least that keeps the curve above every point. */
static void draw_space_by_part(gallery *shown) {
  pool *memory = shown->memory;
  const selection hard = select_if(WHERE(shown->rows, .structure = "gors"), is_hard);
  selection sweeps[COUNT_OF(PARAMETERS)], all = {.memory = memory};
  for (size_t i = 0; i < COUNT_OF(PARAMETERS); i++) {
    sweeps[i] = furthest_along(hard, &PARAMETERS[i]);
    selection_append(&all, sweeps[i]);
  }
  if (all.count == 0)
    return;
  const double constant = ceiling_constant(all, redundancy_of, recursive_space);
  const char *label =
      pool_format(memory, "c·(n^δ + (U/n^s)^ε), c = %s", format_number(memory, constant));
  const group_list inputs = group_by(all, BY_INPUT);
  string_list titles = {0}, names = {0};
  EACH (input, inputs)
    PUSH(memory, titles, input_title(memory, input->items[0], NULL));
  figure *whole =
      figure_new(memory, "theorem_gors_space", "GORS's Theorem 3.1 over the measured parts",
                 string_join(memory, &titles, "; "));
  for (size_t i = 0; i < COUNT_OF(PARAMETERS); i++) {
    if (sweeps[i].count == 0)
      continue;
    panel *view =
        figure_add_panel(whole, setting_label(sweeps[i], sweeps[i].items[0], &PARAMETERS[i]),
                         variable_axis(&PARAMETERS[i]), (axis){.label = "Size (bits a key)"});
    add_theorem_curve(view, sweeps[i], &PARAMETERS[i], label, constant);
    panel_add_parts(view, &names, sweeps[i], &PARAMETERS[i], PER_KEY, OVERHEAD_PARTS);
  }
  figure_keep(&shown->figures, whole);
}

static void draw_worst_probes(gallery *shown) {
  static const char *const SHOWN[] = {"gors", "gors-veb", "elias-fano", "sorted-array"};
  const measure most = {most_words_of, AS_IS, "Words read, at most"};
  const selection ours = select_having(WHERE(shown->rows, .structure = "gors"), most_words_of);
  figure *whole = figure_new(shown->memory, "theorem_gors_probes", "The longest query against n",
                             "at each n, the worst of the datasets that were swept");
  const group_list operations = group_by(ours, BY_OP);
  EACH (operation, operations) {
    const char *op = operation->items[0]->op;
    if (worst_along_n(*operation, &most).count == 0)
      continue;
    panel *view = figure_add_panel(whole, op, variable_axis(&ALONG_N[0]), measure_axis(&most));
    if (WHERE(*operation, .spec = "gors").count > 0)
      panel_add_level(shown->memory, view, "gors's limit",
                      (look){structure_look("gors").colour, 0, 1}, MOST_WORDS);
    for (size_t i = 0; i < COUNT_OF(SHOWN); i++) {
      const curve worst = worst_along_n(WHERE(shown->rows, .structure = SHOWN[i], .op = op), &most);
      if (worst.count > 0)
        panel_add_curve(shown->memory, view, worst.items[0].row->spec, JOINED_MARKERS,
                        structure_look(SHOWN[i]), worst);
    }
  }
  figure_keep(&shown->figures, whole);
}

static void draw(gallery *shown) {
  draw_space_by_part(shown);
  draw_worst_probes(shown);
}

const paper PAPER_GORS = {"gors", "GORS", CLAIMS, TARGETS, draw, NULL};
