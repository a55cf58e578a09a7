/* Names for inputs. They are made for a set of rows, and are as short as they can be while all
 * differ: a file keeps as many of its folders, and n and U as many digits, as that takes. */
#ifndef ANALYSIS_ROWS_LABELS_H
#define ANALYSIS_ROWS_LABELS_H

#include "analysis/rows/select.h"

/* Sets dataset_label, n_label and universe_label. Loading does this for a whole run. */
void label_rows(pool *memory, result *rows, size_t count);

/* Copies of the rows, with labels that only have to tell these apart. */
selection relabelled(selection rows);

/* The value as a reader would write it. */
const char *row_label(const result *row, column_id id);

/* "n = 10⁶, U = 10¹²" and "n1e6_u1e12". U is left out where the problem implies it. */
const char *size_title(pool *memory, const result *row);
const char *size_slug(pool *memory, const result *row);

/* "uniform, n = 10⁶, U = 10¹²" and "uniform_n1e6_u1e12", less the variable, which may be NULL. */
const char *input_title(pool *memory, const result *row, const variable *except);
const char *input_slug(pool *memory, const result *row, const variable *except);

#endif
