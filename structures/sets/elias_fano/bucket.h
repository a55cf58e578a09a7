/* Searching one bucket, once its end is known. */
#ifndef FID_ELIAS_FANO_BUCKET_H
#define FID_ELIAS_FANO_BUCKET_H

#include "structures/sets/elias_fano/layout.h"

/* The first rank of a bucket, given its end. A small one opens just before its closing zero. */
FID_INLINE uint64_t fid_ef_bucket_begin(const fid_ef *ef, uint64_t bucket, uint64_t end) {
  uint64_t opening;
  if (FID_LIKELY(fid_last_before(ef->high, FID_ZEROS, end + bucket, &opening)))
    return opening + 1 - bucket;
  return bucket > 0 ? fid_ef_bucket_end(ef, bucket - 1) : 0;
}

/* The sample tells roughly where a bucket's low bits are, so their cache miss need not wait for
 * that of the high bits. */
FID_INLINE void fid_ef_prefetch_bucket(const fid_ef *ef, uint64_t bucket) {
  const uint64_t position = (fid_select_hint(&ef->zeros, bucket) - bucket) * ef->low.width +
                            fid_low_bits(bucket, ef->zeros.shift) * ef->bucket_stride;
  fid_prefetch_near(ef->low.words, position / 8 - FID_LINE_BYTES / 2);
  fid_prefetch_near(ef->low.words, position / 8 + FID_LINE_BYTES / 2);
}

FID_OUTLINE uint64_t fid_ef_count_in_large(const fid_ef *ef, uint64_t end, uint64_t x,
                                           bool through) {
  const uint64_t begin = fid_ef_bucket_begin(ef, x >> ef->low.width, end);
  const uint64_t limit = fid_low_bits(x, ef->low.width) + through;
  return begin + fid_packed_search(&ef->low, begin, end - begin, limit);
}

/* The FID_EF_TAIL high bits before a bucket's closing zero, where its values from rank `first` on
 * have their ones if they are in the bucket. Higher bits of the result mean nothing. */
FID_INLINE uint64_t fid_ef_tail_ones(const fid_ef *ef, uint64_t bucket, uint64_t first) {
  return fid_bits_peek(ef->high, first + bucket);
}

/* Where those values' low bits start. An empty bucket, about every other one, needs none of them,
 * and is sent to the start of the array instead of to a cache miss. */
FID_INLINE uint64_t fid_ef_tail_position(const fid_ef *ef, uint64_t ones, uint64_t first) {
  return first * ef->low.width & -(ones >> (FID_EF_TAIL - 1) & 1);
}

#if FID_HAS_AVX512
FID_INLINE __m256i fid_ef_lanes_of(uint64_t value) {
  return _mm256_set1_epi64x((long long)value);
}

/* Lane 0 stands for the last value of a tail. */
FID_INLINE __mmask8 fid_ef_lanes_inside(__m256i ones) {
  return _mm256_test_epi64_mask(ones, _mm256_setr_epi64x(8, 4, 2, 1));
}

/* Which of the lanes `inside` are at least x; or above x, if `through`. The low bits start in
 * `byte`, at `position`. Under each value are bits of its neighbour, which cannot matter. */
FID_INLINE __mmask8 fid_ef_lanes_beyond(const fid_ef *ef, __mmask8 inside, uint64_t byte,
                                        __m256i position, uint64_t x, bool through) {
  const __m256i bytes =
      _mm256_loadu_si256((const void *)((const unsigned char *)ef->low.words + byte));
  const __m256i shifts = _mm256_cvtepu8_epi64(_mm_loadu_si32(ef->tail.shifts));
  const __m256i lows = _mm256_sllv_epi64(
      _mm256_permutexvar_epi8(_mm256_loadu_si256((const void *)ef->tail.sources), bytes),
      shifts - (position & fid_ef_lanes_of(7)));
  const __m256i top = _mm256_sll_epi64(fid_ef_lanes_of(through ? ~x : x),
                                       _mm_cvtsi32_si128(ef->tail.shifts[FID_EF_TAIL - 1]));
  return through ? _mm256_mask_cmpgt_epu64_mask(inside, lows, ~top)
                 : _mm256_mask_cmpge_epu64_mask(inside, lows, top);
}
#endif

/* How many of the FID_EF_TAIL values from rank `first` on, the last of which ends x's bucket, are
 * in that bucket and at least x; or above x, if `through`. */
FID_INLINE uint64_t fid_ef_tail_beyond(const fid_ef *ef, uint64_t first, uint64_t x, bool through) {
  const unsigned width = ef->low.width;
  const uint64_t ones = fid_ef_tail_ones(ef, x >> width, first);
  const uint64_t position = fid_ef_tail_position(ef, ones, first);
#if FID_HAS_AVX512
  const __mmask8 beyond = fid_ef_lanes_beyond(ef, fid_ef_lanes_inside(fid_ef_lanes_of(ones)),
                                              position / 8, fid_ef_lanes_of(position), x, through);
  return _tzcnt_u64(~(uint64_t)beyond);
#else
  const uint64_t limit = fid_low_bits(x, width) + through;
  uint64_t beyond = 0;
  for (uint64_t k = FID_EF_TAIL; k-- > 0;)
    beyond = 2 * beyond + (fid_bits_get_short(ef->low.words, position + k * width, width) >= limit);
  return 63 - fid_floor_log2(~((beyond & ones) << (64 - FID_EF_TAIL)));
#endif
}

/* The values below x, or through x, given the end of its bucket. Nearly always the answer is in the
 * tail, and no branch depends on the bucket's size. */
FID_INLINE uint64_t fid_ef_count_in(const fid_ef *ef, uint64_t end, uint64_t x, bool through) {
  if (FID_LIKELY(end >= ef->tail.least_end)) {
    const uint64_t beyond = fid_ef_tail_beyond(ef, end - FID_EF_TAIL, x, through);
    if (FID_LIKELY(beyond < FID_EF_TAIL))
      return end - beyond;
  }
  return fid_ef_count_in_large(ef, end, x, through);
}

FID_OUTLINE uint64_t fid_ef_count_in_steps(const fid_ef *ef, uint64_t x, bool through) {
  return fid_ef_count_in(ef, fid_ef_bucket_end(ef, x >> ef->low.width), x, through);
}

#endif
