/* Comparisons with up to 32 tops at once. Bit j of a result stands for slot j. */
#ifndef FID_SHUFFLED_BUCKETS_TOPS_H
#define FID_SHUFFLED_BUCKETS_TOPS_H

#include "structures/components/bits/decode.h"
#include "structures/sets/shuffled_buckets/shuffled_buckets.h"

typedef struct sb_slots {
  const uint8_t *bytes;
  unsigned count;
  bool narrow;
} sb_slots;

FID_INLINE unsigned sb_top(sb_slots slots, uint64_t slot) {
  return slots.narrow ? slots.bytes[slot] : ((const uint16_t *)slots.bytes)[slot];
}

FID_INLINE uint32_t sb_all(sb_slots slots) {
  return (uint32_t)fid_low_mask(slots.count);
}

#if FID_HAS_AVX2
/* A second half without live slots repeats the first, which saves a cache line. */
FID_INLINE __m256i sb_half(sb_slots slots, unsigned half) {
  const size_t index = half & (slots.count > 16);
  return slots.narrow ? _mm256_cvtepu8_epi16(_mm_loadu_si128((const __m128i *)slots.bytes + index))
                      : _mm256_loadu_si256((const __m256i *)slots.bytes + index);
}

FID_INLINE __m256i sb_slot_numbers(unsigned half) {
  return _mm256_add_epi16(_mm256_setr_epi16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
                          _mm256_set1_epi16((short)(16 * half)));
}
#endif

#if FID_HAS_AVX512
FID_INLINE __m512i sb_lanes(sb_slots slots) {
  return slots.narrow
             ? _mm512_cvtepu8_epi16(_mm256_loadu_si256((const void *)slots.bytes))
             : _mm512_inserti64x4(_mm512_castsi256_si512(sb_half(slots, 0)), sb_half(slots, 1), 1);
}

FID_INLINE uint32_t sb_below(sb_slots slots, unsigned top) {
  return _mm512_mask_cmplt_epu16_mask(sb_all(slots), sb_lanes(slots),
                                      _mm512_set1_epi16((short)top));
}

FID_INLINE uint32_t sb_equal(sb_slots slots, unsigned top) {
  return _mm512_mask_cmpeq_epu16_mask(sb_all(slots), sb_lanes(slots),
                                      _mm512_set1_epi16((short)top));
}
#elif FID_HAS_AVX2
FID_INLINE uint32_t sb_mask_of(__m256i first, __m256i second) {
  return (uint32_t)_mm256_movemask_epi8(
      _mm256_permute4x64_epi64(_mm256_packs_epi16(first, second), _MM_SHUFFLE(3, 1, 2, 0)));
}

FID_INLINE uint32_t sb_below(sb_slots slots, unsigned top) {
  const __m256i sign = _mm256_set1_epi16(INT16_MIN), limit = _mm256_set1_epi16((short)top) ^ sign;
  return sb_all(slots) & sb_mask_of(_mm256_cmpgt_epi16(limit, sb_half(slots, 0) ^ sign),
                                    _mm256_cmpgt_epi16(limit, sb_half(slots, 1) ^ sign));
}

FID_INLINE uint32_t sb_equal(sb_slots slots, unsigned top) {
  const __m256i wanted = _mm256_set1_epi16((short)top);
  return sb_all(slots) & sb_mask_of(_mm256_cmpeq_epi16(wanted, sb_half(slots, 0)),
                                    _mm256_cmpeq_epi16(wanted, sb_half(slots, 1)));
}
#else
FID_INLINE uint32_t sb_below(sb_slots slots, unsigned top) {
  uint32_t mask = 0;
  for (unsigned slot = slots.count; slot-- > 0;)
    mask = 2 * mask + (sb_top(slots, slot) < top);
  return mask;
}

FID_INLINE uint32_t sb_equal(sb_slots slots, unsigned top) {
  uint32_t mask = 0;
  for (unsigned slot = slots.count; slot-- > 0;)
    mask = 2 * mask + (sb_top(slots, slot) == top);
  return mask;
}
#endif

#if FID_HAS_AVX512
/* Orders each pair of lanes whose numbers differ by the bits of `change`. */
FID_INLINE __m512i sb_exchange(__m512i lanes, unsigned change) {
  const __m512i sources = fid_byte_numbers() ^ _mm512_set1_epi8((char)(2 * change));
  const __m512i others =
      change < 8 ? _mm512_shuffle_epi8(lanes, sources) : _mm512_permutexvar_epi8(sources, lanes);
  const uint32_t lower = UINT32_MAX / ((1U << (1U << fid_floor_log2(change))) + 1);
  return _mm512_mask_min_epu16(_mm512_max_epu16(lanes, others), lower, lanes, others);
}

/* A bitonic sort. */
FID_INLINE __m512i sb_sort(__m512i lanes) {
#pragma GCC unroll 5
  for (unsigned level = 1; level <= 5; level++) {
    lanes = sb_exchange(lanes, (1U << level) - 1);
#pragma GCC unroll 4
    for (unsigned bit = level - 1; bit > 0; bit--)
      lanes = sb_exchange(lanes, 1U << (bit - 1));
  }
  return lanes;
}

/* The top that has `rank` others before it in sorted order. */
FID_INLINE unsigned sb_top_of_rank(sb_slots slots, unsigned rank) {
  const __m512i lanes =
      sb_sort(_mm512_mask_mov_epi16(_mm512_set1_epi16(-1), sb_all(slots), sb_lanes(slots)));
  return (uint16_t)_mm512_permutexvar_epi16(_mm512_set1_epi16((short)rank), lanes)[0];
}
#else
/* The same by quickselect: the slots are in a random order already. */
FID_INLINE unsigned sb_top_of_rank(sb_slots slots, unsigned rank) {
  unsigned best = 0;
  for (uint32_t open = sb_all(slots); open != 0;) {
    const unsigned top = sb_top(slots, fid_lowest_one(open));
    const uint32_t below = sb_below(slots, top);
    const bool reached = fid_popcount(below) <= rank;
    best = (unsigned)fid_choose(reached, top, best);
    open &= (open - 1) & (below ^ -(uint32_t)reached);
  }
  return best;
}
#endif

/* The top that is next above `top`, or next below it. There must be one. Distances that go the
 * wrong way wrap round to more than any other. */
FID_INLINE unsigned sb_top_beside(sb_slots slots, unsigned top, bool above) {
#if FID_HAS_AVX2
  const __m256i from = _mm256_set1_epi16((short)top);
  __m256i halves[2];
  for (unsigned half = 0; half < 2; half++) {
    const __m256i tops = sb_half(slots, half);
    const __m256i distances = above ? _mm256_sub_epi16(tops, from) : _mm256_sub_epi16(from, tops);
    halves[half] = distances | _mm256_cmpgt_epi16(sb_slot_numbers(half),
                                                  _mm256_set1_epi16((short)(slots.count - 1)));
  }
  const __m256i both = _mm256_min_epu16(halves[0], halves[1]);
  const unsigned least = (uint16_t)_mm_cvtsi128_si32(_mm_minpos_epu16(
      _mm_min_epu16(_mm256_castsi256_si128(both), _mm256_extracti128_si256(both, 1))));
#else
  unsigned least = UINT16_MAX;
  for (unsigned slot = 0; slot < slots.count; slot++) {
    const unsigned other = sb_top(slots, slot);
    least = (unsigned)fid_min(least, above ? other - top : top - other);
  }
#endif
  return above ? top + least : top - least;
}

#endif
