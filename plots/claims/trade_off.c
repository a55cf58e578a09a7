#include "plots/claims/trade_off.h"

#include <math.h>

/* For each level from sample i - 1 to sample i. Past the bound there is nothing left to divide. */
static double fall_to(curve samples, size_t i) {
  const sample from = samples.items[i - 1], to = samples.items[i];
  return to.y <= 0 ? (double)INFINITY : pow(fmax(from.y, 0) / to.y, 1 / (to.x - from.x));
}

static size_t halving_end(curve samples) {
  size_t last = 0;
  while (last + 1 < samples.count && fall_to(samples, last + 1) >= HALVING)
    last++;
  return last;
}

static const char *describe_halving(pool *memory, const claim *stated, curve samples) {
  const size_t end = halving_end(samples);
  const sample last = samples.items[samples.count - 1];
  sample lowest = samples.items[end];
  for (size_t i = end; i < samples.count; i++)
    if (samples.items[i].y < lowest.y)
      lowest = samples.items[i];
  const char *unit_text = unit_name(stated->what.per, last.row);
  if (end + 1 == samples.count)
    return pool_format(memory, "Redundancy halves with each level, to %s %s at t = %g.",
                       format_number(memory, last.y), unit_text, last.x);
  buffer text = {.memory = memory};
  if (end > 0)
    put(&text, "Redundancy halves with each level up to t = %g, then", samples.items[end].x);
  else
    put(&text, "Redundancy does not halve from t = %g, and", samples.items[0].x);
  put(&text, " %s %s %s at t = %g", lowest.y > 0 ? "has a floor of" : "goes below the bound, to",
      format_number(memory, lowest.y), unit_text, lowest.x);
  if (last.y - lowest.y > 0.01 * fabs(lowest.y))
    put(&text, ", and rises to %s at t = %g", format_number(memory, last.y), last.x);
  put(&text, ".");
  return buffer_text(&text);
}

static void find_least_fall(pool *memory, const claim *stated, estimate *measured) {
  measured->value = (double)INFINITY;
  for (size_t i = 1; i < measured->samples.count; i++)
    measured->value = fmin(measured->value, fall_to(measured->samples, i));
  measured->remark = describe_halving(memory, stated, measured->samples);
}

estimate test_least_fall(selection rows, const claim *stated) {
  return worst_input(rows, stated, find_least_fall);
}

static void find_halving_end(pool *memory, const claim *stated, estimate *measured) {
  const size_t end = halving_end(measured->samples);
  /* A curve that is low from the start has not halved its way there. */
  measured->value = end > 0 ? measured->samples.items[end].y : (double)INFINITY;
  measured->is_height = true;
  measured->remark = describe_halving(memory, stated, measured->samples);
}

estimate test_halving_end(selection rows, const claim *stated) {
  return worst_input(rows, stated, find_halving_end);
}

bool descends_a_tree(pool *memory, const result *row) {
  (void)memory;
  return !(row->words_max > 40 * (row->t + 2));
}

bool is_succinct(pool *memory, const result *row) {
  (void)memory;
  return !(row->t >= 8 && row->redundancy_bits - row->table_bits > 4 * row->n);
}

void add_reference_slopes(pool *memory, panel *view, const finding *found) {
  const curve over = found->structure.samples;
  const sample first = over.items[0];
  series *line = panel_add_curve(memory, view, "slope of 2^−t", LINE, (look){INK, 0, 4}, over);
  line->guide = true;
  EACH (next, line->points)
    next->y = first.y * exp2(first.x - next->x);
  line = panel_add_curve(memory, view, "slope of Pătraşcu–Viola's (log n)^−t", LINE,
                         (look){GREY, 0, 3}, over);
  line->guide = true;
  EACH (next, line->points)
    next->y = first.y * pow(log2(first.row->n), first.x - next->x);
}
