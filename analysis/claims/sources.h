/* Where claims, figures and targets come from. Configs' sections travel as JSON, and a run stores
 * them so under "claims" in run.json:
 *
 *   {CONFIG: {"file", "sections": [{"kind", "name", "line", "keys": [{"key", "value", "line"}]}]}}
 */
#ifndef ANALYSIS_CLAIMS_SOURCES_H
#define ANALYSIS_CLAIMS_SOURCES_H

#include <stdbool.h>

typedef enum statement_kind { CLAIM, FIGURE, TARGET } statement_kind;

/* Indexed by statement_kind, and ends with NULL. */
extern const char *const STATEMENT_KINDS[];

/* Either set of configs may be NULL. */
typedef struct claim_sources {
  struct json_t *given;   /* takes the place of all others */
  struct json_t *shipped; /* for a run from before runs stored their claims */
  bool all_claims;        /* also the shipped claims and figures that no run stores */
  bool all_targets;       /* likewise; and without it no target is judged */
} claim_sources;

#endif
