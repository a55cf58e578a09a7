/* Batch kernels for rank, pred, succ and member, for a set that keeps its keys in an array and can
 * rank a group of queries together. Unlike pipeline.h, this leaves the stages to the structure, so
 * their number may vary and they may run across vector lanes.
 *
 *   void ranks(const T *, const uint64_t *xs, size_t count, uint64_t *ranks)
 *       for any xs; 0 < count <= FID_PIPELINE_GROUP, and `ranks` has room for a whole group
 *   uint64_t select(const T *, uint64_t i)
 *
 * FID_DEFINE_RANK_BATCHES(name, T, ranks, select) defines name_rank_batch, name_pred_batch,
 * name_succ_batch and name_member_batch. */
#ifndef FID_BITS_RANK_BATCHES_H
#define FID_BITS_RANK_BATCHES_H

#include "structures/components/bits/pipeline.h"

/* `answer` is an expression in `self`, `x` and `rank`, the number of keys below x + offset. */
#define FID_DEFINE_RANK_BATCH(name, type, group_ranks, offset, answer)                             \
  static void name(const void *instance, const uint64_t *args, size_t count,                       \
                   fid_answer *restrict out) {                                                     \
    const type *self = instance;                                                                   \
    uint64_t xs[FID_PIPELINE_GROUP], ranks[FID_PIPELINE_GROUP];                                    \
    for (size_t first = 0; first < count; first += FID_PIPELINE_GROUP) {                           \
      const size_t size = fid_min(FID_PIPELINE_GROUP, count - first);                              \
      for (size_t k = 0; k < size; k++)                                                            \
        xs[k] = args[first + k] + (offset);                                                        \
      group_ranks(self, xs, size, ranks);                                                          \
      for (size_t k = 0; k < size; k++) {                                                          \
        const uint64_t x = args[first + k], rank = x + (offset) < x ? self->shape.n : ranks[k];    \
        out[first + k] = (answer);                                                                 \
      }                                                                                            \
    }                                                                                              \
  }

#define FID_DEFINE_RANK_BATCHES(name, type, group_ranks, select)                                   \
  FID_DEFINE_RANK_BATCH(name##_rank_batch, type, group_ranks, 0, fid_some(rank))                   \
  FID_DEFINE_RANK_BATCH(name##_pred_batch, type, group_ranks, 1,                                   \
                        rank > 0 ? fid_some(select(self, rank - 1)) : fid_none())                  \
  FID_DEFINE_RANK_BATCH(name##_succ_batch, type, group_ranks, 0,                                   \
                        rank < self->shape.n ? fid_some(select(self, rank)) : fid_none())          \
  FID_DEFINE_RANK_BATCH(name##_member_batch, type, group_ranks, 1,                                 \
                        fid_some(rank > 0 && select(self, rank - 1) == x))

#endif
