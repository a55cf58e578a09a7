/* One results folder in memory. docs/results.md describes the columns. */
#ifndef PLOTS_RESULTS_RUN_H
#define PLOTS_RESULTS_RUN_H

#include "plots/support/wording.h"

struct json_t;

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

enum { CACHE_LEVELS = 3 };

typedef struct run {
  const char *directory;
  const char *name; /* within a folder of runs; otherwise "" */

  string_list columns; /* those that the fields above come from, and then any others of the file */
  selection rows;      /* all, in the file's order */
  selection measured;  /* those whose status is ok */
  string_list notices; /* what the files have lost, and what follows from that */

  /* The L1, L2 and L3 data caches of the processor that was timed, from run.json; 0 if unknown. */
  double cache_bytes[CACHE_LEVELS];
} run;

/* Reads DIR/results.csv, and DIR/space.csv if it is there. Unless `mix_machines`, rows from
 * different processors get different values of `machine`. */
fid_status run_load(pool *memory, const char *directory, bool mix_machines, run *loaded,
                    fid_error *error);

typedef LIST(run) run_list;

/* DIR itself if it has a results.csv; otherwise each of its subfolders that has one, by name. */
fid_status runs_load(pool *memory, const char *directory, bool mix_machines, run_list *runs,
                     fid_error *error);

/* DIR/run.json, which lives as long as the pool; NULL, with a notice, if it cannot be read. */
struct json_t *run_record(run *loaded);

/* Whether the case was wrong, crashed, or ran out of time or memory. */
bool result_failed(const result *row);

/* Prints the notices, a line each. `out` may be NULL. */
void notices_print(pool *memory, const string_list *notices, FILE *out);

#endif
