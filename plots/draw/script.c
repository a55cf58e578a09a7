/* A figure as a gnuplot script. */
#include <math.h>

#include "plots/draw/labels.h"

/* A level's markers are this many, so that it can be told from others of its colour. */
enum { LEVEL_MARKERS = 3 };

static const char *text(const buffer *out, const char *words, double font, double width) {
  return escape_gnuplot(out->memory,
                        text_within(out->memory, words != NULL ? words : "", font, width));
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

static bool has_ranges(const series *line, bool vertical) {
  EACH (next, line->points)
    if (range_is_known(vertical ? next->y_range : next->x_range))
      return true;
  return false;
}

static bool has_data_block(const series *line) {
  return line->stroke != LEVEL && line->stroke != NOTES && line->stroke != NOTES_AFTER;
}

static void put_range(buffer *out, double value, range around) {
  const bool known = range_is_known(around);
  put(out, " %.6g %.6g", known ? around.low : value, known ? around.high : value);
}

/* The columns are x and y; then where a bar starts, or the ends of the intervals in x and in y. */
static void put_data(buffer *out, const series *line, size_t panel_number, size_t number) {
  const bool ranges = has_ranges(line, false) || has_ranges(line, true);
  put(out, "# %s\n$panel%zu_%zu << END\n", text(out, line->label, 1, 120), panel_number, number);
  EACH (next, line->points) {
    put(out, "%.10g %.10g", next->x, next->y);
    if (line->stroke == BARS) {
      put(out, " %.10g", next->x_start);
    } else if (ranges) {
      put_range(out, next->x, next->x_range);
      put_range(out, next->y, next->y_range);
    }
    put(out, "\n");
  }
  put(out, "END\n");
}

static const char *line_style(pool *memory, const series *line) {
  static const char *const DASHES[LOOK_DASHES] = {"solid", "(10,6)", "(3,4)", "(12,4,3,4)",
                                                  "(22,6)"};
  return pool_format(memory, "lw %g dt %s lc rgb \"#%06x\"",
                     line->stroke == STAIRS     ? 4
                     : line->stroke == HAIRLINE ? 0.7
                                                : 1.2,
                     DASHES[line->stroke == MARKERS ? 0 : line->look.dash % LOOK_DASHES],
                     line->look.colour);
}

static void put_marker_at(buffer *out, const series *line, const char *position) {
  put(out, "  set label \"\" at %s point pt %d ps marker lw 1.2 lc rgb \"#%06x\" front\n", position,
      line->look.marker, line->look.colour);
}

static void put_level_markers(buffer *out, const series *line, size_t number, const ruler *y) {
  const double level = line->points.items[0].y, height = ruler_fraction(y, level);
  const double shift = 0.1 + 0.8 * fmod(0.382 * (double)number, 1);
  for (int i = 0; i < LEVEL_MARKERS && line->look.marker > 0 && height >= 0 && height <= 1; i++)
    put_marker_at(
        out, line,
        pool_format(out->memory, "graph %.3f, first %.7g", (i + shift) / LEVEL_MARKERS, level));
}

static const char *plot_clause(pool *memory, const series *line, const char *data) {
  const char *style = line_style(memory, line);
  switch (line->stroke) {
  case LEVEL:
    return pool_format(memory, "%.9e with lines %s", line->points.items[0].y, style);
  case BARS:
    return pool_format(memory,
                       "%s using 1:2:3:1:($2-0.38):($2+0.38) with boxxyerror fs solid 1 border "
                       "rgb \"white\" fc rgb \"#%06x\"",
                       data, line->look.colour);
  case MARKERS:
  case JOINED_MARKERS:
    return pool_format(memory, "%s using 1:2 with %s pt %d ps marker %s", data,
                       line->stroke == MARKERS ? "points" : "linespoints", line->look.marker,
                       style);
  default:
    return pool_format(memory, "%s using 1:2 with %s %s", data,
                       line->stroke == STAIRS ? "steps" : "lines", style);
  }
}

static void put_plot(buffer *out, const panel *view, size_t number, const ruler *y) {
  pool *memory = out->memory;
  string_list clauses = {0};
  for (size_t i = 0; i < view->series.count; i++) {
    const series *line = &view->series.items[i];
    const char *data = pool_format(memory, "$panel%zu_%zu", number, i + 1);
    if (line->stroke == LEVEL)
      put_level_markers(out, line, i, y);
    else if (!has_data_block(line))
      continue;
    /* A bar has no marker. One of size 0 would be a singular transform, which librsvg refuses. */
    for (int vertical = 0; vertical < 2 && line->stroke != LEVEL; vertical++)
      if (has_ranges(line, vertical))
        PUSH(memory, clauses,
             pool_format(memory, "%s using 1:2:%serrorbars pt -1 lw 0.7 lc rgb \"#%06x\"", data,
                         vertical ? "5:6 with y" : "3:4 with x", line->look.colour));
    PUSH(memory, clauses, plot_clause(memory, line, data));
  }
  put(out, "  plot %s\n  unset label; unset arrow\n",
      string_join(memory, &clauses, ", \\\n       "));
}

static void put_margins(buffer *out, const layout *page, box frame) {
  put(out, "  set lmargin at screen %.4f; set rmargin at screen %.4f\n", frame.left / page->width,
      frame.right / page->width);
  put(out, "  set bmargin at screen %.4f; set tmargin at screen %.4f\n",
      frame.bottom / page->height, frame.top / page->height);
}

static void put_panel(buffer *out, const figure *whole, const layout *page, size_t index) {
  const panel *view = whole->panels.items[index];
  const ruler x = ruler_for(whole, view, false), y = ruler_for(whole, view, true);
  const bool bars = view->y.categories.count > 0;
  const double across = page->plot_width + 30;
  put(out, "\n  # Panel %zu\n", index + 1);
  put_margins(out, page, panel_frame(page, index));
  put(out, "  set title %s offset 0,-0.7\n", text(out, view->title, page->font, across));
  put(out, "  set xlabel %s offset 0,0.4\n", text(out, view->x.label, page->font, across));
  put(out, "  set ylabel %s\n", text(out, view->y.label, page->font, page->plot_height + 50));
  put_axis(out, 'x', &x);
  put_axis(out, 'y', &y);
  put(out, slants_categories(page, &view->x) ? "  set xtics rotate by 30 right\n"
                                             : "  set xtics norotate center\n");
  if (bars || view->x.categories.count > 0)
    put(out, "  set grid no%ctics\n", bars ? 'y' : 'x');
  if (!bars && y.low < 0)
    put(out, "  set arrow from graph 0, first 0 to graph 1, first 0 nohead lc rgb \"#888888\"\n");
  for (size_t i = 1; i < view->x.categories.count; i++)
    put(out,
        "  set arrow from first %zu.5, graph 0 rto graph 0,1 nohead lw 0.6 lc rgb \"#cccccc\"\n",
        i - 1);
  put_point_labels(out, page, view, &x, &y);
  put_plot(out, view, index + 1, &y);
}

/* gnuplot's SVG ignores a change of dashes between two lines of one colour and width, so an unseen
 * line of another width comes first. */
static void put_key_line(buffer *out, const series *line, double x, double y) {
  put(out, "  set arrow from %.1f,%.1f rto 1,0 nohead lw 0.1 lc rgb \"#ffffff\"\n", x, y);
  put(out, "  set arrow from %.1f,%.1f rto %g,0 nohead %s\n", x, y, KEY_SAMPLE,
      line_style(out->memory, line));
}

static void put_key_entry(buffer *out, const key_entry *entry) {
  const series *line = entry->line;
  const double x = entry->x, y = entry->y;
  put(out, "  set label %s at %.1f,%.1f left\n", escape_gnuplot(out->memory, entry->label),
      x + KEY_SAMPLE + 4, y);
  if (line->stroke == BARS)
    put(out, "  set object rect from %.1f,%.1f rto %g,8 fs solid 1 noborder fc rgb \"#%06x\"\n",
        x + 6, y - 4, KEY_SAMPLE - 6, line->look.colour);
  else if (line->stroke != MARKERS)
    put_key_line(out, line, x, y);
  if (line->look.marker > 0 &&
      (line->stroke == MARKERS || line->stroke == JOINED_MARKERS || line->stroke == LEVEL))
    put_marker_at(out, line, pool_format(out->memory, "%.1f,%.1f", x + KEY_SAMPLE / 2, y));
}

static void put_key(buffer *out, const figure *whole, const layout *page) {
  const double middle = page->width / 2, room = page->width - 8;
  put(out, "\n  # The heading and the key, placed in points from the bottom left corner\n");
  put_margins(out, page, (box){0, page->width, 0, page->height});
  put(out, "  unset title; unset xlabel; unset ylabel; unset tics; unset border; unset grid\n"
           "  unset nonlinear x; unset nonlinear y; unset logscale\n");
  if (whole->title != NULL)
    put(out, "  set label %s at %.1f,%.1f center font \",%g\"\n",
        text(out, whole->title, page->font + 2, room), middle, page->height - 13, page->font + 2);
  if (whole->subtitle != NULL)
    put(out, "  set label %s at %.1f,%.1f center tc rgb \"#555555\"\n",
        text(out, whole->subtitle, page->font, room), middle,
        page->height - (whole->title != NULL ? 28 : 12));
  EACH (entry, page->key)
    put_key_entry(out, entry);
  put(out, "  plot [0:width] [0:height] -1\n");
}

static void put_terminals(buffer *out, const layout *page) {
  put(out,
      "if (!exists(\"formats\")) { formats = \"svg pdf png\" }\n"
      "width = %.1f; height = %.1f; font = %g  # in points\n\n",
      page->width, page->height, page->font);
  put(out,
      "do for [format in formats] {\n"
      "  reset\n"
      "  set encoding utf8\n"
      "  if (format eq \"svg\") {\n"
      "    set terminal svg size width,height dynamic noenhanced font \"sans-serif,\".font \\\n"
      "      linewidth 0.8 dashlength 0.7 background \"white\"\n"
      "    marker = 0.62\n"
      "  }\n"
      "  if (format eq \"pdf\") {\n"
      "    set terminal pdfcairo size width/72,height/72 noenhanced font \"sans,\".font \\\n"
      "      fontscale 0.75 linewidth 1.6 dashlength 1.4\n"
      "    marker = 0.95\n"
      "  }\n"
      "  if (format eq \"png\") {\n"
      "    set terminal pngcairo size 2*width,2*height noenhanced font \"sans,\".font \\\n"
      "      fontscale 1.5 linewidth 1.6 dashlength 1.4\n"
      "    marker = 1.4\n"
      "  }\n"
      "  set output name.\".\".format\n"
      "  set multiplot\n"
      "  unset key\n"
      "  set errorbars 0.5\n"
      "  set style textbox opaque noborder margins 0.3,0.3\n"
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
      if (has_data_block(&view->series.items[j]))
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
