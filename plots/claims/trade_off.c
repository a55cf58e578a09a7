/* The trade-off that Pătraşcu and Liang–Zhou share: time O(t) for redundancy n / (log n / t)^Ω(t).
 * At one n and a fixed branching factor that is a geometric fall in t. */
#include <math.h>

#include "plots/claims/judge.h"

/* Halving at least every second level. */
#define LEAST_DECAY 1.41
#define STRAIGHT_SCATTER 0.05

typedef struct decay {
  curve samples;
  fit line;
  double factor; /* a level */
  double turn;   /* the first t after which the curve does not fall, or NaN */
  bool holds;
} decay;

static decay decay_of(selection rows, row_value *value) {
  decay found = {curve_of(rows, &ALONG_T, &(measure){value, space_unit(rows), NULL}),
                 .turn = (double)NAN};
  found.line = fit_curve(found.samples, EXPONENTIAL);
  found.factor = exp(-found.line.slope);
  for (size_t i = found.samples.count; i > 1; i--)
    if (found.samples.items[i - 1].y >= found.samples.items[i - 2].y)
      found.turn = found.samples.items[i - 2].x;
  found.holds = found.line.valid && found.factor >= LEAST_DECAY && isnan(found.turn);
  return found;
}

static const char *describe_decay(pool *memory, const decay *found) {
  if (!found->line.valid)
    return "no fit, as some redundancy is not positive";
  return pool_format(
      memory, "%s·(%.2f ± %.2f)^−t, scatter %.0f%%%s",
      format_number(memory, exp(found->line.intercept)), found->factor,
      found->factor * found->line.slope_error, 100 * found->line.scatter,
      isnan(found->turn) ? "" : pool_format(memory, ", turning up after t = %g", found->turn));
}

static selection uniform_sweep(selection rows) {
  return furthest_along(WHERE(rows, .generator = "uniform"), &ALONG_T);
}

finding judge_decay(selection rows) {
  pool *memory = rows.memory;
  const selection swept = uniform_sweep(rows);
  const decay with = decay_of(swept, redundancy_of),
              without = decay_of(swept, redundancy_without_tables_of);
  if (with.samples.count < FEWEST_FIT_POINTS)
    return (finding){0};
  buffer text = {.memory = memory};
  put(&text, "In %s: %s", unit_name(space_unit(swept), swept.items[0]),
      describe_decay(memory, &with));
  if (without.samples.count > 0)
    put(&text, ". Without tables: %s", describe_decay(memory, &without));
  return (finding){with.holds      ? HOLDS
                   : without.holds ? HOLDS_WITHOUT_TABLES
                                   : DOES_NOT_HOLD,
                   buffer_text(&text), describe_curve(memory, with.samples, &ALONG_T),
                   with.samples.count};
}

/* The rows of the machine that has most of them, in throughput mode if there are any. */
static selection comparable_times(selection rows) {
  const selection plain = WHERE(rows, .mode = "throughput");
  const group_list groups = group_by(plain.count > 0 ? plain : rows, BY_MODE | BY_MACHINE | BY_ISA);
  selection most = {.memory = rows.memory};
  EACH (group, groups)
    if (group->count > most.count)
      most = *group;
  return most;
}

/* A line with a negative intercept has an exponent above 1, so either fit may vouch for it. */
static bool is_at_most_linear(const fit *straight, const fit *power) {
  return straight->scatter <= STRAIGHT_SCATTER || power->slope <= LINEAR_EXPONENT;
}

finding judge_linear_time(selection rows) {
  pool *memory = rows.memory;
  const selection timed = comparable_times(select_having(uniform_sweep(rows), cycles_of));
  const group_list operations = group_by(timed, BY_OP);
  finding found = {0};
  string_list fits = {0};
  EACH (operation, operations) {
    const curve times = curve_of(*operation, &ALONG_T, &(measure){cycles_of, AS_IS, NULL});
    const fit straight = fit_curve(times, STRAIGHT), power = fit_curve(times, POWER);
    if (!power.valid)
      continue;
    PUSH(memory, fits,
         pool_format(memory, "%s: %.0f + (%.1f ± %.1f)·t cycles, scatter %.0f%%, exponent %.2f",
                     operation->items[0]->op, straight.intercept, straight.slope,
                     straight.slope_error, 100 * straight.scatter, power.slope));
    found.verdict = !is_at_most_linear(&straight, &power) || found.verdict == DOES_NOT_HOLD
                        ? DOES_NOT_HOLD
                        : HOLDS;
    found.evidence = describe_curve(memory, times, &ALONG_T);
    found.points += times.count;
  }
  found.fit = string_join(memory, &fits, "; ");
  return found;
}

/* The least c for which (log n)^(-ct) is under every point; infinite if one is not positive. */
static double lower_bound_constant(curve samples) {
  double least = 0;
  EACH (next, samples) {
    const double per_key = redundancy_without_tables_of(next->row) / next->row->n;
    least = fmax(least, per_key > 0 ? -log(per_key) / (next->x * log(log2(next->row->n)))
                                    : (double)INFINITY);
  }
  return least;
}

