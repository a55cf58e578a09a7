#include "analysis/tables/grid.h"

#include <math.h>
#include <stdlib.h>

enum {
  PROSE_WIDTH = 28,    /* a column wider than this wraps */
  LATEX_PAGE_ROWS = 40 /* a table with more lines than this may break across pages */
};

grid grid_new(pool *memory, const char *name, const char *title, const char *header) {
  grid table = {.memory = memory, .name = name, .title = title};
  char *rest = pool_format(memory, "%s", header);
  for (const char *column; (column = strsep(&rest, "|")) != NULL;)
    PUSH(memory, table.header, column);
  return table;
}

size_t grid_rows(const grid *table) {
  return table->header.count > 0 ? table->cells.count / table->header.count : 0;
}

const cell *grid_cell(const grid *table, size_t row, size_t column) {
  return &table->cells.items[row * table->header.count + column];
}

size_t grid_column(const grid *table, const char *name) {
  size_t column = 0;
  while (column + 1 < table->header.count && !same(table->header.items[column], name))
    column++;
  return column;
}

grid grid_excerpt(const grid *table, const char *header, const bool *keep) {
  grid excerpt =
      grid_new(table->memory, table->name, table->title,
               header != NULL ? header : string_join(table->memory, &table->header, "|"));
  for (size_t row = 0; row < grid_rows(table); row++)
    EACH (name, excerpt.header)
      if (keep[row])
        PUSH(excerpt.memory, excerpt.cells, *grid_cell(table, row, grid_column(table, *name)));
  return excerpt;
}

const char *tone_name(tone shade) {
  static const char *const NAMES[] = {"", "good", "mixed", "bad", "muted"};
  return NAMES[shade];
}

void grid_toned(grid *table, const char *text, tone shade) {
  PUSH(table->memory, table->cells, (cell){text != NULL ? text : "", (double)NAN, shade, NULL});
}

void grid_text(grid *table, const char *text) {
  grid_toned(table, text, PLAIN);
}

void grid_number(grid *table, double value) {
  PUSH(table->memory, table->cells,
       (cell){format_number(table->memory, value), value, PLAIN, NULL});
}

void grid_size(grid *table, double value) {
  const double size = fabs(value);
  if (!(size >= 1e-4 && size < 1000)) {
    grid_number(table, value);
    return;
  }
  PUSH(table->memory, table->cells,
       (cell){pool_format(table->memory, size < 1 ? "%#.3g" : "%.2f", value), value, PLAIN, NULL});
}

/* The margin is the wider side of the interval, and the value has no more digits than that. */
void grid_estimate(grid *table, double value, double low, double high) {
  const double margin = fmax(high - value, value - low);
  if (!(margin > 0)) {
    grid_number(table, value);
    return;
  }
  const int decimals = (int)fmin(6, fmax(0, -floor(log10(margin / 2))));
  PUSH(table->memory, table->cells,
       (cell){pool_format(table->memory, "%.*f ± %.*f", decimals, value, decimals, margin), value,
              PLAIN, NULL});
}

void grid_quantity(grid *table, const quantity *wanted, selection rows) {
  pool *memory = table->memory;
  string_list values = {0};
  rows = select_with(rows, wanted);
  EACH (row, rows)
    string_intern(memory, &values, quantity_label(memory, wanted, *row));
  const double mean = wanted->numeric ? quantity_mean(wanted, rows) : (double)NAN;
  const range around = wanted->numeric ? quantity_range(wanted, rows) : (range){0};
  const bool names_case = wanted->formula == NULL && quantity_is_swept(wanted);
  if (!wanted->numeric || (names_case && values.count > 1))
    grid_text(table, string_join(memory, &values, ", "));
  else if (names_case && values.count == 1 && (quantity_is_count(wanted) || mean == floor(mean)))
    PUSH(memory, table->cells,
         (cell){values.items[0], mean, PLAIN, quantity_text(memory, wanted, rows.items[0])});
  else if (range_is_known(around))
    grid_estimate(table, mean, around.low, around.high);
  else if (wanted->is_size)
    grid_size(table, mean);
  else
    grid_number(table, mean);
}

void grid_append(grid *table, const char *text) {
  cell *last = &table->cells.items[table->cells.count - 1];
  last->text = pool_format(table->memory, "%s%s", last->text, text);
}

typedef struct column_shape {
  size_t width; /* of its cells, in characters */
  bool numeric;
} column_shape;

static const column_shape *column_shapes(const grid *table) {
  column_shape *shapes = pool_alloc(table->memory, table->header.count, sizeof *shapes);
  for (size_t row = 0; row < grid_rows(table); row++)
    for (size_t i = 0; i < table->header.count; i++) {
      const size_t width = character_count(grid_cell(table, row, i)->text);
      shapes[i].width = width > shapes[i].width ? width : shapes[i].width;
      shapes[i].numeric |= !isnan(grid_cell(table, row, i)->value);
    }
  return shapes;
}

void grid_drop_empty_columns(grid *table) {
  const column_shape *shapes = column_shapes(table);
  const size_t columns = table->header.count, rows = grid_rows(table);
  if (rows == 0)
    return;
  table->header.count = table->cells.count = 0;
  for (size_t i = 0; i < columns; i++)
    if (shapes[i].width > 0)
      table->header.items[table->header.count++] = table->header.items[i];
  for (size_t i = 0; i < rows * columns; i++)
    if (shapes[i % columns].width > 0)
      table->cells.items[table->cells.count++] = table->cells.items[i];
}

