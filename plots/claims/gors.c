/* GORS: a dictionary whose query time no input can raise. The paper writes m for our U. */
#include <math.h>

#include "plots/claims/paper.h"
#include "plots/claims/shapes.h"

/* Theorem 3.1's redundancy for each key, without its constant. */
static double theorem_bits(const result *row, double rounds, double delta, double epsilon) {
  return pow(row->n, delta) + pow(row->universe / pow(row->n, rounds), epsilon);
}

static double bits_at_defaults(pool *memory, const result *row) {
  (void)memory;
  return theorem_bits(row, 2, 0.25, 0.25);
}

static double recursive_space(pool *memory, const result *row) {
  return row->n * theorem_bits(row, structure_parameter(memory, row, "s"),
                               structure_parameter(memory, row, "delta"),
                               structure_parameter(memory, row, "epsilon"));
}

static void find_fall(pool *memory, const claim *stated, estimate *measured) {
  (void)stated;
  const sample first = measured->samples.items[0],
               last = measured->samples.items[measured->samples.count - 1];
  measured->value = first.y / last.y;
  measured->remark = pool_format(memory, "The structure goes from %s bits per key to %s.",
                                 format_number(memory, first.y), format_number(memory, last.y));
}

static estimate test_fall(selection rows, const claim *stated) {
  return worst_input(rows, stated, find_fall);
}

/* The paper's String B-tree has every key in a trie, and its van Emde Boas tree holds every key. */
#define GORS .structure = "gors:leaf=1"
#define VEB .structure = "gors-veb:stride=1"
#define BISECTING .control = "elias-fano", .lacks = "bisects a crowded superblock"
#define MORE_SIZES                                                                                 \
  .needs = "The longest query varies by several words from one input to the next, so it takes "    \
           "sizes over some thirty doublings."
#define WITH_BLOCKS(size) "gors:delta=0.25,epsilon=0.5,block=" #size

static const claim CLAIMS[] = {
    {"gors-constant", "Theorem 3.1", "At fixed s, δ and ε, time is constant in n on every input",
     GORS, BISECTING, WORDS_CONSTANT_IN_N, MORE_SIZES},
    {"gors-keys", "Lemma 3.3",
     "Blind search reads O(1) stored keys, however crowded the superblock", GORS, BISECTING,
     .inputs = {.op = "rank"}, .test = test_rise,
     .quantity = "the rise in the most words read from the keys, with each doubling of n,",
     .sense = AT_MOST, .limit = HALF_A_BISECTION,
     .what = {most_key_words_of, AS_IS, "Words read from the keys, at most"}, OVER_N, MORE_SIZES},
    {"gors-space", "Theorem 3.1", "Redundancy O(n^(1+δ) + n(U/n^s)^ε)", GORS,
     .control = "sorted-array", .lacks = "stores whole keys and nothing else", .test = test_most,
     .quantity = "the largest redundancy, as a multiple of that expression,", .sense = AT_MOST,
     .limit = 64, /* the tables are made of words */
     .what = {redundancy_of, PER_KEY, "Redundancy over the theorem's"}, .bound = bits_at_defaults,
     OVER_N,
     .needs = "No size can tell: the bound allows far more than a word per key, and says something "
              "only together with constant time."},
    {"gors-rounds", "Theorem 4.2", "Each round divides the base case's space, n(U/n^s)^ε, by n^ε",
     .structure = WITH_BLOCKS(8), .control = WITH_BLOCKS(4096),
     .lacks = "has no fat superblock for a round to work on, and so no base case either",
     .inputs = {.n = 0x1p12}, .test = test_fall,
     .quantity = "the factor by which further rounds divide the redundancy at s = 1",
     .sense = AT_LEAST, .limit = 64, /* n^ε */ .reach = 16,
     .what = {redundancy_of, PER_KEY, "Redundancy (bits per key)"}, .along = {OF_STRUCTURE, "s"},
     .needs = "It takes a universe in which the base case outweighs the rest."},
    {"gors-veb-time", "Corollary 3.2", "At a fixed ε, time is constant in n on every input", VEB,
     BISECTING, WORDS_CONSTANT_IN_N, MORE_SIZES},
    {0}};

/* ---- Figures ---- */

static const measure MOST_WORDS = {most_words_of, AS_IS, "Words read, at most"};
static const measure REDUNDANCY = {redundancy_of, PER_KEY, "Redundancy (bits per key)"};

