#include "plots/draw/figure.h"

#include <math.h>

enum { MOST_LOOKS = 80 };

figure *figure_new(pool *memory, const char *name, const char *title, const char *subtitle) {
  figure *whole = pool_alloc(memory, 1, sizeof *whole);
  *whole = (figure){.memory = memory, .name = name, .title = title, .subtitle = subtitle};
  return whole;
}

panel *figure_add_panel(figure *whole, const char *title, axis x, axis y) {
  panel *added = pool_alloc(whole->memory, 1, sizeof *added);
  *added = (panel){.title = title, .x = x, .y = y};
  PUSH(whole->memory, whole->panels, added);
  return added;
}

series *panel_add(pool *memory, panel *onto, const char *label, stroke how, look style) {
  PUSH(memory, onto->series, (series){.label = label, .stroke = how, .look = style});
  return &onto->series.items[onto->series.count - 1];
}

series *panel_add_curve(pool *memory, panel *onto, const char *label, stroke how, look style,
                        curve samples) {
  series *added = panel_add(memory, onto, label, how, style);
  EACH (next, samples)
    PUSH(memory, added->points, (point){.x = next->x, .y = next->y});
  return added;
}

void panel_add_level(pool *memory, panel *onto, const char *label, look style, double y) {
  series *added = panel_add(memory, onto, label, LEVEL, style);
  PUSH(memory, added->points, (point){.y = y});
}

/* No measurement comes near these limits, and gnuplot's arithmetic is safe within them. */
static bool is_drawable(double value) {
  return value == 0 || (fabs(value) > 1e-30 && fabs(value) < 1e30);
}

static void drop_undrawable_points(series *line) {
  size_t kept = 0;
  EACH (next, line->points)
    if (is_drawable(next->x) && is_drawable(next->y) && is_drawable(next->x_start))
      line->points.items[kept++] = *next;
  line->points.count = kept;
}

/* Returns whether any measurement is left. */
static bool drop_empty_series(panel *view) {
  size_t kept = 0;
  bool measured = false;
  EACH (line, view->series) {
    drop_undrawable_points(line);
    if (line->points.count == 0)
      continue;
    measured |= line->stroke != LEVEL && line->stroke != NOTES && line->stroke != NOTES_AFTER &&
                !line->guide;
    view->series.items[kept++] = *line;
  }
  view->series.count = kept;
  return measured;
}

static bool is_line(const series *drawn) {
  return drawn->stroke == JOINED_MARKERS || drawn->stroke == LINE || drawn->stroke == LEVEL;
}

/* Lines are followed by their colour and dashes, and points by their colour and marker. */
bool series_look_alike(const series *a, const series *b) {
  if (a->look.colour != b->look.colour)
    return false;
  if (is_line(a) && is_line(b))
    return a->look.dash % LOOK_DASHES == b->look.dash % LOOK_DASHES;
  return (a->stroke == MARKERS || b->stroke == MARKERS) && a->stroke != LINE && b->stroke != LINE &&
         a->look.marker == b->look.marker;
}

typedef LIST(const series *) series_list;

static bool has_lookalike(const series *wanted, const series_list *earlier) {
  EACH (other, *earlier)
    if (series_look_alike(wanted, *other))
      return true;
  return false;
}

/* A line tries the other dashes before it gives up its colour. */
static void make_distinct(series *drawn, const series_list *earlier) {
  const look wanted = drawn->look;
  for (size_t attempt = 1; attempt < MOST_LOOKS && has_lookalike(drawn, earlier); attempt++) {
    const look spare = numbered_look(attempt);
    if (is_line(drawn))
      drawn->look.dash = (wanted.dash + (int)attempt) % LOOK_DASHES;
    else
      drawn->look.marker = spare.marker;
    if (attempt >= LOOK_DASHES)
      drawn->look.colour = spare.colour;
  }
}

/* A label keeps one look in every panel. */
static void tell_series_apart(figure *whole) {
  string_list labels = {0};
  series_list firsts = {0};
  EACH (view, whole->panels)
    EACH (line, (*view)->series) {
      if (line->label == NULL || (!is_line(line) && line->stroke != MARKERS))
        continue;
      const size_t position = string_intern(whole->memory, &labels, line->label);
      if (position < firsts.count) {
        line->look = firsts.items[position]->look;
        continue;
      }
      make_distinct(line, &firsts);
      PUSH(whole->memory, firsts, line);
    }
}

static bool name_is_taken(const figure_list *list, const char *name) {
  EACH (other, *list)
    if (same((*other)->name, name))
      return true;
  return false;
}

bool figure_keep(figure_list *list, figure *whole) {
  size_t kept = 0;
  EACH (view, whole->panels)
    if (drop_empty_series(*view))
      whole->panels.items[kept++] = *view;
  whole->panels.count = kept;
  if (kept == 0)
    return false;
  tell_series_apart(whole);
  const char *stem = pool_format(whole->memory, "%.200s", whole->name);
  whole->name = stem;
  for (size_t copy = 2; name_is_taken(list, whole->name); copy++)
    whole->name = pool_format(whole->memory, "%s_%zu", stem, copy);
  PUSH(whole->memory, *list, whole);
  return true;
}

axis variable_axis(const variable *along) {
  static const char *const GREEK[][2] = {
      {"alpha", "α"}, {"beta", "β"}, {"delta", "δ"}, {"epsilon", "ε"}, {"sigma", "σ"}};
  if (along->kind >= UNIVERSE)
    return (axis){.label = along->name, .scale = COUNTS};
  for (size_t i = 0; i < COUNT_OF(GREEK); i++)
    if (same(along->name, GREEK[i][0]))
      return (axis){.label = GREEK[i][1]};
  return (axis){.label = along->name, .scale = same(along->name, "t") ? LINEAR : BY_SPREAD};
}
