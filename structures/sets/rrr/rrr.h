/* The bit vector of Raman, Raman and Rao (SODA 2002): each block is stored as its class, the number
 * of its ones, and its offset, which says which block of that class it is (leaf.h).
 *
 *   classes     | c0 | c1 | c2 | ...        ceil(log2(b + 1)) bits each, for blocks of b bits
 *   offsets     | o0 |o1|  o2  | ...        ceil(log2 C(b, class)) bits each
 *   directory   the ones and the offset bits before each group of blocks (directory.h)
 *
 * Every block pays for a class and for rounding its offset to whole bits, so the redundancy is
 * O(log b / b) a position; Succincter pays that once for 2^t leaves. A query adds up the classes of
 * one group and decodes one block: by one lookup up to 16 bits, and bit by bit above that. */
#ifndef FID_RRR_RRR_H
#define FID_RRR_RRR_H

#include "structures/components/block_code/directory.h"
#include "structures/components/block_code/leaf.h"

typedef struct fid_rrr {
  fid_set_shape shape;
  unsigned group_log;           /* log2 of the blocks in a group. The last is filled with zeros. */
  fid_leaf_coder blocks;        /* its width is b */
  const uint8_t *offset_widths; /* by class */
  fid_packed classes;
  const uint64_t *offsets;
  fid_block_directory groups;
} fid_rrr;

enum { FID_RRR_MAX_BLOCK = 64, FID_RRR_MAX_GROUP_LOG = 8 };

/* From the first `length` >= 1 bits of a string from fid_alloc_bits, which is not needed
 * afterwards. Blocks have `block_width` bits, and a group has 2^group_log of them. */
fid_status fid_rrr_init(fid_rrr *rrr, fid_builder *builder, const uint64_t *words, uint64_t length,
                        unsigned block_width, unsigned group_log);

/* The same from a set. */
fid_status fid_rrr_init_from_keys(fid_rrr *rrr, fid_builder *builder, const fid_input *input,
                                  unsigned block_width, unsigned group_log);

FID_DECLARE_KERNELS(fid_rrr_kernels)

/* A block, and what lies before it. */
typedef struct fid_rrr_cursor {
  uint64_t block, ones;
  fid_extent before;
} fid_rrr_cursor;

FID_INLINE uint64_t fid_rrr_class(const fid_rrr *rrr, uint64_t block) {
  return fid_bits_get_short(rrr->classes.words, block * rrr->classes.width, rrr->classes.width);
}

/* Starts both cache misses of a query at once, from a guess as fid_directory_guess gives it. */
FID_INLINE void fid_rrr_prefetch(const fid_rrr *rrr, uint64_t guess) {
  const uint64_t group = guess >> FID_GUESS_FRACTION_BITS;
  const fid_extent *super = &rrr->groups.supers[group >> FID_SUPERBLOCK_LOG];
  const unsigned scale = FID_SUPERBLOCK_LOG + FID_GUESS_FRACTION_BITS;
  fid_packed_prefetch(&rrr->classes, group << rrr->group_log);
  fid_prefetch_bit(rrr->offsets,
                   super[0].bits +
                       ((super[1].bits - super[0].bits) * fid_low_bits(guess, scale) >> scale));
}

FID_INLINE fid_rrr_cursor fid_rrr_first_block(const fid_rrr *rrr, uint64_t group) {
  const uint64_t block = group << rrr->group_log;
  return (fid_rrr_cursor){block, fid_rrr_class(rrr, block),
                          fid_directory_before(&rrr->groups, group >> FID_SUPERBLOCK_LOG,
                                               group % FID_SUPERBLOCK_BLOCKS)};
}

FID_INLINE void fid_rrr_advance(const fid_rrr *rrr, fid_rrr_cursor *at) {
  at->before.ones += at->ones;
  at->before.bits += rrr->offset_widths[at->ones];
  at->ones = fid_rrr_class(rrr, ++at->block);
}

FID_INLINE uint64_t fid_rrr_offset(const fid_rrr *rrr, const fid_rrr_cursor *at) {
  return fid_bits_get(rrr->offsets, at->before.bits, rrr->offset_widths[at->ones]);
}

/* Real vectors have many blocks of only zeros or only ones. Where decoding takes more than one
 * lookup, it pays to branch on that. */
FID_INLINE bool fid_rrr_skips(const fid_rrr *rrr, uint64_t ones) {
  return rrr->blocks.width > FID_LEAF_MAX_TABLE_WIDTH && (ones == 0 || ones == rrr->blocks.width);
}

/* x < length. */
FID_OUTLINE fid_ranked_bit fid_rrr_rank(const fid_rrr *rrr, uint64_t x) {
  const uint64_t block = x / rrr->blocks.width;
  fid_rrr_prefetch(rrr, block << (FID_GUESS_FRACTION_BITS - rrr->group_log));
  fid_rrr_cursor at = fid_rrr_first_block(rrr, block >> rrr->group_log);
  while (at.block < block)
    fid_rrr_advance(rrr, &at);
  const unsigned position = (unsigned)(x % rrr->blocks.width);
  fid_ranked_bit found =
      fid_rrr_skips(rrr, at.ones)
          ? (fid_ranked_bit){fid_min(at.ones, position), at.ones > 0}
          : fid_leaf_rank(&rrr->blocks, at.ones, fid_rrr_offset(rrr, &at), position);
  found.rank += at.before.ones;
  return found;
}

FID_INLINE bool fid_rrr_get(const fid_rrr *rrr, uint64_t x) {
  const uint64_t ones = fid_rrr_class(rrr, x / rrr->blocks.width);
  return fid_rrr_skips(rrr, ones) ? ones > 0 : fid_rrr_rank(rrr, x).set;
}

/* The position of the bit equal to `value` that has `rank` such bits before it. It must exist. */
FID_INLINE uint64_t fid_rrr_select(const fid_rrr *rrr, bool value, uint64_t rank) {
  const fid_block_directory *groups = &rrr->groups;
  const uint64_t width = rrr->blocks.width;
  const uint64_t guess =
      fid_directory_guess(groups, value, rank, fid_directory_find_super(groups, value, rank));
  fid_rrr_prefetch(rrr, guess);
  fid_rrr_cursor at =
      fid_rrr_first_block(rrr, fid_directory_find_block(groups, value, rank, guess));
  while (fid_items(value, (at.block + 1) * width, at.before.ones + at.ones) <= rank)
    fid_rrr_advance(rrr, &at);
  const uint64_t rest = rank - fid_items(value, at.block * width, at.before.ones);
  if (fid_rrr_skips(rrr, at.ones))
    return at.block * width + rest;
  const uint64_t word = fid_leaf_decode(&rrr->blocks, at.ones, fid_rrr_offset(rrr, &at));
  return at.block * width + fid_select_in_word(value ? word : ~word, (unsigned)rest);
}

#endif
