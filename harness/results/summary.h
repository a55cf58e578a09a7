/* Results as a table for the terminal. */
#ifndef HARNESS_RESULTS_SUMMARY_H
#define HARNESS_RESULTS_SUMMARY_H

#include "common/io/table.h"
#include "common/statistics.h"

/* One block for each input, mode, workload and number of threads, with a line for each build; then
 * the speedups, and the notes. */
fid_status summary_print(const table *results, FILE *out, fid_error *error);

/* The rows that were wrong, failed, crashed or ran out of time. */
size_t summary_failures(const table *results);

/* An estimate from these three columns. */
interval row_interval(const table *results, size_t row, const char *centre, const char *low,
                      const char *high);

/* Prints text with control characters as '?', padded on the right to `width`. */
void print_plain(FILE *out, const char *text, int width);

#endif
