#include "plots/draw/labels.h"

#include <math.h>

#define LABEL_FONT 7.0

enum { LONGEST_LABEL = 60, MOST_LABELLED_POINTS = 2000 };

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

static bool claim_box(canvas *area, box wanted) {
  if (!(wanted.left > 0 && wanted.right < area->width && wanted.bottom > 0 &&
        wanted.top < area->height))
    return false;
  EACH (other, area->taken)
    if (wanted.left < other->right && other->left < wanted.right && wanted.bottom < other->top &&
        other->bottom < wanted.top)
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

void put_point_labels(buffer *out, const layout *page, const panel *view, const ruler *x,
                      const ruler *y) {
  canvas area = {out->memory, x, y, page->plot_width, page->plot_height, {0}};
  EACH (line, view->series)
    EACH (at, line->points)
      PUSH(out->memory, area.taken, box_at(&area, at, -3.5, 3.5, 0));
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
