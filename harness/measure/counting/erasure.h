/* Checks that a count of reads is complete.
 *
 * Other projects' code may read a structure where no hook sees it: in a library, in assembly, by a
 * gather. So the counted queries are asked again in a child process, where all of the structure has
 * been erased but its header and the words that the query was seen to read. If they still answer
 * rightly, those words were all that they needed. */
#ifndef HARNESS_MEASURE_COUNTING_ERASURE_H
#define HARNESS_MEASURE_COUNTING_ERASURE_H

#include "harness/measure/machine/ranges.h"
#include "problems/verify.h"

/* Set the first two members, and zero the rest. */
typedef struct erasure {
  const fid_structure *structure;
  const range_list *memory;
  const fid_kernel *kernel;
  struct seen_word *words;
  struct seen_query *queries;
  size_t word_count, query_count;
  bool overflowed;
} erasure;

/* verify_probed, which also keeps each query and its reads, for one operation. */
fid_status erasure_record(erasure *self, const workload *load, probe_summary *summary,
                          fid_error *error);

/* Checks the queries that have been kept, and forgets them. FID_UNSUPPORTED, here or above, if one
 * needed more than it was seen to read. */
fid_status erasure_check(erasure *self, fid_error *error);

void erasure_free(erasure *self);

#endif
