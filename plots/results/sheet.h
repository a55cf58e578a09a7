/* A result file as the program wrote it, or as a spreadsheet saved it again: in another encoding,
 * with another separator, with rows above the header, and with numbers in the local style. */
#ifndef PLOTS_RESULTS_SHEET_H
#define PLOTS_RESULTS_SHEET_H

#include "plots/support/wording.h"

typedef struct record {
  string_list cells;
  size_t number; /* from 1, as a spreadsheet numbers its rows */
} record;

typedef struct sheet {
  const char *path;
  char separator;
  string_list header;
  LIST(record) records; /* those after the header that are not blank */
  char decimal_mark;    /* '.' or ','; 0 if no cell shows which */
} sheet;

/* The header is the first row that has the column `structure`. */
fid_status sheet_read(pool *memory, const char *path, sheet *table, string_list *notices,
                      fid_error *error);

/* The position of a column, or -1. "Total Bits" will do for total_bits. */
int sheet_column(const sheet *table, const char *name);

/* "" for column -1. */
const char *sheet_cell(const record *row, int column);

typedef struct cell_number {
  double value;    /* NaN for an empty cell */
  double rounding; /* how far the exponent form of the cell may be from the value it stood for */
} cell_number;

/* `whole` says that the column holds integers, so that 1,024 is not a fraction. */
fid_status sheet_number(const sheet *table, const record *row, int column, bool whole,
                        cell_number *number, fid_error *error);

#endif
