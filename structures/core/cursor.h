/* Cursors over any set that has select or succ.
 *
 * A cursor holds some consecutive keys. If the structure has a native scan, short moves decode a
 * block of them at once and search that, and long ones are a succ. Counting the seeks that each
 * block serves, and measuring every few long ones by a rank, tells which kind is being made. */
#ifndef FID_CORE_CURSOR_H
#define FID_CORE_CURSOR_H

#include "structures/core/structure.h"

enum { FID_CURSOR_BLOCK = 128, FID_CURSOR_GROUP = 8 };

/* Moves to the first key of the block at or after x, which there must be. */
typedef fid_answer fid_block_search(fid_cursor *cursor, uint64_t x);
FID_ISA_DECLARE(fid_block_search, fid_cursor_search)

struct fid_cursor {
  _Alignas(64) uint64_t keys[FID_CURSOR_BLOCK];        /* a block is padded with 2^64 - 1 */
  uint64_t lasts[FID_CURSOR_BLOCK / FID_CURSOR_GROUP]; /* of a block's groups */
  const fid_structure *set;
  fid_block_search *search;
  size_t count;  /* of `keys`; 0 past the last key */
  size_t at;     /* its own key among them */
  uint64_t from; /* a block starts with the first key at or after this */
  uint64_t span; /* how many positions from there a search of the block serves */
  uint64_t rank; /* of keys[0], if `ranked` */
  bool ranked;
  uint64_t served;         /* seeks, since the block was decoded */
  uint64_t until_measured; /* long seeks */
  uint64_t rank_before;    /* where the last one that was measured arrived */
};

/* A cursor in the caller's memory, past the last key. */
void fid_cursor_init(fid_cursor *cursor, const fid_structure *set);

#endif
