/* The steps of the queries of coarse.h. `t` is a constant in every call, so the loops unroll and no
 * branch depends on a position. `flip` is FID_ONES or FID_ZEROS; the comments speak of ones. */
#ifndef FID_BITVECTOR_COARSE_STEPS_H
#define FID_BITVECTOR_COARSE_STEPS_H

#include "structures/sets/bitvector/coarse.h"

FID_INLINE uint64_t fid_coarse_lines(unsigned t) {
  return (UINT64_C(1) << t) / FID_LINE_BITS;
}

/* ---- Rank ---- */

/* The end of a block that is nearest to x, as the number of the block that begins there. */
FID_INLINE uint64_t fid_coarse_nearest_end(unsigned t, uint64_t x) {
  return ((x >> (t - 1)) + 1) / 2;
}

/* The k-th line of x's half of its block, if it lies between x and the nearest end. Otherwise it is
 * x's own line, which costs no further cache miss. */
FID_INLINE const uint64_t *fid_coarse_line_towards_end(const fid_coarse_set *set, unsigned t,
                                                       uint64_t x, uint64_t k) {
  const uint64_t half = x >> (t - 1), own = x / FID_LINE_BITS;
  const uint64_t line = half * (fid_coarse_lines(t) / 2) + k;
  return set->words + fid_choose((line > own) == half % 2, line, own) * FID_LINE_WORDS;
}

/* The ones between x and that end. */
FID_INLINE uint64_t fid_coarse_ones_to_end(const fid_coarse_set *set, unsigned t, uint64_t x) {
  const uint64_t backwards = -(x >> (t - 1) & 1), offset = fid_low_bits(x, t - 1);
#if FID_HAS_AVX512
  __m512i ones = _mm512_setzero_si512();
  for (uint64_t k = 0; k < fid_coarse_lines(t) / 2; k++) {
    const __m512i ends = fid_lane_starts() + _mm512_set1_epi64((long long)k * FID_LINE_BITS + 64);
    const __m512i mask = fid_lane_prefixes(ends, offset) ^ _mm512_set1_epi64((long long)backwards);
    ones +=
        _mm512_popcnt_epi64(_mm512_load_si512(fid_coarse_line_towards_end(set, t, x, k)) & mask);
  }
  return fid_lanes_sum(ones);
#else
  const uint64_t own = offset / FID_LINE_BITS;
  const uint64_t before =
      fid_line_rank(set->words + x / FID_LINE_BITS * FID_LINE_WORDS, x % FID_LINE_BITS);
  uint64_t ones = (before ^ backwards) - backwards;
  for (uint64_t k = 0; k < fid_coarse_lines(t) / 2; k++)
    ones += fid_line_popcount(fid_coarse_line_towards_end(set, t, x, k), FID_ONES) &
            (-(uint64_t)(k < own) ^ backwards);
  return ones;
#endif
}

/* x < U. */
FID_INLINE uint64_t fid_coarse_rank(const fid_coarse_set *set, unsigned t, uint64_t x) {
  const uint64_t end = fid_coarse_nearest_end(t, x), backwards = -(x >> (t - 1) & 1);
  const uint64_t total = set->totals[end / (FID_BITVECTOR_TOTAL_BITS >> t)];
  return total + (uint16_t)(set->counters[end] - total) +
         ((fid_coarse_ones_to_end(set, t, x) ^ backwards) - backwards);
}

/* ---- Select ---- */

/* The last total that is at most `rank`. */
FID_INLINE uint64_t fid_coarse_find_total(const fid_coarse_set *set, uint64_t flip, uint64_t rank) {
  const fid_coarse_samples *samples = flip ? &set->zero_samples : &set->one_samples;
  uint64_t first = fid_packed_get(&samples->totals, rank >> samples->shift);
  uint64_t count = fid_packed_get(&samples->totals, (rank >> samples->shift) + 1) - first + 1;
  for (; FID_UNLIKELY(count > FID_COARSE_WINDOW); count -= count / 2) {
    FID_TRACE("coarse-search");
    const uint64_t middle = first + count / 2;
    first = fid_choose(fid_coarse_total(set, flip, middle) <= rank, middle, first);
  }
#if FID_HAS_AVX512
  const __m512i ones = _mm512_loadu_si512(set->totals + first);
  const __m512i starts =
      (_mm512_set1_epi64((long long)first) + _mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7)) *
      FID_BITVECTOR_TOTAL_BITS;
  return first - 1 +
         fid_popcount(_mm512_cmple_epu64_mask(flip ? _mm512_sub_epi64(starts, ones) : ones,
                                              _mm512_set1_epi64((long long)rank)));
#else
  uint64_t passed = 0;
  for (uint64_t k = 1; k < FID_COARSE_WINDOW; k++)
    passed += fid_coarse_total(set, flip, first + k) <= rank;
  return first + passed;
#endif
}

/* The ones before a block, modulo 2^16. */
FID_INLINE uint16_t fid_coarse_counter(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                       uint64_t block) {
  return (uint16_t)(flip ? (block << t) - set->counters[block] : set->counters[block]);
}

