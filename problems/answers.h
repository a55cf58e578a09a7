/* What every check of a structure's answers shares. */
#ifndef PROBLEMS_ANSWERS_H
#define PROBLEMS_ANSWERS_H

#include "problems/problem.h"
#include "structures/core/params.h"
#include "structures/core/probe.h"

/* As `fidbench query` takes it, such as "rank 17". */
fid_param_text show_call(const problem_op *op, const uint64_t *args);

static inline bool same_answer(fid_answer a, fid_answer b) {
  return a.value == b.value && a.found == b.found;
}

/* FID_WRONG, with the call and both answers, if they differ. `path` follows the wrong answer. */
fid_status compare_answers(const problem_op *op, const uint64_t *args, fid_answer got,
                           fid_answer expected, const char *path, fid_error *error);

typedef struct probe_summary {
  uint64_t queries;
  uint64_t items; /* in the answers that are lists */
  fid_probe_counts total, most;
} probe_summary;

void probe_summary_add(probe_summary *summary, const fid_probe_counts *counts);

#endif
