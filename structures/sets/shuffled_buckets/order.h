/* Reads the number that the order of a bucket's tops stands for. In the factorial base its digit j,
 * of weight j!, counts the earlier slots whose top is smaller than slot j's. The spill is the
 * leading digit. */
#ifndef FID_SHUFFLED_BUCKETS_ORDER_H
#define FID_SHUFFLED_BUCKETS_ORDER_H

#include "structures/sets/shuffled_buckets/tops.h"

#if FID_HAS_AVX2
/* The product of the four numbers after k. */
#define SB_FOUR_RADICES(k) ((UINT64_C(1) + (k)) * ((k) + 2) * ((k) + 3) * ((k) + 4))
#define SB_EIGHT_RADICES(k) (SB_FOUR_RADICES(k) * SB_FOUR_RADICES((k) + 4))

typedef uint16_t sb_words __attribute__((vector_size(32)));

/* What the eight slots from `first` on add to the digits of one half. */
FID_INLINE __m256i sb_eight_slots(sb_slots slots, unsigned half, unsigned first) {
  const __m256i tops = sb_half(slots, half);
  sb_words digits = {0};
#pragma GCC unroll 8
  for (unsigned k = 0; k < 8; k++) {
    const sb_words later = (sb_words)((sb_words)sb_slot_numbers(half) > (uint16_t)(first + k)) & 1;
    const __m256i excess =
        _mm256_subs_epu16(tops, _mm256_set1_epi16((short)sb_top(slots, first + k)));
    digits += (sb_words)_mm256_min_epu16(excess, (__m256i)later);
  }
  return (__m256i)digits;
}

/* Joins a half's digits in twos, in fours and in eights, and then the two eights. The last slot's
 * digit takes in the spill. */
FID_INLINE fid_u128 sb_join_digits(sb_slots slots, unsigned half, __m256i digits, unsigned spill) {
  const __m256i numbers = sb_slot_numbers(half), last = _mm256_set1_epi16((short)(slots.count - 1));
  const __m256i leading =
      _mm256_cmpeq_epi16(numbers, last) & _mm256_set1_epi16((short)(spill * slots.count));
  digits =
      _mm256_add_epi16(_mm256_andnot_si256(_mm256_cmpgt_epi16(numbers, last), digits), leading);
  const long long k = 16LL * half;
  const __m256i twos = _mm256_madd_epi16(
      digits, (__m256i)(((sb_words)numbers & (sb_words)_mm256_set1_epi32(~0xffff)) | 1));
  const __m256i radices = _mm256_setr_epi64x((k + 1) * (k + 2), (k + 5) * (k + 6),
                                             (k + 9) * (k + 10), (k + 13) * (k + 14));
  const __m256i fours = (twos & _mm256_set1_epi64x(UINT32_MAX)) +
                        _mm256_mul_epu32(_mm256_srli_epi64(twos, 32), radices);
  const __m256i eights =
      fours + _mm256_mul_epu32(_mm256_srli_si256(fours, 8),
                               _mm256_setr_epi64x((long long)SB_FOUR_RADICES(16 * half), 0,
                                                  (long long)SB_FOUR_RADICES(16 * half + 8), 0));
  return (fid_u128)(uint64_t)eights[2] * SB_EIGHT_RADICES(16 * half) + (uint64_t)eights[0];
}

FID_INLINE fid_u128 sb_order(sb_slots slots, unsigned spill) {
  const __m256i early = _mm256_add_epi16(sb_eight_slots(slots, 0, 0), sb_eight_slots(slots, 0, 8));
  const uint64_t low = (uint64_t)sb_join_digits(slots, 0, early, spill);
  if (slots.count <= 16)
    return low;
  __m256i late = _mm256_setzero_si256();
#pragma GCC unroll 4
  for (unsigned first = 0; first < FID_SB_SHUFFLED; first += 8)
    if (first < 24 || slots.count > first + 1)
      late = _mm256_add_epi16(late, sb_eight_slots(slots, 1, first));
  return sb_join_digits(slots, 1, late, spill) * (SB_EIGHT_RADICES(0) * SB_EIGHT_RADICES(8)) + low;
}
#else
FID_INLINE fid_u128 sb_order(sb_slots slots, unsigned spill) {
  fid_u128 number = spill;
  for (unsigned slot = slots.count; slot-- > 0;) {
    const sb_slots earlier = {slots.bytes, slot, slots.narrow};
    number = number * (slot + 1) + fid_popcount(sb_below(earlier, sb_top(slots, slot)));
  }
  return number;
}
#endif

#if FID_HAS_AVX512
enum { SB_SMALL = 16 };

/* For at most SB_SMALL wide tops, each slot's rank in the low byte of a lane and its digit in the
 * high byte. The two halves of a vector meet a pair of slots in opposite orders, so eight steps
 * compare all pairs. The top bit of the mean of a and ~b says whether a >= b. */
FID_INLINE __m256i sb_ranks_and_digits(sb_slots slots) {
  const __m512i twice = _mm512_broadcast_i64x4(sb_half(slots, 0));
  const __m512i inverted = ~_mm512_mask_rol_epi32(twice, 0xff00, twice, 16);
  __m512i not_below = _mm512_setzero_si512();
#pragma GCC unroll 8
  for (size_t pair = SB_SMALL / 2; pair-- > 0;) {
    const __m512i others = _mm512_broadcastd_epi32(_mm_loadu_si32(slots.bytes + 4 * pair));
    not_below = _mm512_shldi_epi16(not_below, _mm512_avg_epu16(others, inverted), 1);
  }
  /* Bit p of a lane stands for pair p. These choose the slots that exist, and the earlier ones. */
  const uint32_t present =
      (uint32_t)(fid_low_mask((slots.count + 1) / 2) | fid_low_mask(slots.count / 2) << 16);
  const __m512i earlier = _mm512_setr_epi32(
      0, 0x01000100, 0x03000300, 0x07000700, 0x0f000f00, 0x1f001f00, 0x3f003f00, 0x7f007f00, 0x100,
      0x01000300, 0x03000700, 0x07000f00, 0x0f001f00, 0x1f003f00, 0x3f007f00, 0x7f00ff00);
  const __m512i counts = _mm512_popcnt_epi8(~(not_below | _mm512_slli_epi16(not_below, 8)) &
                                            (earlier | _mm512_set1_epi32((int)present)));
  return _mm256_add_epi8(_mm512_castsi512_si256(counts),
                         _mm256_rol_epi32(_mm512_extracti64x4_epi64(counts, 1), 16));
}
#endif

/* What equal tops keep from the order of the `count` slots from `first` on. */
FID_OUTLINE fid_u128 sb_tied_order(const fid_ef *ties, uint64_t first, unsigned count) {
  fid_u128 number = 0, weight = 1;
  uint64_t reached = 0;
  for (uint64_t k = fid_ef_rank(ties, first); k < ties->count; k++) {
    const uint64_t slot = fid_ef_select(ties, k) - first;
    if (slot >= count)
      break;
    FID_TRACE("shuffled-tied-order");
    while (reached < slot)
      weight *= ++reached;
    number += weight;
  }
  return number;
}

#endif
