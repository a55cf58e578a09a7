/* A figure as a gnuplot script. Lengths here are in points, as they come out in the PDF:
 *
 *       title, subtitle
 *     | panel | panel |      each with its own margins for marks and labels
 *     | panel | panel |
 *       key, in columns
 */
#include <math.h>

#include "plots/draw/ruler.h"

#define LETTER 5.3       /* the mean width of a character */
#define SMALL_LETTER 3.9 /* in a point's label */
#define LINE_HEIGHT 13.5
#define LONGEST_KEY_LABEL 84
#define LONGEST_CATEGORY 44

typedef LIST(const series *) series_list;

typedef struct layout {
  double width, height;
  double plot_width, plot_height;
  double left, between, top, below; /* margins of the first column and row, and of each after */
  size_t columns;
  series_list key;
  size_t key_rows;
  double key_height;
} layout;

static series_list key_entries(const figure *whole) {
  series_list entries = {0};
  string_list labels = {0};
  EACH (view, whole->panels)
    EACH (line, (*view)->series)
      if (line->label != NULL &&
          string_intern(whole->memory, &labels, line->label) == entries.count)
        PUSH(whole->memory, entries, line);
  return entries;
}

static double longest_category(const axis *named) {
  double longest = 0;
  EACH (name, named->categories)
    longest = fmax(longest, (double)character_count(*name));
  return LETTER * fmin(longest, LONGEST_CATEGORY);
}

static bool slants_categories(const axis *named, double plot_width) {
  return (longest_category(named) + LETTER) * (double)named->categories.count > plot_width;
}

static void lay_out_key(layout *page, const figure *whole) {
  page->key = key_entries(whole);
  double longest = 0;
  EACH (line, page->key)
    longest = fmax(longest, fmin((double)character_count((*line)->label), LONGEST_KEY_LABEL));
  const double column_width = 1.2 * LETTER * longest + 48;
  page->width = fmax(page->width, column_width);
  const size_t columns = (size_t)(page->width / column_width);
  page->key_rows = (page->key.count + columns - 1) / columns;
  page->key_height = LINE_HEIGHT * (double)page->key_rows + 8;
}

static layout lay_out(const figure *whole) {
  const size_t count = whole->panels.count;
  const panel *first = whole->panels.items[0];
  const size_t bars = first->y.categories.count;
  layout page = {.columns = count == 4 ? 2 : count < 3 ? count : 3};
  const size_t rows = (count + page.columns - 1) / page.columns;
  const double columns = (double)page.columns;
  page.left = bars > 0 ? longest_category(&first->y) + 16 : 60;
  page.between = 62;
  page.width = page.left + columns * (count == 1 ? 340 : 230) + (columns - 1) * page.between + 14;
  lay_out_key(&page, whole);
  page.plot_width = (page.width - page.left - (columns - 1) * page.between - 14) / columns;
  page.plot_height = bars > 0 ? 16 * (double)bars + 6 : count == 1 ? 220 : 185;
  page.top = 56;
  page.below = 38;
  if (slants_categories(&first->x, page.plot_width))
    page.below = fmax(page.below, 0.55 * longest_category(&first->x) + 20);
  page.height =
      page.top + (double)rows * (page.plot_height + page.below + 20) - 20 + page.key_height;
  return page;
}

static const char *text(const buffer *out, const char *words, size_t limit) {
  return escape_gnuplot(out->memory, shorten(out->memory, words != NULL ? words : "", limit));
}

/* A mark's label is also a format, in which % is special. */
static const char *mark_text(const buffer *out, const char *label) {
  buffer doubled = {.memory = out->memory};
  for (const char *at = shorten(out->memory, label, LONGEST_CATEGORY); *at != '\0'; at++)
    put(&doubled, *at == '%' ? "%c%%" : "%c", *at);
  return escape_gnuplot(out->memory, buffer_text(&doubled));
}

static void put_axis(buffer *out, char name, const ruler *along) {
  put(out, "  unset nonlinear %c; unset logscale %c\n", name, name);
  put(out, "  set %crange [%.7g:%.7g]\n", name, along->low, along->high);
  if (along->ruling == RULED_LOG)
    put(out, "  set logscale %c\n", name);
  if (along->ruling == RULED_SIGNED_LOG)
    put(out, "  set nonlinear %c via asinh(%c/%.1e) inverse sinh(%c)*%.1e\n", name, name,
        along->knee, name, along->knee);
  put(out, "  set %ctics (", name);
  EACH (next, along->marks)
    put(out, "%s%s %.10g", next == along->marks.items ? "" : ", ", mark_text(out, next->label),
        next->value);
  put(out, ")\n");
}

static void put_data(buffer *out, const series *line, size_t panel_number, size_t number) {
  put(out, "# %s\n$panel%zu_%zu << END\n", text(out, line->label, 200), panel_number, number);
  EACH (next, line->points) {
    put(out, "%.10g %.10g", next->x, next->y);
    put(out, line->stroke == BARS ? " %.10g\n" : "\n", next->x_start);
  }
  put(out, "END\n");
}

