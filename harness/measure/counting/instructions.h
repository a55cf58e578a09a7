/* Instructions per query, in the very loops that are timed, less the loop's own. */
#ifndef HARNESS_MEASURE_COUNTING_INSTRUCTIONS_H
#define HARNESS_MEASURE_COUNTING_INSTRUCTIONS_H

#include "harness/measure/timing/timing.h"

typedef struct instruction_count {
  uint64_t queries; /* in the sample */
  double mean;
  double most; /* NaN for a batch path, whose queries cannot be told apart */
} instruction_count;

/* The hardware's counter, if it counts a loop of known length exactly; otherwise -1. */
int instruction_counter_open(void);

/* Counts the first of the subject's queries by `counter`, or by single steps if that is -1. The
 * sample is the same either way. FID_UNSUPPORTED says why there is no count. */
fid_status instructions_count(const timing_subject *subject, int counter, instruction_count *count,
                              fid_error *error);

#endif
