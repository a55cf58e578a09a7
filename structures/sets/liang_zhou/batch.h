/* Many descents at once. A single descent is a chain of dependent multiplications and loads, so a
 * batch takes all its queries down one level before the next: eight to a vector with AVX-512, and
 * interleaved otherwise. */
#ifndef FID_LZ_BATCH_H
#define FID_LZ_BATCH_H

#include "structures/sets/liang_zhou/descent.h"

enum { FID_LZ_BATCH = 64 };

/* Descents into complete trees of one length in one bit string. Set `count` to 0 to start. */
typedef struct fid_lz_batch {
  _Alignas(64) uint64_t tops[FID_LZ_BATCH];
  uint64_t labels[FID_LZ_BATCH], targets[FID_LZ_BATCH];
  uint64_t firsts[FID_LZ_BATCH], sums[FID_LZ_LEAF_LENGTH + 1][FID_LZ_BATCH]; /* the leaves found */
  uint8_t queries[FID_LZ_BATCH];                                             /* for the caller */
  size_t count;
} fid_lz_batch;

FID_INLINE void fid_lz_batch_add(fid_lz_batch *batch, size_t query, const fid_lz_tree *tree,
                                 uint64_t target) {
  const size_t lane = batch->count++;
  batch->queries[lane] = (uint8_t)query;
  batch->tops[lane] = tree->top;
  batch->labels[lane] = tree->label;
  batch->targets[lane] = target;
}

FID_INLINE fid_lz_leaf fid_lz_batch_leaf(const fid_lz_batch *batch, size_t lane) {
  fid_lz_leaf leaf = {.first = batch->firsts[lane]};
  for (unsigned j = 0; j <= FID_LZ_LEAF_LENGTH; j++)
    leaf.sums[j] = batch->sums[j][lane];
  return leaf;
}

/* After a search by index: the sum of the entries up to and including the target. */
FID_INLINE uint64_t fid_lz_batch_sum(const fid_lz_batch *batch, size_t lane) {
  return batch->sums[batch->targets[lane] % FID_LZ_LEAF_LENGTH + 1][lane];
}

/* Finds every leaf. Of `like`, only the words and the length count. */
typedef void fid_lz_batch_search(const fid_lz_model *model, const fid_lz_tree *like,
                                 fid_lz_search search, fid_lz_batch *batch);
FID_ISA_DECLARE(fid_lz_batch_search, fid_lz_find_leaves)

/* Defines a fid_answer_loop from a function that answers up to FID_LZ_BATCH queries. */
#define FID_LZ_DEFINE_BATCH(name, answer_group)                                                    \
  static void name(const void *self, const uint64_t *args, size_t count, fid_answer *out) {        \
    for (size_t first = 0; first < count; first += FID_LZ_BATCH)                                   \
      answer_group(self, args + first, fid_min(FID_LZ_BATCH, count - first), out + first);         \
  }

#endif