/* The block that holds the answer, given its total. */
FID_INLINE uint64_t fid_coarse_find_block(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                          uint64_t total, uint64_t rank) {
  const unsigned blocks = FID_BITVECTOR_TOTAL_BITS >> t;
  const uint64_t before = fid_coarse_total(set, flip, total);
  uint64_t block = total * blocks;
#if FID_HAS_AVX2
  const __m256i base = _mm256_set1_epi16((short)set->totals[total]);
  const __m256i rest = _mm256_set1_epi16((short)(rank - before));
  const __m256i numbers = _mm256_setr_epi16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  uint64_t bytes_passed = 0;
  for (unsigned k = 0; k < blocks; k += 16) {
    const __m256i ones =
        _mm256_sub_epi16(_mm256_load_si256((const __m256i *)(set->counters + block + k)), base);
    const __m256i starts =
        _mm256_slli_epi16(_mm256_add_epi16(numbers, _mm256_set1_epi16((short)k)), (int)t);
    const __m256i counts = flip ? _mm256_sub_epi16(starts, ones) : ones;
    bytes_passed += fid_popcount(
        (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi16(_mm256_max_epu16(counts, rest), rest)));
  }
  return block + bytes_passed / 2 - 1;
#else
  for (unsigned step = blocks / 2; step > 0; step /= 2) {
    const uint16_t count = (uint16_t)(fid_coarse_counter(set, t, flip, block + step) - before);
    block += step & -(uint64_t)(count <= rank - before);
  }
  return block;
#endif
}

/* The ones of `lines` lines. */
FID_INLINE uint64_t fid_coarse_popcount(const uint64_t *words, uint64_t flip, uint64_t lines) {
#if FID_HAS_AVX512
  __m512i counts = _mm512_setzero_si512();
  for (uint64_t k = 0; k < lines; k++)
    counts += _mm512_popcnt_epi64(_mm512_load_si512(words + k * FID_LINE_WORDS));
  const uint64_t ones = fid_lanes_sum(counts);
#else
  uint64_t ones = 0;
  for (uint64_t k = 0; k < lines; k++)
    ones += fid_line_popcount(words + k * FID_LINE_WORDS, FID_ONES);
#endif
  return flip ? lines * FID_LINE_BITS - ones : ones;
}

/* The ones of a block before the answer, and in all. */
typedef struct fid_coarse_share {
  uint64_t rest, ones;
} fid_coarse_share;

FID_INLINE fid_coarse_share fid_coarse_share_of(const fid_coarse_set *set, unsigned t,
                                                uint64_t flip, uint64_t block, uint64_t rank) {
  const uint16_t before = fid_coarse_counter(set, t, flip, block);
  return (fid_coarse_share){(uint16_t)(rank - before),
                            (uint16_t)(fid_coarse_counter(set, t, flip, block + 1) - before)};
}

/* The half of a block that would hold the answer if the block's ones were evenly spread, numbered
 * among all halves. */
FID_INLINE uint64_t fid_coarse_guess_half(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                          uint64_t total, uint64_t rank) {
  const uint64_t block = fid_coarse_find_block(set, t, flip, total, rank);
  const fid_coarse_share share = fid_coarse_share_of(set, t, flip, block, rank);
  return 2 * block + (2 * share.rest >= share.ones);
}

FID_INLINE const uint64_t *fid_coarse_half(const fid_coarse_set *set, unsigned t, uint64_t half) {
  return set->words + (half << (t - 1)) / 64;
}

/* The block's two counters tell what the other half holds, so it is read only after a bad guess. */
FID_INLINE uint64_t fid_coarse_select_from(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                           uint64_t half, uint64_t rank) {
  const uint64_t lines = fid_coarse_lines(t) / 2;
  const fid_coarse_share share = fid_coarse_share_of(set, t, flip, half / 2, rank);
  const uint64_t ones = fid_coarse_popcount(fid_coarse_half(set, t, half), flip, lines);
  uint64_t rest = share.rest - fid_choose(half % 2, share.ones - ones, 0);
  if (FID_UNLIKELY(rest >= ones)) {
    FID_TRACE("coarse-other-half");
    FID_OPAQUE(half); /* keeps this a branch, so that the usual case need not wait for the count */
    rest = share.rest - fid_choose(half % 2, 0, ones);
    half ^= 1;
  }
  uint64_t line = half * lines, position = 0;
  for (uint64_t step = lines / 2; step > 0; step /= 2) {
    const uint64_t passed = fid_coarse_popcount(set->words + line * FID_LINE_WORDS, flip, step);
    const uint64_t past = -(uint64_t)(passed <= rest);
    line += step & past;
    rest -= passed & past;
  }
  fid_line_select(set->words + line * FID_LINE_WORDS, flip, rest, &position);
  return line * FID_LINE_BITS + position;
}

FID_INLINE uint64_t fid_coarse_select(const fid_coarse_set *set, unsigned t, uint64_t flip,
                                      uint64_t rank) {
  const uint64_t total = fid_coarse_find_total(set, flip, rank);
  return fid_coarse_select_from(set, t, flip, fid_coarse_guess_half(set, t, flip, total, rank),
                                rank);
}

#endif
