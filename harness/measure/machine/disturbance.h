/* Signs that something else had the machine during a run. */
#ifndef HARNESS_MEASURE_MACHINE_DISTURBANCE_H
#define HARNESS_MEASURE_MACHINE_DISTURBANCE_H

#include <jansson.h>

#include "fidbench/adapter.h"

/* Seconds since some fixed start. */
typedef struct load_reading {
  double wall;
  double busy, stolen; /* of all processors together */
  double own;          /* processor time of the driver and of the workers that have ended */
} load_reading;

/* Fills `busy` and `stolen` from the text of /proc/stat; NaN if it does not have them. */
void load_parse(load_reading *reading, const char *stat_text, double ticks_per_second);

typedef struct disturbance {
  load_reading start;
  double *clocks; /* the core's frequency before each round */
  size_t clock_count;
} disturbance;

/* NaN where the run was too short to tell. */
typedef struct disturbance_report {
  double steal;       /* time that the hypervisor withheld, as a share of the time wanted */
  double other_load;  /* processors that other programs kept busy, on average */
  double clock_drift; /* from the 10th to the 90th percentile of the frequency, over its median */
} disturbance_report;

disturbance disturbance_start(void);
void disturbance_note_clock(disturbance *watch);
load_reading load_now(void);

/* Sorts the clocks. */
disturbance_report disturbance_between(disturbance *watch, load_reading end);

/* Prints a warning for each figure that is large enough to matter, and returns them all for
 * run.json. */
json_t *disturbance_warn(disturbance_report report, FILE *out);

void disturbance_free(disturbance *watch);

#endif
