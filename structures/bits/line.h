/* Rank and select within a line: 512 consecutive bits, starting at any byte. The caller's
 * allocation must hold all 64 bytes. `flip` is 0 to work on the ones, or ~0 for the zeros. */
#ifndef FID_BITS_LINE_H
#define FID_BITS_LINE_H

#include "structures/bits/packed.h"

enum { FID_LINE_BITS = 512, FID_LINE_WORDS = 8, FID_LINE_BYTES = 64 };

#define FID_ONES UINT64_C(0)
#define FID_ZEROS UINT64_MAX

FID_INLINE uint64_t fid_line_word(const void *line, uint64_t index) {
  uint64_t word;
  memcpy(&word, (const unsigned char *)line + 8 * index, sizeof word);
  return word;
}

#if FID_HAS_AVX512
/* The ones of each word, one count to a byte. */
FID_INLINE __m128i fid_line_counts(__m512i line) {
  return _mm512_cvtepi64_epi8(_mm512_popcnt_epi64(line));
}

/* Masks that keep the positions below `count`, for lanes that end at `ends`. count < 2^16. */
FID_INLINE __m512i fid_lane_prefixes(__m512i ends, uint64_t count) {
  const __m512i excess = _mm512_subs_epu16(ends, _mm512_set1_epi64((long long)count));
  return _mm512_srlv_epi64(_mm512_set1_epi64(-1), excess);
}

FID_INLINE __m512i fid_line_prefix_mask(uint64_t count) {
  return fid_lane_prefixes(_mm512_setr_epi64(64, 128, 192, 256, 320, 384, 448, 512), count);
}
#endif

/* The ones among the first `count` bits. count < 512. */
FID_INLINE uint64_t fid_line_rank(const void *line, uint64_t count) {
#if FID_HAS_AVX512
  const __m128i counts = fid_line_counts(_mm512_loadu_si512(line) & fid_line_prefix_mask(count));
  return (uint64_t)_mm_cvtsi128_si64(_mm_sad_epu8(counts, _mm_setzero_si128()));
#else
  /* Byte w of `counts` holds the ones of word w. Pairs are added first, as the sum can pass 255. */
  const uint64_t even_bytes = UINT64_C(0x00ff00ff00ff00ff);
  uint64_t counts = 0;
  for (unsigned w = 0; w < FID_LINE_WORDS - 1; w++)
    counts |= (uint64_t)fid_popcount(fid_line_word(line, w)) << 8 * w;
  counts = fid_low_bits(counts, (unsigned)(count / 64 * 8) & 63);
  const uint64_t pairs = (counts & even_bytes) + (counts >> 8 & even_bytes);
  return (pairs * UINT64_C(0x0001000100010001) >> 48) +
         fid_popcount(fid_low_bits(fid_line_word(line, count / 64), count % 64));
#endif
}

FID_INLINE uint64_t fid_line_popcount(const void *line, uint64_t flip) {
  uint64_t count = 0;
  for (unsigned w = 0; w < FID_LINE_WORDS; w++)
    count += fid_popcount(fid_line_word(line, w) ^ flip);
  return count;
}

/* Finds the one that has `rank` ones before it, if the line holds that many. */
FID_INLINE bool fid_line_select(const void *line, uint64_t flip, uint64_t rank,
                                uint64_t *position) {
#if FID_HAS_AVX512
  const __m512i bits = _mm512_loadu_si512(line) ^ _mm512_set1_epi64((long long)flip);
  /* Lane w keeps the counts of words 0 to w, so that one sum of bytes gives every running total. */
  const __m512i counts = _mm512_maskz_permutexvar_epi8(UINT64_C(0xff7f3f1f0f070301),
                                                       _mm512_set1_epi64(0x3830282018100800),
                                                       _mm512_popcnt_epi64(bits));
  const __m512i through = _mm512_sad_epu8(counts, _mm512_setzero_si512());
  const __m512i wanted = _mm512_set1_epi64((long long)rank);
  const __mmask8 reached = _mm512_cmpgt_epu64_mask(through, wanted);
  if (FID_UNLIKELY(reached == 0))
    return false;
  const __m512i rests = wanted - through + _mm512_popcnt_epi64(bits);
  const uint64_t rest = (uint64_t)_mm512_maskz_compress_epi64(reached, rests)[0];
  const uint64_t word = fid_lowest_one(reached);
#else
  /* Binary search: four words, then two, then one. */
  uint64_t word = 0, rest = rank;
  for (unsigned step = FID_LINE_WORDS / 2; step > 0; step /= 2) {
    uint64_t count = 0;
    for (unsigned w = 0; w < step; w++)
      count += fid_popcount(fid_line_word(line, word + w) ^ flip);
    const uint64_t past = -(uint64_t)(count <= rest);
    word += step & past;
    rest -= count & past;
  }
  if (FID_UNLIKELY(rest >= fid_popcount(fid_line_word(line, word) ^ flip)))
    return false;
#endif
  *position = 64 * word + fid_select_in_word(fid_line_word(line, word) ^ flip, (unsigned)rest);
  return true;
}

