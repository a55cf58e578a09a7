/* A theorem's prediction, as a test on one run's rows that a structure without the paper's
 * mechanism fails.
 *
 * An asymptotic bound cannot be refuted at one size, so a claim names one quantity and a limit for
 * it. The same test is put to the structure and to a control: a real structure or setting that
 * lacks the mechanism, measured on the same inputs in the same run.
 *
 *     structure                control      verdict
 *     passes                   fails        holds
 *     passes without tables    fails too    holds only without tables
 *     passes                   passes       cannot tell at this size
 *     fails with its tables    otherwise    does not hold at this size
 *
 * To pass or to fail is to clear the limit by two standard errors. Anything nearer cannot tell. */
#ifndef PLOTS_CLAIMS_CLAIM_H
#define PLOTS_CLAIMS_CLAIM_H

#include "analysis/rows/limit.h"
#include "plots/claims/filter.h"
#include "plots/draw/figure.h"

typedef struct claim claim;
typedef struct finding finding;

/* What a test makes of one structure's rows. Zeroed, it says that the rows are not there. */
typedef struct estimate {
  curve samples;        /* what the value was read from, and what the figure draws */
  double value, error;  /* the claim's quantity, and one standard error; 0 for an exact count */
  bool is_height;       /* the value is a height on that curve, so the limit can be drawn */
  const char *remark;   /* a sentence that the value alone would hide; or NULL */
  const char *evidence; /* which rows */
  selection rows;       /* those of the one input that decided, if one did */
  bool disqualified;    /* set by claim_assess, if a row breaks the proviso */
  bool uncounted;       /* likewise, if the proviso is about reads and no row has them */
} estimate;

/* It must not ask whose rows they are. shapes.h has the usual ones. */
typedef estimate claim_test(selection rows, const claim *stated);

/* An expression in a row's n, U and parameters; NaN where it does not apply. */
typedef double row_formula(pool *memory, const result *row);

struct claim {
  const char *id; /* unique, for tests and links */
  const char *theorem, *prediction;

  /* Settings, as specs. A row belongs to one if it has these parameters, and its other parameters
   * are at their defaults, are `along`, or are among the words of `free`. */
  const char *structure, *control;
  const char *lacks; /* completes "the control, which ..." */
  const char *free;
  filter inputs;                   /* for both */
  bool (*keep)(const result *row); /* likewise; or NULL */

  claim_test *test;
  const char *quantity; /* a singular noun phrase, in lower case */
  limit_sense sense;
  bool on_reads; /* the proviso below is about reads, so rows without counts cannot tell */
  double limit;
  /* Optional. A structure without an index meets any bound on space, so such a claim also asks
   * something of every row's time. `breach` completes "it does not count, as ...". */
  bool (*proviso)(pool *memory, const result *row);
  const char *breach;
  double reach;      /* if not 0, a sweep that stops before this x cannot tell */
  const char *needs; /* a sentence on the size or word length that it would take to tell */

  /* For the test, and for the figure's axes. */
  measure what;
  row_formula *bound; /* if not NULL, `what` is divided by it */
  variable along;
  row_formula *x; /* if not NULL, stands in for the variable's value */
  const char *x_label;
  void (*annotate)(pool *memory, panel *view, const finding *found); /* reference lines; or NULL */
};

typedef enum verdict {
  NOT_MEASURED,
  HOLDS,
  HOLDS_WITHOUT_TABLES,
  CANNOT_TELL,
  DOES_NOT_HOLD
} verdict;

struct finding {
  verdict verdict;
  estimate structure, control;
  /* If the structure fails with its tables, and they matter. */
  estimate without_tables, control_without_tables;
  const char *sentence; /* the verdict's grounds, in plain words; NULL if not measured */
};

finding claim_assess(const claim *stated, selection rows);

/* The rows that the test is given for `stated->structure`, and for `stated->control`. */
selection structure_rows(const claim *stated, selection rows);
selection control_rows(const claim *stated, selection rows);

/* The rows of a setting, with the parameters that are words of `free` at any value. */
selection setting_rows(selection rows, const char *setting, const char *free);

/* Copies of the rows, with the lookup tables taken out of their sizes. */
selection without_tables(selection rows);

const char *verdict_name(verdict outcome);

/* "1.92 ± 0.03"; "" if the rows are not there. */
const char *estimate_text(pool *memory, const estimate *measured);

/* "The most keys that a search reads is at most 3" */
const char *claim_test_text(pool *memory, const claim *stated);

/* The structure's curve and the control's, named claim_ID. The claim must have been measured. */
figure *claim_figure(pool *memory, const claim *stated, const finding *found, const char *paper);

#endif
