/* From a key's rank to its bucket. */
#ifndef FID_SHUFFLED_BUCKETS_FIND_H
#define FID_SHUFFLED_BUCKETS_FIND_H

#include "structures/sets/shuffled_buckets/directory.h"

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
