/* What happens in a build's own process: build once, verify every case, and then wait for the
 * driver's commands to time them. */
#ifndef HARNESS_MEASURE_PROCESS_WORKER_H
#define HARNESS_MEASURE_PROCESS_WORKER_H

#include "common/io/files.h"
#include "harness/measure/checking/queries.h"
#include "harness/measure/counting/events.h"
#include "harness/measure/counting/instructions.h"
#include "harness/measure/machine/heap.h"
#include "harness/measure/timing/streams.h"
#include "problems/misses.h"
#include "problems/verify.h"

typedef struct worker_task {
  const planned_build *build;
  const prepared_input *input;
  const machine *here;
  bool only_times; /* an earlier worker has reported all else about this build */
} worker_task;

typedef struct build_report {
  fid_value params[FID_MAX_PARAMS]; /* effective */
  uint64_t total_bits, role_bits[FID_ROLE_COUNT];
  uint64_t peak_bits; /* 0 if unknown */
  size_audit audit;
  double seconds;
} build_report;

typedef struct part_report {
  char name[96];
  fid_role role;
  uint64_t bits;
} part_report;

/* What is known of a case before it is timed. */
typedef struct case_report {
  probe_summary probes; /* no queries if not counted */
  uint64_t verified;    /* drawn queries */
  double limit_ns;      /* 0 if not measured */
  uint64_t peak_rss_bytes;
  stream_report stream;
  miss_count misses;
  instruction_count instructions;
  event_counts events;
  char uncounted[NOTICE_SIZE]; /* the counts that were asked for and are missing, and why */
} case_report;

typedef struct place_report {
  bool moved;
  double seconds, huge_share;
} place_report;

/* A worker whose structure is right sends its parts and then the build. Every worker then sends
 * each wanted case, and READY. After that it answers each command with one message. */
typedef struct worker_message {
  enum { MESSAGE_PART, MESSAGE_BUILD, MESSAGE_CASE, MESSAGE_READY, MESSAGE_ANSWER } kind;
  size_t index;      /* of the case, among the build's */
  fid_status status; /* of the case */
  fid_error note;
  union {
    part_report part;
    build_report build;
    case_report row;
    timing_sample sample;
    place_report place;
  };
} worker_message;

typedef struct worker_command {
  enum { COMMAND_PLACE, COMMAND_SAMPLE } kind;
  size_t index; /* SAMPLE: the case */
  bool first;   /* SAMPLE: of this turn, so warm up. PLACE: the pages from the build may stay */
} worker_command;

/* For a child process only: it erases the input, unless a stream needs to build from it again. */
void worker_run(const worker_task *task, int channel);

#endif
