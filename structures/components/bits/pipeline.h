/* Software pipelining for batch kernels.
 *
 * A query is cut into stages at its cache misses: each stage uses what the one before it prefetched
 * and prefetches for the next. A stage runs over a whole group of queries before the next begins,
 * so the misses of a group overlap. Stages pass their results in a state, one for each query.
 *
 *   FID_INLINE void rank_stage(const my_set *self, unsigned stage, uint64_t argument,
 *                              my_state *state, fid_answer *out);
 *   FID_DEFINE_PIPELINE(rank_batch, my_set, my_state, 3, rank_stage)
 *
 * `stage` is a constant in each call, so a switch on it costs nothing. Arguments may be out of
 * range, and the last stage must write *out. */
#ifndef FID_BITS_PIPELINE_H
#define FID_BITS_PIPELINE_H

#include "structures/components/bits/packed.h"

enum { FID_PIPELINE_GROUP = 64 };

/* Defines a fid_answer_loop for an operation with one argument, in at most eight stages. */
#define FID_DEFINE_PIPELINE(name, type, state_type, stage_count, run_stage)                        \
  static void name(const void *self, const uint64_t *args, size_t count,                           \
                   fid_answer *restrict out) {                                                     \
    state_type states[FID_PIPELINE_GROUP];                                                         \
    for (size_t first = 0; first < count; first += FID_PIPELINE_GROUP) {                           \
      const size_t size = fid_min(FID_PIPELINE_GROUP, count - first);                              \
      _Pragma("GCC unroll 8") for (unsigned stage = 0; stage < (stage_count); stage++) {           \
        for (size_t k = 0; k < size; k++)                                                          \
          run_stage((const type *)self, stage, args[first + k], &states[k], &out[first + k]);      \
      }                                                                                            \
    }                                                                                              \
  }

#endif
