/* The steps of decoding many consecutive keys: listing ones, and joining high and low parts. */
#ifndef FID_BITS_DECODE_H
#define FID_BITS_DECODE_H

#include "fidbench/scan.h"
#include "structures/components/bits/line.h"

enum {
  FID_ONES_REACH = 2048, /* bits; past so many, a select finds the next one faster */
  FID_ONES_ROOM = FID_SCAN_CHUNK + 64
};

#if FID_HAS_AVX512
FID_INLINE __m512i fid_byte_numbers(void) {
  return _mm512_setr_epi64(0x0706050403020100, 0x0f0e0d0c0b0a0908, 0x1716151413121110,
                           0x1f1e1d1c1b1a1918, 0x2726252423222120, 0x2f2e2d2c2b2a2928,
                           0x3736353433323130, 0x3f3e3d3c3b3a3938);
}

/* How to take eight fields from a vector of bytes, if the first starts a byte. */
typedef struct fid_field_lanes {
  __m512i sources, shifts, mask;
} fid_field_lanes;

FID_INLINE fid_field_lanes fid_field_lanes_of(unsigned first_bit, unsigned width) {
  const __m512i bits =
      _mm512_mul_epu32(_mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7), _mm512_set1_epi64(width)) +
      _mm512_set1_epi64(first_bit);
  const __m512i firsts = _mm512_shuffle_epi8(
      _mm512_srli_epi64(bits, 3), _mm512_broadcast_i32x4(_mm_set_epi64x(0x0808080808080808, 0)));
  return (fid_field_lanes){firsts + _mm512_set1_epi64(0x0706050403020100),
                           bits & _mm512_set1_epi64(7),
                           _mm512_set1_epi64((long long)fid_low_mask(width))};
}
#endif

/* For each one of a word, `base` plus its position; or, if `unary`, plus the zeros below it. May
 * write 64 entries. */
FID_INLINE void fid_spread_word(uint64_t word, uint64_t base, bool unary, uint16_t *out) {
#if FID_HAS_AVX512
  __m512i bytes = _mm512_maskz_compress_epi8(word, fid_byte_numbers());
  if (unary)
    bytes = _mm512_sub_epi8(bytes, fid_byte_numbers());
  const __m512i bases = _mm512_set1_epi16((short)base);
  _mm512_storeu_si512(out,
                      _mm512_add_epi16(_mm512_cvtepu8_epi16(_mm512_castsi512_si256(bytes)), bases));
  _mm512_storeu_si512(
      out + 32, _mm512_add_epi16(_mm512_cvtepu8_epi16(_mm512_extracti64x4_epi64(bytes, 1)), bases));
#else
  /* Eight at a time, so that the loop's end is easier to predict. */
  for (; word != 0; out += 8, base -= unary ? 8 : 0)
    for (unsigned k = 0; k < 8; k++, word &= word - 1)
      out[k] = (uint16_t)(base + fid_lowest_one(word | UINT64_C(1) << 63) - (unary ? k : 0));
#endif
}

/* Lists the ones from `start` on, by their distances from there; or, if `unary`, by the zeros
 * between. Returns how many: `count`, which must exist, or those within about FID_ONES_REACH. */
FID_INLINE size_t fid_spread_ones(const uint64_t *words, uint64_t start, size_t count, bool unary,
                                  uint16_t out[FID_ONES_ROOM]) {
  words += start / 64;
  uint64_t word = *words >> start % 64, passed = 0;
  size_t found = 0;
  for (uint64_t next = 64 - start % 64;; passed = next, next += 64, word = *++words) {
    fid_spread_word(word, passed - (unary ? found : 0), unary, out + found);
    found += fid_popcount(word);
    if (found >= count || next >= FID_ONES_REACH)
      return fid_min(found, count);
  }
}

/* Sets keys[k] to base + (highs[k] << width) + the k-th field from `position` on. A word after
 * the fields is read, and `highs` has FID_ONES_ROOM entries. width < 64. */
FID_INLINE void fid_join_fields(const uint64_t *words, uint64_t position, unsigned width,
                                const uint16_t *highs, uint64_t base, size_t count,
                                uint64_t *restrict keys) {
  if (FID_UNLIKELY(width > FID_SHORT_FIELD)) {
    for (size_t k = 0; k < count; k++)
      keys[k] =
          base + ((uint64_t)highs[k] << width) + fid_bits_get(words, position + k * width, width);
    return;
  }
#if FID_HAS_AVX512
  const fid_field_lanes lanes = fid_field_lanes_of(position % 8, width);
  const __m512i bases = _mm512_set1_epi64((long long)base), widths = _mm512_set1_epi64(width);
  const unsigned char *bytes = fid_byte_at(words, position);
  for (size_t k = 0; k < count; k += 8, bytes += width) {
    __mmask64 loaded = fid_low_mask(width + 1);
    __mmask8 stored = UINT8_MAX;
    if (FID_UNLIKELY(count - k < 8)) {
      loaded = fid_low_mask((unsigned)(position % 8 + count % 8 * width + 7) / 8);
      stored = (__mmask8)fid_low_mask(count % 8);
    }
    const __m512i lows = _mm512_srlv_epi64(
        _mm512_permutexvar_epi8(lanes.sources, _mm512_maskz_loadu_epi8(loaded, bytes)),
        lanes.shifts);
    const __m512i tops = _mm512_cvtepu16_epi64(_mm_loadu_si128((const void *)(highs + k)));
    _mm512_mask_storeu_epi64(
        keys + k, stored,
        _mm512_add_epi64(bases, _mm512_sllv_epi64(tops, widths) | (lows & lanes.mask)));
  }
#else
  const uint64_t mask = fid_low_mask(width), unit = mask + 1;
  for (size_t k = 0; k < count; k++, position += width)
    keys[k] = base + highs[k] * unit + (fid_bits_peek(words, position) & mask);
#endif
}

/* The positions of up to `count` ones from `start` on, less `start` and plus `base`. */
FID_INLINE size_t fid_decode_ones(const uint64_t *words, uint64_t start, uint64_t base,
                                  size_t count, uint64_t *restrict keys) {
  uint16_t distances[FID_ONES_ROOM];
  count = fid_spread_ones(words, start, count, false, distances);
  for (size_t k = 0; k < count; k++)
    keys[k] = base + distances[k];
  return count;
}

/* Starts the cache misses of `bits` bits from `position` on, up to what a scan reads at once. */
FID_INLINE void fid_prefetch_bits(const void *words, uint64_t position, uint64_t bits) {
  for (uint64_t byte = 0; byte < bits / 8 + FID_LINE_BYTES; byte += FID_LINE_BYTES)
    fid_prefetch_near(words, position / 8 + byte);
}

#endif
