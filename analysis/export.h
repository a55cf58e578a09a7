/* A run in Google Benchmark's JSON format, which that project's tools read. */
#ifndef ANALYSIS_EXPORT_H
#define ANALYSIS_EXPORT_H

#include "fidbench/adapter.h"

/* Writes a benchmark for each timed row of DIR/results.csv, with a repetition for each of its
 * samples, to `path`, or to DIR/benchmark.json if that is NULL. `notices` is told what the result
 * files have lost, and may be NULL. */
fid_status export_benchmark_json(const char *directory, const char *path, FILE *notices,
                                 fid_error *error);

#endif
