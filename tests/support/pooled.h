/* For tests of code that takes its memory from a pool. */
#ifndef TESTS_SUPPORT_POOLED_H
#define TESTS_SUPPORT_POOLED_H

#include "analysis/rows/run.h"
#include "tests/support/check.h"

static inline void run_job(pool_job *job, const void *context) {
  fid_error error;
  expect_ok(pool_run(job, context, &error), &error);
}

static inline run load_run(pool *memory, const char *directory) {
  run loaded;
  fid_error error;
  expect_ok(run_load(memory, directory, false, &loaded, &error), &error);
  return loaded;
}

#endif
