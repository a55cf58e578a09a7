/* The rows of one or more results folders, without repeats and without what a crash left torn. */
#ifndef HARNESS_RESULTS_ROW_SET_H
#define HARNESS_RESULTS_ROW_SET_H

#include <jansson.h>

#include "harness/results/rows.h"

/* One of a folder's CSV files, in memory, with its header. */
typedef struct row_file {
  FILE *out;
  char *text;
  size_t size;
} row_file;

typedef struct row_set {
  row_file files[ROW_FILE_COUNT];
  json_t *cases; /* as keys, the cases that have a row */
  json_t *sized; /* as keys, the builds that have their space rows */
} row_set;

/* Rows to leave out, so that they are measured again. The objects may be NULL. */
typedef struct stale_rows {
  bool failed;
  const json_t *structures; /* as keys, those whose every row is stale */
  const json_t *timed;      /* as keys, the cases for which a good row without a time is */
} stale_rows;

/* Free the set even if this fails. */
fid_status row_set_init(row_set *rows, fid_error *error);

/* Adds a folder's rows, leaving out stale ones and cases that the set has. Parts and samples are
 * kept for the rows that are. Missing files count as empty. */
fid_status row_set_add(row_set *rows, const char *directory, stale_rows stale, fid_error *error);

/* Replaces the folder's CSV files. */
fid_status row_set_save(row_set *rows, const char *directory, fid_error *error);

/* `key` is from case_key_of. */
bool row_set_has_case(const row_set *rows, const char *key);
bool row_set_has_space(const row_set *rows, const char *build_id);

void row_set_free(row_set *rows);

#endif
