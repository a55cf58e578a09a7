/* The bit selector that processors have: one word holds seven positions, a byte each, and bit i of
 * the result is the bit of x at position i. Like the paper's selector, and unlike PEXT, it takes
 * positions in any order and with repeats. Position 0 is the least significant bit. */
#ifndef FID_GAMMA_GATHER_H
#define FID_GAMMA_GATHER_H

#include "structures/components/bits/word.h"

/* Each byte of `positions` is below 64. */
FID_INLINE uint64_t fid_gather_positions(uint64_t x, uint64_t positions) {
  FID_TRACE("gamma.gather");
#if FID_HAS_AVX512
  return _mm_mask_bitshuffle_epi64_mask(0x7f, _mm_cvtsi64_si128((long long)x),
                                        _mm_cvtsi64_si128((long long)positions));
#elif FID_HAS_AVX2
  /* One shuffle fetches each position's byte, and another the bit to test in it. */
  const __m128i byte_of = _mm_cvtsi64_si128((long long)(positions >> 3 & 7 * FID_BYTE_ONES));
  const __m128i bit_of = _mm_cvtsi64_si128((long long)(positions & 7 * FID_BYTE_ONES));
  const __m128i powers = _mm_cvtsi64_si128((long long)UINT64_C(0x8040201008040201));
  const __m128i bytes = _mm_shuffle_epi8(_mm_cvtsi64_si128((long long)x), byte_of);
  const __m128i bits = _mm_shuffle_epi8(powers, bit_of);
  return (unsigned)_mm_movemask_epi8(_mm_cmpeq_epi8(_mm_and_si128(bytes, bits), bits)) & 0x7f;
#else
  uint64_t gathered = 0;
  for (unsigned i = 0; i < 7; i++, positions >>= 8)
    gathered |= (x >> (positions & 63) & 1) << i;
  return gathered;
#endif
}

#endif
