/* A CSV file with a header row, held in memory: how results are written and read back. */
#ifndef COMMON_IO_TABLE_H
#define COMMON_IO_TABLE_H

#include "fidbench/adapter.h"

typedef struct table {
  char **cells; /* the header, then each row */
  size_t cell_count, cell_capacity;
  size_t column_count, row_count;
} table;

/* Both leave an empty table on failure. `name` is for messages. */
fid_status table_parse(table *rows, const char *text, size_t size, const char *name,
                       fid_error *error);
fid_status table_read(table *rows, const char *path, fid_error *error);

/* The same for a file that rows are appended to. A last row without a line end was torn by a crash
 * and is left out, and a file without a whole header gives a table with no columns. */
fid_status table_read_appendable(table *rows, const char *path, fid_error *error);
void table_free(table *rows);

/* The position of a column, or -1. */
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

/* The length of the complete records at the start of `text`, without a torn last one. */
size_t table_complete_length(const char *text, size_t size);

#endif
