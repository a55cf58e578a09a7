/* Progress lines on standard error, with an estimate of the time left. */
#ifndef HARNESS_PROGRESS_H
#define HARNESS_PROGRESS_H

#include "harness/plan/plan.h"

/* Time is modelled as a cost for each row plus a cost for each key that is generated or built on,
 * both learnt as the sweep goes. */
typedef struct progress {
  bool quiet, on_terminal;
  size_t rows, rows_done;
  double keys, keys_done;
  double started, key_seconds;
} progress;

progress progress_start(const plan *sweep, bool quiet);

/* Announces a build. */
void progress_show(const progress *state, const input_source *input, const planned_build *build);

/* Announces a round, counted from 0. A log gets a line for the first only. */
void progress_show_round(const progress *state, const input_source *input, uint64_t round);

/* Counts one pass over an input's keys, which took `seconds`. */
void progress_count_keys(progress *state, const input_source *input, double seconds);

void progress_end(const progress *state);

/* Prints text with control characters as '?', padded on the right to `width`. */
void print_plain(FILE *out, const char *text, int width);

#endif
