/* Queries for one operation on one input, with their right answers. */
#ifndef PROBLEMS_WORKLOAD_H
#define PROBLEMS_WORKLOAD_H

#include "problems/problem.h"

typedef struct workload {
  const problem_op *op;
  uint64_t *args;
  fid_answer *expected;
  size_t count;
} workload;

/* `count` queries that depend only on the input, the operation and the seed; none if the input
 * has no such query. Free the workload even if this fails. */
fid_status workload_draw(workload *load, const oracle *truth, const problem_op *op, size_t count,
                         uint64_t seed, fid_error *error);

/* The steps of workload_draw, for callers that change the queries before they are answered. */
fid_status workload_reserve(workload *load, const problem_op *op, size_t count, fid_error *error);
void workload_fill(workload *load, const oracle *truth, size_t count, uint64_t seed);
fid_status workload_answer(workload *load, const oracle *truth, fid_error *error);

static inline uint64_t *workload_args(const workload *load, size_t query) {
  return load->args + query * load->op->arity;
}

/* The operation's boundary queries. */
fid_status workload_edges(workload *load, const oracle *truth, const problem_op *op,
                          fid_error *error);

void workload_free(workload *load);

/* A view of the queries [first, first + count), cut off at the end. Not to be freed. */
workload workload_slice(const workload *load, size_t first, size_t count);

/* What a fid_timed_loop must return. */
uint64_t workload_checksum(const workload *load);

#endif
