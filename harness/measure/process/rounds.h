/* The builds on one input take turns, so that whatever the machine does meanwhile falls on all
 * alike.
 *
 *   round 1        round 2        round 3
 *   rank   select  rank   select  rank   select
 *   B A C  C B A   A C B  B A C   C A B  A B C   ...
 *
 * Each build stays in its own process, asleep between its turns, and before a round it is moved to
 * fresh pages. The rounds fall into three phases. A build for which there is no room beside the
 * others visits: in each phase it is built again, takes that phase's turns in a row, and leaves. */
#ifndef HARNESS_MEASURE_PROCESS_ROUNDS_H
#define HARNESS_MEASURE_PROCESS_ROUNDS_H

#include "harness/measure/machine/disturbance.h"
#include "harness/measure/process/entrant.h"

/* The builds that are timed against each other. */
typedef struct rotation {
  entrant *entrants; /* one for each of the input's builds; those that were admitted take part */
  size_t count;
  uint64_t resident_bytes;
  rng random;
  disturbance *watch;
} rotation;

/* Builds and verifies one entrant. Its process stays if it has cases to time and there is room. */
fid_status rotation_admit(rotation *self, entrant *next, fid_error *error);

bool rotation_has_rounds_left(const rotation *self);

/* Runs this round, counted from 0, for every build that has not had it yet. */
fid_status rotation_run_round(rotation *self, uint64_t round, fid_error *error);

/* Stops and forgets the entrants, so that others can be admitted. */
void rotation_reset(rotation *self);

#endif
