/* A stream: updates and queries in order, each with the answer that it must give at its turn. */
#ifndef PROBLEMS_UPDATES_STREAM_H
#define PROBLEMS_UPDATES_STREAM_H

#include "problems/problem.h"

enum { MOST_STREAM_OPS = 16 };

/* Operations, and how often each comes in relation to the others. */
typedef struct mix {
  const problem_op *ops[MOST_STREAM_OPS];
  double shares[MOST_STREAM_OPS];
  size_t count;
} mix;

/* Reads `op=share,op=share,...`. Operations come out in the problem's order, updates first. */
fid_status mix_parse(const problem *kind, const char *text, mix *parsed, fid_error *error);

typedef struct stream_step {
  uint64_t args[FID_MAX_ARITY];
  fid_answer expected;
  size_t op; /* among the stream's */
} stream_step;

typedef struct stream {
  const problem_op *ops[MOST_STREAM_OPS]; /* those that occur */
  size_t op_count;
  stream_step *steps;
  size_t count;
  uint64_t final_n;
} stream;

/* Free the stream even if making it fails. */

/* Depends only on the input, the mix and the seed. A shorter stream is the start of a longer. */
fid_status stream_draw(stream *made, const oracle *truth, const mix *shares, size_t count,
                       uint64_t seed, fid_error *error);

/* For verification: the input grows in one place, shrinks in another, empties if it is small, and
 * grows again, amid extreme arguments. It has the operations of `kernels`, and is empty if none of
 * them is an update. Its length is a few times `draws` plus the input's size, up to a limit. */
fid_status stream_draw_trial(stream *made, const oracle *truth, const fid_kernel *kernels,
                             size_t draws, uint64_t seed, fid_error *error);

/* From a file with a step on each line, written as `fidbench query` takes them. */
fid_status stream_read(stream *made, const oracle *truth, const char *path, uint64_t memory_limit,
                       fid_error *error);

void stream_free(stream *made);

#endif
