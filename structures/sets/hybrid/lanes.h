/* The steps of bytes.h, which has their contracts, in 256-bit registers. AVX-512 adds masks and a
 * population count. They are written for the fewest instructions, since those that wait for a
 * cache miss limit how many queries a core can overlap. */
#ifndef FID_HYBRID_LANES_H
#define FID_HYBRID_LANES_H

#include "structures/components/bits/halves.h"
#include "structures/sets/hybrid/hybrid.h"

#if FID_HAS_AVX2
FID_INLINE __m256i fid_hybrid_bytes_of(unsigned byte) {
  return _mm256_set1_epi8((char)byte);
}

FID_INLINE __m256i fid_hybrid_words_of(unsigned word) {
  return _mm256_set1_epi16((short)word);
}

FID_INLINE __m256i fid_hybrid_byte_numbers(void) {
  return _mm256_setr_epi64x(0x0706050403020100, 0x0f0e0d0c0b0a0908, 0x1716151413121110,
                            0x1f1e1d1c1b1a1918);
}

FID_INLINE __m128i fid_hybrid_sixteen(const uint8_t *bytes) {
  return _mm_loadu_si128((const __m128i *)bytes);
}

/* All ones in each byte that is at most its limit. */
FID_INLINE __m256i fid_hybrid_at_most(__m256i bytes, __m256i limits) {
  return _mm256_cmpeq_epi8(_mm256_min_epu8(bytes, limits), bytes);
}

FID_INLINE unsigned fid_hybrid_count_lanes(__m256i lanes) {
  return (unsigned)_mm_popcnt_u32((unsigned)_mm256_movemask_epi8(lanes));
}

/* The lowest byte of the result is the sum of all 32, modulo 256. */
FID_INLINE __m128i fid_hybrid_byte_sum(__m256i bytes) {
  const __m128i folded =
      _mm_add_epi8(_mm256_castsi256_si128(bytes), _mm256_extracti128_si256(bytes, 1));
  return _mm_sad_epu8(_mm_add_epi8(folded, _mm_unpackhi_epi64(folded, folded)),
                      _mm_setzero_si128());
}

FID_INLINE unsigned fid_hybrid_sixteen_sum(__m128i bytes) {
  const __m128i sums = _mm_sad_epu8(bytes, _mm_setzero_si128());
  return (unsigned)_mm_cvtsi128_si32(_mm_add_epi32(sums, _mm_unpackhi_epi64(sums, sums)));
}

FID_INLINE fid_hybrid_sums fid_hybrid_sum_before(const fid_hybrid_header *header, unsigned index) {
  const __m128i before =
      _mm_cmpgt_epi8(_mm_set1_epi8((char)index), _mm256_castsi256_si128(fid_hybrid_byte_numbers()));
  const __m128i tags = fid_hybrid_sixteen(header->tags) & before;
  const int full = _mm_movemask_epi8(_mm_cmpeq_epi8(tags, _mm_set1_epi8(FID_HYBRID_FULL)));
  return (fid_hybrid_sums){fid_hybrid_sixteen_sum(fid_hybrid_sixteen(header->ones) & before) +
                               fid_popcount((unsigned)full),
                           fid_hybrid_sixteen_sum(tags & _mm_set1_epi8(FID_HYBRID_SIZE))};
}

/* How many of sixteen 16-bit counts are at most `rank`. */
FID_INLINE unsigned fid_hybrid_counts_at_most(__m256i counts, unsigned rank) {
  const __m256i capped = _mm256_min_epu16(counts, fid_hybrid_words_of(rank));
  return fid_hybrid_count_lanes(_mm256_cmpeq_epi16(capped, counts)) / 2;
}

FID_INLINE unsigned fid_hybrid_super_holding(const fid_hybrid_region *region, unsigned super_log,
                                             bool value, unsigned rank) {
  const __m256i ones = fid_half_at(region->ones_within, 0);
  const __m256i starts =
      _mm256_sll_epi16(_mm256_setr_epi16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
                       _mm_cvtsi32_si128((int)super_log));
  return fid_hybrid_counts_at_most(value ? ones : _mm256_sub_epi16(starts, ones), rank) - 1;
}

