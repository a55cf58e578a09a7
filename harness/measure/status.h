/* The status column's word for an outcome. */
#ifndef HARNESS_MEASURE_STATUS_H
#define HARNESS_MEASURE_STATUS_H

#include "analysis/rows/status.h"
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

#endif
