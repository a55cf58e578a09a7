/* Google Benchmark, for C. It starts the threads together and keeps the time of one sample. */
#ifndef HARNESS_MEASURE_TIMING_BENCHMARK_SHIM_H
#define HARNESS_MEASURE_TIMING_BENCHMARK_SHIM_H

#include "fidbench/adapter.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Thread 0 is the caller's. Each thread calls `enter`, untimed, and then runs `batches` batches. */
typedef struct benchmark_job {
  void *context;
  size_t threads;
  uint64_t batches, batch_size;
  void (*enter)(void *context, size_t thread);

  /* Answers `batch_size` queries, and is timed by the thread's processor clock. */
  void (*run_batch)(void *context, size_t thread);
  bool (*read_cycles)(void *context, uint64_t *cycles); /* optional; for one thread */

  /* If set, is called instead of `run_batch`, and returns the seconds that one query took. */
  double (*run_timed)(void *context);
} benchmark_job;

/* NaN where it was not measured. */
typedef struct benchmark_result {
  double ns, cycles; /* per query */
  double
      per_second; /* all queries, over the time from the first thread's start to the last's end */
} benchmark_result;

fid_status benchmark_run(const benchmark_job *job, benchmark_result *result, fid_error *error);

#ifdef __cplusplus
}
#endif
#endif