FID_INLINE unsigned fid_hybrid_block_holding(const fid_hybrid_header *header, unsigned length,
                                             bool value, unsigned rank) {
  const __m128i full =
      _mm_cmpeq_epi8(fid_hybrid_sixteen(header->tags), _mm_set1_epi8(FID_HYBRID_FULL));
  const __m256i ones = _mm256_sub_epi16(_mm256_cvtepu8_epi16(fid_hybrid_sixteen(header->ones)),
                                        _mm256_cvtepi8_epi16(full));
  __m256i through = value ? ones : _mm256_sub_epi16(fid_hybrid_words_of(length), ones);
  through = _mm256_add_epi16(through, _mm256_slli_si256(through, 2));
  through = _mm256_add_epi16(through, _mm256_slli_si256(through, 4));
  through = _mm256_add_epi16(through, _mm256_slli_si256(through, 8));
  const __m256i totals = _mm256_shuffle_epi8(through, fid_hybrid_words_of(0x0f0e));
  const __m256i carried = _mm256_permute2x128_si256(totals, totals, 0x08);
  return fid_hybrid_counts_at_most(_mm256_add_epi16(through, carried), rank);
}

/* fid_hybrid_listed in every byte. */
FID_INLINE __m256i fid_hybrid_listed_counts(fid_hybrid_block block) {
  return fid_hybrid_bytes_of(block.tag) & fid_hybrid_bytes_of(block.length / 8 - 1);
}

FID_INLINE __m256i fid_hybrid_listed_lanes(fid_hybrid_block block) {
  return _mm256_cmpgt_epi8(fid_hybrid_listed_counts(block), fid_hybrid_byte_numbers());
}

/* Negates every second byte. */
FID_INLINE __m256i fid_hybrid_alternate(__m256i bytes) {
  return _mm256_sign_epi8(bytes, fid_hybrid_words_of(0xff01));
}

FID_INLINE unsigned fid_hybrid_count_below(fid_hybrid_block block, unsigned position) {
  const __m256i code = fid_half_at(block.code, 0), tags = fid_hybrid_bytes_of(block.tag);
  const __m256i at = fid_hybrid_bytes_of(position), one = fid_hybrid_bytes_of(1);
  const __m256i plain_tags = fid_hybrid_bytes_of(block.length / 8);
  const __m256i bits = code & fid_half_prefix_mask(0, position);
#if FID_HAS_AVX512
  const __m256i past = _mm256_maskz_subs_epu8(
      _mm256_cmpgt_epi8_mask(fid_hybrid_listed_counts(block), fid_hybrid_byte_numbers()), at, code);
  const __mmask32 minority = _mm256_cmpge_epi8_mask(tags, _mm256_setzero_si256());
  const __m256i in_list = _mm256_mask_min_epu8(fid_hybrid_alternate(past), minority, past, one);
  const __m256i counts =
      _mm256_mask_popcnt_epi8(in_list, _mm256_cmpeq_epi8_mask(tags, plain_tags), bits);
#else
  const __m256i past = _mm256_subs_epu8(at, code) & fid_hybrid_listed_lanes(block);
  const __m256i in_list =
      _mm256_blendv_epi8(_mm256_min_epu8(past, one), fid_hybrid_alternate(past), tags);
  const __m256i counts =
      in_list | fid_half_byte_counts(bits & _mm256_cmpeq_epi8(tags, plain_tags), 0);
#endif
  return (uint8_t)_mm_cvtsi128_si32(fid_hybrid_byte_sum(counts));
}

/* Negates the bytes of `numbers` if the tag has this flag. */
FID_INLINE __m128i fid_hybrid_negate_by(__m128i numbers, fid_hybrid_block block, unsigned flag) {
  const __m128i tags = _mm256_castsi256_si128(fid_hybrid_bytes_of(block.tag));
  const __m128i flag_on_top = _mm_slli_epi16(tags, 7 - (int)fid_floor_log2(flag));
  return _mm_sign_epi8(numbers, flag_on_top | _mm_set1_epi8(1));
}

