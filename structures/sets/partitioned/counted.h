/* Up to 16 lines of bits with rank and select: a part's bitmap, or the high bits of its list.
 *
 *   | ones before line 1 | ... before the last line | line 0 | line 1 | ...       16-bit counters
 *
 * One vector comparison covers all the counters, for ones or for zeros, so select needs no samples
 * and takes constant time. Positions count from the start of line 0. */
#ifndef FID_PARTITIONED_COUNTED_H
#define FID_PARTITIONED_COUNTED_H

#include "structures/sets/partitioned/codes.h"

/* Offsets are in bytes of `words`. Two bytes before the counters must be readable. */
typedef struct fid_counted {
  const uint64_t *words;
  uint64_t counters_at, lines_at;
  uint64_t counters, length;
} fid_counted;

/* The one of `size` bits that begins at a byte of `words`. */
FID_INLINE fid_counted fid_counted_in(const uint64_t *words, uint64_t byte, uint64_t size) {
  const uint64_t counters = fid_counters_in(size);
  return (fid_counted){words, byte, byte + counters * sizeof(uint16_t), counters,
                       size - counters * FID_PART_COUNTER_BITS};
}

/* Where a position is among the bits of `words`. */
FID_INLINE uint64_t fid_counted_bit(fid_counted bits, uint64_t position) {
  return 8 * bits.lines_at + position;
}

FID_INLINE uint64_t fid_counter_at(fid_counted bits, uint64_t line) {
  return bits.counters_at + (line - 1) * sizeof(uint16_t);
}

FID_INLINE const unsigned char *fid_counted_line(fid_counted bits, uint64_t line) {
  return (const unsigned char *)bits.words + bits.lines_at + line * FID_LINE_BYTES;
}

FID_INLINE void fid_counted_prefetch(fid_counted bits, uint64_t line) {
  fid_prefetch(fid_counted_line(bits, line));
  fid_prefetch(fid_counted_line(bits, line) + FID_LINE_BYTES - 1);
}

/* The ones, or zeros, before a line. */
FID_INLINE uint64_t fid_counted_before(fid_counted bits, uint64_t flip, uint64_t line) {
  uint16_t counter;
  memcpy(&counter, (const unsigned char *)bits.words + fid_counter_at(bits, line), sizeof counter);
  const uint64_t ones = fid_choose(line > 0, counter, 0);
  return flip ? line * FID_LINE_BITS - ones : ones;
}

/* The ones before a position. position < length. */
FID_INLINE uint64_t fid_counted_rank(fid_counted bits, uint64_t position) {
  const uint64_t line = position / FID_LINE_BITS;
  return fid_counted_before(bits, FID_ONES, line) +
         fid_line_rank(fid_counted_line(bits, line), position % FID_LINE_BITS);
}

/* The line of the one, or zero, that has `rank` others before it. */
FID_INLINE uint64_t fid_counted_find_line(fid_counted bits, uint64_t flip, uint64_t rank) {
#if FID_HAS_AVX2
  const __m256i ones =
      _mm256_loadu_si256((const void *)((const unsigned char *)bits.words + bits.counters_at));
  const __m256i starts = _mm256_slli_epi16(
      _mm256_setr_epi16(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16), 9);
  const __m256i past = _mm256_cmpgt_epi16(flip ? _mm256_sub_epi16(starts, ones) : ones,
                                          _mm256_set1_epi16((short)rank));
  return _tzcnt_u32((uint32_t)_mm256_movemask_epi8(past) | UINT32_C(1) << 2 * bits.counters) / 2;
#else
  uint64_t line = 0;
  for (uint64_t step = FID_PART_MAX_LINES / 2; step > 0; step /= 2) {
    const uint64_t next = fid_min(line + step, bits.counters);
    line = fid_choose(fid_counted_before(bits, flip, next) <= rank, next, line);
  }
  return line;
#endif
}

/* The position of that one, or zero, which must exist. */
FID_INLINE uint64_t fid_counted_select(fid_counted bits, uint64_t flip, uint64_t rank) {
  const uint64_t line = fid_counted_find_line(bits, flip, rank);
  uint64_t position = 0;
  fid_line_select(fid_counted_line(bits, line), flip, rank - fid_counted_before(bits, flip, line),
                  &position);
  return line * FID_LINE_BITS + position;
}

FID_OUTLINE uint64_t fid_counted_select_distant(fid_counted bits, uint64_t rank) {
  FID_TRACE("part-distant-neighbour");
  return fid_counted_select(bits, FID_ONES, rank);
}

/* The position of the last one before `end`, which has `rank` ones before it. */
FID_INLINE uint64_t fid_counted_last(fid_counted bits, uint64_t end, uint64_t rank) {
  uint64_t position;
  if (FID_LIKELY(fid_last_before(bits.words, FID_ONES, fid_counted_bit(bits, end), &position)))
    return position - fid_counted_bit(bits, 0);
  return fid_counted_select_distant(bits, rank);
}

/* The position of the first one from `first` on, which has `rank` ones before it. */
FID_INLINE uint64_t fid_counted_next(fid_counted bits, uint64_t first, uint64_t rank) {
  uint64_t position;
  if (FID_LIKELY(fid_one_from(bits.words, fid_counted_bit(bits, first), &position)))
    return position - fid_counted_bit(bits, 0);
  return fid_counted_select_distant(bits, rank);
}

#endif
