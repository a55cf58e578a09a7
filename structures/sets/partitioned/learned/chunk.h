/* Decodes a chunk of 64 learned gaps in AVX-512, with no branch. One byte shuffle gives all their
 * widths, and sums of those say where each offset lies. The gaps come in the order in which a walk
 * meets them, so only their offsets' positions depend on its direction.
 *
 *   narrow   four vectors of 32-bit lanes; lane l of vector j has gap 4 l + j, so most sums are
 *            vertical. The gaps must add up to less than 2^32, and their offsets fit two vectors.
 *   wide     eight vectors of 64-bit lanes; lane l of vector j has gap 8 j + l. For any gaps. */
#ifndef FID_PARTITIONED_CHUNK_H
#define FID_PARTITIONED_CHUNK_H

#include "structures/sets/partitioned/learned/walk.h"

#if FID_HAS_AVX512
enum { FID_NARROW_ROWS = 4, FID_WIDE_ROWS = 8, FID_NARROW_BITS = 1024 - 32 };

typedef struct fid_chunk {
  __m512i bins, widths; /* a byte for each gap; a width is 0 past `length` */
  uint64_t length;      /* the gaps that are wanted */
  uint64_t position;    /* of the walk */
  uint64_t sign;        /* all ones if that goes backward */
  bool whole;           /* whether the length is known to be 64 when this is compiled */
} fid_chunk;

/* How far a walk gets into a chunk: the gaps that it passes, their sum, and that with one more. */
typedef struct fid_chunk_stop {
  uint64_t passed, near, far;
} fid_chunk_stop;

/* The walk's index is a multiple of 64. */
FID_INLINE fid_chunk fid_chunk_at(const fid_gap_sums *sums, fid_gap_walk from, bool backward,
                                  uint64_t length) {
  const uint64_t sign = -(uint64_t)backward, first = from.index - (FID_CHUNK_GAPS & sign);
  const __m512i bits = _mm512_set1_epi16(sums->number_bits);
  const __m512i places = _mm512_set1_epi64(0x0706050403020100);
  const __m512i rows =
      _mm512_setr_epi64(0, FID_BYTE_ONES, 2 * FID_BYTE_ONES, 3 * FID_BYTE_ONES, 4 * FID_BYTE_ONES,
                        5 * FID_BYTE_ONES, 6 * FID_BYTE_ONES, 7 * FID_BYTE_ONES);
  const __m512i mirror = _mm512_maskz_set1_epi32((__mmask16)sign, 0x07070707);
  const __m256i numbers = _mm256_loadu_si256(
      (const void *)((const uint8_t *)sums->codes + sums->numbers + first / 8 * sums->number_bits));
  const __m512i by_row = _mm512_permutexvar_epi8(_mm512_mullo_epi16(rows ^ mirror, bits) + places,
                                                 _mm512_castsi256_si512(numbers));
  const __m512i bins =
      _mm512_multishift_epi64_epi8(_mm512_mullo_epi16(places ^ mirror, bits), by_row);
  const __m512i widths = _mm512_maskz_permutexvar_epi8(
      fid_low_mask((unsigned)length), bins,
      _mm512_broadcast_i32x4(_mm_loadu_si128((const void *)fid_bins_in(sums)->widths)));
  return (fid_chunk){bins,   widths,
                     length, from.position,
                     sign,   __builtin_constant_p(length) && length == FID_CHUNK_GAPS};
}

FID_INLINE uint64_t fid_chunk_bits(const fid_chunk *chunk) {
  return fid_lanes_sum(_mm512_sad_epu8(chunk->widths, _mm512_setzero_si512()));
}

/* Of all their 64-bit lanes. Unlike fid_lanes_sum, it may pass 2^63. */
FID_INLINE uint64_t fid_four_rows_sum(__m512i a, __m512i b, __m512i c, __m512i d) {
  const __m512i all = _mm512_add_epi64(_mm512_add_epi64(a, b), _mm512_add_epi64(c, d));
  const __m256i four =
      _mm256_add_epi64(_mm512_castsi512_si256(all), _mm512_extracti64x4_epi64(all, 1));
  const __m128i two =
      _mm_add_epi64(_mm256_castsi256_si128(four), _mm256_extracti128_si256(four, 1));
  return (uint64_t)two[0] + (uint64_t)two[1];
}