static int by_words_then_size(const void *left, const void *right) {
  const point *a = left, *b = right;
  return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

static const char *knobs_of(pool *memory, const result *row) {
  return pool_format(memory, "s=%g δ=%g ε=%g", structure_parameter(memory, row, "s"),
                     structure_parameter(memory, row, "delta"),
                     structure_parameter(memory, row, "epsilon"));
}

/* A point for each setting; those that fall on an earlier one are left out. */
static series *add_settings(panel *view, selection rows, const char *name) {
  pool *memory = rows.memory;
  const group_list settings = group_by(WHERE(rows, .structure = name), BY_SPEC);
  series *dots =
      panel_add(memory, view, name, MARKERS,
                settings.count > 0 ? structure_look(settings.items[0].items[0]) : (look){0});
  EACH (setting, settings) {
    const point next = {.x = most_of(*setting, &MOST_WORDS),
                        .y = most_of(*setting, &REDUNDANCY),
                        .label = same(name, "gors") ? knobs_of(memory, setting->items[0]) : NULL};
    bool known = false;
    EACH (earlier, dots->points)
      known |= by_words_then_size(earlier, &next) == 0;
    if (!known)
      PUSH(memory, dots->points, next);
  }
  return dots;
}

/* Other block sizes are another experiment: they decide whether the recursion runs at all. */
static selection with_commonest_block(selection rows) {
  selection most = {.memory = rows.memory};
  EACH (row, rows) {
    const char *block =
        pool_format(rows.memory, "block=%g", structure_parameter(rows.memory, *row, "block"));
    const selection alike = WHERE(rows, .parameter = block);
    if (alike.count > most.count)
      most = alike;
  }
  return most;
}

/* On the input with the most settings of gors. Only the points on its front keep their labels. */
static void draw_front(gallery *shown) {
  pool *memory = shown->memory;
  const selection ranks = select_having(WHERE(shown->rows, .op = "rank"), most_words_of);
  const selection ours = WHERE(ranks, .structure = "gors");
  if (ours.count == 0)
    return;
  const selection fullest = fullest_input(ours, BY_SPEC);
  const result *first = fullest.items[0];
  const selection rows =
      WHERE(ranks, .dataset = first->dataset, .n = first->n, .universe = first->universe);
  const selection swept = with_commonest_block(fullest);
  const size_t settings = group_by(swept, BY_SPEC).count;
  if (settings < 3)
    return;
  figure *whole =
      figure_new(memory, "theorem_gors_front", "GORS: redundancy against words read", NULL);
  panel *view = figure_add_panel(whole, NULL, (axis){.label = MOST_WORDS.label, .scale = FROM_ZERO},
                                 measure_axis(&REDUNDANCY));
  series *dots = add_settings(view, swept, "gors");
  whole->subtitle = pool_format(memory, "rank; %s; %zu settings of gors give %zu different points",
                                input_title(memory, first, NULL), settings, dots->points.count);
  SORT(dots->points, by_words_then_size);
  series front = {"gors's front", STAIRS, {0xDDDDDD, 0, 0}, false, {0}};
  EACH (next, dots->points)
    if (front.points.count == 0 || next->y < front.points.items[front.points.count - 1].y)
      PUSH(memory, front.points, (point){.x = next->x, .y = next->y});
    else
      next->label = NULL;
  /* Under the points. */
  const series settings_drawn = *dots;
  *dots = front;
  PUSH(memory, view->series, settings_drawn);
  add_settings(view, rows, "elias-fano");
  add_settings(view, rows, "sorted-array");
  figure_keep(&shown->figures, whole);
}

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
  double constant = 0;
  EACH (row, all)
    constant = fmax(constant, (*row)->redundancy_bits / recursive_space(memory, *row));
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
                         variable_axis(&PARAMETERS[i]), (axis){.label = "Size (bits per key)"});
    add_theorem_curve(view, sweeps[i], &PARAMETERS[i], label, constant);
    panel_add_parts(view, &names, sweeps[i], &PARAMETERS[i], PER_KEY, OVERHEAD_PARTS);
  }
  figure_keep(&shown->figures, whole);
}

static void draw(gallery *shown) {
  draw_front(shown);
  draw_space_by_part(shown);
}

FID_PAPER(gors) = {"gors", "GORS", 30, CLAIMS, .opening = "theorem_gors_front", .draw = draw};
