/* One table of the user's choosing: `fidbench table DIR --show COLUMNS`. */
#ifndef ANALYSIS_TABLES_PIVOT_H
#define ANALYSIS_TABLES_PIVOT_H

#include "fidbench/adapter.h"

/* The lists end with NULL, and may be NULL. */
typedef struct pivot_request {
  const char *const *show; /* NULL for the redundancy and the time */
  const char *const *where;
  const char *const *across; /* their values become columns; NULL for the operation */
  const char *format;        /* text, csv, markdown or latex; NULL for text */
  FILE *notices;             /* or NULL */
} pivot_request;

/* Writes a line for each case, with the mean over its seeds. */
fid_status pivot_results(const char *directory, const pivot_request *request, FILE *out,
                         fid_error *error);

#endif
