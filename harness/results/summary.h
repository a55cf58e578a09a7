/* Results as a table for the terminal. */
#ifndef HARNESS_RESULTS_SUMMARY_H
#define HARNESS_RESULTS_SUMMARY_H

#include "common/io/table.h"

/* One block for each input and mode, with a line for each build, then the rows that are not ok. */
fid_status summary_print(const table *results, FILE *out, fid_error *error);

/* The rows that were wrong, crashed or ran out of time. */
size_t summary_failures(const table *results);

/* Prints text with control characters as '?', padded on the right to `width`. */
void print_plain(FILE *out, const char *text, int width);

#endif
