#include "plots/draw/layout.h"

#include <math.h>

#define SCREEN_FONT 9.0
#define JOURNAL_FONT 8.0
#define RIGHT_MARGIN 14.0
#define KEY_GAP 14.0          /* around the label of an entry */
#define KEY_SPACING 1.4       /* of its lines, in ems */
#define ROW_GAP 24.0          /* above a panel, for its title */
#define TWO_PANEL_WIDTH 400.0 /* a narrower figure has its panels one under the other */

double text_width(const char *text, double font) {
  double ems = 0;
  for (const char *at = text; *at != '\0'; at++) {
    if ((*at & 0xc0) == 0x80) /* the rest of a UTF-8 character */
      continue;
    ems += strchr(" ,.:;'()[]|/-fijlrt", *at) != NULL ? 0.37
           : strchr("mwMW=+<>%@", *at) != NULL        ? 0.9
                                                      : 0.64;
  }
  return ems * font;
}

const char *text_within(pool *memory, const char *text, double font, double width) {
  size_t limit = (size_t)fmin((double)character_count(text), width / (0.3 * font));
  while (limit > 4 && text_width(shorten(memory, text, limit), font) > width)
    limit--;
  return shorten(memory, text, limit);
}

static double widest_category(const layout *page, const axis *named) {
  double widest = 0;
  EACH (name, named->categories)
    widest = fmax(widest, text_width(*name, page->font));
  return fmin(widest, 0.6 * page->font * LONGEST_CATEGORY);
}

bool slants_categories(const layout *page, const axis *named) {
  return (widest_category(page, named) + 6) * (double)named->categories.count > page->plot_width;
}

static void gather_key(layout *page, const figure *whole) {
  string_list labels = {0};
  EACH (view, whole->panels)
    EACH (line, (*view)->series)
      if (line->label != NULL &&
          string_intern(whole->memory, &labels, line->label) == page->key.count)
        PUSH(whole->memory, page->key,
             (key_entry){.line = line,
                         .label = text_within(
                             whole->memory, shorten(whole->memory, line->label, LONGEST_KEY_LABEL),
                             page->font, page->width - KEY_SAMPLE - KEY_GAP)});
}

/* Fills columns of `rows` entries, each as wide as its own labels need, and returns their width. */
static double place_key(layout *page, size_t rows, double left, double bottom) {
  const double spacing = KEY_SPACING * page->font;
  double x = left, column_width = 0;
  for (size_t i = 0; i < page->key.count; i++) {
    key_entry *entry = &page->key.items[i];
    if (i % rows == 0) {
      x += column_width;
      column_width = 0;
    }
    entry->x = x;
    entry->y = bottom + spacing * ((double)(rows - i % rows) - 0.5);
    column_width = fmax(column_width, KEY_SAMPLE + text_width(entry->label, page->font) + KEY_GAP);
  }
  page->key_height = page->key.count > 0 ? spacing * (double)rows + 8 : 0;
  return x + column_width - left;
}

/* In the place that an odd number of panels leaves free, if it fits there; otherwise below. */
static void lay_out_key(layout *page, const figure *whole) {
  gather_key(page, whole);
  if (whole->panels.count % page->columns != 0) {
    const double room = page->plot_width + page->between / 2;
    const size_t rows =
        (size_t)fmin((double)page->key.count, page->plot_height / (KEY_SPACING * page->font));
    if (rows > 0 && place_key(page, rows, page->width - room, page->below + 10) <= room) {
      page->key_height = 0;
      return;
    }
  }
  size_t rows = 1;
  while (rows < page->key.count && place_key(page, rows, 0, 0) > page->width)
    rows++;
  place_key(page, rows, (page->width - place_key(page, rows, 0, 0)) / 2 + KEY_GAP / 4, 4);
}

layout lay_out(const figure *whole) {
  const panel *first = whole->panels.items[0];
  const size_t count = whole->panels.count, bars = first->y.categories.count;
  const bool fitted = whole->width > 0;
  layout page = {.font = fitted ? JOURNAL_FONT : SCREEN_FONT,
                 .columns = count == 1 || (fitted && whole->width < TWO_PANEL_WIDTH) ? 1 : 2};
  const size_t rows = (count + page.columns - 1) / page.columns;
  const double columns = (double)page.columns;
  page.left = bars > 0 ? widest_category(&page, &first->y) + 16 : 7.4 * page.font;
  page.between = bars > 0 ? 20 : 6.9 * page.font;
  const double margins = page.left + (columns - 1) * page.between + RIGHT_MARGIN;
  page.width = fitted ? whole->width : margins + columns * (count == 1 ? 440 : 280);
  page.plot_width = (page.width - margins) / columns;
  page.plot_height = bars > 0 ? 16 * (double)bars + 6 : fmin(0.78 * page.plot_width, 270);
  page.top = 8 + (whole->title != NULL ? 16 : 0) + (whole->subtitle != NULL ? 16 : 0) +
             (first->title != NULL ? 16 : 0);
  page.below = 4.2 * page.font;
  if (slants_categories(&page, &first->x))
    page.below = fmax(page.below, 0.55 * widest_category(&page, &first->x) + 20);
  lay_out_key(&page, whole);
  page.height = page.top + (double)rows * (page.plot_height + page.below + ROW_GAP) - ROW_GAP +
                page.key_height;
  return page;
}

box panel_frame(const layout *page, size_t index) {
  const size_t column = index % page->columns, row = index / page->columns;
  const double left = page->left + (double)column * (page->plot_width + page->between);
  const double top =
      page->height - page->top - (double)row * (page->plot_height + page->below + ROW_GAP);
  return (box){left, left + page->plot_width, top - page->plot_height, top};
}
