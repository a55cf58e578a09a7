/* The rows of one or more results folders, without repeats and without what a crash left torn. */
#ifndef HARNESS_RESULTS_ROW_SET_H
#define HARNESS_RESULTS_ROW_SET_H

#include <jansson.h>

#include "fidbench/adapter.h"

typedef struct row_set {
  FILE *results, *space; /* in memory, with their headers */
  char *results_text, *space_text;
  size_t results_size, space_size;
  json_t *cases; /* as keys, the cases that have a row */
  json_t *sized; /* as keys, the builds that have their space rows */
} row_set;

/* Free the set even if this fails. */
fid_status row_set_init(row_set *rows, fid_error *error);

/* Adds a folder's rows, leaving out cases that the set has, and failed ones if `without_failed`.
 * Space rows are kept for builds that have a row with a size. Missing files count as empty. */
fid_status row_set_add(row_set *rows, const char *directory, bool without_failed, fid_error *error);

/* Replaces the folder's results.csv and space.csv. */
fid_status row_set_save(row_set *rows, const char *directory, fid_error *error);

bool row_set_has_case(const row_set *rows, const char *build_id, const char *op,
                      const char *mode_name);
bool row_set_has_space(const row_set *rows, const char *build_id);

void row_set_free(row_set *rows);

#endif
