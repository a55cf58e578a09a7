/* Real numbers as a spreadsheet saves them: with a decimal point or comma, thousands separators and
 * a rounded exponent form. numeral.h has the exact integers of data files. */
#ifndef COMMON_IO_REAL_H
#define COMMON_IO_REAL_H

#include "fidbench/adapter.h"

typedef struct real_number {
  double value;    /* NaN for an empty cell */
  double rounding; /* how far the exponent form of the cell may be from the value it stood for */
} real_number;

/* The decimal mark that most of these cells prove, or 0. */
char real_find_mark(const char *const *cells, size_t count);

/* `usual_mark` is that of the cell's table, or 0. `whole` says that its column holds integers, so
 * that 1,024 is not a fraction. Returns what is wrong with the cell, or NULL. */
const char *real_parse(const char *cell, char usual_mark, bool whole, real_number *number);

#endif
