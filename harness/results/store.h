/* A results folder that is being written. Each row is on disk once it has been appended, and a
 * row that could not be written whole is taken back, so the same command can always resume. */
#ifndef HARNESS_RESULTS_STORE_H
#define HARNESS_RESULTS_STORE_H

#include "harness/results/record.h"
#include "harness/results/row_set.h"

typedef struct store_policy {
  bool overwrite; /* discard what is there */
  bool append;    /* keep the rows of a different sweep or processor */
  bool retry;     /* drop failed rows and a changed plug-in's, so that they are measured again */
} store_policy;

typedef struct store {
  const char *directory;
  int lock;
  json_t *record;
  row_set earlier; /* what the folder held when it was opened */
} store;

/* Creates and locks the folder, or fails if another process has it. The lock ends with *lock. */
fid_status store_lock(const char *directory, int *lock, fid_error *error);

/* Whether the folder has any of a run's own files. */
bool store_has_results(const char *directory);

/* Removes those files, and nothing else. */
fid_status store_clear(const char *directory, fid_error *error);

/* Takes over `record`. `timed_cases` is as in stale_rows. Close the store even if this fails. */
fid_status store_open(store *folder, const char *directory, json_t *record, store_policy policy,
                      const json_t *timed_cases, fid_error *error);

/* Appends whole records to one of the CSV files. */
fid_status store_append(const store *folder, const char *name, const char *text, size_t size,
                        fid_error *error);

/* Marks the run as complete. */
fid_status store_finish(const store *folder, fid_error *error);
void store_close(store *folder);

#endif
