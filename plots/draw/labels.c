#include "plots/draw/labels.h"

#include <math.h>

#define LABEL_FONT 7.0
#define NAME_FONT 9.0

enum { LONGEST_LABEL = 60, MOST_LABELLED_POINTS = 2000, SEGMENT_STEPS = 12 };

typedef struct canvas {
  pool *memory;
  const ruler *x, *y;
  double width, height;
  LIST(box) taken;
} canvas;

static box box_at(const canvas *area, const point *at, double left, double right, double rise) {
  const double x = area->width * ruler_fraction(area->x, at->x);
  const double y = area->height * ruler_fraction(area->y, at->y) + rise;
  return (box){x + left, x + right, y - 3.5, y + 3.5};
}

static bool is_inside(const canvas *area, box wanted) {
  return wanted.left > 0 && wanted.right < area->width && wanted.bottom > 0 &&
         wanted.top < area->height;
}

static size_t count_overlaps(const canvas *area, box wanted) {
  size_t count = 0;
  EACH (other, area->taken)
    count += wanted.left < other->right && other->left < wanted.right &&
             wanted.bottom < other->top && other->bottom < wanted.top;
  return count;
}

static bool claim_box(canvas *area, box wanted) {
  if (!is_inside(area, wanted) || count_overlaps(area, wanted) > 0)
    return false;
  PUSH(area->memory, area->taken, wanted);
  return true;
}

/* The label's alignment and offset; NULL if there is no room. */
static const char *find_room(canvas *area, const series *line, const point *at) {
  const double width = text_width(at->label, LABEL_FONT);
  if (line->stroke == NOTES)
    return "center boxed";
  if (line->stroke == NOTES_AFTER)
    return "left offset 0.4,0";
  if (line->stroke == BARS) {
    const double room = ruler_fraction(area->x, at->x) - ruler_fraction(area->x, at->x_start);
    return fabs(room) * area->width > width + 4 ? "center" : NULL;
  }
  if (area->taken.count > MOST_LABELLED_POINTS)
    return NULL;
  if (claim_box(area, box_at(area, at, -4 - width, -4, -5)))
    return "right offset -0.7,-0.4";
  if (claim_box(area, box_at(area, at, 4, 4 + width, 5)))
    return "left offset 0.7,0.4";
  if (claim_box(area, box_at(area, at, -width / 2, width / 2, 11)))
    return "center offset 0,0.9";
  return claim_box(area, box_at(area, at, 5, 5 + width, -3)) ? "left offset 0.9,-0.25" : NULL;
}

/* A point with its error bar, as a box of no height. */
static box span_of(const canvas *area, const point *at) {
  const range ends = range_is_known(at->x_range) ? at->x_range : (range){at->x, at->x};
  const double y = area->height * ruler_fraction(area->y, at->y);
  return (box){area->width * ruler_fraction(area->x, ends.low),
               area->width * ruler_fraction(area->x, ends.high), y, y};
}

/* Keeps labels off a named curve's error bars and segments. */
static void reserve_curve(canvas *area, const series *line) {
  EACH (at, line->points) {
    PUSH(area->memory, area->taken, span_of(area, at));
    if (at == line->points.items)
      continue;
    const box from = box_at(area, at - 1, 0, 0, 0), to = box_at(area, at, 0, 0, 0);
    for (int step = 1; step < SEGMENT_STEPS; step++) {
      const double x = from.left + (to.left - from.left) * step / SEGMENT_STEPS;
      const double y = from.bottom + 3.5 + (to.bottom - from.bottom) * step / SEGMENT_STEPS;
      PUSH(area->memory, area->taken, (box){x, x, y, y});
    }
  }
}

/* Of the places beside, above and below each point, the first that covers least. */
static box place_name(const canvas *area, const series *line, double width) {
  box best = {0};
  size_t least = SIZE_MAX;
  EACH (at, line->points) {
    const box span = span_of(area, at);
    const double x = box_at(area, at, 0, 0, 0).left;
    const double after = fmax(span.right + 3, x + 6), before = fmin(span.left - 3, x - 6) - width;
    const struct {
      double left, rise;
    } places[] = {{after, 0}, {before, 0}, {x - width / 2, 10}, {x - width / 2, -10},
                  {x + 4, 7}, {x + 4, -7}, {x - 4 - width, 7},  {x - 4 - width, -7}};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
      const double y = span.top + places[i].rise;
      const box wanted = {places[i].left, places[i].left + width, y - NAME_FONT / 2,
                          y + NAME_FONT / 2};
      const size_t cost =
          count_overlaps(area, wanted) + !is_inside(area, wanted) * area->taken.count;
      if (cost < least) {
        least = cost;
        best = wanted;
      }
    }
  }
  return best;
}

static void put_name(buffer *out, canvas *area, const series *line) {
  const char *name = shorten(out->memory, line->name, LONGEST_CATEGORY);
  const box place = place_name(area, line, text_width(name, NAME_FONT));
  PUSH(out->memory, area->taken, place);
  put(out, "  set label %s at graph %.4f,%.4f center font \",%g\" tc rgb \"#%06x\" front\n",
      escape_gnuplot(out->memory, name), (place.left + place.right) / 2 / area->width,
      (place.bottom + place.top) / 2 / area->height, NAME_FONT, line->look.colour);
}

void put_point_labels(buffer *out, const layout *page, const panel *view, const ruler *x,
                      const ruler *y) {
  canvas area = {out->memory, x, y, page->plot_width, page->plot_height, {0}};
  EACH (line, view->series)
    EACH (at, line->points)
      PUSH(out->memory, area.taken, box_at(&area, at, -3.5, 3.5, 0));
  EACH (line, view->series)
    if (line->name != NULL)
      reserve_curve(&area, line);
  EACH (line, view->series)
    if (line->name != NULL)
      put_name(out, &area, line);
  EACH (line, view->series)
    EACH (at, line->points) {
      const char *where = at->label != NULL ? find_room(&area, line, at) : NULL;
      const bool bar = line->stroke == BARS;
      if (where != NULL)
        put(out, "  set label %s at %.7g,%.7g %s font \",%g\" tc rgb \"#%06x\" front\n",
            escape_gnuplot(out->memory, shorten(out->memory, at->label, LONGEST_LABEL)),
            bar ? (at->x + at->x_start) / 2 : at->x, at->y, where, LABEL_FONT,
            bar ? 0 : line->look.colour);
    }
}
