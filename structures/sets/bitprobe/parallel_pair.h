/* Membership in a set of at most two keys, from t >= 4 bit probes of which the first two are made
 * in parallel, so that only t - 2 are adaptive (the thesis, Theorem 4.4.3).
 *
 * The first block of a query has two halves, the miniblocks. T1 gives both keys' first blocks the
 * number of a miniblock in which they differ, and every other block the other number. The remaining
 * probes are those of pair.h on the remaining blocks, with that miniblock added to the last one.
 * Its first table, T2, is read whatever T1 says. The others exist twice, once for each answer of
 * T1.
 *
 *   | T1 | T2 | tables for miniblock 0 | tables for miniblock 1 |
 *
 * Space is about (2^t - 2) U^(1/(t - 1/2 - 2^(3-t))) bits: 14 U^(1/3) at t = 4. */
#ifndef FID_BITPROBE_PARALLEL_PAIR_H
#define FID_BITPROBE_PARALLEL_PAIR_H

#include "structures/sets/bitprobe/pair.h"

enum { FID_PARALLEL_PAIR_MIN_PROBES = 4 };

/* A function of U and t alone. */
typedef struct fid_parallel_shape {
  fid_pair_shape rest;      /* for probes 2 to t; its last block is a miniblock and block t */
  uint64_t miniblock_range; /* two digits of this radix can spell any block */
  uint64_t copy_bits;       /* the tables of `rest` after its first */
} fid_parallel_shape;

typedef struct fid_parallel_pair {
  fid_set_shape shape;
  fid_parallel_shape tables;
  const uint64_t *storage;
} fid_parallel_pair;

FID_DECLARE_KERNELS(fid_parallel_pair_kernels)

/* The ranges that make the tables smallest. */
fid_parallel_shape fid_parallel_shape_for(uint64_t max_key, unsigned probes);

/* UINT64_MAX if the size does not fit a word. */
uint64_t fid_parallel_bits(const fid_parallel_shape *shape);

/* Writes the tables of {x, y} over zeros. For one key, pass it twice. */
void fid_parallel_store(const fid_parallel_shape *shape, uint64_t *storage, uint64_t x, uint64_t y);

FID_INLINE uint64_t fid_miniblock(const fid_parallel_shape *shape, uint64_t block, bool which) {
  return which ? block / shape->miniblock_range : block % shape->miniblock_range;
}

/* Equation 4.4.5: the last probe checks a miniblock of the first block too. */
FID_INLINE void fid_add_miniblock(const fid_parallel_shape *shape, uint64_t *blocks,
                                  uint64_t first_block, bool which) {
  uint64_t *last = &blocks[shape->rest.probes - 1];
  *last = *last * shape->miniblock_range + fid_miniblock(shape, first_block, which);
}

/* Where `rest` would start, if it had its own first table. */
FID_INLINE uint64_t fid_copy_offset(const fid_parallel_shape *shape, bool which) {
  return shape->rest.block_range + fid_choose(which, shape->copy_bits, 0);
}

FID_INLINE bool fid_parallel_member(const fid_parallel_shape *shape, const uint64_t *storage,
                                    uint64_t x) {
  const uint64_t range = shape->rest.block_range, first_block = x % range;
  uint64_t blocks[FID_BITPROBE_MAX_PROBES];
  fid_pair_cut(&shape->rest, x / range, blocks);
  const bool which = fid_probe_bit(storage, first_block);
  const bool second_bit = fid_probe_bit(storage, range + blocks[0]);
  fid_add_miniblock(shape, blocks, first_block, which);
  return fid_pair_follow(&shape->rest, storage, fid_copy_offset(shape, which), blocks, second_bit);
}

#endif