/* In the lowest byte. `ends` is the code, with zeros after it. */
FID_INLINE __m128i fid_hybrid_before_last_run(fid_hybrid_block block, __m256i ends) {
  const __m128i unlike_first =
      fid_hybrid_negate_by(_mm_cvtsi32_si128((int)block.ones), block, FID_HYBRID_INVERTED);
  const __m128i missing =
      _mm_add_epi8(fid_hybrid_byte_sum(fid_hybrid_alternate(ends)), unlike_first);
  return _mm_andnot_si128(fid_hybrid_negate_by(missing, block, FID_HYBRID_ODD),
                          _mm_set1_epi8((char)(block.length - 1)));
}

/* Nothing here returns to the integer registers until the end, as they are what runs out first. */
FID_INLINE unsigned fid_hybrid_count_flips(fid_hybrid_block block, unsigned position) {
  const __m256i code = fid_half_at(block.code, 0), at = fid_hybrid_bytes_of(position);
  const __m256i back = _mm256_sub_epi8(at, code), tags = fid_hybrid_bytes_of(block.tag);
  const __m256i reach = at & _mm256_cmpgt_epi8(_mm256_setzero_si256(), tags);
#if FID_HAS_AVX512
  const __mmask32 listed =
      _mm256_cmpgt_epi8_mask(fid_hybrid_listed_counts(block), fid_hybrid_byte_numbers());
  const __m128i before = fid_hybrid_before_last_run(block, _mm256_maskz_mov_epi8(listed, code));
  return (unsigned)_mm_popcnt_u32(_mm256_mask_cmple_epu8_mask(listed, back, reach)) +
         _mm_cmpgt_epu8_mask(_mm256_castsi256_si128(reach), before);
#else
  const __m256i listed = fid_hybrid_listed_lanes(block);
  const __m128i before = fid_hybrid_before_last_run(block, code & listed);
  const __m256i not_last = fid_hybrid_at_most(reach, _mm256_castsi128_si256(before));
  const __m256i last = _mm256_andnot_si256(not_last, _mm256_setr_epi64x(0xff, 0, 0, 0));
  return fid_hybrid_count_lanes((fid_hybrid_at_most(back, reach) & listed) ^ last);
#endif
}

FID_INLINE unsigned fid_hybrid_minority_skipped(fid_hybrid_block block, unsigned rank) {
  const __m256i majority = _mm256_sub_epi8(fid_half_at(block.code, 0), fid_hybrid_byte_numbers());
  return fid_hybrid_count_lanes(fid_hybrid_at_most(majority, fid_hybrid_bytes_of(rank)) &
                                fid_hybrid_listed_lanes(block));
}

FID_INLINE unsigned fid_hybrid_runs_skipped(fid_hybrid_block block, bool leads, unsigned rank) {
  const __m256i numbers = _mm256_sub_epi8(fid_hybrid_byte_numbers(), fid_hybrid_bytes_of(leads));
  const __m256i unlisted =
      _mm256_cmpgt_epi8(numbers, fid_hybrid_bytes_of(fid_hybrid_listed(block) - 1));
  const __m256i bounds = _mm256_andnot_si256(_mm256_cmpgt_epi8(_mm256_setzero_si256(), numbers),
                                             fid_half_at(block.code - leads, 0) | unlisted);
  const long long even = 0x0e0c0a0806040200, odd = 0x0f0d0b0907050301;
  const __m256i parted = _mm256_permute4x64_epi64(
      _mm256_shuffle_epi8(bounds, _mm256_setr_epi64x(even, odd, even, odd)),
      _MM_SHUFFLE(3, 1, 2, 0));
  const __m128i ends = _mm256_extracti128_si256(parted, 1);
  const __m128i lengths = _mm_sub_epi8(ends, _mm256_castsi256_si128(parted));
  __m128i through = _mm_add_epi8(lengths, _mm_slli_si128(lengths, 1));
  through = _mm_add_epi8(through, _mm_slli_si128(through, 2));
  through = _mm_add_epi8(through, _mm_slli_si128(through, 4));
  through = _mm_add_epi8(through, _mm_slli_si128(through, 8));
  const __m128i like = _mm_sub_epi8(ends, through);
  const __m128i passed = _mm_cmpeq_epi8(_mm_min_epu8(like, _mm_set1_epi8((char)rank)), like);
  return fid_hybrid_sixteen_sum(lengths & passed);
}
#endif

#endif