static void put_style(buffer *out, const series *line) {
  static const char *const DASHES[LOOK_DASHES] = {"solid", "(10,6)", "(3,4)", "(12,4,3,4)",
                                                  "(22,6)"};
  const look *style = &line->look;
  const char *dash = DASHES[style->dash % LOOK_DASHES];
  switch (line->stroke) {
  case MARKERS:
    put(out, "with points pt %d ps marker lw 1.2", style->marker);
    break;
  case JOINED_MARKERS:
    put(out, "with linespoints pt %d ps marker lw 1.2 dt %s", style->marker, dash);
    break;
  case HAIRLINE:
    put(out, "with lines lw 0.4");
    break;
  case STAIRS:
    put(out, "with steps lw 4");
    break;
  case BARS:
    put(out, "with boxxyerror fs solid 1 border rgb \"white\"");
    break;
  default:
    put(out, "with lines lw 1.2 dt %s", dash);
  }
  put(out, " %s rgb \"#%06x\"", line->stroke == BARS ? "fc" : "lc", style->colour);
}

/* ---- Labels on points, each only if it is clear of the points and of the labels before it ---- */

typedef struct box {
  double left, right, bottom, top;
} box;

typedef struct canvas {
  ruler x, y;
  double width, height;
  LIST(box) taken;
} canvas;

static box box_at(const canvas *area, const point *at, double left, double right, double rise) {
  const double x = area->width * ruler_fraction(&area->x, at->x);
  const double y = area->height * ruler_fraction(&area->y, at->y) + rise;
  return (box){x + left, x + right, y - 3.5, y + 3.5};
}

static bool claim_box(pool *memory, canvas *area, box wanted) {
  if (!(wanted.left > 0 && wanted.right < area->width && wanted.bottom > 0 &&
        wanted.top < area->height))
    return false;
  EACH (other, area->taken)
    if (wanted.left < other->right && other->left < wanted.right && wanted.bottom < other->top &&
        other->bottom < wanted.top)
      return false;
  PUSH(memory, area->taken, wanted);
  return true;
}

static void put_point_label(buffer *out, canvas *area, const series *line, const point *at) {
  const double width = SMALL_LETTER * (double)character_count(at->label);
  const char *where = NULL;
  double x = at->x;
  if (line->stroke == BARS) {
    x = (at->x + at->x_start) / 2;
    const double room = ruler_fraction(&area->x, at->x) - ruler_fraction(&area->x, at->x_start);
    where = fabs(room) * area->width > width + 4 ? "center" : NULL;
  } else if (claim_box(out->memory, area, box_at(area, at, -4 - width, -4, -5))) {
    where = "right offset -0.7,-0.4";
  } else if (claim_box(out->memory, area, box_at(area, at, 4, 4 + width, 5))) {
    where = "left offset 0.7,0.4";
  } else if (claim_box(out->memory, area, box_at(area, at, -width / 2, width / 2, 11))) {
    where = "center offset 0,0.9";
  } else if (claim_box(out->memory, area, box_at(area, at, 5, 5 + width, -3))) {
    where = "left offset 0.9,-0.25";
  }
  if (where != NULL)
    put(out, "  set label %s at %.7g,%.7g %s font \",7\" tc rgb \"#%06x\" front\n",
        text(out, at->label, 60), x, at->y, where, line->stroke == BARS ? 0 : line->look.colour);
}

static void put_point_labels(buffer *out, canvas *area, const panel *view) {
  EACH (line, view->series)
    EACH (at, line->points)
      PUSH(out->memory, area->taken, box_at(area, at, -3.5, 3.5, 0));
  EACH (line, view->series)
    EACH (at, line->points)
      if (at->label != NULL)
        put_point_label(out, area, line, at);
}

static void put_margins(buffer *out, const layout *page, box frame) {
  put(out, "  set lmargin at screen %.4f; set rmargin at screen %.4f\n", frame.left / page->width,
      frame.right / page->width);
  put(out, "  set bmargin at screen %.4f; set tmargin at screen %.4f\n",
      frame.bottom / page->height, frame.top / page->height);
}

static void put_plot(buffer *out, const panel *view, size_t number) {
  for (size_t i = 0; i < view->series.count; i++) {
    const series *line = &view->series.items[i];
    put(out, i == 0 ? "  plot " : ", \\\n       ");
    if (line->stroke == LEVEL)
      put(out, "%.9e ", line->points.items[0].y);
    else
      put(out, "$panel%zu_%zu using %s ", number, i + 1,
          line->stroke == BARS ? "1:2:3:1:($2-0.38):($2+0.38)" : "1:2");
    put_style(out, line);
  }
  put(out, "\n  unset label; unset arrow\n");
}

