/* One row of results in memory. docs/results.md describes the columns. */
#ifndef ANALYSIS_ROWS_RESULT_H
#define ANALYSIS_ROWS_RESULT_H

#include "analysis/support/wording.h"

typedef struct part {
  const char *name, *role;
  double bits;
} part;

typedef LIST(part) part_list;

typedef struct result_cell {
  const char *text;
  double number; /* NaN if it is not one */
} result_cell;

/* Text that is missing is "", and a number that is missing is NaN. */
typedef struct result {
  const char *structure, *params, *spec, *problem, *dataset, *seed;
  const char *operation, *workload, *loop; /* the columns op, workload and mode, as they stand */
  /* The operation with its workload, as in "rank (zipf)", and the mode with its threads, as in
   * "latency, 2 threads". The default workload and one thread add nothing. Filters and groups go by
   * these two, so rows that differ in workload or threads never meet unless that is asked for. */
  const char *op, *mode;
  const char *status, *note, *kind, *isa, *host, *cpu, *sweep, *build_id;
  double n, universe, t;
  double total_bits, table_bits, index_bits, bound_bits, redundancy_bits, redundancy_per_key;
  double ns, ns_spread, cycles, queries, repetitions, limit_multiple;
  double ns_low, ns_high, rounds; /* a 95% interval for `ns`, and the samples behind it */
  const char *baseline;           /* the spec that `speedup` is relative to */
  double speedup, speedup_low, speedup_high;
  const char *pages;
  double threads, queries_per_second; /* the rate is that of all threads together */
  double entropy_bits;                /* n times the zeroth-order entropy of the input */
  double build_ns_per_key, build_peak_bits, peak_rss_bytes;
  double words_mean, words_max, lines_mean, key_words_mean, key_words_max, bits_mean, bits_max;
  double items_mean;
  double wide_words_mean, wide_words_max, keys_mean, keys_max;
  double peak_bits, final_n, update_words_mean; /* of a stream */
  double miss_rate, miss_bound;
  const char *machine;         /* rows may share a timing curve if this is equal */
  const result_cell *cells;    /* one for each of its run's columns */
  part_list parts;             /* from space.csv */
  const struct result *source; /* the first row of its file */
} result;

/* Some of a run's rows. */
typedef struct selection {
  pool *memory;
  const result **items;
  size_t count, capacity;
} selection;

#endif
