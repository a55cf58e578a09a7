/* A file of records under a header, held in memory: how results are written and read back. Reading
 * goes through records.h, so it takes any encoding, line end, delimiter and compression. */
#ifndef COMMON_IO_TABLE_H
#define COMMON_IO_TABLE_H

#include "common/io/real.h"

typedef struct table {
  char **cells;    /* the header, then each row */
  uint64_t *lines; /* where each row starts in the file, from 1 */
  size_t cell_count, column_count, row_count;
  char decimal_mark; /* '.' or ','; 0 if neither the cells nor the delimiter show which */
  bool torn;         /* the last row was cut off, and is left out */
} table;

/* All three leave an empty table on failure. Here the header is the first record, and every row
 * must be as wide. */
fid_status table_read(table *rows, const char *path, fid_error *error);

/* The same for a file that rows are appended to. A last row without a line end was torn by a crash,
 * and a file without a whole header gives a table with no columns. */
fid_status table_read_appendable(table *rows, const char *path, fid_error *error);

/* A table that a spreadsheet may have saved again. The header is the first record with the column
 * `key`, and rows may leave off their last cells. */
fid_status table_read_edited(table *rows, const char *path, const char *key, fid_error *error);
void table_free(table *rows);

/* The position of a column, or -1. "Total Bits" will do for total_bits. */
int table_column(const table *rows, const char *name);
const char *table_header(const table *rows, size_t column);
const char *table_cell(const table *rows, size_t row, size_t column);

/* The cell's text; "" if there is no such column. */
const char *table_text(const table *rows, size_t row, const char *column);

/* The cell as a number; NaN if it is empty or is not one. */
double table_number(const table *rows, size_t row, const char *column);

/* Writes one RFC 4180 record. Text that a spreadsheet would take for a formula gets an apostrophe
 * in front, which reading removes again. */
void table_write_record(FILE *out, const char *const *cells, size_t count);

#endif
