/* Where a figure's parts go. Lengths are in points, as they come out in the PDF:
 *
 *       title, subtitle
 *     | panel | panel |      at most two in a row, each with margins for its marks and labels
 *     | panel | panel |
 *       key, in columns
 */
#ifndef PLOTS_DRAW_LAYOUT_H
#define PLOTS_DRAW_LAYOUT_H

#include "plots/draw/figure.h"

/* In characters; longer texts lose their middle. */
enum { LONGEST_KEY_LABEL = 84, LONGEST_CATEGORY = 44 };

/* The length of the line and marker in front of a label in the key. */
#define KEY_SAMPLE 22.0

typedef struct box {
  double left, right, bottom, top;
} box;

typedef struct key_entry {
  const series *line;
  const char *label;
  double x, y; /* of the left end of its sample */
} key_entry;

typedef struct layout {
  double font; /* the size of ordinary text */
  double width, height;
  double plot_width, plot_height;
  double left, between, top, below; /* margins of the first column and row, and of each after */
  size_t columns;
  LIST(key_entry) key;
  double key_height;
} layout;

layout lay_out(const figure *whole);
box panel_frame(const layout *page, size_t index);

/* An estimate, for the sans-serif fonts that gnuplot finds on Linux. */
double text_width(const char *text, double font);

/* The text, shortened if need be to fit `width`. */
const char *text_within(pool *memory, const char *text, double font, double width);

bool slants_categories(const layout *page, const axis *named);

#endif