/* ---- Narrow ---- */

/* Each lane gets the sum of itself and those before it: first within each four, which needs only
 * the fast shuffles, and then from the three fours before at once. */
FID_INLINE __m512i fid_narrow_through(__m512i lanes) {
  lanes = _mm512_add_epi32(lanes, _mm512_bslli_epi128(lanes, 4));
  lanes = _mm512_add_epi32(lanes, _mm512_bslli_epi128(lanes, 8));
  const __m512i zero = _mm512_setzero_si512(), fours = _mm512_shuffle_epi32(lanes, _MM_PERM_DDDD);
  return _mm512_add_epi32(
      _mm512_add_epi32(lanes, _mm512_alignr_epi32(fours, zero, 12)),
      _mm512_add_epi32(_mm512_alignr_epi32(fours, zero, 8), _mm512_alignr_epi32(fours, zero, 4)));
}

/* Gives 0 past the chunk's length. Fails if the offsets are too long. No width may be 64. */
FID_INLINE bool fid_narrow_decode(const fid_gap_sums *sums, const fid_chunk *chunk,
                                  __m512i rows[FID_NARROW_ROWS]) {
  __m512i byte_ones = _mm512_set1_epi8(1);
  __asm__("" : "+v"(byte_ones)); /* or the product becomes a slower chain of shifts */
  const __m512i through = _mm512_mullo_epi32(chunk->widths, byte_ones);
  const __m512i lengths = _mm512_srli_epi32(through, 24), ends = fid_narrow_through(lengths);
  if (FID_UNLIKELY(_mm512_cmpgt_epu32_mask(ends, _mm512_set1_epi32(FID_NARROW_BITS)) != 0))
    return false;
  const uint64_t behind = fid_min(chunk->position / 32, FID_NARROW_BITS / 32) & chunk->sign;
  const uint64_t cell = chunk->position / 32 - behind;
  const __m512i low = _mm512_loadu_si512(fid_byte_at(sums->codes, 32 * cell));
  const __m512i high = _mm512_loadu_si512(fid_byte_at(sums->codes, 32 * cell + FID_LINE_BITS));
  /* Backward, an offset begins at the far end of its own width, and ~a + 1 subtracts a. */
  const __m512i sign = _mm512_set1_epi32((int)chunk->sign);
  const __m512i inside = _mm512_sub_epi32(through, _mm512_andnot_si512(sign, chunk->widths));
  const __m512i starts =
      _mm512_add_epi32(_mm512_sub_epi32(ends, lengths) ^ sign,
                       _mm512_set1_epi32((int)(chunk->position - 32 * cell - 2 * chunk->sign)));
  const fid_bin_table *table = fid_bins_in(sums);
  const __m512i beyond = _mm512_sllv_epi32(
      _mm512_set1_epi32(-1), _mm512_cvtepu8_epi32(_mm_loadu_si128((const void *)table->widths)));
  const __m512i bases = _mm512_permutex2var_epi32(
      _mm512_loadu_si512(table->bases),
      _mm512_setr_epi32(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30),
      _mm512_loadu_si512(table->bases + 8));
#pragma GCC unroll 4
  for (unsigned row = 0; row < FID_NARROW_ROWS; row++) {
    const __m512i bin = _mm512_srli_epi32(chunk->bins, 8 * row);
    const __m512i at = _mm512_add_epi32(
        starts, (_mm512_srli_epi32(inside, 8 * row) & _mm512_set1_epi32(0xff)) ^ sign);
    const __m512i word = _mm512_srli_epi32(at, 5);
    const __m512i window = _mm512_shrdv_epi32(
        _mm512_permutex2var_epi32(low, word, high),
        _mm512_permutex2var_epi32(low, _mm512_sub_epi32(word, _mm512_set1_epi32(-1)), high), at);
    const unsigned lanes = (unsigned)(chunk->length + FID_NARROW_ROWS - 1 - row) / FID_NARROW_ROWS;
    rows[row] =
        _mm512_maskz_add_epi32(chunk->whole ? 0xffff : (__mmask16)fid_low_mask(lanes),
                               _mm512_permutexvar_epi32(bin, bases),
                               _mm512_andnot_si512(_mm512_permutexvar_epi32(bin, beyond), window));
  }
  return true;
}

