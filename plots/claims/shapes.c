#include "plots/claims/shapes.h"

#include <math.h>

#include "analysis/rows/fit.h"
#include "analysis/rows/sweep.h"

static int by_x_then_highest(const void *left, const void *right) {
  const sample *a = left, *b = right;
  if (a->x != b->x)
    return (a->x > b->x) - (a->x < b->x);
  return a->y != b->y ? (a->y < b->y) - (a->y > b->y) : (a->row > b->row) - (a->row < b->row);
}

curve worst_curve(selection rows, const claim *stated) {
  pool *memory = rows.memory;
  curve all = {0}, worst = {0};
  EACH (row, rows) {
    const double bound = stated->bound != NULL ? stated->bound(memory, *row) : 1;
    const sample next = {stated->x != NULL ? stated->x(memory, *row)
                                           : variable_value(memory, &stated->along, *row),
                         measure_row(&stated->what, *row) / bound, *row};
    if (isfinite(next.x) && isfinite(next.y))
      PUSH(memory, all, next);
  }
  SORT(all, by_x_then_highest);
  EACH (next, all)
    if (next == all.items || next[-1].x != next->x)
      PUSH(memory, worst, *next);
  return worst;
}

/* The rows of each input that is swept far enough for a fit. If any sweep has the reach that the
 * claim asks for, the shorter ones are left out. */
static sweep_list swept_inputs(selection rows, const claim *stated) {
  rows = select_having(rows, stated->what.value);
  sweep_list found = {0}, kept = {0}, whole = {0};
  if (stated->along.kind >= N_AT_FIXED_UNIVERSE) {
    found = sweeps_along_n(rows);
  } else {
    const group_list inputs = group_except(
        rows, stated->along.kind == OF_STRUCTURE ? BY_INPUT : BY_INPUT | BY_SPEC, &stated->along);
    EACH (input, inputs)
      PUSH(rows.memory, found, (sweep){.along = stated->along, .rows = *input});
  }
  EACH (next, found) {
    const curve samples = worst_curve(next->rows, stated);
    if (samples.count < FEWEST_FIT_POINTS)
      continue;
    PUSH(rows.memory, kept, *next);
    if (samples.items[samples.count - 1].x >= stated->reach)
      PUSH(rows.memory, whole, *next);
  }
  return whole.count > 0 ? whole : kept;
}

static const char *describe_range(pool *memory, const claim *stated, curve samples) {
  const char *(*format)(pool *, double) =
      stated->along.kind >= UNIVERSE && stated->x == NULL ? format_count : format_number;
  return pool_format(
      memory, "%s from %s to %s",
      stated->x_label != NULL ? stated->x_label : variable_axis(&stated->along).label,
      format(memory, samples.items[0].x), format(memory, samples.items[samples.count - 1].x));
}

static const char *describe_sweep(const claim *stated, const sweep *swept, curve samples,
                                  size_t inputs) {
  pool *memory = swept->rows.memory;
  if (samples.items == NULL)
    return "";
  return pool_format(memory, "%s; %s%s", input_title(memory, samples.items[0].row, &swept->along),
                     describe_range(memory, stated, samples),
                     inputs > 1 ? pool_format(memory, "; the worst of %zu sweeps", inputs) : "");
}

static double worst_case(const claim *stated, const estimate *measured) {
  return worsened(stated->sense, measured->value, 2 * measured->error);
}

estimate worst_input(selection rows, const claim *stated, curve_test *test) {
  const sweep_list inputs = swept_inputs(rows, stated);
  estimate worst = {0};
  const sweep *chosen = NULL;
  size_t tested = 0;
  EACH (input, inputs) {
    estimate next = {.samples = worst_curve(input->rows, stated), .rows = input->rows};
    test(rows.memory, stated, &next);
    if (isnan(next.value))
      continue;
    tested++;
    if (chosen == NULL ||
        is_worse(stated->sense, worst_case(stated, &next), worst_case(stated, &worst))) {
      worst = next;
      chosen = input;
    }
  }
  if (chosen != NULL)
    worst.evidence = describe_sweep(stated, chosen, worst.samples, tested);
  return worst;
}

estimate test_most(selection rows, const claim *stated) {
  estimate measured = {.samples = worst_curve(rows, stated), .is_height = true};
  const sample *highest = NULL;
  EACH (next, measured.samples)
    if (highest == NULL || next->y >= highest->y)
      highest = next;
  if (highest == NULL)
    return measured;
  measured.value = highest->y;
  measured.evidence = pool_format(rows.memory, "%zu builds; highest on %s",
                                  group_by(rows, BY_INPUT | BY_SPEC).count,
                                  input_title(rows.memory, highest->row, NULL));
  return measured;
}

static void take_slope(estimate *measured, fit line) {
  measured->value = line.valid ? line.slope : (double)NAN;
  measured->error = line.slope_error;
}

static const char *describe_span(pool *memory, curve samples) {
  double least = (double)INFINITY, most = -(double)INFINITY;
  EACH (next, samples) {
    least = fmin(least, next->y);
    most = fmax(most, next->y);
  }
  if (least == most)
    return pool_format(memory, "The structure's curve stays at %s.", format_number(memory, most));
  return pool_format(memory, "The structure's curve lies between %s and %s.",
                     format_number(memory, least), format_number(memory, most));
}

estimate test_rise(selection rows, const claim *stated) {
  const sweep_list inputs = swept_inputs(rows, stated);
  selection swept = {.memory = rows.memory};
  EACH (input, inputs)
    selection_append(&swept, input->rows);
  estimate measured = {.samples = worst_curve(swept, stated)};
  if (measured.samples.count == 0)
    return measured;
  take_slope(&measured, fit_curve(measured.samples, LOGARITHMIC));
  measured.remark = describe_span(rows.memory, measured.samples);
  measured.evidence =
      inputs.count == 1
          ? describe_sweep(stated, inputs.items, measured.samples, 1)
          : pool_format(rows.memory, "%s; at each, the worst of %zu inputs",
                        describe_range(rows.memory, stated, measured.samples), inputs.count);
  return measured;
}

/* The halves share the middle point if there is one. */
static void compare_halves(pool *memory, const claim *stated, estimate *measured) {
  const curve all = measured->samples;
  const size_t half = (all.count + 1) / 2;
  const fit lower = fit_curve((curve){all.items, half, half}, STRAIGHT);
  const fit upper = fit_curve((curve){all.items + all.count - half, half, half}, STRAIGHT);
  const double base = fmax(lower.slope, 1);
  measured->value = lower.valid && upper.valid ? upper.slope / base : (double)NAN;
  /* Fieller's test: the error of upper - limit * lower, which is what the verdict turns on. */
  measured->error =
      hypot(upper.slope_error, lower.slope > 1 ? stated->limit * lower.slope_error : 0) / base;
  measured->remark = pool_format(memory, "The structure's two slopes are %.1f and %.1f.",
                                 lower.slope, upper.slope);
}

estimate test_bend(selection rows, const claim *stated) {
  return worst_input(rows, stated, compare_halves);
}

static void fit_exponent(pool *memory, const claim *stated, estimate *measured) {
  (void)memory, (void)stated;
  take_slope(measured, fit_curve(measured->samples, POWER));
}

estimate test_exponent(selection rows, const claim *stated) {
  return worst_input(rows, stated, fit_exponent);
}
