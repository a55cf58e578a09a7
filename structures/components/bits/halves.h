/* Counting and selecting bits in AVX2, which has no vector population count. A line is two halves
 * of 256 bits, and a byte shuffle looks up the ones of every nibble. */
#ifndef FID_BITS_HALVES_H
#define FID_BITS_HALVES_H

#include "structures/components/bits/line.h"

#if FID_HAS_AVX2
FID_INLINE __m256i fid_half_at(const void *bits, uint64_t half) {
  return _mm256_loadu_si256((const __m256i *)bits + half);
}

/* The ones of each byte, times 2^shift. shift <= 4. */
FID_INLINE __m256i fid_half_byte_counts(__m256i bits, unsigned shift) {
  const long long low = 0x0302020102010100LL << shift, high = 0x0403030203020201LL << shift;
  const __m256i table = _mm256_setr_epi64x(low, high, low, high), nibble = _mm256_set1_epi8(15);
  return _mm256_add_epi8(_mm256_shuffle_epi8(table, bits & nibble),
                         _mm256_shuffle_epi8(table, _mm256_srli_epi16(bits, 4) & nibble));
}

/* Keeps the positions below `count` of the half that has this number. count < 2^16. */
FID_INLINE __m256i fid_half_prefix_mask(unsigned half, uint64_t count) {
  const __m256i ends = _mm256_setr_epi64x(64, 128, 192, 256) + _mm256_set1_epi64x(256LL * half);
  return _mm256_srlv_epi64(_mm256_set1_epi64x(-1),
                           _mm256_subs_epu16(ends, _mm256_set1_epi64x((long long)count)));
}

FID_INLINE __m256i fid_half_word_sums(__m256i bytes) {
  return _mm256_sad_epu8(bytes, _mm256_setzero_si256());
}

FID_INLINE uint64_t fid_half_sum(__m256i words) {
  const __m128i two = _mm256_castsi256_si128(words) + _mm256_extracti128_si256(words, 1);
  return (uint64_t)_mm_cvtsi128_si64(two + _mm_unpackhi_epi64(two, two));
}

/* fid_line_select. Of the ranks left over at the start of each word, the least that is not negative
 * is that of the right word, unless the word before it is empty; then this fails too. */
FID_INLINE bool fid_halves_select(const void *line, uint64_t flip, uint64_t rank,
                                  uint64_t *position) {
  const __m256i flips = _mm256_set1_epi64x((long long)flip);
  const __m256i pairs = _mm256_packus_epi32(
      fid_half_word_sums(fid_half_byte_counts(fid_half_at(line, 0) ^ flips, 0)),
      fid_half_word_sums(fid_half_byte_counts(fid_half_at(line, 1) ^ flips, 0)));
  const __m128i counts = _mm_shuffle_epi32(
      _mm_packus_epi32(_mm256_castsi256_si128(pairs), _mm256_extracti128_si256(pairs, 1)),
      _MM_SHUFFLE(3, 1, 2, 0));
  __m128i before = _mm_slli_si128(counts, 2);
  before = _mm_add_epi16(before, _mm_slli_si128(before, 2));
  before = _mm_add_epi16(before, _mm_slli_si128(before, 4));
  before = _mm_add_epi16(before, _mm_slli_si128(before, 8));
  const uint64_t least = (uint32_t)_mm_cvtsi128_si32(
      _mm_minpos_epu16(_mm_sub_epi16(_mm_set1_epi16((short)rank), before)));
  const uint64_t one =
      _pdep_u64(UINT64_C(1) << least % 64, fid_line_word(line, least >> 16) ^ flip);
  *position = 64 * (least >> 16) + _tzcnt_u64(one);
  return FID_LIKELY(one != 0) && FID_LIKELY((uint16_t)least < 64);
}
#endif

#endif
