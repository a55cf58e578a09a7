/* Plain bits with rank and select indexes, as a component that other structures embed by value.
 *
 * Each 512-bit line has a counter: the ones before it, modulo 2^16. Rank completes the counter from
 * an exact total kept for every 2^16 bits. Select starts from two neighbouring samples, which are
 * so few ones apart that the counters between them can be compared without their high bits. It
 * interpolates a line, and compares the 16 counters around that guess at once.
 *
 *   words     | line 0 | line 1 | ...                       512 bits each
 *   counters  |   c0   |   c1   | ...                       16 bits a line
 *   totals    |    lines 0 to 127     | ...                 64 bits each
 *   samples   | the line of every 2^k-th one | ...          one array for ones, one for zeros
 *
 * Space: 3.22% for rank, and at most 0.16% for each select at 2^28 bits. Rank takes constant time.
 * Select does too where the ones are evenly spread; elsewhere it takes the logarithm of the number
 * of lines between two samples. For a worst-case constant, see
 * structures/components/bits/select_index.h. */
#ifndef FID_BITVECTOR_H
#define FID_BITVECTOR_H

#include "structures/components/bits/line.h"

/* Which selects to index. Rank is always there. */
enum { FID_BITVECTOR_SELECT1 = 1, FID_BITVECTOR_SELECT0 = 2 };

enum {
  FID_BITVECTOR_TOTAL_BITS = 1 << 16, /* bits for each exact total */
  FID_BITVECTOR_WINDOW = 16           /* counters that select compares at once */
};

typedef struct fid_bitvector_samples {
  fid_packed lines; /* ends with the last line */
  unsigned shift;   /* log2 of the ones, or zeros, from one sample to the next */
} fid_bitvector_samples;

typedef struct fid_bitvector {
  uint64_t length, ones;
  const uint64_t *words; /* may be read with the functions of packed.h */
  const uint16_t *counters;
  const uint64_t *totals;
  fid_bitvector_samples one_samples, zero_samples;
} fid_bitvector;

/* `length` bits with ones at the `count` positions, which are below `length` and in any order. */
fid_status fid_bitvector_init(fid_bitvector *vector, fid_builder *builder,
                              const uint64_t *positions, uint64_t count, uint64_t length,
                              unsigned selects);

/* Takes over a block from fid_alloc or fid_alloc_bits whose bits from `length` on are zero. The
 * block is padded and may move: afterwards use vector->words. */
fid_status fid_bitvector_adopt(fid_bitvector *vector, fid_builder *builder, uint64_t *words,
                               uint64_t length, unsigned selects);

/* position < length. */
FID_INLINE bool fid_bitvector_get(const fid_bitvector *vector, uint64_t position) {
  return fid_bit_get(vector->words, position);
}

/* The ones before `position`, which may equal the length. */
FID_INLINE uint64_t fid_bitvector_rank(const fid_bitvector *vector, uint64_t position) {
  const uint64_t line = position / FID_LINE_BITS;
  const uint64_t total = vector->totals[position / FID_BITVECTOR_TOTAL_BITS];
  return total + (uint16_t)(vector->counters[line] - total) +
         fid_line_rank(vector->words + line * FID_LINE_WORDS, position % FID_LINE_BITS);
}

FID_INLINE void fid_bitvector_prefetch_rank(const fid_bitvector *vector, uint64_t position) {
  fid_prefetch(vector->words + position / 64);
  fid_prefetch(vector->counters + position / FID_LINE_BITS);
}

#include "structures/sets/bitvector/select.h"

/* The position of the one with `rank` ones before it. rank < ones. */
FID_INLINE uint64_t fid_bitvector_select1(const fid_bitvector *vector, uint64_t rank) {
  return fid_bitvector_select(vector, FID_ONES, rank);
}

/* The same for zeros. rank < length - ones. */
FID_INLINE uint64_t fid_bitvector_select0(const fid_bitvector *vector, uint64_t rank) {
  return fid_bitvector_select(vector, FID_ZEROS, rank);
}

#endif
