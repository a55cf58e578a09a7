/* From a bucket to the keys and hidden bits before it, and from a key's rank to its bucket. */
#ifndef FID_SHUFFLED_BUCKETS_DIRECTORY_H
#define FID_SHUFFLED_BUCKETS_DIRECTORY_H

#include "structures/components/bits/halves.h"
#include "structures/sets/shuffled_buckets/shuffled_buckets.h"

/* sb_line_sum adds up table[code] over a line of 64 codes: over those before `cut`, or, if `flip`
 * is all ones instead of 0, over the others. */
#if FID_HAS_AVX512
FID_INLINE __m512i sb_look_up(const uint8_t *table, const uint8_t *line) {
  const __m512i codes = _mm512_load_si512(line), *rows = (const __m512i *)table;
  return _mm512_mask_blend_epi8(_mm512_movepi8_mask(codes),
                                _mm512_permutex2var_epi8(rows[0], codes, rows[1]),
                                _mm512_permutex2var_epi8(rows[2], codes, rows[3]));
}

FID_INLINE uint64_t sb_line_sum(const uint8_t *table, const uint8_t *line, unsigned cut,
                                uint64_t flip) {
  const __m512i values = _mm512_maskz_mov_epi8(fid_low_mask(cut) ^ flip, sb_look_up(table, line));
  return fid_lanes_sum(_mm512_sad_epu8(values, _mm512_setzero_si512()));
}
#elif FID_HAS_AVX2
/* A byte shuffle reads a row of 16 entries, and the code's high bits choose among the rows. */
FID_INLINE __m256i sb_look_up(const uint8_t *table, __m256i codes) {
  const __m256i columns = codes & _mm256_set1_epi8(15);
  __m256i rows[16];
#pragma GCC unroll 16
  for (unsigned row = 0; row < 16; row++) {
    rows[row] =
        _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(((const __m128i *)table)[row]), columns);
#pragma GCC unroll 4
    for (unsigned bit = 0; bit < 4; bit++)
      if ((row + 1) % (2U << bit) == 0)
        rows[row] = _mm256_blendv_epi8(rows[row - (1U << bit)], rows[row],
                                       _mm256_slli_epi16(codes, 3 - (int)bit));
  }
  return rows[15];
}

FID_INLINE __m256i sb_half_sums(const uint8_t *table, const uint8_t *line, unsigned half,
                                unsigned cut, uint64_t flip) {
  const __m256i chosen =
      fid_half_prefix_mask(half, UINT64_C(8) * cut) ^ _mm256_set1_epi64x((long long)flip);
  return fid_half_word_sums(sb_look_up(table, fid_half_at(line, half)) & chosen);
}

/* The branch needs no memory, so a wrong guess costs less than the second half's look-up would. */
FID_INLINE uint64_t sb_line_sum(const uint8_t *table, const uint8_t *line, unsigned cut,
                                uint64_t flip) {
  __m256i sums = sb_half_sums(table, line, flip & 1, cut, flip);
  if ((cut ^ flip) & 32)
    sums += sb_half_sums(table, line, ~flip & 1, cut, flip);
  return fid_half_sum(sums);
}
#else
FID_INLINE uint64_t sb_line_sum(const uint8_t *table, const uint8_t *line, unsigned cut,
                                uint64_t flip) {
  const unsigned end = flip ? FID_LINE_BYTES : cut;
  uint64_t sum = 0;
  for (unsigned k = flip ? cut : 0; k < end; k++)
    sum += table[line[k]];
  return sum;
}
#endif

FID_INLINE const uint8_t *sb_line_of(const fid_sb_directory *directory, uint64_t bucket) {
  return directory->codes + bucket / FID_LINE_BYTES * FID_LINE_BYTES;
}

/* All ones if the bucket comes before its anchor, else 0. */
FID_INLINE uint64_t sb_backwards(unsigned t, uint64_t bucket) {
  return (bucket >> (t - 1) & 1) - 1;
}

/* The sum of table[code] over the whole lines between a bucket and its anchor. */
FID_INLINE uint64_t sb_lines_between(const fid_sb_directory *directory, unsigned t,
                                     const uint8_t *table, uint64_t bucket) {
  if (t == FID_SB_MIN_T)
    return 0;
  const uint64_t backwards = sb_backwards(t, bucket);
  const uint64_t count = fid_low_bits(bucket ^ backwards, t - 1) / FID_LINE_BYTES;
  const uint8_t *first = sb_line_of(
      directory, fid_choose(backwards, bucket + FID_LINE_BYTES, bucket - count * FID_LINE_BYTES));
  uint64_t sum = 0;
  for (uint64_t k = 0; k < count; k++)
    sum += sb_line_sum(table, first + k * FID_LINE_BYTES, 0, UINT64_MAX);
  return sum;
}

