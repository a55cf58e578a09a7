#include "plots/figures/guide.h"

#include <math.h>
#include <string.h>

#include "analysis/rows/formula.h"

enum { STEPS = 128 };

static range span_of(const panel *view) {
  range span = {HUGE_VAL, -HUGE_VAL};
  EACH (line, view->series)
    for (size_t i = 0; line->stroke != LEVEL && i < line->points.count; i++)
      span = (range){fmin(span.low, line->points.items[i].x),
                     fmax(span.high, line->points.items[i].x)};
  return span;
}

fid_status add_guides(pool *memory, panel *view, const char *const *texts, fid_error *error) {
  const range span = span_of(view);
  for (int i = 0; texts != NULL && texts[i] != NULL; i++) {
    const char *colon = strchr(texts[i], ':');
    formula *height;
    string_list names = {0};
    if (colon != NULL)
      FID_TRY(formula_parse(memory, colon + 1, &height, &names, error));
    if (colon == NULL || names.count > 1 || (names.count == 1 && !same(names.items[0], "x")))
      return FID_FAIL(error, FID_BAD_INPUT, "a guide is a label, a colon and an expression in x");
    series *line =
        panel_add(memory, view, pool_format(memory, "%.*s", (int)(colon - texts[i]), texts[i]),
                  LINE, (look){GREY, 0, 1 + i % (LOOK_DASHES - 1)});
    line->guide = true;
    for (int step = 0; span.low < span.high && step <= STEPS; step++) {
      const double along = (double)step / STEPS;
      const double x = span.low > 0 ? span.low * pow(span.high / span.low, along)
                                    : span.low + (span.high - span.low) * along;
      const point next = {.x = x, .y = formula_value(height, &x)};
      if (!isnan(next.y))
        PUSH(memory, line->points, next);
    }
  }
  return FID_OK;
}
