/* A set's operations, looked up once so that the typed calls and cursors need no search. */
#ifndef FID_CORE_SET_QUERIES_H
#define FID_CORE_SET_QUERIES_H

#include "fidbench/fidbench.h"
#include "structures/core/set_calls.h"

typedef struct fid_set_queries {
  fid_set_calls calls; /* the structure's own, or ones that go through the kernels */
  const void *self;    /* for those */
  const fid_kernel *rank, *rank0, *select, *select0, *pred, *succ, *member, *count,
      *scan; /* or NULL */
} fid_set_queries;

/* Sets the `calls` and `self` of a structure's queries. `own` may be NULL. */
void fid_choose_calls(fid_structure *set, const fid_set_calls *own);

#endif
