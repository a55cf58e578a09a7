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

/* How the note of an `ok` row starts if sdsl-lite holds more than it says, and why it does. */
#define SDSL_UNDERSTATES "size understated by sdsl-lite"
#define SDSL_UNDERSTATES_CAUSE                                                                     \
  "sdsl-lite's size_in_bytes leaves out malloc's headers and the descriptors of "                  \
  "select_support_mcl.\nIts sizes are shown as it reports them, which favours it."

#endif
