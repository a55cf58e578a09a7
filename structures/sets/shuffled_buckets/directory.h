/* From a bucket to the keys and hidden bits before it. */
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

#endif