/* No sum of 32-bit lanes carries, so they can be added in pairs. */
FID_INLINE uint64_t fid_narrow_sum(const __m512i rows[FID_NARROW_ROWS]) {
  const uint64_t pair = fid_four_rows_sum(rows[0], rows[1], rows[2], rows[3]);
  return (uint32_t)pair + (pair >> 32);
}

/* Passes the gaps while their sum is at most `distance`, which is below 2^32. */
FID_INLINE fid_chunk_stop fid_narrow_stop(const __m512i rows[FID_NARROW_ROWS], uint64_t distance) {
  const __m512i last_two = _mm512_add_epi32(rows[2], rows[3]);
  const __m512i last_three = _mm512_add_epi32(rows[1], last_two);
  const __m512i ends =
      fid_narrow_through(_mm512_add_epi32(_mm512_add_epi32(rows[0], rows[1]), last_two));
  const __m512i through[] = {_mm512_sub_epi32(ends, last_three), _mm512_sub_epi32(ends, last_two),
                             _mm512_sub_epi32(ends, rows[3]), ends};
  uint32_t stored[FID_NARROW_ROWS][16];
  uint64_t passed = 0;
#pragma GCC unroll 4
  for (unsigned row = 0; row < FID_NARROW_ROWS; row++) {
    _mm512_storeu_si512(stored[row], through[row]);
    passed += fid_popcount(
        _cvtmask16_u32(_mm512_cmple_epu32_mask(through[row], _mm512_set1_epi32((int)distance))));
  }
  const uint64_t last = (passed - 1) % FID_CHUNK_GAPS, next = passed % FID_CHUNK_GAPS;
  return (fid_chunk_stop){passed, fid_choose(passed > 0, stored[last % 4][last / 4], 0),
                          stored[next % 4][next / 4]};
}

/* ---- Wide ---- */

FID_INLINE __m512i fid_wide_through(__m512i lanes) {
  lanes = _mm512_add_epi64(lanes, _mm512_bslli_epi128(lanes, 8));
  const __m512i zero = _mm512_setzero_si512(), twos = _mm512_unpackhi_epi64(lanes, lanes);
  return _mm512_add_epi64(
      _mm512_add_epi64(lanes, _mm512_alignr_epi64(twos, zero, 6)),
      _mm512_add_epi64(_mm512_alignr_epi64(twos, zero, 4), _mm512_alignr_epi64(twos, zero, 2)));
}

/* The bits above the offsets of eight bins. */
FID_INLINE __m512i fid_wide_beyond(const uint8_t *widths) {
  return _mm512_sllv_epi64(_mm512_set1_epi64(-1),
                           _mm512_cvtepu8_epi64(_mm_loadl_epi64((const void *)widths)));
}

