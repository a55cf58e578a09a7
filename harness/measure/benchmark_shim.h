/* Google Benchmark, for C. It chooses the iteration counts, repeats and keeps the time. */
#ifndef HARNESS_MEASURE_BENCHMARK_SHIM_H
#define HARNESS_MEASURE_BENCHMARK_SHIM_H

#include "fidbench/adapter.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct benchmark_job {
  void *context;
  uint64_t repetitions;

  /* Either this, which answers `batch_size` queries and is timed by the thread's processor clock
   * for at least `min_time` seconds a repetition... */
  void (*run_batch)(void *context);
  uint64_t batch_size;
  double min_time;
  bool (*read_cycles)(void *context, uint64_t *cycles); /* optional */

  /* ...or this, which times one query itself and is called `iterations` times a repetition. */
  double (*run_timed)(void *context);
  uint64_t iterations;
} benchmark_job;

/* Fills one entry for each repetition, with figures for one query. `cycles` is NaN where it was not
 * counted. */
fid_status benchmark_run(const benchmark_job *job, double *ns, double *cycles, fid_error *error);

#ifdef __cplusplus
}
#endif
#endif
