#include "plots/figures/claim.h"

#include <math.h>

#include "analysis/claims/tables.h"
#include "analysis/rows/cases.h"
#include "plots/figures/chart.h"

static const case_columns WHOLE_SPECS = {0};

/* One bound's panel. Its rows agree in `fixed`, so that the bound is a curve along x. */
typedef struct slice {
  pool *memory;
  const finding *found;
  const inequality *stated;
  quantity x;
  quantity_list fixed;
  const char *label; /* their values */
} slice;

static size_t values_of(selection rows, quantity_list columns) {
  return group_by_columns(rows, &WHOLE_SPECS, columns).count;
}

/* Unless the claim says, the first of t, its parameters, n and U that its rows vary in. */
static quantity choose_x(const finding *found) {
  const selection rows = found->structure.rows;
  if (found->parsed.has_x)
    return found->parsed.x;
  quantity_list candidates = {0};
  PUSH(rows.memory, candidates, column_quantity(COLUMN_t));
  EACH (term, found->parsed.terms)
    if (term->parameter.name != NULL && term->numeric)
      PUSH(rows.memory, candidates, *term);
  PUSH(rows.memory, candidates, column_quantity(COLUMN_n));
  PUSH(rows.memory, candidates, column_quantity(COLUMN_universe));
  EACH (next, candidates)
    if (values_of(select_with(rows, next), just(next)) > 1)
      return *next;
  return column_quantity(COLUMN_n);
}

/* With a NULL label, those of every slice. */
static selection rows_in(const slice *view, selection rows) {
  selection kept = {.memory = view->memory};
  EACH (row, rows) {
    const outcome own = bound_outcome(view->memory, view->stated, *row);
    if (own != BESIDE_THE_POINT && own != UNMEASURED &&
        !isnan(quantity_number(view->memory, &view->x, *row)) &&
        (view->label == NULL ||
         same(view->label, case_label(view->memory, &WHOLE_SPECS, view->fixed, *row))))
      PUSH(view->memory, kept, *row);
  }
  return kept;
}

/* A slice in which the structure breaks the bound comes first; then one that makes a curve; then
 * one in which the controls break it, or at least have rows; then the longest. */
static double interest(const slice *view) {
  const selection rows = rows_in(view, view->found->structure.rows);
  const double length = (double)values_of(rows, just(&view->x));
  double score =
      length + 1e6 * (length > 1) + 1e7 * (bound_read(view->stated, rows).counts[BREAKS] > 0);
  EACH (control, view->found->controls) {
    const selection rivals = rows_in(view, control->rows);
    score += 1e3 * (rivals.count > 0) + 1e4 * (bound_read(view->stated, rivals).counts[BREAKS] > 0);
  }
  return score;
}

static slice choose_slice(const finding *found, const inequality *stated, quantity x) {
  pool *memory = found->outside.memory;
  slice best = {memory, found, stated, x, {0}, NULL};
  selection rows = rows_in(&best, found->structure.rows);
  const size_t inside = rows.count;
  selection_append(&rows, rows_in(&best, found->outside));
  quantity_list terms = {0}, columns = {0};
  gather_terms(memory, &stated->limit, &terms);
  PUSH(memory, columns, x);
  EACH (term, terms) {
    const size_t before = values_of(rows, columns);
    PUSH(memory, columns, *term);
    if (quantity_is_swept(term) && values_of(rows, columns) > before)
      PUSH(memory, best.fixed, *term);
    else
      columns.count--;
  }
  rows.count = inside;
  const group_list groups = group_by_columns(rows, &WHOLE_SPECS, best.fixed);
  double most = 0;
  EACH (group, groups) {
    slice next = best;
    next.label = case_label(memory, &WHOLE_SPECS, best.fixed, group->items[0]);
    const double score = interest(&next);
    if (score > most)
      best = next;
    most = fmax(most, score);
  }
  return best;
}

static int by_x(const void *left, const void *right) {
  const point *a = left, *b = right;
  return (a->x > b->x) - (a->x < b->x);
}

/* One side of the bound, in the worst row at each x. */
static void add_curve(const slice *view, panel *onto, selection rows, const quantity *side,
                      const char *label, stroke how, look style) {
  const group_list steps = group_by_columns(rows, &WHOLE_SPECS, just(&view->x));
  series *line =
      panel_add(view->memory, onto, label, how == LINE && steps.count == 1 ? LEVEL : how, style);
  EACH (step, steps) {
    const result *worst = bound_read(view->stated, *step).worst;
    PUSH(view->memory, line->points,
         (point){.x = quantity_number(view->memory, &view->x, worst),
                 .y = quantity_number(view->memory, side, worst),
                 .y_range = quantity_range(side, only_row(view->memory, &worst))});
  }
  SORT(line->points, by_x);
}

static look lighter(look style) {
  style.colour = (style.colour >> 2 & 0x3f3f3f) + 0xb4b4b4;
  return style;
}

/* The light curves go on from the dark ones. Where an x has rows on both sides of the hypothesis,
 * those outside are left out, since one of them could hide the row that was judged. */
static void add_outside(const slice *view, panel *onto, selection inside, look own, look limit) {
  const selection outside = rows_in(view, view->found->outside);
  string_list judged = {0};
  selection rows = {.memory = view->memory};
  EACH (row, inside)
    string_intern(view->memory, &judged, quantity_text(view->memory, &view->x, *row));
  EACH (row, outside)
    if (!string_listed(&judged, quantity_text(view->memory, &view->x, *row)))
      PUSH(view->memory, rows, *row);
  if (rows.count == 0)
    return;
  selection_append(&rows, inside);
  add_curve(view, onto, rows, &view->stated->limit, NULL, LINE, lighter(limit));
  add_curve(view, onto, rows, &view->stated->test.subject, "outside the hypothesis", JOINED_MARKERS,
            lighter(own));
}

static void add_panel(figure *whole, const slice *view) {
  const finding *found = view->found;
  const quantity *left = &view->stated->test.subject;
  const selection inside = rows_in(view, found->structure.rows);
  const look own = numbered_look(0), limit = {INK, 0, 1};
  axis across = quantity_axis(&view->x);
  if (view->label[0] != '\0')
    across.label = pool_format(view->memory, "%s, at %s", across.label, view->label);
  panel *onto = figure_add_panel(whole, view->stated->text, across, quantity_axis(left));
  add_outside(view, onto, inside, own, limit);
  add_curve(view, onto, inside, &view->stated->limit, "bound", LINE, limit);
  for (size_t i = 0; i < found->controls.count; i++)
    add_curve(view, onto, rows_in(view, found->controls.items[i].rows), left,
              pool_format(view->memory, "control: %s", found->controls.items[i].name),
              JOINED_MARKERS, numbered_look(i + 1));
  add_curve(view, onto, inside, left, found->structure.name, JOINED_MARKERS, own);
}

figure *claim_figure(const finding *found) {
  if (found->structure.rows.count == 0)
    return NULL;
  pool *memory = found->outside.memory;
  const statement *stated = found->parsed.stated;
  const quantity x = choose_x(found);
  figure *whole = figure_new(memory, pool_format(memory, "claim_%s", slug(memory, stated->name)),
                             pool_format(memory, "%s: %s", theorem_of(memory, stated),
                                         verdict_name(CLAIM, found->verdict)),
                             "each point is the worst of its rows");
  EACH (next, found->parsed.bounds) {
    const slice view = choose_slice(found, next, x);
    if (view.label != NULL)
      add_panel(whole, &view);
  }
  return figure_keep(&(figure_list){0}, whole) ? whole : NULL;
}
