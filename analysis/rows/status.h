/* What the words of the status column amount to. */
#ifndef ANALYSIS_ROWS_STATUS_H
#define ANALYSIS_ROWS_STATUS_H

#include <stdbool.h>
#include <string.h>

static inline bool status_is_ok(const char *status) {
  return strcmp(status, "ok") == 0;
}

/* A failure is the structure's fault, and makes a run's exit status 1. A case that does not apply,
 * or does not fit the memory limit, is only not measured. */
bool status_is_failure(const char *status);

#endif
