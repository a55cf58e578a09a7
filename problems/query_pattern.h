/* What --workload names: the pattern that an operation's timed queries follow.
 * docs/measuring.md defines each one. */
#ifndef PROBLEMS_QUERY_PATTERN_H
#define PROBLEMS_QUERY_PATTERN_H

#include "problems/updates/stream.h"
#include "problems/workload.h"

typedef enum pattern_kind {
  PATTERN_MIXED,
  PATTERN_UNIFORM,
  PATTERN_KEYS,
  PATTERN_SEQUENTIAL,
  PATTERN_ZIPF,
  PATTERN_FILE,
  PATTERN_STREAM /* what --mix names */
} pattern_kind;

typedef struct query_pattern {
  pattern_kind kind;
  const problem *problem;
  char *name;      /* the workload column */
  double exponent; /* of zipf */
  char *log;       /* a file's text */
  uint64_t log_hash;
  uint64_t ops_named; /* by that text: a bit for each of the problem's operations */
  mix shares;         /* of a stream that is drawn */
  char *path;         /* of one that is read, whose contents `log_hash` stands for */
} query_pattern;

/* What a stream's case has for its operation. It has only a name. */
extern const problem_op stream_op;

#define DEFAULT_WORKLOAD "mixed"

/* Free the pattern even if these fail. `name` is how results are to call the file. */
fid_status pattern_parse(query_pattern *pattern, const problem *kind, const char *spec,
                         fid_error *error);
fid_status pattern_read(query_pattern *pattern, const problem *kind, const char *path,
                        const char *name, fid_error *error);
/* `path` is NULL unless `spec` names a file. */
fid_status pattern_parse_mix(query_pattern *pattern, const problem *kind, const char *spec,
                             const char *path, fid_error *error);
void pattern_free(query_pattern *pattern);

/* Whether a log has lines that start with this operation's name. */
bool pattern_names_op(const query_pattern *pattern, const problem_op *op);

/* Whether asking for fewer queries gives the first few of a longer draw. */
bool pattern_extends(const query_pattern *pattern);

/* Up to `count` queries that depend only on the pattern, the input, the operation and the seed. A
 * bad line in a log is FID_BAD_INPUT. Free the workload even if this fails. */
fid_status pattern_draw(workload *load, const query_pattern *pattern, const oracle *truth,
                        const problem_op *op, size_t count, uint64_t seed, fid_error *error);

#endif
