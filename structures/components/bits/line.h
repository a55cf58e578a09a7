/* Rank and select within a line: 512 consecutive bits, starting at any byte. The caller's
 * allocation must hold all 64 bytes. `flip` is 0 to work on the ones, or ~0 for the zeros. */
#ifndef FID_BITS_LINE_H
#define FID_BITS_LINE_H

#include "structures/components/bits/packed.h"

enum { FID_LINE_BITS = 512, FID_LINE_WORDS = 8, FID_LINE_BYTES = 64 };

#define FID_ONES UINT64_C(0)
#define FID_ZEROS UINT64_MAX

FID_INLINE const unsigned char *fid_byte_at(const uint64_t *words, uint64_t position) {
  return (const unsigned char *)words + position / 8;
}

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

FID_INLINE uint64_t fid_lanes_sum(__m512i lanes) {
  const __m256i four = _mm512_castsi512_si256(lanes) + _mm512_extracti64x4_epi64(lanes, 1);
  const __m128i two = _mm256_castsi256_si128(four) + _mm256_extracti128_si256(four, 1);
  return (uint64_t)_mm_cvtsi128_si64(two + _mm_unpackhi_epi64(two, two));
}

/* Byte numbers that pick the low byte of the first `count` lanes, and then a zero byte. count < 8.
 */
FID_INLINE long long fid_low_bytes_of(unsigned count) {
  const uint64_t chosen = (UINT64_C(1) << 8 * count) - 1;
  return (long long)((UINT64_C(0x3830282018100800) & chosen) | (FID_BYTE_ONES & ~chosen));
}

/* Each lane gets the sum of the bytes that it names in `sources`. */
FID_INLINE __m512i fid_lanes_sum_bytes(__m512i lanes, __m512i sources) {
  return _mm512_sad_epu8(_mm512_permutexvar_epi8(sources, lanes), _mm512_setzero_si512());
}

/* Each lane gets the sum of those before it. All are below 256. */
FID_INLINE __m512i fid_lanes_before(__m512i lanes) {
  return fid_lanes_sum_bytes(lanes, _mm512_setr_epi64(fid_low_bytes_of(0), fid_low_bytes_of(1),
                                                      fid_low_bytes_of(2), fid_low_bytes_of(3),
                                                      fid_low_bytes_of(4), fid_low_bytes_of(5),
                                                      fid_low_bytes_of(6), fid_low_bytes_of(7)));
}

/* The 512 bits from any position on. */
FID_INLINE __m512i fid_lanes_from(const uint64_t *words, uint64_t start) {
  return _mm512_shrdv_epi64(_mm512_loadu_si512(words + start / 64),
                            _mm512_loadu_si512(words + start / 64 + 1),
                            _mm512_set1_epi64((long long)start));
}

/* Select, with the rank in every lane and each lane's position, a multiple of 64, in `starts`.
 * It is written for the fewest instructions, since those waiting on a cache miss are what limits
 * how many independent queries a core can overlap. */
FID_INLINE bool fid_lanes_select(__m512i bits, __m512i ranks, __m512i starts, uint64_t *position) {
  const __m512i counts = _mm512_popcnt_epi64(bits), rests = ranks - fid_lanes_before(counts);
  const __mmask8 holder = _mm512_cmplt_epu64_mask(rests, counts);
  if (FID_UNLIKELY(holder == 0))
    return false;
  const uint64_t word = (uint64_t)_mm512_maskz_compress_epi64(holder, bits)[0];
  const uint64_t rest = (uint64_t)_mm512_maskz_compress_epi64(holder, starts + rests)[0];
  *position = (rest & ~UINT64_C(63)) + _tzcnt_u64(_pdep_u64(UINT64_C(1) << rest % 64, word));
  return true;
}

FID_INLINE __m512i fid_lane_starts(void) {
  return _mm512_setr_epi64(0, 64, 128, 192, 256, 320, 384, 448);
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
  return fid_lanes_select(_mm512_loadu_si512(line) ^ _mm512_set1_epi64((long long)flip),
                          _mm512_set1_epi64((long long)rank), fid_lane_starts(), position);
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
  *position = 64 * word + fid_select_in_word(fid_line_word(line, word) ^ flip, (unsigned)rest);
  return true;
#endif
}

/* Room for `bits` bits, and for a line that starts at any position up to `bits`. */
static inline uint64_t *fid_alloc_lines(fid_builder *builder, uint64_t bits, fid_role role,
                                        const char *part) {
  return fid_alloc(builder, bits / 64 + 1 + FID_LINE_WORDS, sizeof(uint64_t), role, part);
}

/* The ones between the start of a position's byte and the position. */
FID_INLINE uint64_t fid_byte_rank(const uint64_t *words, uint64_t flip, uint64_t position) {
  return fid_popcount(fid_low_bits(*fid_byte_at(words, position) ^ flip, position % 8));
}

/* fid_select_from over any distance, a line at a time. */
FID_OUTLINE uint64_t fid_scan_from(const uint64_t *words, uint64_t flip, uint64_t start,
                                   uint64_t rank) {
  rank += fid_byte_rank(words, flip, start);
  for (start -= start % 8;; start += FID_LINE_BITS) {
    uint64_t position;
    const uint64_t count = fid_line_popcount(fid_byte_at(words, start), flip);
    if (rank < count && fid_line_select(fid_byte_at(words, start), flip, rank, &position))
      return start + position;
    rank -= count;
  }
}

/* The position of the one that has `rank` ones between `start` and itself. It must exist. Takes no
 * branch if it is within about a line. */
FID_INLINE uint64_t fid_select_from(const uint64_t *words, uint64_t flip, uint64_t start,
                                    uint64_t rank) {
  uint64_t offset;
#if FID_HAS_AVX512
  if (FID_LIKELY(fid_lanes_select(fid_lanes_from(words, start) ^ _mm512_set1_epi64((long long)flip),
                                  _mm512_set1_epi64((long long)rank), fid_lane_starts(), &offset)))
    return start + offset;
#else
  if (FID_LIKELY(fid_line_select(fid_byte_at(words, start), flip,
                                 rank + fid_byte_rank(words, flip, start), &offset)))
    return start - start % 8 + offset;
#endif
  return fid_scan_from(words, flip, start, rank);
}

/* Prefetches a byte that may lie outside the array. */
FID_INLINE void fid_prefetch_near(const uint64_t *words, uint64_t byte) {
  fid_prefetch((const void *)((uintptr_t)words + byte)); /* NOLINT(performance-no-int-to-ptr) */
}

/* Prefetches all that reading an entry loads, which one time in nine is two cache lines. */
FID_INLINE void fid_prefetch_entry(const fid_packed *array, uint64_t index) {
  const unsigned char *first = fid_byte_at(array->words, index * array->width);
  fid_prefetch(first);
  fid_prefetch(first + sizeof(uint64_t) - 1);
}

/* Prefetches what fid_select_from reads first. */
FID_INLINE void fid_prefetch_line_at(const uint64_t *words, uint64_t start) {
  fid_prefetch(words + start / 64);
  fid_prefetch(words + start / 64 + FID_LINE_WORDS);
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
FID_INLINE bool fid_last_before(const uint64_t *words, uint64_t flip, uint64_t end,
                                uint64_t *position) {
  const uint64_t start = fid_max(end, FID_SHORT_FIELD) - FID_SHORT_FIELD;
  const uint64_t window = fid_low_bits(fid_bits_peek(words, start) ^ flip, (unsigned)(end - start));
  if (FID_UNLIKELY(window == 0))
    return false;
  *position = start + fid_floor_log2(window);
  return true;
}

#endif
