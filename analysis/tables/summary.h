/* A run's rows as tables for the terminal. */
#ifndef ANALYSIS_TABLES_SUMMARY_H
#define ANALYSIS_TABLES_SUMMARY_H

#include "fidbench/adapter.h"

typedef struct row_counts {
  size_t rows, failures;
} row_counts;

/* One block for each input, mode, workload and number of threads, with a line for each setting;
 * then the speed-ups and other results, and the notes. */
fid_status summary_print(const char *directory, FILE *out, row_counts *counts, fid_error *error);

#endif
