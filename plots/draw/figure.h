/* A figure, described without reference to gnuplot: panels of series over a shared key. */
#ifndef PLOTS_DRAW_FIGURE_H
#define PLOTS_DRAW_FIGURE_H

#include "analysis/rows/measure.h"

typedef struct look {
  uint32_t colour; /* 0xRRGGBB */
  int marker;      /* gnuplot's point type */
  int dash;        /* 0 is solid; up to LOOK_DASHES - 1 */
} look;

enum { LOOK_DASHES = 5, INK = 0x222222, GREY = 0x888888 };

/* Fixed for each structure, whatever else is in the figure. Those of one family share a colour,
 * and baselines have hollow markers. */
look structure_look(const result *row);

/* For things that have no fixed look, such as a structure's parts. */
look numbered_look(size_t number);

typedef enum stroke {
  MARKERS,
  JOINED_MARKERS,
  LINE,
  HAIRLINE,
  STAIRS,     /* a Pareto front */
  LEVEL,      /* a horizontal line at the y of the one point */
  BARS,       /* horizontal, from `x_start` to `x` */
  NOTES,      /* only the points' labels, each centred on its point */
  NOTES_AFTER /* the same, each to the right of its point */
} stroke;

typedef struct point {
  double x, y, x_start;
  const char *label;      /* shown where there is room; or NULL */
  range x_range, y_range; /* drawn as error bars */
} point;

typedef struct series {
  const char *label; /* NULL keeps it out of the key */
  const char *name;  /* written beside its points; or NULL */
  stroke stroke;
  look look;
  bool guide; /* a bound that may run off the panel: it does not widen the axes */
  LIST(point) points;
} series;

typedef enum scale {
  BY_SPREAD, /* logarithmic for a wide spread, with a linear zone if zero is in it; else linear */
  LINEAR,
  FROM_ZERO,
  ALWAYS_LOG, /* with a linear zone if zero is in it */
  COUNTS      /* n or U: logarithmic, marked in powers */
} scale;

typedef struct axis {
  const char *label;
  scale scale;
  string_list categories; /* if any, the names of positions 0, 1, ... */
} axis;

typedef struct panel {
  const char *title;
  axis x, y; /* panels whose axes have the same label share a range */
  LIST(series) series;
} panel;

typedef struct figure {
  pool *memory;
  const char *name;             /* of its files, without the extension */
  const char *title, *subtitle; /* or NULL */
  double width;                 /* in points, for print at that size; 0 for a screen */
  bool main;                    /* one of the few that sum up the run */
  LIST(panel *) panels;
} figure;

typedef LIST(figure *) figure_list;

figure *figure_new(pool *memory, const char *name, const char *title, const char *subtitle);
panel *figure_add_panel(figure *whole, const char *title, axis x, axis y);

/* The pointer is good until the panel's next series is added. */
series *panel_add(pool *memory, panel *onto, const char *label, stroke how, look style);
series *panel_add_curve(pool *memory, panel *onto, const char *label, stroke how, look style,
                        curve samples);
void panel_add_level(pool *memory, panel *onto, const char *label, look style, double y);

/* Drops empty series and panels, and changes the looks that two labels share. If anything is left,
 * adds the figure under a name that no other in the list has, and returns true. */
bool figure_keep(figure_list *list, figure *whole);

bool series_look_alike(const series *a, const series *b);

axis variable_axis(const variable *along);

static inline axis measure_axis(const measure *what) {
  return (axis){.label = what->label};
}

/* How the names of figures that the user chose begin. */
#define CHOSEN_PREFIX "chosen_"

/* A standalone gnuplot script that writes the figure as SVG, PDF and PNG. */
const char *figure_script(const figure *whole);

#endif
