/* The bit selector that processors have, for a word of any w: k positions, a byte each, and bit i
 * of the result is the bit of x at position i. One byte shuffle fetches each position's byte, and
 * another the bit to test in it. Position 0 is the least significant bit. */
#ifndef FID_WIDE_GAMMA_GATHER_H
#define FID_WIDE_GAMMA_GATHER_H

#include "structures/wide_sets/gamma/selector.h"

#if FID_HAS_AVX2
/* The first 16 to 256 bits, and zeros. */
FID_INLINE __m256i fid_wide_vector(const void *bytes, unsigned bits) {
  if (bits == 256)
    return _mm256_loadu_si256(bytes);
  return _mm256_zextsi128_si256(bits == 128
                                    ? _mm_loadu_si128(bytes)
                                    : _mm_cvtsi64_si128((long long)fid_wide_limb(bytes, 0, bits)));
}

/* One of a node's arrays of k bytes. */
FID_INLINE __m256i fid_wide_lanes(const void *bytes, unsigned w) {
  return fid_wide_vector(bytes, 8 * fid_wide_chunk(w));
}

/* Byte i is the byte of `word` that has the bit at[i]. */
FID_INLINE __m256i fid_wide_gather_bytes(__m256i at, __m256i word, unsigned w) {
  const __m256i index = _mm256_srli_epi16(at, 3), in_half = index & _mm256_set1_epi8(15);
  if (w < 256)
    return _mm256_shuffle_epi8(word, in_half);
#if FID_HAS_AVX512
  return _mm256_permutexvar_epi8(index, word);
#else
  /* A shuffle stays in its half of the register. A position's top bit says which half it needs. */
  return _mm256_blendv_epi8(_mm256_shuffle_epi8(_mm256_permute4x64_epi64(word, 0x44), in_half),
                            _mm256_shuffle_epi8(_mm256_permute4x64_epi64(word, 0xee), in_half), at);
#endif
}

/* Byte i is all ones if x has a zero at position i. */
FID_INLINE __m256i fid_wide_gather_zeros(const void *positions, const void *x, unsigned w) {
  const __m256i at = fid_wide_lanes(positions, w);
  const __m256i powers = _mm256_set1_epi64x((long long)UINT64_C(0x8040201008040201));
  const __m256i bits = _mm256_shuffle_epi8(powers, at & _mm256_set1_epi8(7));
  return _mm256_cmpeq_epi8(fid_wide_gather_bytes(at, fid_wide_vector(x, w), w) & bits,
                           _mm256_setzero_si256());
}
#endif

/* The bits above the k-th are unspecified. */
FID_INLINE uint64_t fid_wide_gather(const void *positions, const void *x, unsigned w) {
  FID_TRACE("wide_gamma.gather");
#if FID_HAS_AVX2
  return ~(uint32_t)_mm256_movemask_epi8(fid_wide_gather_zeros(positions, x, w));
#else
  uint64_t gathered = 0;
  for (unsigned i = fid_wide_chunk(w); i-- > 0;)
    gathered = 2 * gathered + fid_wide_bit(x, ((const uint8_t *)positions)[i], w);
  return gathered;
#endif
}

#endif
