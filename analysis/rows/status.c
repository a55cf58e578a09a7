#include "analysis/rows/status.h"

bool status_is_failure(const char *status) {
  return !status_is_ok(status) && strcmp(status, "unsupported") != 0 &&
         strcmp(status, "not-applicable") != 0 && strcmp(status, "out-of-memory") != 0;
}