/* Line 0 is the header. */
static const char *text_at(const grid *table, size_t line, size_t column) {
  return line == 0 ? table->header.items[column] : grid_cell(table, line - 1, column)->text;
}

const char *grid_html(const grid *table) {
  const column_shape *shapes = column_shapes(table);
  buffer out = {.memory = table->memory};
  put(&out, "<div class=scroll><table>\n<thead><tr>");
  for (size_t i = 0; i < table->header.count; i++)
    put(&out, "<th%s><button>%s</button>", shapes[i].numeric ? " class=number" : "",
        escape_html(out.memory, table->header.items[i]));
  put(&out, "\n<tbody>\n");
  for (size_t row = 0; row < grid_rows(table); row++) {
    put(&out, "<tr>");
    for (size_t i = 0; i < table->header.count; i++) {
      const cell *next = grid_cell(table, row, i);
      if (isfinite(next->value))
        put(&out, "<td data-value=%.8g>", next->value);
      else if (next->tone != PLAIN)
        put(&out, "<td class=%s>", tone_name(next->tone));
      else
        put(&out, shapes[i].width > PROSE_WIDTH ? "<td class=prose>" : "<td>");
      put(&out, "%s", escape_html(out.memory, next->text));
    }
    put(&out, "\n");
  }
  put(&out, "</table></div>\n");
  return buffer_text(&out);
}

const char *grid_markdown(const grid *table) {
  const column_shape *shapes = column_shapes(table);
  buffer out = {.memory = table->memory};
  for (size_t line = 0; line <= grid_rows(table); line++) {
    for (size_t i = 0; i < table->header.count; i++)
      put(&out, "| %s ", escape_markdown(out.memory, text_at(table, line, i)));
    put(&out, "|\n");
    for (size_t i = 0; line == 0 && i < table->header.count; i++)
      put(&out, "|---%s%s", shapes[i].numeric ? ":" : "",
          i + 1 == table->header.count ? "|\n" : "");
  }
  return buffer_text(&out);
}

/* Columns of prose share the line in proportion to the square roots of their lengths. Returns how
 * many lines a row may take. */
static size_t put_latex_columns(buffer *out, const grid *table) {
  const column_shape *shapes = column_shapes(table);
  double prose = 0, left = 1;
  size_t lines = 1;
  for (size_t i = 0; i < table->header.count; i++) {
    prose += shapes[i].width > PROSE_WIDTH ? sqrt((double)shapes[i].width) : 0;
    left -= 0.03 + (shapes[i].width > PROSE_WIDTH ? 0 : 0.009 * (double)shapes[i].width);
    lines = shapes[i].width / PROSE_WIDTH >= lines ? shapes[i].width / PROSE_WIDTH + 1 : lines;
  }
  for (size_t i = 0; i < table->header.count; i++)
    if (shapes[i].width > PROSE_WIDTH)
      put(out, "p{%.2f\\linewidth}", fmax(left, 0.3) * sqrt((double)shapes[i].width) / prose);
    else
      put(out, shapes[i].numeric ? "r" : "l");
  return lines;
}

const char *grid_latex(const grid *table) {
  buffer out = {.memory = table->memory}, columns = {.memory = table->memory};
  const bool long_table = put_latex_columns(&columns, table) * grid_rows(table) > LATEX_PAGE_ROWS;
  const char *environment = long_table ? "longtable" : "tabular";
  put(&out, "%% %s\n%s", escape_terminal(out.memory, table->title),
      long_table ? "% Needs \\usepackage{longtable}.\n" : "");
  put(&out, "\\begin{%s}{%s}\n\\hline\n", environment, buffer_text(&columns));
  for (size_t line = 0; line <= grid_rows(table); line++) {
    for (size_t i = 0; i < table->header.count; i++)
      put(&out, "%s%s", i > 0 ? " & " : "", escape_latex(out.memory, text_at(table, line, i)));
    put(&out, " \\\\\n%s", line > 0 ? "" : long_table ? "\\hline\\endhead\n" : "\\hline\n");
  }
  put(&out, "\\hline\n\\end{%s}\n", environment);
  return buffer_text(&out);
}

const char *grid_indented(const grid *table, const char *margin) {
  const column_shape *shapes = column_shapes(table);
  buffer out = {.memory = table->memory};
  for (size_t line = 0; line <= grid_rows(table); line++)
    for (size_t i = 0; i < table->header.count; i++) {
      const char *text = escape_terminal(out.memory, text_at(table, line, i));
      const size_t named = character_count(table->header.items[i]);
      const int gap =
          (int)((named > shapes[i].width ? named : shapes[i].width) - character_count(text));
      const bool last = i + 1 == table->header.count;
      put(&out, "%s%*s%s%*s%s", i == 0 ? margin : "", shapes[i].numeric ? gap : 0, "", text,
          shapes[i].numeric || last ? 0 : gap, "", last ? "" : "  ");
      while (last && out.size > 0 && out.bytes[out.size - 1] == ' ')
        out.size--;
      put(&out, "%s", last ? "\n" : "");
    }
  return buffer_text(&out);
}

const char *grid_plain(const grid *table) {
  return grid_indented(table, "");
}
