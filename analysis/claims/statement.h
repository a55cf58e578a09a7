/* The [claim], [figure] and [target] sections of configs, as they were written. */
#ifndef ANALYSIS_CLAIMS_STATEMENT_H
#define ANALYSIS_CLAIMS_STATEMENT_H

#include "analysis/claims/sources.h"
#include "analysis/rows/run.h"

typedef struct statement_line {
  const char *key, *value;
  const char *origin; /* FILE:LINE */
} statement_line;

typedef LIST(statement_line) line_list;

typedef struct statement {
  statement_kind kind;
  const char *name, *origin;
  const char *config; /* its name, without folder or ending */
  const char *paper;  /* the heading under which a report shows it */
  line_list lines;
  run *home; /* the run that stores it; or NULL */
} statement;

typedef LIST(statement) statement_list;

/* Appends the sections of one config. Fails on a key that is unknown, missing or given twice. */
fid_status statements_read(pool *memory, const char *config, const struct json_t *written,
                           statement_list *found, fid_error *error);

line_list statement_lines(pool *memory, const statement *stated, const char *key);

/* The key's values, joined by spaces; NULL if it has none. */
const char *statement_text(pool *memory, const statement *stated, const char *key);

/* Passes `status` on. If it is a failure, puts the origin in front of the message. */
fid_status blame(const char *origin, fid_status status, fid_error *error);

#endif