/* The sum of table[code] from the anchor to a bucket; negative if the bucket comes first. */
FID_INLINE uint64_t sb_from_anchor(const fid_sb_directory *directory, unsigned t,
                                   const uint8_t *table, uint64_t bucket) {
  const uint64_t backwards = sb_backwards(t, bucket);
  const uint64_t sum =
      sb_line_sum(table, sb_line_of(directory, bucket), bucket % FID_LINE_BYTES, backwards) +
      sb_lines_between(directory, t, table, bucket);
  return (sum ^ backwards) - backwards;
}

FID_INLINE uint64_t sb_residual(const fid_sb_directory *directory, uint64_t anchor) {
  return fid_bits_get_short(directory->anchors, anchor * directory->anchor_width,
                            directory->keys.width);
}

FID_INLINE uint64_t sb_anchor_keys(const fid_sb_directory *directory, uint64_t anchor) {
  return fid_sb_trend_at(&directory->keys, anchor) + sb_residual(directory, anchor);
}

FID_INLINE uint64_t sb_anchor_hidden(const fid_sb_directory *directory, uint64_t anchor) {
  return fid_sb_trend_at(&directory->hidden, anchor) +
         (sb_residual(directory, anchor) * directory->tilt >> FID_SB_TILT_POINT) +
         fid_bits_get_short(directory->anchors,
                            anchor * directory->anchor_width + directory->keys.width,
                            directory->hidden.width);
}

FID_INLINE uint64_t sb_keys_before(const fid_sb_directory *directory, unsigned t, uint64_t bucket) {
  return sb_anchor_keys(directory, bucket >> t) +
         sb_from_anchor(directory, t, directory->tables->count, bucket);
}

FID_INLINE uint64_t sb_hidden_before(const fid_sb_directory *directory, unsigned t,
                                     uint64_t bucket) {
  return sb_anchor_hidden(directory, bucket >> t) +
         sb_from_anchor(directory, t, directory->tables->hidden, bucket);
}

/* What mean buckets would add from the anchor to this one. It needs no codes. */
FID_INLINE uint64_t sb_drift(const fid_sb_trend *trend, unsigned t, uint64_t bucket) {
  const uint64_t steps = fid_low_bits(bucket, t) - (UINT64_C(1) << (t - 1));
  return (uint64_t)((int64_t)(steps * trend->slope) >> (FID_SB_SLOPE_POINT + t));
}

FID_INLINE unsigned sb_count_of(const fid_sb_directory *directory, uint64_t bucket) {
  return directory->tables->count[directory->codes[bucket]];
}

/* A bucket, with the keys and the hidden bits before it. */
typedef struct sb_bucket {
  uint64_t number, keys, hidden;
} sb_bucket;

FID_INLINE sb_bucket sb_next(const fid_sb_directory *directory, sb_bucket bucket) {
  const unsigned code = directory->codes[bucket.number];
  return (sb_bucket){bucket.number + 1, bucket.keys + directory->tables->count[code],
                     bucket.hidden + directory->tables->hidden[code]};
}

FID_INLINE sb_bucket sb_previous(const fid_sb_directory *directory, sb_bucket bucket) {
  const unsigned code = directory->codes[bucket.number - 1];
  return (sb_bucket){bucket.number - 1, bucket.keys - directory->tables->count[code],
                     bucket.hidden - directory->tables->hidden[code]};
}

/* From any bucket to that of key i, one at a time. */
FID_INLINE sb_bucket sb_walk(const fid_sb_directory *directory, sb_bucket bucket, uint64_t i) {
  while (bucket.keys > i)
    bucket = sb_previous(directory, bucket);
  while (bucket.keys + sb_count_of(directory, bucket.number) <= i)
    bucket = sb_next(directory, bucket);
  return bucket;
}

/* Where key i would be if the keys between two samples were evenly spread. */
FID_INLINE uint64_t sb_guess(const fid_sb_directory *directory, unsigned t, uint64_t i) {
  const unsigned shift = t + FID_SB_SAMPLE_LOG, width = directory->samples.width;
  const uint64_t at = (i >> shift) * width;
  const uint64_t first = fid_bits_get_short(directory->samples.words, at, width);
  const uint64_t last = fid_bits_get_short(directory->samples.words, at + width, width);
  return first + ((last - first) * fid_low_bits(i, shift) >> shift);
}

/* Always true of key i's own bucket. */
FID_INLINE bool sb_is_near(uint64_t keys_before, uint64_t i) {
  return i - keys_before + FID_SB_MOST_KEYS <= UINT64_C(2) * FID_SB_MOST_KEYS;
}

