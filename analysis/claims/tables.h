/* Findings as tables, and their count. */
#ifndef ANALYSIS_CLAIMS_TABLES_H
#define ANALYSIS_CLAIMS_TABLES_H

#include "analysis/claims/verdict.h"
#include "analysis/tables/grid.h"

finding_list findings_of_kind(pool *memory, finding_list findings, statement_kind kind);

/* A line for each claim; and a line for each bound of each target. */
grid claims_grid(pool *memory, finding_list claims);
grid targets_grid(pool *memory, finding_list targets);

/* One claim's bounds, a line each, with the constants that the structure and its controls need. */
grid bounds_grid(pool *memory, const finding *found);

/* The claim's `theorem`, or else its name. */
const char *theorem_of(pool *memory, const statement *stated);

/* Its `where` lines, joined; "" if it has none. */
const char *hypothesis_of(pool *memory, const statement *stated);

/* How many rows were judged, and how many were not. */
const char *evidence_of(pool *memory, const finding *found);

tone verdict_tone(verdict given);

/* "31 hold, 4 cannot tell at this size", without the verdicts that did not occur. */
const char *findings_tally(pool *memory, finding_list findings);

#endif