/* Gives 0 past the chunk's length. */
FID_INLINE void fid_wide_decode(const fid_gap_sums *sums, const fid_chunk *chunk,
                                __m512i rows[FID_WIDE_ROWS]) {
  const __m512i zero = _mm512_setzero_si512(),
                position = _mm512_set1_epi64((long long)chunk->position);
  const __m512i lengths = _mm512_sad_epu8(chunk->widths, zero), ends = fid_wide_through(lengths);
  const __mmask8 backward = (__mmask8)chunk->sign;
  const __m512i starts = _mm512_mask_sub_epi64(position - lengths + ends, backward, position, ends);
  /* A row's steps are bytes: its first bit in its first word, and seven of its widths. Each lane
   * adds up those that lie before its offset. */
  const __m512i low_byte = _mm512_set1_epi64(0xff);
  const __m512i widths = _mm512_mask_andnot_epi64(_mm512_slli_epi64(chunk->widths, 8), backward,
                                                  low_byte, chunk->widths);
  const __m512i prefixes =
      _mm512_srlv_epi64(_mm512_set1_epi64(-1), _mm512_setr_epi64(56, 48, 40, 32, 24, 16, 8, 0));
  const __m512i earlier = _mm512_mask_xor_epi64(prefixes, backward, prefixes, ~low_byte);
  uint64_t words[FID_WIDE_ROWS], steps[FID_WIDE_ROWS], bins[FID_WIDE_ROWS];
  uint64_t wanted = fid_low_mask((unsigned)chunk->length);
  _mm512_storeu_si512(words, _mm512_srli_epi64(starts, 6));
  _mm512_storeu_si512(steps, widths | (starts & _mm512_set1_epi64(63)));
  _mm512_storeu_si512(bins, chunk->bins);
  /* Loads of these cost less than the shuffles that a compiler would put in their place. */
  __asm__("" : "+m"(words), "+m"(steps), "+m"(bins), "+m"(wanted));
  const fid_bin_table *table = fid_bins_in(sums);
  const __m512i beyond[] = {fid_wide_beyond(table->widths), fid_wide_beyond(table->widths + 8)};
  const __m512i bases[] = {_mm512_loadu_si512(table->bases), _mm512_loadu_si512(table->bases + 8)};
#pragma GCC unroll 8
  for (unsigned row = 0; row < FID_WIDE_ROWS; row++) {
    const __m512i bin = _mm512_cvtepu8_epi64(_mm_loadl_epi64((const void *)&bins[row]));
    const __m512i at = _mm512_sad_epu8(_mm512_set1_epi64((long long)steps[row]) & earlier, zero);
    const __m512i word = _mm512_srli_epi64(at, 6);
    const uint64_t *source = sums->codes + words[row];
    const __m512i window =
        _mm512_shrdv_epi64(_mm512_permutexvar_epi64(word, _mm512_loadu_si512(source)),
                           _mm512_permutexvar_epi64(word, _mm512_loadu_si512(source + 1)), at);
    rows[row] = _mm512_maskz_add_epi64(
        chunk->whole ? 0xff : ((const uint8_t *)&wanted)[row],
        _mm512_permutex2var_epi64(bases[0], bin, bases[1]),
        _mm512_andnot_si512(_mm512_permutex2var_epi64(beyond[0], bin, beyond[1]), window));
  }
}

FID_INLINE __m512i fid_fold_lanes(__m512i a, __m512i b) {
  return _mm512_add_epi64(_mm512_unpacklo_epi64(a, b), _mm512_unpackhi_epi64(a, b));
}

FID_INLINE __m512i fid_fold_pairs(__m512i a, __m512i b) {
  return _mm512_add_epi64(_mm512_shuffle_i64x2(a, b, 0x88), _mm512_shuffle_i64x2(a, b, 0xdd));
}

/* Lane j gets the sum of row j. */
FID_INLINE __m512i fid_wide_row_sums(const __m512i rows[FID_WIDE_ROWS]) {
  return fid_fold_pairs(
      fid_fold_pairs(fid_fold_lanes(rows[0], rows[1]), fid_fold_lanes(rows[2], rows[3])),
      fid_fold_pairs(fid_fold_lanes(rows[4], rows[5]), fid_fold_lanes(rows[6], rows[7])));
}

FID_INLINE uint64_t fid_wide_sum(const __m512i rows[FID_WIDE_ROWS]) {
  return fid_four_rows_sum(_mm512_add_epi64(rows[0], rows[1]), _mm512_add_epi64(rows[2], rows[3]),
                           _mm512_add_epi64(rows[4], rows[5]), _mm512_add_epi64(rows[6], rows[7]));
}

/* Passes the gaps while their sum is at most `distance`. */
FID_INLINE fid_chunk_stop fid_wide_stop(const __m512i rows[FID_WIDE_ROWS], uint64_t distance) {
  const __m512i wanted = _mm512_set1_epi64((long long)distance);
  const __m512i row_sums = fid_wide_row_sums(rows), ends = fid_wide_through(row_sums);
  const uint64_t row = fid_popcount(_cvtmask8_u32(_mm512_cmple_epu64_mask(ends, wanted)));
  if (FID_UNLIKELY(row == FID_WIDE_ROWS))
    return (fid_chunk_stop){FID_CHUNK_GAPS, (uint64_t)ends[FID_WIDE_ROWS - 1], 0};
  const __m512i through = _mm512_add_epi64(
      fid_wide_through(rows[row]), _mm512_permutexvar_epi64(_mm512_set1_epi64((long long)row),
                                                            _mm512_sub_epi64(ends, row_sums)));
  const uint64_t lane = fid_popcount(_cvtmask8_u32(_mm512_cmple_epu64_mask(through, wanted)));
  const uint64_t far = (uint64_t)through[lane];
  return (fid_chunk_stop){8 * row + lane, far - (uint64_t)rows[row][lane], far};
}
#endif

#endif