finding judge_lower_bound(selection rows) {
  pool *memory = rows.memory;
  const decay without = decay_of(uniform_sweep(rows), redundancy_without_tables_of);
  if (without.samples.count < FEWEST_FIT_POINTS)
    return (finding){0};
  const double constant = lower_bound_constant(without.samples);
  const double log_base = log(log2(without.samples.items[0].row->n));
  const char *text = "some redundancy is not positive";
  if (without.line.valid)
    text = pool_format(
        memory, "(log n)^(−%.2f·t) is under every point; the curve's own slope gives %.2f ± %.2f",
        constant, -without.line.slope / log_base, without.line.slope_error / log_base);
  return (finding){constant <= 1 ? HOLDS : DOES_NOT_HOLD, text,
                   describe_curve(memory, without.samples, &ALONG_T), without.samples.count};
}

/* ---- The figure ---- */

static void add_guide(pool *memory, panel *view, const char *label, look style, curve over,
                      const fit *line) {
  series *guide = panel_add(memory, view, label, LINE, style);
  guide->guide = true;
  EACH (next, over)
    PUSH(memory, guide->points, (point){.x = next->x, .y = fit_value(line, next->x)});
}

static void add_bounds(pool *memory, panel *view, const decay *without, unit per) {
  if (!without->line.valid)
    return;
  fit upper = without->line;
  EACH (next, without->samples)
    upper.intercept = fmax(upper.intercept, log(next->y) - upper.slope * next->x);
  add_guide(memory, view,
            pool_format(memory, "upper bound c/B^t, fitted: c = %s, B = %.2f",
                        format_number(memory, exp(upper.intercept)), without->factor),
            (look){INK, 0, 1}, without->samples, &upper);

  const result *row = without->samples.items[0].row;
  const double constant = lower_bound_constant(without->samples);
  const fit lower = {
      EXPONENTIAL, true, log(row->n / unit_count(per, row)), -constant * log(log2(row->n)), 0, 0};
  add_guide(memory, view,
            pool_format(memory, "Pătraşcu–Viola shape n/(log n)^(ct), fitted: c = %.2f", constant),
            (look){GREY, 0, 3}, without->samples, &lower);
}

static void add_time_panel(figure *whole, selection rows) {
  pool *memory = whole->memory;
  const measure time = time_measure(rows);
  const selection timed = comparable_times(select_having(rows, time.value));
  if (timed.count == 0)
    return;
  panel *view =
      figure_add_panel(whole, pool_format(memory, "%s mode", timed.items[0]->mode),
                       variable_axis(&ALONG_T), (axis){.label = time.label, .scale = FROM_ZERO});
  const group_list operations = group_by(timed, BY_OP);
  for (size_t i = 0; i < operations.count; i++) {
    const curve times = curve_of(operations.items[i], &ALONG_T, &time);
    const fit line = fit_curve(times, STRAIGHT);
    const look style = numbered_look(2 * i + (i > 0));
    const char *label = operations.items[i].items[0]->op;
    if (line.valid) {
      label = pool_format(memory, "%s, fitted: %.0f %s %.1f·t", label, line.intercept,
                          line.slope < 0 ? "−" : "+", fabs(line.slope));
      add_guide(memory, view, NULL, style, times, &line);
    }
    panel_add_curve(memory, view, label, MARKERS, style, times);
  }
}

void draw_trade_off(gallery *shown, selection rows, const char *title) {
  pool *memory = shown->memory;
  const selection swept = uniform_sweep(rows);
  const decay with = decay_of(swept, redundancy_of),
              without = decay_of(swept, redundancy_without_tables_of);
  if (with.samples.count < FEWEST_FIT_POINTS)
    return;
  const result *first = swept.items[0];
  const measure space = space_measure(swept, redundancy_of, "Redundancy");
  figure *whole = figure_new(memory,
                             pool_format(memory, "theorem_%s_%s", slug(memory, first->structure),
                                         input_slug(memory, first, NULL)),
                             title, describe_curve(memory, with.samples, &ALONG_T));
  panel *view = figure_add_panel(whole, NULL, variable_axis(&ALONG_T), measure_axis(&space));
  look style = structure_look(first->structure);
  const series *counted =
      panel_add_curve(memory, view, "tables counted", JOINED_MARKERS, style, with.samples);
  EACH (next, counted->points)
    if (next->x == with.turn)
      next->label = pool_format(memory, "turns at t = %g", with.turn);
  style.marker--;
  style.dash = 2;
  panel_add_curve(memory, view, "without tables", JOINED_MARKERS, style, without.samples);
  add_bounds(memory, view, &without, space.per);
  add_time_panel(whole, swept);
  figure_keep(&shown->figures, whole);
}
