/* Searches in a sorted stretch of a packed array: by one vector comparison if it is short, by
 * interpolation if it is long and even, and by bisection otherwise.
 *
 * Each counts the entries of [first, first + count) that are below x. Loads reach a line past the
 * stretch, so the array's words must come from fid_alloc_lines. */
#ifndef FID_BITS_PACKED_SEARCH_H
#define FID_BITS_PACKED_SEARCH_H

#include "structures/components/bits/line.h"
#include "structures/components/bits/search.h"

enum {
  FID_PACKED_FEW = 4,
  FID_PACKED_WINDOW = 16,
  FID_PACKED_EVEN = 256 /* the shortest stretch on which interpolation saves steps */
};

#if FID_HAS_AVX512
/* Bit k says whether the k-th field from `position` on is below x. `bytes` were loaded from that
 * position's byte, and width <= FID_SHORT_FIELD. */
FID_INLINE __mmask8 fid_packed_lanes_below(__m512i bytes, uint64_t position, unsigned width,
                                           uint64_t x) {
  const __m512i widths = _mm512_set1_epi64(width), seven = _mm512_set1_epi64(7);
  const __m512i offsets = _mm512_mul_epu32(widths, _mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7)) +
                          (_mm512_set1_epi64((long long)position) & seven);
  const __m512i sources = _mm512_multishift_epi64_epi8(_mm512_set1_epi8(3), offsets) +
                          _mm512_set1_epi64(0x0706050403020100);
  const __m512i fields =
      _mm512_srlv_epi64(_mm512_permutexvar_epi8(sources, bytes), offsets & seven);
  return _mm512_cmplt_epu64_mask(fields & ~_mm512_sllv_epi64(_mm512_set1_epi64(-1), widths),
                                 _mm512_set1_epi64((long long)x));
}
#endif

/* count <= FID_PACKED_FEW and width <= FID_SHORT_FIELD. No branch depends on the count. */
FID_INLINE uint64_t fid_packed_search_few(const fid_packed *array, uint64_t first, uint64_t count,
                                          uint64_t x) {
  const uint64_t position = first * array->width;
#if FID_HAS_AVX512
  const __m256i bytes = _mm256_loadu_si256((const void *)fid_byte_at(array->words, position));
  const uint64_t below =
      fid_packed_lanes_below(_mm512_castsi256_si512(bytes), position, array->width, x);
#else
  uint64_t below = 0;
  for (uint64_t k = FID_PACKED_FEW; k-- > 0;)
    below = 2 * below +
            (fid_bits_get_short(array->words, position + k * array->width, array->width) < x);
#endif
  return fid_popcount(fid_low_bits(below, (unsigned)count));
}

/* count <= FID_PACKED_WINDOW. */
FID_INLINE uint64_t fid_packed_search_window(const fid_packed *array, uint64_t first,
                                             uint64_t count, uint64_t x) {
#if FID_HAS_AVX512
  if (FID_LIKELY(array->width <= FID_SHORT_FIELD)) {
    uint64_t below = 0;
    for (unsigned k = 0; k < FID_PACKED_WINDOW; k += 8) {
      const uint64_t position = (first + fid_min(k, count)) * array->width;
      const __m512i bytes = _mm512_loadu_si512(fid_byte_at(array->words, position));
      below |= (uint64_t)fid_packed_lanes_below(bytes, position, array->width, x) << k;
    }
    return fid_popcount(fid_low_bits(below, (unsigned)count));
  }
#endif
  return fid_packed_count_below(array, first, count, x);
}

FID_INLINE uint64_t fid_packed_bisect(const fid_packed *array, uint64_t first, uint64_t count,
                                      uint64_t x) {
  uint64_t base = first;
  while (count > FID_PACKED_WINDOW) {
    const uint64_t half = count / 2;
    base = fid_packed_get(array, base + half - 1) < x ? base + half : base;
    count -= half;
  }
  return base - first + fid_packed_search_window(array, base, count, x);
}

/* Moves a guess, whose entry is `value`, by the entries that would lie between it and x at `slope`
 * entries a unit, in 32.32 fixed point. The result leaves half a window on either side. */
FID_INLINE uint64_t fid_packed_refine(uint64_t guess, uint64_t value, uint64_t x, uint64_t slope,
                                      uint64_t count) {
  const int64_t margin = FID_PACKED_WINDOW / 2, last = (int64_t)count - margin;
  const int64_t moved = (int64_t)guess + ((int64_t)((x - value) * slope) >> 32);
  return (uint64_t)(moved < margin ? margin : moved > last ? last : moved);
}

/* Among c random entries the first guess is about sqrt(c) off, and each refinement takes another
 * square root. Entries that stray much further are not even. Whatever the guesses are, the answer
 * stands only if the final window brackets x. */
FID_INLINE bool fid_packed_interpolate(const fid_packed *array, uint64_t first, uint64_t count,
                                       uint64_t x, uint64_t *below) {
  const uint64_t least = fid_packed_get(array, first);
  const uint64_t most = fid_packed_get(array, first + count - 1);
  if (x <= least || x > most) {
    *below = x <= least ? 0 : count;
    return true;
  }
  const uint64_t slope = (count << 32) / (most - least);
  const uint64_t rough = fid_packed_refine(0, least, x, slope, count);
  uint64_t guess = fid_packed_refine(rough, fid_packed_get(array, first + rough), x, slope, count);
  if ((guess - rough) * (guess - rough) > 4 * count)
    return false;
  guess = fid_packed_refine(guess, fid_packed_get(array, first + guess), x, slope, count);
  const uint64_t start = guess - FID_PACKED_WINDOW / 2;
  const uint64_t inside = fid_packed_search_window(array, first + start, FID_PACKED_WINDOW, x);
  *below = start + inside;
  return inside % FID_PACKED_WINDOW != 0;
}

/* Any count. */
FID_INLINE uint64_t fid_packed_search(const fid_packed *array, uint64_t first, uint64_t count,
                                      uint64_t x) {
  uint64_t below;
  if (count >= FID_PACKED_EVEN && fid_packed_interpolate(array, first, count, x, &below)) {
    FID_TRACE("packed-interpolation");
    return below;
  }
  FID_TRACE("packed-bisection");
  return fid_packed_bisect(array, first, count, x);
}

#endif
