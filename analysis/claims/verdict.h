/* The verdict on a claim or a target, from the rows of one run. docs/claims.md has the rules. */
#ifndef ANALYSIS_CLAIMS_VERDICT_H
#define ANALYSIS_CLAIMS_VERDICT_H

#include "analysis/claims/claim.h"

typedef enum verdict {
  HOLDS,
  HOLDS_WITHOUT_TABLES,
  CANNOT_TELL,
  DOES_NOT_HOLD,
  NOT_MEASURED,
  VERDICTS
} verdict;

/* The structure's rows inside the hypothesis, or a control's on the same cases. */
typedef struct party {
  const char *name;
  selection rows;
  LIST(reading) readings; /* one for each bound */
} party;

typedef struct finding {
  claim parsed; /* only its statement and patterns, if the run lacks the structure */
  verdict verdict;
  const char *grounds; /* a sentence, or "" */
  party structure;
  LIST(party) controls;
  selection outside;    /* the structure's measured rows outside the hypothesis */
  selection unmeasured; /* those inside that did not apply or did not fit in memory */
} finding;

typedef LIST(finding) finding_list;

/* Fails if the run has the structure, and an expression makes no sense in it. */
fid_status claim_judge(const run *loaded, const statement *stated, finding *found,
                       fid_error *error);

/* A target is met or missed, where a claim holds or does not. */
const char *verdict_name(statement_kind kind, verdict given);

/* "mine:t=3, rank, uniform, n = 10⁶, U = 10¹²" */
const char *row_title(pool *memory, const result *row);

#endif
