/* A bit vector with its empty stretches cut out, level by level: for keys that are dense locally.
 *
 * The universe is cut into chunks of 2^t bits, and only chunks that hold a key are stored. The
 * level above has one bit for each chunk, saying whether it was stored, and is cut in the same way
 * for as long as that saves space. One rank a level takes a position down; one select a level takes
 * it up.
 *
 *   keys      1, 2, 13 of U = 16, with t = 2
 *   level 1   | 1 0 0 1 |
 *   level 0   | 0 1 1 0 | 0 1 0 0 |
 *
 * Space: 1.035 * 2^t bits for each stored chunk. Time: at most log2(U) / t levels, without a branch
 * that depends on the argument of rank. */
#ifndef FID_BITVECTOR_TRIE_H
#define FID_BITVECTOR_TRIE_H

#include "structures/sets/bitvector/bitvector.h"

enum { FID_TRIE_MIN_T = 2, FID_TRIE_MAX_T = 12 };

typedef struct fid_bitmap_trie {
  fid_set_shape shape;
  fid_bitvector *levels; /* the keys' own bits first */
  unsigned top;          /* the last level, which is stored whole */
  unsigned chunk_log;    /* t */
} fid_bitmap_trie;

FID_DECLARE_KERNELS(fid_bitmap_trie_kernels)

#endif
