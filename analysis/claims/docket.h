/* Which claims, figures and targets are put to some runs, and what the runs make of them. */
#ifndef ANALYSIS_CLAIMS_DOCKET_H
#define ANALYSIS_CLAIMS_DOCKET_H

#include "analysis/claims/verdict.h"

typedef struct docket {
  statement_list statements; /* a run's own come in the order in which the runs were started */
  finding_list findings;     /* of the claims and targets among them */
} docket;

/* A statement that a run stores is judged in that run. Any other is judged in the run that breaks
 * it, or else in the one with most rows inside its hypothesis. A mistake in a given statement is
 * an error; one in a stored statement is a notice of its run. */
fid_status docket_open(run_list runs, const claim_sources *sources, docket *opened,
                       fid_error *error);

#endif
