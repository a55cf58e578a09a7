/* A table of text, and its forms. Cells hold plain text; each form escapes it. */
#ifndef ANALYSIS_TABLES_GRID_H
#define ANALYSIS_TABLES_GRID_H

#include "analysis/rows/quantity.h"

typedef enum tone { PLAIN, GOOD, MIXED, BAD, MUTED } tone;

/* Its class in the page's style. */
const char *tone_name(tone shade);

typedef struct cell {
  const char *text;
  double value; /* what a number sorts by; NaN for text */
  tone tone;
  const char *exact; /* for CSV, where a double would round the value; or NULL */
} cell;

typedef struct grid {
  pool *memory;
  const char *name; /* of its files, without the extension */
  const char *title;
  string_list header;
  LIST(cell) cells; /* row after row */
} grid;

typedef LIST(grid) grid_list;

/* `header` has the columns' names, separated by '|'. */
grid grid_new(pool *memory, const char *name, const char *title, const char *header);
size_t grid_rows(const grid *table);
const cell *grid_cell(const grid *table, size_t row, size_t column);

/* The position of a column that the table has. */
size_t grid_column(const grid *table, const char *name);

/* The rows whose flag is set, in the columns that `header` names; NULL names them all. */
grid grid_excerpt(const grid *table, const char *header, const bool *keep);

void grid_text(grid *table, const char *text);
void grid_toned(grid *table, const char *text, tone shade);
void grid_number(grid *table, double value);
void grid_size(grid *table, double value); /* an exact quantity: 0.0170, 27.08 */
void grid_estimate(grid *table, double value, double low, double high); /* 12.1 ± 0.4 */

/* The value in the rows of one case, in the way that suits the quantity. */
void grid_quantity(grid *table, const quantity *wanted, selection rows);

/* Adds to the text of the last cell. */
void grid_append(grid *table, const char *text);

/* Removes the columns in which every cell is empty. */
void grid_drop_empty_columns(grid *table);

const char *grid_html(const grid *table);
const char *grid_markdown(const grid *table);
const char *grid_latex(const grid *table);
const char *grid_csv(const grid *listing);
const char *grid_plain(const grid *table); /* for a terminal */
const char *grid_indented(const grid *table, const char *margin);

typedef const char *grid_form(const grid *table);

/* By the name that --format takes; NULL is text. */
fid_status grid_form_find(const char *name, grid_form **form, fid_error *error);

#endif
