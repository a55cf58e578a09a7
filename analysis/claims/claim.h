/* A claim or a target in the terms of one run: its expressions, and the rows that it speaks of. */
#ifndef ANALYSIS_CLAIMS_CLAIM_H
#define ANALYSIS_CLAIMS_CLAIM_H

#include "analysis/claims/bound.h"
#include "analysis/claims/pattern.h"

typedef struct claim {
  const statement *stated;
  const run *loaded;
  pattern_list structures, controls;
  LIST(condition) hypothesis;
  LIST(inequality) bounds;
  quantity_list terms; /* the columns and parameters that it names */
  string_list free;    /* the structure's parameters that may have any value: t, and those terms */
  bool has_x;
  quantity x; /* what its figure runs along */
} claim;

/* Messages start with the line. */
fid_status claim_parse(const run *loaded, const statement *stated, claim *parsed, fid_error *error);

/* Adds the columns and parameters in `whole` that `terms` lacks. */
void gather_terms(pool *memory, const quantity *whole, quantity_list *terms);

/* A row without measurements is inside unless what was asked of it puts it outside. */
bool claim_covers(const claim *parsed, const result *row);

/* For each of the structure's rows, the control's row on the same case, as a copy that has the
 * structure's parameters, so that one bound applies to both. Another setting of the same structure
 * must agree with the row in the free parameters. Of the control's settings that are left, the one
 * that does best stands in. */
selection control_stand_ins(const claim *parsed, const pattern *control, selection rows);

#endif
