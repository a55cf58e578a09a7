/* A sorted sequence cut into superblocks, the values that share their high bits (Section 2).
 *
 * Elias-Fano's unary high bits give a superblock's ranks in constant time, and within a superblock
 * the low bits alone order the values. The dual sequence y(i) = x(i) - i of Lemma 2.1 has high bits
 * of its own but no low bits: cut at the same width, they are those of L[i] - i.
 *
 *   x       2, 3, 9, 13, 14      H  | 1 1 0 | 0 | 1 0 | 1 1 0 |      L  | 2 | 3 | 1 | 1 | 2 |
 *   y       2, 2, 7, 10, 10      H' | 1 1 0 | 1 0 | 1 1 0 |          (L[i] - i) mod 4
 *
 * The dual repeats a value for each run of keys, so every search here allows repeats. */
#ifndef FID_GORS_SUPERBLOCKS_H
#define FID_GORS_SUPERBLOCKS_H

#include "structures/sets/elias_fano/elias_fano.h"

/* Denser samples than Elias-Fano's default, since the longest scan enters the bound on reads. */
enum {
  FID_SUPERBLOCK_T = 7,
  FID_SUPERBLOCK_MAX_WORDS = 2 * FID_SELECT_MAX_WORDS(FID_SUPERBLOCK_T)
};

/* A sorted array, or its dual, during a build. */
typedef struct fid_sequence {
  const uint64_t *values;
  uint64_t count;
  uint64_t max_value; /* of the values and of the queries */
  bool dual;
} fid_sequence;

static inline uint64_t fid_sequence_at(const fid_sequence *sequence, uint64_t i) {
  return sequence->values[i] - (sequence->dual ? i : 0);
}

typedef struct fid_superblocks {
  fid_ef code;        /* for a dual, of the high bits only */
  fid_packed low;     /* L; for a dual, that of its keys */
  uint64_t dual_mask; /* all ones for a dual, else 0 */
} fid_superblocks;

/* Cuts after the top `high_width` bits of the universe. Supports fid_ef_select on `code`. */
fid_status fid_superblocks_init(fid_superblocks *blocks, fid_builder *builder,
                                const fid_sequence *keys, unsigned high_width);

/* The same without select, counted as an index under `part`. */
fid_status fid_superblocks_init_index(fid_superblocks *blocks, fid_builder *builder,
                                      const fid_sequence *keys, unsigned high_width,
                                      const char *part);

/* `keys` holds the array of which `dual` is the dual. */
fid_status fid_superblocks_init_dual(fid_superblocks *blocks, fid_builder *builder,
                                     const fid_sequence *dual, const fid_superblocks *keys);

/* The ranks of the values that share x's high bits. x <= max_value. */
FID_INLINE fid_ef_range fid_superblock_of(const fid_superblocks *blocks, uint64_t x) {
  return fid_ef_bucket(&blocks->code, x >> blocks->low.width);
}

FID_INLINE uint64_t fid_superblocks_cut(const fid_superblocks *blocks, uint64_t x) {
  return fid_low_bits(x, blocks->low.width);
}

/* The low bits of value i. i <= count, though those of value `count` mean nothing. */
FID_INLINE uint64_t fid_superblocks_low(const fid_superblocks *blocks, uint64_t i) {
  return fid_superblocks_cut(blocks, fid_packed_get(&blocks->low, i) - (i & blocks->dual_mask));
}

/* The first rank in `range` whose low bits are at least `low`, or its end. The range lies in one
 * superblock. */
FID_INLINE uint64_t fid_superblocks_search(const fid_superblocks *blocks, fid_ef_range range,
                                           uint64_t low) {
  uint64_t base = range.begin, size = range.end - range.begin;
  if (size <= FID_PACKED_FEW && blocks->dual_mask == 0 && blocks->low.width <= FID_SHORT_FIELD)
    return base + fid_packed_search_few(&blocks->low, base, size, low);
  while (size > 1) {
    const uint64_t half = size / 2;
    base += half & -(uint64_t)(fid_superblocks_low(blocks, base + half - 1) < low);
    size -= half;
  }
  return base + (size & (fid_superblocks_low(blocks, base) < low));
}

/* The most words that fid_superblocks_search reads in a range of at most `size` values: two for
 * each step of a bisection, which also covers the few that it compares at once. */
static inline unsigned fid_superblocks_search_words(uint64_t size) {
  return 2 * (fid_ceil_log2(fid_max(size, FID_PACKED_FEW)) + 1);
}

#endif
