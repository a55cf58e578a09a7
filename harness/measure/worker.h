/* What happens in a build's own process: build once, verify every case, then time each. */
#ifndef HARNESS_MEASURE_WORKER_H
#define HARNESS_MEASURE_WORKER_H

#include "harness/measure/timing.h"
#include "problems/verify.h"

/* The queries for one operation. */
typedef struct op_queries {
  workload edges, draws;
} op_queries;

typedef struct worker_task {
  const planned_build *build;
  const oracle *truth;
  const op_queries *queries; /* indexed as the problem's operations are */
} worker_task;

typedef struct build_report {
  fid_value params[FID_MAX_PARAMS]; /* effective */
  uint64_t total_bits, role_bits[FID_ROLE_COUNT];
  uint64_t peak_bits; /* 0 if unknown */
  double seconds;
} build_report;

typedef struct part_report {
  char name[96];
  fid_role role;
  uint64_t bits;
} part_report;

typedef struct case_report {
  size_t index; /* among the build's cases */
  fid_status status;
  fid_error note;
  timing time;
  probe_summary probes; /* no queries if not counted */
  double limit_ns;      /* 0 if not measured */
  uint64_t peak_rss_bytes;
} case_report;

/* A worker whose structure is right sends its parts, then the build, then its pending cases. Any
 * other sends only the cases. */
typedef struct worker_message {
  enum { MESSAGE_PART, MESSAGE_BUILD, MESSAGE_CASE } kind;
  union {
    part_report part;
    build_report build;
    case_report row;
  };
} worker_message;

/* For a child process only: it erases the input. */
void worker_run(const worker_task *task, int channel);

#endif