static void put_panel(buffer *out, const figure *whole, const layout *page, size_t index) {
  const panel *view = whole->panels.items[index];
  const size_t column = index % page->columns, row = index / page->columns;
  const double left = page->left + (double)column * (page->plot_width + page->between);
  const double top =
      page->height - page->top - (double)row * (page->plot_height + page->below + 20);
  canvas area = {.x = ruler_for(whole, view, false),
                 .y = ruler_for(whole, view, true),
                 .width = page->plot_width,
                 .height = page->plot_height};
  const bool bars = view->y.categories.count > 0;
  put(out, "\n  # Panel %zu\n", index + 1);
  put_margins(out, page, (box){left, left + page->plot_width, top - page->plot_height, top});
  put(out, "  set title %s offset 0,-0.7\n", text(out, view->title, 48));
  put(out, "  set xlabel %s offset 0,0.4\n", text(out, view->x.label, 60));
  put(out, "  set ylabel %s\n", text(out, view->y.label, 60));
  put_axis(out, 'x', &area.x);
  put_axis(out, 'y', &area.y);
  if (slants_categories(&view->x, page->plot_width))
    put(out, "  set xtics rotate by 30 right\n");
  if (bars || view->x.categories.count > 0)
    put(out, "  set grid no%ctics\n", bars ? 'y' : 'x');
  if (!bars && area.y.low < 0)
    put(out, "  set arrow from graph 0, first 0 to graph 1, first 0 nohead lc rgb \"#888888\"\n");
  for (size_t i = 1; i < view->x.categories.count; i++)
    put(out,
        "  set arrow from first %zu.5, graph 0 rto graph 0,1 nohead lw 0.6 lc rgb \"#cccccc\"\n",
        i - 1);
  put_point_labels(out, &area, view);
  put_plot(out, view, index + 1);
}

static void put_key(buffer *out, const figure *whole, const layout *page) {
  const size_t room = (size_t)(page->width / LETTER);
  put(out, "\n  # The heading and the key\n");
  put_margins(out, page, (box){0, page->width, 0, page->height});
  put(out, "  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid\n"
           "  unset nonlinear x; unset nonlinear y; unset logscale\n");
  put(out, "  set label %s at screen 0.5,%.4f center font \",11\"\n",
      text(out, whole->title, room * 4 / 5), 1 - 13 / page->height);
  put(out, "  set label %s at screen 0.5,%.4f center tc rgb \"#555555\"\n",
      text(out, whole->subtitle, room), 1 - 28 / page->height);
  put(out, "  set key at screen 0.5,%.4f center top vertical maxrows %zu Left reverse samplen 3\n",
      (page->key_height - 2) / page->height, page->key_rows);
  put(out, "  plot [0:1] [0:1] -1 notitle");
  EACH (line, page->key) {
    put(out, ", \\\n       keyentry ");
    put_style(out, *line);
    put(out, " title %s", text(out, (*line)->label, LONGEST_KEY_LABEL));
  }
  put(out, "\n");
}

static void put_terminals(buffer *out, const layout *page) {
  put(out,
      "if (!exists(\"formats\")) { formats = \"svg pdf png\" }\n"
      "width = %.0f.0; height = %.0f.0  # in points\n\n",
      page->width, page->height);
  put(out, "do for [format in formats] {\n"
           "  reset\n"
           "  set encoding utf8\n"
           "  if (format eq \"svg\") {\n"
           "    set terminal svg size width,height dynamic noenhanced font \"sans-serif,9\" \\\n"
           "      linewidth 0.8 dashlength 0.7 background \"white\"\n"
           "    marker = 0.62\n"
           "  }\n"
           "  if (format eq \"pdf\") {\n"
           "    set terminal pdfcairo size width/72,height/72 noenhanced font \"sans,9\" \\\n"
           "      fontscale 0.75 linewidth 1.6 dashlength 1.4\n"
           "    marker = 0.95\n"
           "  }\n"
           "  if (format eq \"png\") {\n"
           "    set terminal pngcairo size 2*width,2*height noenhanced font \"sans,9\" \\\n"
           "      fontscale 1.5 linewidth 1.6 dashlength 1.4\n"
           "    marker = 1.4\n"
           "  }\n"
           "  set output name.\".\".format\n"
           "  set multiplot\n"
           "  unset key\n"
           "  set border 3 lc rgb \"#444444\"\n"
           "  set tics nomirror out scale 0.5,0\n"
           "  set grid lt 1 lw 0.6 lc rgb \"#e4e4e4\"\n");
}

const char *figure_script(const figure *whole) {
  const layout page = lay_out(whole);
  buffer out = {.memory = whole->memory};
  put(&out, "# To draw it again: gnuplot %s.gp\n\nname = \"%s\"\n\n", whole->name, whole->name);
  for (size_t i = 0; i < whole->panels.count; i++) {
    const panel *view = whole->panels.items[i];
    for (size_t j = 0; j < view->series.count; j++)
      if (view->series.items[j].stroke != LEVEL)
        put_data(&out, &view->series.items[j], i + 1, j + 1);
  }
  put(&out, "\n");
  put_terminals(&out, &page);
  for (size_t i = 0; i < whole->panels.count; i++)
    put_panel(&out, whole, &page, i);
  put_key(&out, whole, &page);
  put(&out, "  unset multiplot\n  unset output\n}\n");
  return buffer_text(&out);
}
