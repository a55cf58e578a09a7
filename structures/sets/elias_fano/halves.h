/* The common case of a rank in AVX2. As in lanes.h, the vector units take work from the scalar
 * ones, whose scheduler limits how many independent queries overlap. */
#ifndef FID_ELIAS_FANO_HALVES_H
#define FID_ELIAS_FANO_HALVES_H

#include "structures/components/bits/halves.h"
#include "structures/sets/elias_fano/bucket.h"

/* Bit k says whether the k-th value from the end of a tail is at least x; or above x, if `through`.
 * A byte shuffle stays within 128 bits, so the last two values get a load of their own. */
FID_INLINE unsigned fid_ef_halves_beyond(const fid_ef *ef, uint64_t position, uint64_t x,
                                         bool through) {
  const unsigned char *bytes = fid_byte_at(ef->low.words, position);
  const __m256i sources = fid_half_at(ef->tail.sources, 0);
  const __m256i pairs =
      _mm256_shuffle_epi8(_mm256_loadu2_m128i((const void *)bytes,
                                              (const void *)(bytes + (uint8_t)ef->tail.sources[1])),
                          sources - _mm256_shuffle_epi8(sources, _mm256_set1_epi8(8)));
  const __m256i shifts = _mm256_cvtepu8_epi64(_mm_loadu_si32(ef->tail.shifts)) -
                         _mm256_set1_epi64x((long long)(position % 8));
  const __m256i lows = _mm256_srli_epi64(_mm256_sllv_epi64(pairs, shifts), 1);
  const uint64_t least = (fid_low_bits(x, ef->low.width) + through) << (63 - ef->low.width);
  return (unsigned)_mm256_movemask_pd(
      _mm256_castsi256_pd(_mm256_set1_epi64x((long long)(least - 1)) - lows));
}

/* The low four bits in reverse order. Higher bits of the result mean nothing. */
FID_INLINE uint64_t fid_ef_reverse_nibble(uint64_t bits) {
  return UINT64_C(0xf7b3d591e6a2c480) >> bits % 16 * 4;
}

FID_INLINE uint64_t fid_ef_count_in_halves(const fid_ef *ef, uint64_t x, bool through) {
  const uint64_t bucket = x >> ef->low.width, rest = fid_low_bits(bucket, ef->zeros.shift);
  const uint64_t start = fid_select_hint(&ef->zeros, bucket);
  uint64_t offset;
  if (FID_UNLIKELY(ef->zeros.samples[bucket >> ef->zeros.shift] >= FID_SELECT_EXCEPTION ||
                   start - (bucket - rest) < ef->tail.least_end ||
                   !fid_halves_select(fid_byte_at(ef->high, start), FID_ZEROS,
                                      rest + fid_byte_rank(ef->high, FID_ZEROS, start), &offset)))
    return fid_ef_count_in_steps(ef, x, through);
  const uint64_t first = start - start % 8 + offset - FID_EF_TAIL - bucket;
  const uint64_t ones = fid_ef_tail_ones(ef, bucket, first);
  const uint64_t position = fid_ef_tail_position(ef, ones, first);
  const uint64_t beyond =
      _tzcnt_u64(~(fid_ef_halves_beyond(ef, position, x, through) & fid_ef_reverse_nibble(ones)));
  if (FID_UNLIKELY(beyond == FID_EF_TAIL))
    return fid_ef_count_in_large(ef, first + FID_EF_TAIL, x, through);
  return first + FID_EF_TAIL - beyond;
}

#endif
