/* A pipeline, as in pipeline.h, whose stages take turns: each works a fixed number of queries
 * behind the one before it. A burst of prefetches stalls once the core's miss buffers are full, so
 * this suits queries with much arithmetic, which then runs during the misses. */
#ifndef FID_BITS_ROLLING_PIPELINE_H
#define FID_BITS_ROLLING_PIPELINE_H

#include "structures/components/bits/packed.h"

enum { FID_ROLLING_LAG = 8, FID_ROLLING_STATES = 4 * FID_ROLLING_LAG };

/* Defines a fid_answer_loop for an operation with one argument, in at most four stages. */
#define FID_DEFINE_ROLLING_PIPELINE(name, type, state_type, stage_count, run_stage)                \
  static void name(const void *self, const uint64_t *args, size_t count,                           \
                   fid_answer *restrict out) {                                                     \
    state_type states[FID_ROLLING_STATES] = {0};                                                   \
    for (size_t lead = 0; lead < count + (size_t)FID_ROLLING_LAG * ((stage_count)-1); lead++) {    \
      _Pragma("GCC unroll 4") for (unsigned stage = 0; stage < (stage_count); stage++) {           \
        const size_t k = lead - (size_t)FID_ROLLING_LAG * stage;                                   \
        if (FID_LIKELY(k < count))                                                                 \
          run_stage((const type *)self, stage, args[k], &states[k % FID_ROLLING_STATES], &out[k]); \
      }                                                                                            \
    }                                                                                              \
  }

#endif