/* Improves a guess until it is near: by the samples' slope at first, then by bisection. */
FID_OUTLINE uint64_t sb_approach(const fid_sb_directory *directory, uint64_t guess, uint64_t keys,
                                 uint64_t i) {
  enum { SLOPE_STEPS = 4 };
  FID_TRACE("shuffled-far-guess");
  const unsigned t = directory->span_log, shift = t + FID_SB_SAMPLE_LOG;
  uint64_t low = fid_packed_get(&directory->samples, i >> shift);
  uint64_t high = fid_packed_get(&directory->samples, (i >> shift) + 1);
  const uint64_t slope = high - low;
  for (unsigned step = 0; !sb_is_near(keys, i); step++) {
    low = keys < i ? guess + 1 : low;
    high = keys < i ? high : guess - 1;
    guess += (uint64_t)((int64_t)((i - keys) * slope) >> shift);
    if (step >= SLOPE_STEPS || guess < low || guess > high)
      guess = low + (high - low) / 2;
    keys = sb_keys_before(directory, t, guess);
  }
  return guess;
}

FID_INLINE sb_bucket sb_walk_from(const fid_sb_directory *directory, unsigned t, uint64_t guess,
                                  uint64_t i) {
  uint64_t keys = sb_keys_before(directory, t, guess);
  if (FID_UNLIKELY(!sb_is_near(keys, i))) {
    guess = sb_approach(directory, guess, keys, i);
    keys = sb_keys_before(directory, t, guess);
  }
  return sb_walk(directory, (sb_bucket){guess, keys, sb_hidden_before(directory, t, guess)}, i);
}

#if FID_HAS_AVX512
FID_INLINE __m512i sb_lane_under(__mmask8 holder, __m512i lanes) {
  return _mm512_broadcastq_epi64(
      _mm512_castsi512_si128(_mm512_maskz_compress_epi64(holder, lanes)));
}

/* Looks for key i in one line: among its groups of eight buckets, then within one group. */
FID_INLINE bool sb_find_in_line(const fid_sb_directory *directory, unsigned t, uint64_t guess,
                                uint64_t i, sb_bucket *bucket) {
  const __m512i zero = _mm512_setzero_si512();
  const uint8_t *line = sb_line_of(directory, guess);
  const __m512i counts = sb_look_up(directory->tables->count, line);
  const __m512i groups = _mm512_sad_epu8(counts, zero);
  __m512i ends = groups + _mm512_alignr_epi64(groups, zero, 7);
  ends += _mm512_alignr_epi64(ends, zero, 6);
  ends += _mm512_alignr_epi64(ends, zero, 4);
  const uint64_t backwards = sb_backwards(t, guess);
  const uint64_t edge =
      sb_anchor_keys(directory, guess >> t) - backwards +
      (sb_lines_between(directory, t, directory->tables->count, guess) ^ backwards);
  const __m512i rests =
      _mm512_set1_epi64((long long)(i - edge)) + groups - ends +
      _mm512_maskz_permutexvar_epi64((__mmask8)backwards, _mm512_set1_epi64(7), ends);
  const __mmask8 group = _mm512_cmplt_epu64_mask(rests, groups);
  if (FID_UNLIKELY(group == 0))
    return false;
  const __m512i earlier = _mm512_setr_epi64(0, 0xff, 0xffff, 0xffffff, 0xffffffff, 0xffffffffff,
                                            0xffffffffffff, 0xffffffffffffff);
  const __m512i ranks =
      sb_lane_under(group, rests) - _mm512_sad_epu8(sb_lane_under(group, counts) & earlier, zero);
  /* The last bucket that does not start after key i gives the least rank. */
  const uint64_t inner = fid_floor_log2(_mm512_cmpge_epi64_mask(ranks, zero));
  bucket->number = guess - guess % FID_LINE_BYTES + UINT64_C(8) * fid_lowest_one(group) + inner;
  bucket->keys =
      i - (uint64_t)_mm512_permutexvar_epi64(_mm512_set1_epi64((long long)inner), ranks)[0];
  bucket->hidden =
      sb_anchor_hidden(directory, guess >> t) - backwards +
      ((sb_lines_between(directory, t, directory->tables->hidden, guess) +
        sb_line_sum(directory->tables->hidden, line, bucket->number % FID_LINE_BYTES, backwards)) ^
       backwards);
  return true;
}

FID_OUTLINE sb_bucket sb_find_elsewhere(const fid_sb_directory *directory, uint64_t guess,
                                        uint64_t i) {
  return sb_walk_from(directory, directory->span_log, guess, i);
}
#endif

/* The bucket of key i. */
FID_INLINE sb_bucket sb_find(const fid_sb_directory *directory, unsigned t, uint64_t guess,
                             uint64_t i) {
#if FID_HAS_AVX512
  sb_bucket bucket;
  if (FID_LIKELY(sb_find_in_line(directory, t, guess, i, &bucket)))
    return bucket;
  return sb_find_elsewhere(directory, guess, i);
#else
  return sb_walk_from(directory, t, guess, i);
#endif
}

#endif
