/* Ways of reading a target's figure off the rows. Where `ours` matches several settings, a reader
 * reports the best. */
#ifndef PLOTS_TARGETS_READERS_H
#define PLOTS_TARGETS_READERS_H

#include "plots/targets/target.h"

/* The best setting's figure: the least for a target that is AT_MOST. Settings above the budget
 * count only if there is no other, and then they miss. */
typedef double setting_figure(selection ours, selection all, const target *goal);
reading best_setting(selection rows, const target *goal, setting_figure *figure_of);

/* The time of one operation in the target's mode, or NaN. Of several settings or instruction sets
 * it takes the fastest, so that a baseline is never handicapped. */
double time_of(selection rows, const target *goal, const char *op);

/* Their time over ours, for the worst of the operations. */
double speed_up_of(selection ours, selection theirs, const target *goal);

target_reader read_speed_up, read_slow_down;
target_reader read_redundancy_per_key, read_redundancy_per_position;
target_reader read_redundancy_ratio; /* ours over theirs */

/* The slowest build of `ours`. */
target_reader read_build_per_key;

/* The most words that any query of `ours` reads. */
target_reader read_most_words;

static inline reading reading_of(double value) {
  return (reading){value, NULL};
}

#endif
