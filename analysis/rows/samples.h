/* samples.csv: the single timings behind each row. */
#ifndef ANALYSIS_ROWS_SAMPLES_H
#define ANALYSIS_ROWS_SAMPLES_H

#include "analysis/rows/run.h"

typedef struct timed_sample {
  double round, queries, ns, cycles;
  double baseline_ns; /* in the same round, or NaN */
} timed_sample;

typedef LIST(timed_sample) sample_list;

typedef struct sample_table {
  pool *memory;
  struct json_t *positions; /* in `cases`, by the case's key */
  LIST(sample_list) cases;
} sample_table;

/* A run without the file has no samples. One whose file cannot be read gets a notice too. */
sample_table samples_load(run *loaded);

/* In the order in which they were taken. */
sample_list samples_of(const sample_table *samples, const result *row);

#endif
