/* The words of the status column. */
#ifndef HARNESS_MEASURE_STATUS_H
#define HARNESS_MEASURE_STATUS_H

#include <string.h>

#include "fidbench/adapter.h"

static inline const char *status_name(fid_status status) {
  switch (status) {
  case FID_OK:
    return "ok";
  case FID_UNSUPPORTED:
    return "unsupported";
  case FID_NOT_APPLICABLE:
  case FID_BAD_INPUT:
    return "not-applicable";
  case FID_NO_MEMORY:
    return "out-of-memory";
  case FID_WRONG:
    return "wrong";
  default:
    return "failed";
  }
}

static inline bool status_is_ok(const char *status) {
  return strcmp(status, "ok") == 0;
}

/* Whether a status makes the run's exit status 1. */
static inline bool status_is_failure(const char *status) {
  return strcmp(status, "wrong") == 0 || strcmp(status, "failed") == 0 ||
         strcmp(status, "crashed") == 0 || strcmp(status, "timeout") == 0;
}

#endif
