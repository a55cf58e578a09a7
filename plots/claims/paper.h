/* What a paper predicts, and what the project set out to reach with it, as functions of one run's
 * measured rows. Each paper has a file in this folder and a line in papers.c.
 *
 * An asymptotic bound cannot be refuted at one size, so each claim states the test that stands in
 * for it. */
#ifndef PLOTS_CLAIMS_PAPER_H
#define PLOTS_CLAIMS_PAPER_H

#include "plots/figures/gallery.h"
#include "plots/report/grid.h"

/* ---- Claims ---- */

typedef enum verdict { NOT_MEASURED, HOLDS, HOLDS_WITHOUT_TABLES, DOES_NOT_HOLD } verdict;

/* Zeroed, it says that the rows are not there. */
typedef struct finding {
  verdict verdict;
  const char *fit;      /* with its error */
  const char *evidence; /* which rows */
  size_t points;
} finding;

typedef struct claim {
  const char *id; /* unique, for tests and links */
  const char *theorem, *prediction, *test;
  finding (*judge)(selection rows);
  filter rows; /* those that the judge is given */
} claim;

/* ---- Targets ---- */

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
  enum { AT_LEAST, AT_MOST } sense;
  bool across_inputs; /* the reader gets all the matching inputs at once */
  /* For the reader. */
  filter ours, theirs;
  const char *ops, *mode; /* separated by spaces; NULL means throughput */
  double budget;          /* if not 0, the most bits of redundancy a key that `ours` may have */
};

typedef struct attainment {
  reading worst;
  bool met;
  const char *evidence;
  size_t inputs; /* 0 if not measured */
} attainment;

attainment target_assess(const target *goal, selection rows);

/* ---- Papers ---- */

typedef struct paper {
  const char *name; /* of its config */
  const char *title;
  const claim *claims;                                /* ends with a NULL id; or NULL */
  const target *targets;                              /* likewise */
  void (*draw)(gallery *shown);                       /* or NULL */
  void (*tabulate)(selection rows, grid_list *grids); /* or NULL */
} paper;

extern const paper PAPER_HARNESS, PAPER_SUCCINCTER, PAPER_LIANG_ZHOU, PAPER_GAMMA_NODE, PAPER_GORS,
    PAPER_FRONTIER, PAPER_BITPROBE, PAPER_RANGE_MAJORITY, PAPER_POSET;

/* Ends with NULL. */
extern const paper *const PAPERS[];

finding claim_assess(const claim *stated, selection rows);
const char *verdict_name(verdict outcome);

/* The papers' own figures, and then every general one. */
gallery gallery_of_run(const run *loaded, bool all);

#endif
