/* Takes a structure through a stream, and compares every answer. */
#ifndef PROBLEMS_UPDATES_REPLAY_H
#define PROBLEMS_UPDATES_REPLAY_H

#include "problems/answers.h"
#include "problems/updates/stream.h"

typedef struct replay {
  fid_structure *structure;
  const stream *steps;
  const fid_kernel *kernels[MOST_STREAM_OPS];
} replay;

/* FID_UNSUPPORTED if the structure lacks one of the stream's operations. */
fid_status replay_open(replay *run, fid_structure *structure, const stream *steps,
                       fid_error *error);

/* Steps are taken in order. A wrong answer is FID_WRONG; a failed update gives its own status. */
fid_status replay_step(const replay *run, size_t index, fid_error *error);

typedef struct replay_probes {
  size_t period; /* every so many steps, one is instrumented if it can be; 0 for none */
  uint64_t
      most_query_words; /* once queries have read this many, the rest are not; 0 for no limit */
  probe_summary queries, updates;
} replay_probes;

/* The whole stream. Afterwards the structure's size is up to date. */
fid_status replay_check(fid_structure *structure, const stream *steps, replay_probes *probes,
                        fid_error *error);

#endif
