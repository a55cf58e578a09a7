/* Finding the mistakes in claims, figures and targets without a measurement. */
#ifndef ANALYSIS_CLAIMS_CHECK_H
#define ANALYSIS_CLAIMS_CHECK_H

#include "analysis/claims/claim.h"
#include "fidbench/fidbench.h"

/* A run that has the usual columns and no rows. */
run run_of_nothing(pool *memory);

/* Adds a row without measurements, for the caller to say more about. */
result *run_add_unmeasured(run *planned, const fid_spec *spec, const char *input);

/* The run's rows, and one for every structure and generator that the program has, so that each
 * of their parameters has a meaning. */
run run_with_every_name(const run *known);

/* `named` comes from run_with_every_name. Messages start with the line. */
typedef fid_status statement_check(const run *named, const statement *stated, fid_error *error);
statement_check claim_check;

/* Fails if a statement of this kind passes the check in none of the runs. */
fid_status check_in_some_run(run_list runs, statement_list statements, statement_kind kind,
                             statement_check *check, fid_error *error);

/* Why the rows, measured or not, can give the checked claim no verdict; or NULL. */
const char *claim_gap(const run *named, selection rows, const statement *stated);

#endif
