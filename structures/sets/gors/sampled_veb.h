/* Rank by Corollary 3.2: Elias-Fano, and the modified van Emde Boas tree as its index.
 *
 * The tree holds the last value of every full stride. It and the high bits each bound the rank, and
 * the low bits are searched between the tighter bounds. With a stride of 1 the tree answers alone.
 *
 *   values  | x0 | x1 | ... | x7 | x8 | ... | x15 | ...      Elias-Fano; here the stride is 8
 *   tree                      x7              x15
 *
 * Space O(n (U/n)^ε) bits beyond the values; time O(log 1/ε). */
#ifndef FID_GORS_SAMPLED_VEB_H
#define FID_GORS_SAMPLED_VEB_H

#include "structures/components/veb/veb.h"
#include "structures/sets/gors/superblocks.h"

typedef struct fid_sampled_veb {
  fid_superblocks values; /* not read if stride = 1 */
  uint64_t stride;
  fid_veb tree;
} fid_sampled_veb;

/* Builds everything but index->values. */
fid_status fid_sampled_veb_init(fid_sampled_veb *index, fid_builder *builder,
                                const fid_sequence *values, uint64_t stride, double epsilon,
                                const char *part);

/* The most words that a rank reads, on any input. */
unsigned fid_sampled_veb_max_words(uint64_t stride, double epsilon);

/* How many values are below x. x <= max_value. */
FID_OUTLINE uint64_t fid_sampled_veb_rank(const fid_sampled_veb *index, uint64_t x) {
  const uint64_t first = fid_veb_rank(&index->tree, x) * index->stride;
  if (index->stride == 1)
    return first;
  const fid_ef_range superblock = fid_superblock_of(&index->values, x);
  const fid_ef_range both = {fid_max(superblock.begin, first),
                             fid_min(superblock.end, first + index->stride - 1)};
  return fid_superblocks_search(&index->values, both, fid_superblocks_cut(&index->values, x));
}

#endif