/* Room for `bits` bits, and for a line that starts at any position up to `bits`. */
static inline uint64_t *fid_alloc_lines(fid_builder *builder, uint64_t bits, fid_role role,
                                        const char *part) {
  return fid_alloc(builder, bits / 64 + 1 + FID_LINE_WORDS, sizeof(uint64_t), role, part);
}

FID_OUTLINE uint64_t fid_scan_lines(const uint64_t *words, uint64_t flip, uint64_t byte,
                                    uint64_t rank) {
  for (uint64_t position;; byte += FID_LINE_BYTES) {
    const unsigned char *line = (const unsigned char *)words + byte;
    const uint64_t count = fid_line_popcount(line, flip);
    if (rank < count && fid_line_select(line, flip, rank, &position))
      return 8 * byte + position;
    rank -= count;
  }
}

/* The position of the one that has `rank` ones between a byte's start and itself. It must exist. */
FID_INLINE uint64_t fid_select_from_byte(const uint64_t *words, uint64_t flip, uint64_t byte,
                                         uint64_t rank) {
  uint64_t position;
  if (FID_LIKELY(fid_line_select((const unsigned char *)words + byte, flip, rank, &position)))
    return 8 * byte + position;
  return fid_scan_lines(words, flip, byte, rank);
}

/* The same from any position. */
FID_INLINE uint64_t fid_select_from(const uint64_t *words, uint64_t flip, uint64_t start,
                                    uint64_t rank) {
  const uint64_t first = fid_line_word((const unsigned char *)words + start / 8, 0) ^ flip;
  return fid_select_from_byte(words, flip, start / 8,
                              rank + fid_popcount(fid_low_bits(first, start % 8)));
}

/* The ones among `length` bits from `start` on. Loads up to a line and a half past `start`. */
FID_INLINE uint64_t fid_count_ones(const uint64_t *words, uint64_t start, uint64_t length) {
  const unsigned char *line = (const unsigned char *)words + start / 8;
  uint64_t ones = -(uint64_t)fid_popcount(fid_low_bits(*line, start % 8));
  length += start % 8;
#if FID_HAS_AVX512
  __m512i counts = _mm512_setzero_si512();
  for (; length > FID_LINE_BITS * 3 / 2; length -= FID_LINE_BITS, line += FID_LINE_BYTES)
    counts += _mm512_popcnt_epi64(_mm512_loadu_si512(line));
  const __m512i half =
      _mm512_zextsi256_si512(_mm256_loadu_si256((const void *)(line + FID_LINE_BYTES)));
  counts += _mm512_popcnt_epi64(_mm512_loadu_si512(line) & fid_line_prefix_mask(length));
  counts += _mm512_popcnt_epi64(
      half & fid_lane_prefixes(_mm512_setr_epi64(576, 640, 704, 768, 0, 0, 0, 0), length));
  return ones + (uint64_t)_mm512_reduce_add_epi64(counts);
#else
  for (uint64_t w = 0; w < length / 64; w++)
    ones += fid_popcount(fid_line_word(line, w));
  return ones + fid_popcount(fid_low_bits(fid_line_word(line, length / 64), length % 64));
#endif
}

/* Finds the first one from `start` on, if a single load reaches it. */
FID_INLINE bool fid_one_from(const uint64_t *words, uint64_t start, uint64_t *position) {
  const uint64_t window = fid_bits_peek(words, start);
  if (FID_UNLIKELY(window == 0))
    return false;
  *position = start + fid_lowest_one(window);
  return true;
}

/* Finds the last one before `end`, if a single load reaches it. */
FID_INLINE bool fid_one_before(const uint64_t *words, uint64_t end, uint64_t *position) {
  const uint64_t start = fid_max(end, FID_SHORT_FIELD) - FID_SHORT_FIELD;
  const uint64_t window = fid_bits_get_short(words, start, (unsigned)(end - start));
  if (FID_UNLIKELY(window == 0))
    return false;
  *position = start + fid_floor_log2(window);
  return true;
}

#endif
