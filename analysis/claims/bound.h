/* One inequality of a claim or a target, such as `words_max <= 20 * t if op=select`. */
#ifndef ANALYSIS_CLAIMS_BOUND_H
#define ANALYSIS_CLAIMS_BOUND_H

#include "analysis/rows/condition.h"

typedef struct inequality {
  const char *text;
  condition test; /* its subject is the left side */
  quantity limit; /* the right side */
  bool scoped;    /* it speaks only of the rows that meet `scope` */
  condition scope;
  bool if_measured; /* it speaks only of the rows that have both sides */
  /* The number that the right side starts with, or else an unwritten factor of 1; and the right
   * side with 0 and with 1 in its place. */
  double constant;
  quantity at_zero, at_one;
} inequality;

fid_status bound_parse(const run *loaded, const char *text, inequality *parsed, fid_error *error);

/* A row is TOO_CLOSE if the 95% intervals of its times allow either answer. */
typedef enum outcome { BESIDE_THE_POINT, MEETS, UNMEASURED, TOO_CLOSE, BREAKS, OUTCOMES } outcome;

outcome bound_outcome(pool *memory, const inequality *stated, const result *row);

/* The constant with which the row would just meet the bound; NaN if it lacks a side. */
double bound_needs(pool *memory, const inequality *stated, const result *row);

/* Grows as the row comes nearer to breaking the bound, and is 0 where it just meets it. */
double bound_strain(pool *memory, const inequality *stated, const result *row);

/* What some rows make of one bound. */
typedef struct reading {
  size_t counts[OUTCOMES];
  const result *worst; /* or NULL, if no row that the bound speaks of has both sides */
} reading;

reading bound_read(const inequality *stated, selection rows);

#endif
