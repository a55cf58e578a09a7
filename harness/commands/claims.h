/* What the commands do with configs' claims, figures and targets. */
#ifndef HARNESS_COMMANDS_CLAIMS_H
#define HARNESS_COMMANDS_CLAIMS_H

#include "harness/cli/config.h"
#include "harness/plan/plan.h"
#include "plots/plot.h"

/* Fails on the first mistake in them. Tells `notices`, which may be NULL, of each claim that the
 * plan's cases cannot decide. */
fid_status claims_check(const config *file, const plan *cases, FILE *notices, fid_error *error);

/* A line for each claim that the folder stores. */
fid_status claims_print(const char *directory, FILE *out, fid_error *error);

/* Reads the config that `claims_from` names, or else the shipped ones. Close even if it fails. */
fid_status claim_sources_open(plot_options *options, fid_error *error);
void claim_sources_close(plot_options *options);

#endif
