/* The common case of a rank in AVX-512: select on the high bits and the search of the tail, joined.
 *
 * Instructions that wait for the high bits' cache miss fill the core's schedulers, which limits how
 * many independent queries overlap. So most of the address arithmetic is done in vector registers,
 * whose scheduler would otherwise have room to spare. */
#ifndef FID_ELIAS_FANO_LANES_H
#define FID_ELIAS_FANO_LANES_H

#include "structures/sets/elias_fano/bucket.h"

/* Keeps the compiler from moving a vector's arithmetic back to scalar registers. */
#define FID_KEEP_IN_LANES(vector) __asm__("" : "+v"(vector))

/* `at` is the position in the high bits, FID_EF_TAIL before the zero that closes x's bucket. */
FID_INLINE uint64_t fid_ef_count_from(const fid_ef *ef, uint64_t at, uint64_t x, bool through) {
  const uint64_t bucket = x >> ef->low.width;
  __m256i ats = fid_ef_lanes_of(at);
  FID_KEEP_IN_LANES(ats);
  const __m256i high = fid_ef_lanes_of(fid_line_word(fid_byte_at(ef->high, at), 0));
  const __mmask8 inside = fid_ef_lanes_inside(_mm256_srlv_epi64(high, ats & fid_ef_lanes_of(7)));
  const __m256i first = ats - fid_ef_lanes_of(bucket);
  const __m256i position = _mm256_mullo_epi64(first, fid_ef_lanes_of(ef->low.width));
  /* As in fid_ef_tail_position, an empty bucket reads byte 0. */
  const uint64_t byte = (uint64_t)_mm256_maskz_srli_epi64(inside, position, 3)[0];
  const __mmask8 stops = _kandn_mask8(fid_ef_lanes_beyond(ef, inside, byte, position, x, through),
                                      (1 << FID_EF_TAIL) - 1);
  if (FID_UNLIKELY(_kortestz_mask8_u8(stops, stops)))
    return fid_ef_count_in_large(ef, at + FID_EF_TAIL - bucket, x, through);
  return (uint64_t)_mm256_maskz_compress_epi64(stops, first + _mm256_setr_epi64x(4, 3, 2, 1))[0];
}

FID_INLINE uint64_t fid_ef_count_in_lanes(const fid_ef *ef, uint64_t x, bool through) {
  const uint64_t bucket = x >> ef->low.width, rest = fid_low_bits(bucket, ef->zeros.shift);
  const uint64_t start = fid_select_hint(&ef->zeros, bucket);
  const uint64_t values_before_start = start - (bucket - rest);
  if (FID_UNLIKELY(ef->zeros.samples[bucket >> ef->zeros.shift] >= FID_SELECT_EXCEPTION ||
                   values_before_start < ef->tail.least_end))
    return fid_ef_count_in_steps(ef, x, through);
  const __m512i zeros = ~fid_lanes_from(ef->high, start), counts = _mm512_popcnt_epi64(zeros);
  const __m512i rests = _mm512_set1_epi64((long long)rest) - fid_lanes_before(counts);
  const __mmask8 holder = _mm512_cmplt_epu64_mask(rests, counts);
  if (FID_UNLIKELY(holder == 0))
    return fid_ef_count_in_steps(ef, x, through);
  __m512i bases = fid_lane_starts() + _mm512_set1_epi64((long long)(start - FID_EF_TAIL));
  FID_KEEP_IN_LANES(bases);
  const __m512i wanted = _mm512_sllv_epi64(_mm512_set1_epi64(1), rests);
  const uint64_t zero = _pdep_u64((uint64_t)_mm512_maskz_compress_epi64(holder, wanted)[0],
                                  (uint64_t)_mm512_maskz_compress_epi64(holder, zeros)[0]);
  return fid_ef_count_from(
      ef, (uint64_t)_mm512_maskz_compress_epi64(holder, bases)[0] + _tzcnt_u64(zero), x, through);
}

#endif
