/* What the project set out to reach, as functions of one run's measured rows. Each config has a
 * file in this folder with a FID_TARGETS line, and a file of rows in tests/plots/targets/. */
#ifndef PLOTS_TARGETS_TARGET_H
#define PLOTS_TARGETS_TARGET_H

#include "analysis/rows/limit.h"
#include "analysis/rows/measure.h"
#include "analysis/rows/run.h"
#include "plots/claims/filter.h"

typedef struct reading {
  double value;        /* NaN if the rows are not there */
  const char *setting; /* the one that reached it, where there was a choice; or NULL */
} reading;

typedef struct target target;

/* Reads a figure off the rows of one input on one machine. */
typedef reading target_reader(selection rows, const target *goal);

/* A target holds on every input that `inputs` matches, so the worst of them is reported. */
struct target {
  const char *id, *statement;
  filter inputs;
  target_reader *read;
  double limit;
  limit_sense sense;
  bool across_inputs; /* the reader gets all the matching inputs at once */
  /* For the reader. */
  filter ours, theirs;
  const char *ops, *mode; /* separated by spaces; NULL means throughput */
  double budget;          /* if not 0, the most bits of redundancy a key that `ours` may have */
};

typedef struct attainment {
  reading worst;
  double low, high; /* its 95% interval; NaN unless it comes from times that have one */
  bool met;         /* by the figure itself */
  bool too_close;   /* some input's interval holds the limit, and none surely misses it */
  const char *evidence;
  size_t inputs; /* 0 if not measured */
} attainment;

attainment target_assess(const target *goal, selection rows);

typedef struct target_set {
  const char *config;    /* its name in configs/ */
  const target *targets; /* ends with a NULL id */
} target_set;

/* At the start of a line, defines a set of targets. The build finds and registers it. */
#define FID_TARGETS(name) const target_set targets_##name

/* Ends with NULL. */
extern const target_set *const TARGET_SETS[];

#endif
